package render

import (
	"context"
	"image"
	"io"
	"math"
	"math/big"
	"strconv"
	"strings"

	"orthopack/assets/text"
	"orthopack/render/internal/booklet"
	"orthopack/render/internal/scene"
	"orthopack/render/internal/vector"
	"orthopack/solver"
)

// mostRows bounds each of a plan's lists: containers, item types, items left out.
const mostRows = 2000

// WritePDF writes a loading plan on A4 pages: a summary, the lists of containers,
// items and items left out, and for each container numbered steps with pictures
// and positions. Containers that are loaded alike share their steps. Steps grow
// with the packing, and after 20,000 items the plan ends, saying so.
//
// Of the view, only the language and the axes are used. The pictures look towards
// the origin, as a loader does, so that new items stand in front of earlier ones.
func WritePDF(ctx context.Context, w io.Writer, result *solver.Result, view View) error {
	p := plan{Result: result, Language: view.Language}
	p.view = View{Camera: lookFrom(math.Pi-defaultYaw, defaultPitch+0.05), Axes: view.Axes, Language: view.Language, Scale: booklet.Scale}
	title := p.T("plan.title")
	if name := result.Problem.Name; name != "" {
		title = p.T("plan.titled", text.Str(name))
	}
	p.book = booklet.New(title, p.T("plan.language"))
	p.book.Heading(title, 21)
	loads := loadsOf(result)
	p.addSummary()
	p.addLeftOut()
	p.addContainers(loads)
	p.addItems()
	if err := p.addLoads(ctx, loads); err != nil {
		return err
	}
	return p.book.Write(w)
}

// A plan is a loading plan that is being written.
type plan struct {
	*solver.Result
	text.Language
	view     View
	book     *booklet.Booklet
	composer composer
	frame    Frame
}

// picture draws the first placements of a result.
func (p *plan) picture(r *solver.Result, placements int, view View, f figure) booklet.Picture {
	step := &solver.Step{
		Moment: solver.Moment{Phase: solver.Done}, Result: r,
		Slot: solver.Slot{Type: r.Containers[0].Type}, Placements: r.Placements[:placements],
	}
	section, projection := newSection(step, &view), view.Camera.fitted.projection()
	if section.axes[2] < 0 {
		projection = scene.Flat
	}
	shape := projection.Bounds(&scene.Box{Max: section.proportions(drawnSizes(r)[step.Slot.Type])}).Size()
	f.print, f.trayless = true, true
	return booklet.Picture{Shape: shape.Y / shape.X, Wide: r.Problem.Dimensions() == 2, Draw: func(size image.Point, canvas vector.Canvas) {
		p.composer.figure = f
		p.composer.compose(step, view, size, &p.frame)
		vector.Draw(&p.composer.scene, &p.frame.sight, canvas)
	}}
}

func (p *plan) addSummary() {
	facts := []booklet.Fact{
		{Value: strconv.Itoa(len(p.Containers)), Name: p.T("plan.containers-used")},
		{Value: p.T("plan.of", text.Int(len(p.Placements)), text.Int(p.Problem.Copies())), Name: p.T("plan.placed")},
		{Value: percent(p.Language, p.Fill), Name: p.T("plan.fill")},
		{Value: strconv.FormatFloat(p.Density, 'f', 3, 64), Name: p.T("plan.density")},
	}
	if p.isWeighed() {
		facts = append(facts, booklet.Fact{Value: p.weightOf(p.Placements), Name: p.T("plan.weight")})
	}
	var cost sum
	priced := false
	for _, used := range p.Containers {
		own := p.Problem.Containers[used.Type].Cost
		if priced = priced || own != nil; own == nil {
			own = new(solver.One)
		}
		cost.add(*own)
	}
	if priced {
		facts = append(facts, booklet.Fact{Value: cost.text(), Name: p.T("plan.cost")})
	}
	p.book.Facts(facts)
	if len(p.Containers) == 0 {
		p.book.Paragraph(p.T("plan.nothing"))
		return
	}
	p.book.Paragraph(strings.Join(p.notes(), " "))
	view := p.view
	view.Overview = len(p.Containers) > 1
	picture := p.picture(p.Result, len(p.Placements), view, figure{})
	if view.Overview {
		picture.Shape = max(picture.Shape, 0.25)
	}
	p.book.Picture(picture, 270)
}

// notes say how to read the plan, and what it does and does not promise.
func (p *plan) notes() []string {
	notes := []string{p.T("plan.positions", text.Str(p.axisNames(", ")))}
	if p.Problem.Dimensions() >= 3 {
		notes = append(notes, p.T("plan.corner"))
	}
	if p.Problem.Gap > 0 {
		notes = append(notes, p.T("plan.gap", text.Str(p.Problem.Gap.String())))
	}
	if p.Problem.Support > 0 {
		notes = append(notes, p.T("plan.support", text.Str((100*p.Problem.Support).String())))
	} else if p.Problem.Dimensions() == 3 {
		notes = append(notes, p.T("plan.no-support"))
	}
	return notes
}

func (p *plan) axisNames(between string) string {
	names := make([]string, p.Problem.Dimensions())
	for d := range names {
		names[d] = solver.AxisName(d, len(names))
	}
	return strings.Join(names, between)
}

func (p *plan) isWeighed() bool {
	for i := range p.Problem.Items {
		if p.Problem.Items[i].Weight > 0 {
			return true
		}
	}
	return false
}

func (p *plan) weightOf(placements []solver.Placement) string {
	var weight sum
	for i := range placements {
		weight.add(p.Problem.Items[placements[i].Item].Weight)
	}
	return weight.text()
}

// A sum adds up Decimals exactly, beyond the range of one.
type sum struct{ millionths big.Int }

func (s *sum) add(d solver.Decimal) { s.millionths.Add(&s.millionths, big.NewInt(int64(d))) }

func (s *sum) text() string {
	digits := new(big.Rat).SetFrac(&s.millionths, big.NewInt(int64(solver.One))).FloatString(6)
	return strings.TrimSuffix(strings.TrimRight(digits, "0"), ".")
}

package learn

import (
	"context"
	"image"

	"gioui.org/layout"

	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/solver/search"
	"orthopack/ui/internal/kit"
	"orthopack/ui/internal/narrate"
	"orthopack/ui/internal/practice"
	"orthopack/ui/internal/task"
)

// rivals are the packings that the user's is set beside: the decoder's and
// the optimiser's.
type rivals struct {
	// packings are nil until they are worked out.
	packings [2]*practice.Rival
	errs     [2]error
	working  *task.Task
	// shown is the packing in the picture: 0 for the user's, or 1 + a rival.
	shown   int
	buttons [3]kit.Button
}

func (r *rivals) drop() {
	r.working.Discard()
	r.packings, r.errs, r.shown = [2]*practice.Rival{}, [2]error{}, 0
}

// start works out one rival after the other.
func (r *rivals) start(loop *task.Loop, h *practice.Hand) {
	r.working = loop.Go(func(ctx context.Context, _ *task.Task) func() {
		decoded, err := h.Decoded(ctx)
		return func() {
			if r.packings[0], r.errs[0] = decoded, err; err != nil {
				r.errs[1] = err
				return
			}
			r.working = loop.Go(func(ctx context.Context, _ *task.Task) func() {
				optimised, err := decoded.Optimised(ctx)
				return func() { r.packings[1], r.errs[1] = optimised, err }
			})
		}
	})
}

func (r *rivals) showNext() {
	if r.shown++; r.shown > len(r.packings) || r.packings[r.shown-1] == nil {
		r.shown = 0
	}
}

func rivalName(th *kit.Theme, i int) string {
	return []string{th.T("learn.you"), th.T("learn.decoder"), th.T("learn.optimiser")}[i]
}

// cell shows the chosen rival's packing of the container that the user is at.
func (r *rivals) cell(th *kit.Theme, h *practice.Hand) cell {
	return cell{Picture: r.packings[r.shown-1].Picture(h.Step.Slot), caption: rivalName(th, r.shown), overview: true}
}

// verdict ranks the user's finished packing as the optimiser would.
func (r *rivals) verdict(own *solver.Result) text.Message {
	decoded, optimised := r.packings[0], r.packings[1]
	switch {
	case r.errs[1] != nil:
		return text.Message{}
	case optimised == nil:
		return text.M("learn.verdict-waiting")
	case search.Better(own, optimised.Result):
		return text.M("learn.verdict-best")
	case !search.Better(optimised.Result, own):
		return text.M("learn.verdict-equal")
	case search.Better(own, decoded.Result):
		return text.M("learn.verdict-between")
	}
	return text.M("learn.verdict-behind")
}

// board sets the three densities side by side. Pressing one shows its packing.
func (r *rivals) board(th *kit.Theme, h *practice.Hand) layout.Widget {
	several := len(h.Result.Problem.Containers) > 1 || h.Result.Problem.Containers[0].Count != 1
	columns := []layout.Widget{r.column(th, 0, h.Result, nil, several)}
	for i, rival := range r.packings {
		var result *solver.Result
		if rival != nil {
			result = rival.Result
		}
		columns = append(columns, r.column(th, i+1, result, r.errs[i], several))
	}
	return kit.Split(6, columns...)
}

// column is the figures of one packing, which count its containers if there may be several.
func (r *rivals) column(th *kit.Theme, i int, result *solver.Result, err error, several bool) layout.Widget {
	density, placed, containers, tip := "…", th.T("learn.working"), " ", th.T("learn.rival-tip")
	switch {
	case err != nil:
		density, placed, tip = "—", " ", text.Err(err).In(th.Language)
	case result != nil:
		density, placed = th.T("practice.standing", narrate.Density(result.Density)), th.T("learn.all-in")
		if n, all := len(result.Placements), result.Problem.Copies(); n < all {
			placed = th.T("step.n-of", text.Int(n), text.Int(all))
		}
		containers = th.T("learn.containers", text.Int(len(result.Containers)))
	}
	small := func(s string) layout.Widget { return th.Text(s).Size(12).Muted().Layout }
	content := kit.Pad(8, 7, kit.Column(2,
		small(rivalName(th, i)), th.Text(density).Size(16).Bold().Layout, small(placed), kit.If(several, small(containers))))
	return func(gtx kit.C) kit.D {
		if r.buttons[i].Clicked(gtx) && result != nil {
			r.shown = i
		}
		if r.buttons[i].Hovered() {
			th.Tip(tip)
		}
		dims := th.Pressable(&r.buttons[i], content)(gtx)
		edge := th.Border
		if r.shown == i {
			edge = th.Accent
		}
		kit.Stroke(gtx, image.Rectangle{Max: dims.Size}, kit.Radius, 1, edge)
		return dims
	}
}

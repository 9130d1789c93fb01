package compare

import (
	"image"

	"gioui.org/io/event"
	"gioui.org/io/pointer"
	"gioui.org/io/semantic"
	"gioui.org/op/clip"
	"gioui.org/unit"

	"orthopack/assets/text"
	"orthopack/ui/internal/kit"
	"orthopack/ui/internal/stage"
)

// strip is the state of the stretch of the placement string around the current
// item, with a bar under each entry that the models place differently.
type strip struct {
	first int // the entry at the left end
}

const (
	tileSide    unit.Dp = 28
	tilePitch   unit.Dp = 33
	stripHeight unit.Dp = 40
)

func (p *duelPage) layoutStrip(gtx kit.C) kit.D {
	th, o := p.th, p.outcome
	if !p.together(p.steps) || len(o.differs) == 0 {
		return kit.Space(stripHeight)(gtx)
	}
	bar := func(gtx kit.C) kit.D {
		r := image.Rect(0, 0, gtx.Dp(16), gtx.Dp(3))
		kit.Fill(gtx, r, 1, th.Bad)
		return kit.D{Size: r.Size()}
	}
	legend := kit.Row(6, bar, th.Text(th.T("compare.differing", text.Int(o.count), text.Int(len(o.differs)))).Size(12).Muted().Layout)
	return kit.Height(stripHeight, kit.Ends(p.layoutTiles, legend))(gtx)
}

func (p *duelPage) layoutTiles(gtx kit.C) kit.D {
	th, s, current, entries := p.th, &p.strip, p.steps[0].Index, p.outcome.runs[0].Entries()
	size, pitch, edge := image.Pt(gtx.Constraints.Max.X, gtx.Dp(stripHeight)), gtx.Dp(tilePitch), gtx.Dp(3)
	fit := max((size.X-edge)/pitch, 1)
	for e := range kit.Events[pointer.Event](gtx, pointer.Filter{Target: s, Kinds: pointer.Press}) {
		if k := int(e.Position.X) / pitch; e.Kind == pointer.Press && k < fit && s.first+k < len(entries) {
			p.timeline().SeekItem(s.first + k)
		}
	}
	if current <= s.first || current >= s.first+fit-1 {
		s.first = current - fit/2
	}
	s.first = max(min(s.first, len(entries)-fit), 0)

	defer clip.Rect{Max: size}.Push(gtx.Ops).Pop()
	event.Op(gtx.Ops, s)
	pointer.CursorPointer.Add(gtx.Ops)
	semantic.LabelOp(th.T("compare.string")).Add(gtx.Ops)
	for index := s.first; index < min(s.first+fit, len(entries)); index++ {
		at := image.Pt(edge+(index-s.first)*pitch, edge)
		tile := image.Rectangle{Min: at, Max: at.Add(image.Pt(gtx.Dp(tileSide), gtx.Dp(tileSide)))}
		look := stage.LookOf(p.outcome.runs[0], p.steps[0], index)
		if p.outcome.differs[index] { // one model places it
			look.Out, look.Faded = false, index > current
		}
		kit.At(gtx, at, stage.Tile(th, entries[index].Item, tileSide, look))
		if p.outcome.differs[index] {
			kit.Fill(gtx, image.Rect(tile.Min.X+2*edge, size.Y-edge, tile.Max.X-2*edge, size.Y), 1, th.Bad)
		}
	}
	return kit.D{Size: size}
}

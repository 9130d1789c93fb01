package optimise

import (
	"image"
	"math"
	"strconv"

	"gioui.org/layout"

	"orthopack/assets/text"
	"orthopack/solver/search"
	"orthopack/ui/internal/kit"
	"orthopack/ui/internal/narrate"
)

// memberList is the state of the panel that lists one generation.
type memberList struct {
	rows                  kit.Rows
	scroll                kit.Scroll // of the words that stand there until the first generation
	slider                kit.Slider
	back, forward, latest kit.Button
}

func (e *evolvePanels) updateList(gtx kit.C) {
	if r := e.record(); r != nil {
		if row, pressed := e.list.rows.Update(gtx, len(r.Members)); pressed {
			e.pick(row)
		}
	}
}

func (e *evolvePanels) layoutRight(gtx kit.C) kit.D {
	th, r := e.th, e.record()
	decoded := th.Text(th.T("optimise.decoded", text.Int(e.now.Evaluations))).Size(12).Muted()
	summary := th.Section(th.T("optimise.search"), kit.If(e.begun(), kit.Aside(decoded.Layout)), e.status())
	if r == nil {
		return th.Scroll(&e.list.scroll, kit.Pad(16, 8, kit.Column(12, summary, steps(th, th.T("optimise.loop"), th.T("optimise.loop-steps")))))(gtx)
	}
	if th.Narrow(gtx) {
		summary = e.status() // the list needs the room of the heading
	}
	head := func(s string) kit.Label { return th.Text(s).Size(12).Muted() }
	return kit.Pad(16, 8, kit.Column(4, summary, kit.Column(0, e.generationBar(r),
		e.memberLine(head(th.T("optimise.number")), head(th.T("optimise.origin")), head(e.second(nil)), head("S")), th.Rule,
		kit.Bleed(th.Rows(&e.list.rows, len(r.Members), 26, func(gtx kit.C, k int) kit.D { return e.layoutMember(gtx, r, k) }).Layout))))(gtx)
}

// generationBar chooses among the generations that are kept.
func (e *evolvePanels) generationBar(r *record) layout.Widget {
	th, l, records := e.th, &e.list, e.history.records
	place, _ := e.history.index(r.Number)
	last := float64(max(len(records)-1, 1))
	slider := th.Slider(&l.slider, th.T("optimise.generations"), float64(place)/last, 1/last, func(x float64) {
		e.look(records[min(int(math.Round(x*last)), len(records)-1)])
	})
	var latest layout.Widget
	if e.pinned != nil {
		latest = th.Button(&l.latest, th.T("optimise.latest")).Link().Tip(th.T("optimise.latest-tip")).Do(func() { e.look(nil) }).Layout
	}
	return th.Section(th.T("optimise.generation", text.Int(r.Number), text.Int(e.history.latest().Number)), latest, kit.Row(0,
		th.IconButton(&l.back, kit.IconLeft, th.T("optimise.earlier")).Height(26).Enabled(place > 0).Do(func() { e.leaf(-1) }).Layout,
		kit.Ends(slider, th.IconButton(&l.forward, kit.IconRight, th.T("optimise.later")).Height(26).
			Enabled(r != e.history.latest()).Do(func() { e.leaf(1) }).Layout)))
}

// second is the figure that a member shows beside its density, or for nil the
// name of that figure: whichever outranks density and differs between members.
func (e *evolvePanels) second(m *search.Member) string {
	members := e.record().Members
	worst := members[len(members)-1]
	switch byVolume := worst.Packed < members[0].Packed || worst.Containers < 2; {
	case byVolume && m == nil:
		return e.th.T("optimise.volume")
	case byVolume:
		return string(narrate.Percent(m.Packed))
	case m == nil:
		return e.th.T("optimise.containers")
	}
	return strconv.Itoa(m.Containers)
}

func (e *evolvePanels) memberLine(number, origin, second, density kit.Label) layout.Widget {
	return kit.Height(26, kit.Ends(kit.Row(0, kit.Width(34, number.Layout), origin.Layout), kit.Row(0, second.Layout, kit.Width(52, density.Right().Layout))))
}

func (e *evolvePanels) layoutMember(gtx kit.C, r *record, k int) kit.D {
	th, m := e.th, &r.Members[k]
	if k == e.picked {
		kit.Fill(gtx, image.Rectangle{Max: gtx.Constraints.Max}, kit.Radius, th.Tint(th.Accent))
	}
	origin := th.T("optimise.origin." + string(m.Origin))
	if m.Origin == search.Child && len(m.Parents) == 2 {
		origin = th.T("optimise.child-of-two", text.Int(m.Parents[0]+1), text.Int(m.Parents[1]+1))
	} else if len(m.Parents) == 1 {
		origin = th.T("optimise.origin."+string(m.Origin), text.Int(m.Parents[0]+1))
	}
	return kit.Pad(8, 0, e.memberLine(th.Text(strconv.Itoa(k+1)).Muted(), th.Text(origin), th.Text(e.second(m)), th.Text(string(narrate.Density(m.Density)))))(gtx)
}

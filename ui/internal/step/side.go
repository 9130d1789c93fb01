package step

import (
	"image"
	"slices"
	"strconv"
	"strings"

	"gioui.org/layout"

	"orthopack/assets/text"
	"orthopack/render"
	"orthopack/solver"
	"orthopack/ui/internal/kit"
	"orthopack/ui/internal/narrate"
	"orthopack/ui/internal/stage"
)

// sidePanel is the state of the left panel: the model, the problem, the layers
// and the figures of the packing.
type sidePanel struct {
	scroll             kit.Scroll
	model, order, more kit.Menu
	layers             [len(listedLayers)]kit.Button
}

// listedLayers have a checkbox each; the others are in a menu.
var listedLayers = [...]render.Layer{render.LayerNodes, render.LayerRegion, render.LayerAllRegions, render.LayerBounds, render.LayerSeeThrough}

// layoutSide keeps the figures in sight, and scrolls what is above them where
// the window is low.
func (v *View) layoutSide(gtx kit.C) kit.D {
	figures := kit.Measure(gtx, kit.Pad(16, 6, v.figures(gtx.Constraints.Max.Y >= gtx.Dp(roomyHeight))))
	above := gtx
	above.Constraints.Min.Y, above.Constraints.Max.Y = 0, gtx.Constraints.Max.Y-figures.Size.Y
	lists := v.problemSections(above.Constraints.Max.Y - gtx.Dp(heightBesideLists))
	height := v.th.Scroll(&v.side.scroll, kit.Pad(16, 8, kit.Column(10, v.modelSection(), lists, v.layerSection())))(above).Size.Y
	if height == above.Constraints.Max.Y {
		kit.At(gtx, image.Pt(0, height), v.th.Rule)
	}
	figures.At(gtx, image.Pt(0, height))
	return kit.D{Size: gtx.Constraints.Max}
}

const (
	// heightBesideLists is what the model and the layers take of the panel, in dp.
	heightBesideLists = 256
	// roomyHeight is the least height of the panel that has room for all the figures.
	roomyHeight = 520
)

func (v *View) modelSection() layout.Widget {
	th := v.th
	choose := stage.ModelSelect(th, &v.side.model, v.desk.Options().Model, v.setModel)
	return th.Section(th.T("step.model"), v.orderMenu(), choose.Layout)
}

func (v *View) setModel(model solver.Model) {
	options := v.desk.Options()
	options.Model = model
	v.desk.SetOptions(options)
}

func (v *View) nextModel() { v.setModel(stage.NextModel(v.desk.Options().Model)) }

func (v *View) orderMenu() layout.Widget {
	if v.step == nil || len(v.step.AxisOrder) < 2 {
		return nil
	}
	th, now := v.th, v.step.AxisOrder
	label := axisNames(now, len(now))
	if len(now) > 3 {
		label = axisNames(now[:1], len(now)) + ", …"
	}
	return th.Menu(&v.side.order, th.T("step.order", text.Str(label)), func() []kit.MenuItem {
		var items []kit.MenuItem
		for _, order := range axisOrders(now) {
			items = append(items, kit.MenuItem{Label: axisNames(order, len(order)), Checked: slices.Equal(order, now), Do: func() {
				v.desk.SetOptions(solver.Options{Model: v.desk.Options().Model, AxisOrder: order})
			}})
		}
		return items
	}).Look(func(b kit.ButtonStyle) kit.ButtonStyle { return b.Link().Tip(th.T("step.order-tip")) }).Layout
}

func axisNames(order solver.Axes, dimensions int) string {
	names := make([]string, len(order))
	for i, axis := range order {
		names[i] = solver.AxisName(axis-1, dimensions)
	}
	return strings.Join(names, ", ")
}

// axisOrders lists the orders on offer: all of them in up to three dimensions.
// Above that each moves one axis to the front, which in turn reaches any order.
func axisOrders(now solver.Axes) []solver.Axes {
	if len(now) == 3 {
		return []solver.Axes{{1, 2, 3}, {1, 3, 2}, {2, 1, 3}, {2, 3, 1}, {3, 1, 2}, {3, 2, 1}}
	}
	orders := make([]solver.Axes, len(now))
	for i := range orders {
		rest := slices.DeleteFunc(slices.Clone(now), func(axis int) bool { return axis == i+1 })
		orders[i] = append(solver.Axes{i + 1}, rest...)
	}
	return orders
}

func (v *View) layerSection() layout.Widget {
	th := v.th
	set := func(layer render.Layer) func(bool) {
		return func(on bool) { v.layers = v.layers.With(layer, on) }
	}
	var boxes []layout.Widget
	for i, layer := range listedLayers {
		if name := v.layerName(layer); name != "" {
			boxes = append(boxes, th.Checkbox(&v.side.layers[i], name, v.layers.Shows(layer), set(layer)))
		}
	}
	more := th.Menu(&v.side.more, th.T("step.more"), func() []kit.MenuItem {
		var items []kit.MenuItem
		for _, layer := range render.AllLayers() {
			if on := v.layers.Shows(layer); !slices.Contains(listedLayers[:], layer) {
				items = append(items, kit.MenuItem{Label: v.layerName(layer), Checked: on, Do: func() { set(layer)(!on) }})
			}
		}
		return items
	}).Look(kit.ButtonStyle.Link)
	return th.Section(th.T("step.show"), more.Layout, boxes...)
}

// layerName is that of a layer in the words of the model, or "" if the model
// has nothing to show in it.
func (v *View) layerName(layer render.Layer) string {
	model := v.desk.Options().Model
	switch {
	case layer != render.LayerNodes && layer != render.LayerRegion && layer != render.LayerAllRegions:
		return v.th.T("step.layer." + string(layer))
	case model == solver.Node && layer != render.LayerNodes:
		return ""
	}
	return v.th.T("step.layer." + string(layer) + "." + stage.KindOf(model))
}

// figures leaves out, unless there is room, those that the string and the table of candidates show too.
func (v *View) figures(roomy bool) layout.Widget {
	th, step := v.th, v.step
	if step == nil {
		return kit.Space(0)
	}
	placed := th.T("step.n-of", text.Int(len(step.Placements)), text.Int(step.Result.Problem.Copies()))
	used := v.problem.tally.containers
	return th.Section(th.T("step.packing"), nil,
		th.Figure(th.T("step.density"), string(narrate.Density(step.Density))),
		th.Figure(th.T("step.fill"), string(narrate.Percent(step.Fill))),
		th.Figure(th.T("step.placed"), placed),
		kit.If(roomy && len(step.Result.Unplaced) > 0, th.Figure(th.T("step.left-out"), strconv.Itoa(step.LeftOut))),
		kit.If(len(step.Result.Containers) > 1, th.Figure(th.T("step.used"), strconv.Itoa(used))),
		v.weight(),
		kit.If(roomy, th.Figure(th.T("step.free."+stage.KindOf(step.Model)), strconv.Itoa(len(step.Candidates)))),
	)
}

// weight sets the load of the container in sight beside its limit. It is nil
// for a container without one.
func (v *View) weight() layout.Widget {
	th, step := v.th, v.step
	limit := step.Result.Problem.Containers[step.Slot.Type].MaxWeight
	if limit == 0 {
		return nil
	}
	var load solver.Decimal
	if step.Container >= 0 {
		load = v.problem.tally.weights[step.Container]
	}
	return th.Figure(th.T("step.weight"), th.T("plan.of", text.Str(load.String()), text.Str(limit.String())))
}

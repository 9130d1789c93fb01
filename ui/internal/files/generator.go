package files

import (
	"context"
	"errors"
	"math/rand/v2"
	"strconv"
	"strings"

	"gioui.org/layout"

	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/solver/format"
	"orthopack/ui/internal/desk"
	"orthopack/ui/internal/generate"
	"orthopack/ui/internal/kit"
	"orthopack/ui/internal/task"
)

// generator is the dialog that makes a problem from a seed. It keeps its values
// from one use to the next.
type generator struct {
	files    *Files
	perfect  bool
	rotation solver.Rotation
	fault    text.Arg // of the values together

	container, containers, items, kinds, seed kit.Field

	kind, rotations       kit.Segments
	shuffle, cancel, make kit.Button
	scroll                kit.Scroll
}

func (f *Files) showGenerator() {
	g := &f.generator
	if g.files == nil {
		g.files = f
		g.container.SetText("120 × 80 × 80")
		g.containers.SetText("1")
		g.items.SetText("40")
		g.kinds.SetText("6")
		g.seed.SetText("1")
	}
	g.container.Focus()
	f.desk.Dialog = g
}

// parseContainer reads the size of a container, and checks it.
func parseContainer(typed string) (solver.Vector, error) {
	if strings.TrimSpace(typed) == "" {
		return nil, text.M("files.container-missing")
	}
	size, err := format.ParseSize(typed)
	if err != nil {
		return nil, err
	}
	problem := solver.Problem{Containers: []solver.Container{{Size: size}}}
	if wrong, ok := errors.AsType[*solver.FieldError](problem.Validate()); ok {
		return nil, wrong.Cause
	}
	return size, nil
}

// options reads the fields, and marks those that are wrong.
func (g *generator) options() (o generate.Options, ok bool) {
	l, ok := g.files.desk.Theme.Language, true
	mark := func(field *kit.Field, err error) {
		if field.Fault = ""; err != nil {
			field.Fault, ok = text.Err(err).In(l), false
		}
	}
	count := func(field *kit.Field) int {
		n, err := strconv.Atoi(strings.TrimSpace(field.Text()))
		if err != nil || n < 1 || n > solver.MaxItems {
			err = text.M("files.count-range", text.Int(solver.MaxItems))
		}
		mark(field, err)
		return n
	}
	o = generate.Options{Containers: count(&g.containers), Items: count(&g.items), Rotation: g.rotation}
	if g.kinds.Fault = ""; !g.perfect && strings.TrimSpace(g.kinds.Text()) != "" {
		o.Kinds = count(&g.kinds)
	}
	var err error
	o.Container, err = parseContainer(g.container.Text())
	mark(&g.container, err)
	if o.Seed, err = strconv.ParseUint(strings.TrimSpace(g.seed.Text()), 10, 64); err != nil {
		err = text.M("files.seed-range")
	}
	mark(&g.seed, err)
	return o, ok
}

func (g *generator) submit() {
	o, ok := g.options()
	if !ok {
		return
	}
	f, build, title := g.files, generate.Random, text.M("files.random-name", text.Str(strconv.FormatUint(o.Seed, 10)))
	if g.perfect {
		build, title = generate.Perfect, text.M("files.perfect-name", text.Str(strconv.FormatUint(o.Seed, 10)))
	}
	f.opening.Discard()
	f.opening = f.desk.Loop.Go(func(context.Context, *task.Task) func() {
		p, err := build(o)
		return func() {
			switch {
			case f.desk.Dialog != desk.Dialog(g): // the user has left meanwhile
			case err != nil:
				g.fault = text.Err(err)
			default:
				f.desk.Dialog = nil
				f.create(p, title, nil)
			}
		}
	})
}

func (g *generator) update(gtx kit.C) {
	for _, field := range []*kit.Field{&g.container, &g.containers, &g.items, &g.kinds, &g.seed} {
		changed, entered := field.Update(gtx)
		if changed {
			g.fault = nil
			g.options()
		}
		if entered {
			g.submit()
		}
	}
}

func (g *generator) Layout(gtx kit.C) kit.D {
	g.update(gtx)
	d, th := g.files.desk, g.files.desk.Theme
	kind, about := 0, th.T("files.random-about")
	if g.perfect {
		kind, about = 1, th.T("files.perfect-about")
	}
	var fault layout.Widget
	if g.fault != nil {
		fault = th.Paragraph(kit.Sentence(g.fault.In(th.Language))).Color(th.Bad).Layout
	}
	rules := []string{th.T("editor.rotation.any"), th.T("editor.rotation.upright"), th.T("editor.rotation.none")}
	another := th.Button(&g.shuffle, th.T("files.another-seed")).Outline().Wide().Do(func() {
		g.seed.SetText(strconv.Itoa(rand.IntN(1_000_000)))
		g.options()
	})
	body := kit.Column(12,
		th.Segments(&g.kind, []string{th.T("files.random"), th.T("files.perfect")}, kind, func(i int) { g.perfect, g.fault = i == 1, nil }),
		th.Paragraph(about).Muted().Layout,
		th.Field(&g.container, th.T("files.container-sizes"), ""),
		kit.Split(8,
			th.Field(&g.containers, th.T("files.containers"), ""),
			th.Field(&g.items, th.T("files.items"), ""),
			kit.If(!g.perfect, th.Field(&g.kinds, th.T("files.kinds"), th.T("files.all-differ")))),
		th.Labelled(th.T("editor.rotation"), th.Segments(&g.rotations, rules, int(g.rotation), func(i int) { g.rotation = solver.Rotation(i) })),
		kit.Split(8, th.Field(&g.seed, th.T("files.seed"), ""), th.Labelled(" ", another.Layout)),
		fault)
	return th.Dialog(480, th.T("files.key-generate"), th.Scroll(&g.scroll, body),
		th.Button(&g.cancel, th.T("files.cancel")).Outline().Do(func() { d.Dialog = nil }).Layout,
		th.Button(&g.make, th.T("files.make")).Primary().Do(g.submit).Layout)(gtx)
}

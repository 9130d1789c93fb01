package learn

import (
	"math/rand/v2"
	"strconv"
	"strings"

	"gioui.org/io/key"
	"gioui.org/layout"
	"golang.org/x/exp/shiny/materialdesign/icons"

	"orthopack/solver"
	"orthopack/ui/internal/kit"
	"orthopack/ui/internal/practice"
)

var iconFresh = kit.Icon(icons.AVShuffle)

// The problems to practise on, in the order of their menu.
const (
	madeFlat = iota
	madeSolid
	openProblem
)

// toolbar is the choice of what to practise on.
type toolbar struct {
	problem, model int
	seed           uint64

	problemMenu, modelMenu kit.Menu
	field                  kit.Field
	fresh                  kit.Button
}

// newToolbar starts with the paper's virtual objects.
func newToolbar() toolbar {
	t := toolbar{model: 1}
	t.setSeed(1)
	return t
}

func (t *toolbar) setSeed(seed uint64) {
	t.seed = seed
	t.field.SetText(strconv.FormatUint(seed, 10))
}

// reseed picks another seed that is easy to pass on.
func (t *toolbar) reseed() {
	const seeds = 9999
	t.setSeed((t.seed+rand.Uint64N(seeds-1))%seeds + 1)
}

// source reads the seed as it is typed, and gives the choice. What is not a
// digit is not taken into the field.
func (t *toolbar) source(gtx kit.C, open *solver.Problem) practice.Source {
	changed, entered := t.field.Update(gtx)
	if entered {
		gtx.Execute(key.FocusCmd{})
	}
	if changed {
		typed := strings.TrimSpace(t.field.Text())
		if seed, err := strconv.ParseUint(typed, 10, 32); err == nil {
			t.seed = seed
		} else if typed != "" {
			t.setSeed(t.seed)
		}
	}
	if !t.field.Focused() {
		t.setSeed(t.seed)
	}
	source := practice.Source{Dimensions: 2, Seed: t.seed, Model: solver.Models()[t.model]}
	switch t.problem {
	case madeSolid:
		source.Dimensions = 3
	case openProblem:
		source.Problem = open
	}
	return source
}

// layout shows the choices with another one among them, which may be nil.
func (t *toolbar) layout(th *kit.Theme, extra layout.Widget, seeded bool) layout.Widget {
	problems := []string{th.T("learn.made-2d"), th.T("learn.made-3d"), th.T("learn.open-problem")}
	var models []string
	for _, model := range solver.Models() {
		models = append(models, th.T("model."+string(model)))
	}
	return kit.Ends(
		kit.Row(0, choice(th, &t.problemMenu, th.T("learn.problem-tip"), problems, &t.problem),
			choice(th, &t.modelMenu, th.T("step.model"), models, &t.model), extra),
		kit.If(seeded, kit.Row(4, th.Text(th.T("learn.seed")).Muted().Layout, kit.Width(56, th.Field(&t.field, "", "")),
			th.IconButton(&t.fresh, iconFresh, th.T("learn.seed-tip")).Do(t.reseed).Layout)))
}

// choice is a menu that sets the index of one of the labels.
func choice(th *kit.Theme, menu *kit.Menu, tip string, labels []string, chosen *int) layout.Widget {
	return th.Menu(menu, labels[*chosen], func() []kit.MenuItem {
		return kit.Choices(labels, *chosen, func(i int) { *chosen = i })
	}).Look(func(b kit.ButtonStyle) kit.ButtonStyle { return b.Tip(tip) }).Layout
}

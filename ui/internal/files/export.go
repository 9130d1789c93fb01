package files

import (
	"cmp"
	"context"
	"strings"

	"orthopack/assets/text"
	"orthopack/render"
	"orthopack/solver"
	"orthopack/ui/internal/desk"
	"orthopack/ui/internal/export"
	"orthopack/ui/internal/kit"
)

// largestDoubled is the longest side of a scene that is exported with twice its
// pixels. That of a small window would be too coarse for a slide.
const largestDoubled = 2048

func (f *Files) exportItems() []kit.MenuItem {
	th := f.desk.Theme
	item := func(label string, kind export.Kind, ruled bool) kit.MenuItem {
		line := kit.MenuItem{Label: label, Hint: kindName(kind), Ruled: ruled}
		if c, ok := f.exportable(kind); ok {
			line.Do = func() { f.export(kind, c) }
		}
		return line
	}
	return []kit.MenuItem{
		item(th.T("files.export-png"), export.PNG, false),
		item(th.T("files.export-svg"), export.SVG, false),
		item(th.T("files.export-gif"), export.GIF, false),
		item(th.T("files.export-pdf"), export.PDF, true),
		item(th.T("files.export-xlsx"), export.XLSX, false),
		item(th.T("files.export-csv"), export.CSV, false),
	}
}

func kindName(kind export.Kind) string { return strings.ToUpper(string(kind[1:])) }

// exportable is what a file of the kind would show now, if there is anything.
func (f *Files) exportable(kind export.Kind) (c export.Content, ok bool) {
	if f.Picture != nil {
		c.Step, c.View, c.Size = f.Picture()
	}
	// Nothing floats above an exported scene, and nothing in it is pointed at or moves.
	c.View.Inset, c.View.Hover, c.View.Rewind = render.Inset{}, render.Target{}, 0
	c.View.Language = f.desk.Theme.Language
	if kind == export.PNG || kind == export.SVG {
		if c.Step == nil {
			return c, false
		}
		c.Result = c.Step.Result
		if kind == export.PNG && c.View.Scale < 2 && max(c.Size.X, c.Size.Y) <= largestDoubled {
			c.View.Scale, c.Size = 2*cmp.Or(c.View.Scale, 1), c.Size.Mul(2)
		}
		return c, true
	}
	// The rest show the whole packing, in a size of their own.
	c.View.Selected, c.View.Marks, c.View.Scale = render.Target{}, nil, 0
	if r := f.found(); r != nil {
		return export.Content{Result: r, View: c.View}, true
	}
	run := f.run()
	if run == nil || run.Len() == 0 {
		return c, false
	}
	return export.Content{Run: run, Result: f.desk.Work().Packing, View: c.View}, true
}

// found is the packing in sight if a search has made it and it is not the work's, and otherwise nil.
func (f *Files) found() *solver.Result {
	if f.desk.Tab != desk.OptimiseTab || f.Picture == nil || f.run() == nil {
		return nil
	}
	if step, _, _ := f.Picture(); step != nil && step.Result != f.run().Result() && step.Result != f.desk.Work().Packing {
		return step.Result
	}
	return nil
}

// export asks for a file, and writes what was shown when the user asked.
func (f *Files) export(kind export.Kind, c export.Content) {
	suffix := ""
	if kind == export.CSV || kind == export.XLSX || kind == export.JSON {
		suffix = "-placements" // the problem may have come from a file of this kind
	}
	request := desk.FileRequest{
		Title: f.desk.Theme.T("files.export-title", text.Str(kindName(kind))), Save: true,
		Name: f.propose(suffix, kind), Kind: kindName(kind), Extensions: []string{string(kind[1:])},
	}
	f.desk.Choose(request, func(path string) {
		f.desk.Write(path, func(ctx context.Context) error { return export.Write(ctx, path, c) })
	})
}

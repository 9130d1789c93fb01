package files

import (
	"path/filepath"
	"slices"

	"gioui.org/layout"

	"orthopack/assets"
	"orthopack/assets/text"
	"orthopack/ui/internal/export"
	"orthopack/ui/internal/kit"
	"orthopack/ui/internal/source"
)

var (
	keyOpen, keyPaste   = kit.Ctrl("O"), kit.Ctrl("V")
	keyNew, keyGenerate = kit.Ctrl("N"), kit.Ctrl("G")
	keySave, keySaveAs  = kit.Ctrl("S"), kit.Ctrl("S").Shift()
)

// bar is the state of the menus.
type bar struct {
	open, examples, save, export kit.Menu
}

// Bar is the left part of the top bar.
func (f *Files) Bar() layout.Widget {
	th := f.desk.Theme
	return kit.Row(0,
		th.Menu(&f.bar.open, th.T("files.open"), f.openItems).Layout,
		th.Menu(&f.bar.examples, th.T("files.examples"), f.exampleItems).Layout,
		th.Menu(&f.bar.save, th.T("files.save"), f.saveItems).Layout,
		th.Menu(&f.bar.export, th.T("files.export"), f.exportItems).Layout,
	)
}

// Shortcuts are the keys of the menus, and of the instance picker.
func (f *Files) Shortcuts() []kit.Shortcut {
	th := f.desk.Theme
	shortcuts := []kit.Shortcut{
		kit.On(th.T("files.key-open"), f.chooseAndOpen, keyOpen),
		kit.On(th.T("files.paste"), f.clipboard.request, keyPaste),
		kit.On(th.T("files.new"), f.blank, keyNew),
		kit.On(th.T("files.key-generate"), f.showGenerator, keyGenerate),
		kit.On(th.T("files.save"), f.saveInSight, keySave),
		kit.On(th.T("files.key-save-as"), f.saveInSightAs, keySaveAs),
	}
	if len(f.doc.instances) > 0 {
		shortcuts = append(shortcuts, kit.Shortcut{
			About: th.T("files.key-instance"), Keys: []kit.Key{kit.Ctrl(","), kit.Ctrl(".")},
			Do: func(i int) { f.pickInstance(f.doc.instance + 2*i - 1) },
		})
	}
	return shortcuts
}

func (f *Files) openItems() []kit.MenuItem {
	th := f.desk.Theme
	items := []kit.MenuItem{
		{Label: th.T("files.open-file"), Hint: keyOpen.In(th.Language), Do: f.chooseAndOpen},
		{Label: th.T("files.paste"), Hint: keyPaste.In(th.Language), Do: f.clipboard.request},
		{Label: th.T("files.new"), Hint: keyNew.In(th.Language), Do: f.blank},
		{Label: th.T("files.generate"), Hint: keyGenerate.In(th.Language), Do: f.showGenerator},
	}
	if v := f.doc.variant; v != noVariant {
		label, _ := v.words()
		on := v.chosenIn(f.doc.reading)
		items = append(items, kit.MenuItem{Label: label.In(th.Language), Checked: on, Ruled: true, Do: func() { f.chooseVariant(!on) }})
	}
	for i, orphan := range f.autosave.orphans {
		items = append(items, kit.MenuItem{
			Label: th.T("files.recover-item", text.Str(orphan.Name)), Hint: timeOf(orphan), Ruled: i == 0,
			Do: func() { f.offerOrphan(orphan) },
		})
	}
	for i, path := range f.desk.Settings.Recent {
		items = append(items, kit.MenuItem{
			Label: filepath.Base(path), Hint: shortFolder(path), Ruled: i == 0,
			Do: func() { f.open(origin{source: path}, wishes{}) },
		})
	}
	return items
}

// shortFolder is the end of the folder of a path, which tells files of one name apart.
func shortFolder(path string) string {
	const most = 26
	folder := []rune(filepath.Dir(path))
	if len(folder) <= most {
		return string(folder)
	}
	end := folder[len(folder)-most:]
	return "…" + string(end[max(slices.Index(end, filepath.Separator), 0):])
}

func (f *Files) exampleItems() []kit.MenuItem {
	var items []kit.MenuItem
	for _, name := range assets.ExampleNames() {
		from := origin{source: source.Example(name)}
		items = append(items, kit.MenuItem{
			Label: from.In(f.desk.Theme.Language), Checked: f.doc.source == from.source,
			Do: func() { f.open(from, wishes{}) },
		})
	}
	return items
}

func (f *Files) saveItems() []kit.MenuItem {
	th := f.desk.Theme
	items := []kit.MenuItem{
		{Label: th.T("files.save-ask"), Hint: keySave.In(th.Language), Do: f.saveInSight},
		{Label: th.T("files.save-problem-as"), Ruled: true, Do: func() { f.saveAs(false, nil) }},
		{Label: th.T("files.save-result-as"), Do: func() { f.saveAs(true, nil) }},
	}
	work, found := f.desk.Work(), f.found()
	if found != nil {
		items[2].Do = func() { f.export(export.JSON, export.Content{Result: found}) }
	}
	if t := f.doc.target; t.takes(work) && found == nil {
		items[0].Label = th.T("files.save-to", text.Str(filepath.Base(t.path)))
	}
	if work.Packing == nil && found == nil {
		items[1].Hint = keySaveAs.In(th.Language)
	} else {
		items[2].Hint = keySaveAs.In(th.Language)
	}
	return items
}

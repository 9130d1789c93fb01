package shell

import (
	"strings"

	"gioui.org/layout"

	"orthopack/assets/text"
	"orthopack/ui/internal/kit"
)

// keyList is the dialog that lists the keys. It is made of the very shortcuts
// that the window runs, so it cannot go out of date.
type keyList struct {
	shell  *Shell
	scroll kit.Scroll
	close  kit.Button
}

func (s *Shell) showKeys() { s.Desk.Dialog = &keyList{shell: s} }

func (k *keyList) Layout(gtx kit.C) kit.D {
	s, th := k.shell, k.shell.Desk.Theme
	everywhere := kit.Column(16,
		k.section(th.T("shell.everywhere"), s.shortcuts()),
		th.Paragraph(th.T("shell.keys-focus")).Size(12.5).Muted().Layout)
	body := everywhere
	if own := s.view().Shortcuts(); len(own) > 0 {
		body = func(gtx kit.C) kit.D {
			return layout.Flex{}.Layout(gtx,
				layout.Flexed(1.25, k.section(th.T(s.tabs[s.Desk.Tab].key), own)), layout.Rigid(kit.Space(32)),
				layout.Flexed(1, everywhere), layout.Rigid(kit.Space(10)))
		}
	}
	done := th.Button(&k.close, th.T("shell.close")).Primary().Do(func() { s.Desk.Dialog = nil })
	return th.Dialog(920, th.T("shell.keys"), th.Scroll(&k.scroll, body), done.Layout)(gtx)
}

func (k *keyList) section(heading string, shortcuts []kit.Shortcut) layout.Widget {
	th := k.shell.Desk.Theme
	var lines []layout.Widget
	for _, shortcut := range shortcuts {
		if shortcut.About == "" {
			continue
		}
		var caps []layout.Widget
		for _, name := range keyNames(shortcut.Keys, th.Language) {
			caps = append(caps, kit.Box(th.Well, kit.Pad(6, 3, th.Text(name).Size(12).Bold().Layout)))
		}
		lines = append(lines, kit.Height(25, kit.Ends(th.Text(shortcut.About).Layout, kit.Row(4, caps...))))
	}
	return th.Section(heading, nil, lines...)
}

// keyNames names the keys of a shortcut. Where there are many with the same
// modifiers, those are named once.
func keyNames(keys []kit.Key, l text.Language) []string {
	names := make([]string, len(keys))
	for i, key := range keys {
		if len(keys) > 2 && i > 0 && key.Modifiers == keys[0].Modifiers {
			key.Modifiers = 0
		}
		names[i] = key.In(l)
	}
	if len(keys) > 2 && keys[0].Modifiers != 0 {
		return []string{strings.Join(names, " / ")}
	}
	return names
}

package shell

import (
	"image"
	"strings"

	"gioui.org/unit"
	"golang.org/x/exp/shiny/materialdesign/icons"

	"orthopack/assets/text"
	"orthopack/ui/internal/desk"
	"orthopack/ui/internal/kit"
	"orthopack/ui/internal/settings"
)

const barHeight unit.Dp = 52

var (
	iconTheme   = kit.Icon(icons.ActionInvertColors)
	iconPresent = kit.Icon(icons.CommunicationPresentToAll)
	iconHelp    = kit.Icon(icons.ActionHelpOutline)
)

// bar is the state of the top bar.
type bar struct {
	tabs                        kit.Segments
	language                    kit.Menu
	theme, present, help, leave kit.Button
}

func (s *Shell) layoutBar(gtx kit.C) kit.D {
	d, th, size := s.Desk, s.Desk.Theme, gtx.Constraints.Max
	names := make([]string, len(s.tabs))
	for i, t := range s.tabs {
		names[i] = th.T(t.key)
	}
	left := kit.Measure(gtx, s.Files.Bar())
	tabs := kit.Measure(gtx, th.Segments(&s.bar.tabs, names, int(d.Tab), func(i int) { d.Tab = desk.Tab(i) }))
	right := kit.Measure(gtx, kit.Row(0,
		th.Menu(&s.bar.language, strings.ToUpper(string(th.Language)), s.languages).End().Layout,
		th.IconButton(&s.bar.theme, iconTheme, th.T("shell.key-theme")).Do(s.switchTheme).Layout,
		th.IconButton(&s.bar.present, iconPresent, th.T("shell.present-tip")).Do(func() { d.Presenting = true }).Layout,
		th.IconButton(&s.bar.help, iconHelp, th.T("shell.keys")).Do(s.showKeys).Layout,
	))
	// The tabs stand in the middle of the window, as far as the menus let them.
	margin := gtx.Dp(8)
	place := func(part kit.Drawn, x int) { part.At(gtx, image.Pt(x, (size.Y-part.Size.Y)/2)) }
	place(left, margin)
	place(tabs, max((size.X-tabs.Size.X)/2, left.Size.X+2*margin))
	place(right, size.X-right.Size.X-margin)
	kit.At(gtx, image.Pt(0, size.Y-kit.Hairline(gtx)), th.Rule)
	return kit.D{Size: size}
}

// languages names each language in itself, for those who cannot read the current one.
func (s *Shell) languages() []kit.MenuItem {
	var items []kit.MenuItem
	for _, l := range []text.Language{text.English, text.Russian} {
		items = append(items, kit.MenuItem{Label: l.T("shell.language"), Checked: l == s.Desk.Theme.Language, Do: func() { s.setLanguage(l) }})
	}
	return items
}

func (s *Shell) setLanguage(l text.Language) {
	s.Desk.Theme.Language = l
	s.Desk.Settings.Change(func(all *settings.Settings) { all.Language = l })
}

func (s *Shell) switchLanguage() {
	if s.Desk.Theme.Language == text.Russian {
		s.setLanguage(text.English)
	} else {
		s.setLanguage(text.Russian)
	}
}

func (s *Shell) switchTheme() {
	dark := !s.Desk.Theme.Dark()
	s.Desk.Theme.SetDark(dark)
	s.Desk.Settings.Change(func(all *settings.Settings) { all.Dark = dark })
}

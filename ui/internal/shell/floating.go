package shell

import (
	"cmp"
	"time"

	"gioui.org/layout"
	"gioui.org/op"

	"orthopack/solver"
	"orthopack/ui/internal/desk"
	"orthopack/ui/internal/kit"
)

const (
	successShown = 4 * time.Second
	// clearOfTimeline is how far above the bottom of the window notices end, in dp.
	clearOfTimeline = 176
	// widerPanel is how much wider the right panel is than the left in the smallest window.
	widerPanel = 56
)

// notice is the state of the notice on show.
type notice struct {
	shown *desk.Notice
	since time.Time
	// tab and step are where the user was when it came. Step is nil until there is a run.
	tab     desk.Tab
	step    *solver.Step
	close   kit.Button
	actions []kit.Button
	details kit.Scroll
}

// passedBy reports whether the user has gone on without heeding the notice.
func (n *notice) passedBy(d *desk.Desk) bool {
	now := d.Player.Step()
	n.step = cmp.Or(n.step, now)
	switch n.shown.Severity {
	case desk.Offer:
		return d.Tab != n.tab || now != nil && now.Moment != n.step.Moment
	case desk.Warning:
		return d.Tab != n.tab
	}
	return false
}

// layoutFloating draws the jobs and the notice low in the scene, and in
// presenter mode the way out of it.
func (s *Shell) layoutFloating(gtx kit.C) kit.D {
	d, th := s.Desk, s.Desk.Theme
	if d.Presenting {
		leave := th.IconButton(&s.bar.leave, kit.IconClose, th.T("shell.leave-tip")).Height(26).Do(func() { d.Presenting = false })
		kit.Pad(4, 4, kit.Align(layout.SE, leave.Layout))(gtx)
	}
	jobs := d.Jobs()
	if len(s.jobs) < len(jobs) {
		s.jobs = make([]kit.Button, len(jobs))
	}
	cards := []layout.Widget{s.noticeCard(gtx)}
	for i, job := range jobs {
		cards = append(cards, th.Card(kit.Pad(16, 10, kit.Column(8,
			kit.Ends(th.Text(job.Label.In(th.Language)).Layout, th.Button(&s.jobs[i], th.T("step.stop")).Outline().Height(28).Do(job.Stop).Layout),
			kit.If(job.Progress() > 0, th.Progress(job.Progress()))))))
	}
	return layout.Inset{Top: 16, Right: widerPanel, Bottom: clearOfTimeline}.Layout(gtx, kit.Align(layout.S, kit.Width(440, kit.Column(8, cards...))))
}

func (s *Shell) noticeCard(gtx kit.C) layout.Widget {
	d, th, state := s.Desk, s.Desk.Theme, &s.notice
	n := d.Notice()
	if n == nil {
		return nil
	}
	if n != state.shown {
		*state = notice{shown: n, since: gtx.Now, tab: d.Tab, actions: make([]kit.Button, len(n.Actions))}
	}
	if state.passedBy(d) {
		d.Dismiss()
		return nil
	}
	if n.Severity == desk.Success && len(n.Actions) == 0 {
		due := state.since.Add(successShown)
		if !gtx.Now.Before(due) {
			d.Dismiss()
			return nil
		}
		gtx.Execute(op.InvalidateCmd{At: due})
	}
	var details, actions []layout.Widget
	for _, detail := range n.Details {
		details = append(details, th.Paragraph(detail.In(th.Language)).Size(12.5).Muted().Layout)
	}
	for i, action := range n.Actions {
		actions = append(actions, th.Button(&state.actions[i], action.Label.In(th.Language)).Outline().Height(28).Do(func() {
			d.Dismiss()
			action.Do()
		}).Layout)
	}
	body := kit.Column(8,
		kit.Pad(0, 3, th.Paragraph(n.Message.In(th.Language)).Lines(10).Layout),
		kit.If(len(details) > 0, func(gtx kit.C) kit.D {
			gtx.Constraints.Max.Y = gtx.Dp(180)
			return th.Scroll(&state.details, kit.Column(4, details...))(gtx)
		}),
		kit.Wrap(8, actions...))
	return th.Card(kit.Pad(12, 10, func(gtx kit.C) kit.D {
		return layout.Flex{}.Layout(gtx,
			layout.Rigid(kit.Pad(2, 1, s.severityIcon(n.Severity))),
			layout.Flexed(1, kit.Pad(8, 0, body)),
			layout.Rigid(th.IconButton(&state.close, kit.IconClose, th.T("shell.dismiss")).Height(24).Do(d.Dismiss).Layout))
	}))
}

func (s *Shell) severityIcon(severity desk.Severity) layout.Widget {
	switch th := s.Desk.Theme; severity {
	case desk.Success:
		return th.Icon(kit.IconCheck, 20, th.Good)
	case desk.Offer:
		return th.Icon(kit.IconInfo, 20, th.Accent)
	case desk.Warning:
		return th.Icon(kit.IconWarning, 20, th.Warn)
	default:
		return th.Icon(kit.IconError, 20, th.Bad)
	}
}

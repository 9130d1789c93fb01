package learn

import (
	"gioui.org/layout"
	"gioui.org/op/paint"

	"orthopack/assets/text"
	"orthopack/ui/internal/chart"
	"orthopack/ui/internal/kit"
	"orthopack/ui/internal/lesson"
)

// evolutionChart keeps the picture of best and mean density by generation.
type evolutionChart struct {
	drawn   chartSubject
	picture paint.ImageOp
}

// chartSubject is all that the picture depends on.
type chartSubject struct {
	evolution *lesson.Evolution
	width     int
	scale     float32
	dark      bool
	language  text.Language
}

// of charts the longest evolution among a page's scenes.
func (c *evolutionChart) of(th *kit.Theme, page *lesson.Page) layout.Widget {
	var longest *lesson.Evolution
	for _, scene := range page.Scenes {
		if e := scene.Evolution; e != nil && (longest == nil || len(e.Best) > len(longest.Best)) {
			longest = e
		}
	}
	return func(gtx kit.C) kit.D {
		if subject := (chartSubject{longest, gtx.Constraints.Max.X, gtx.Metric.PxPerDp, th.Dark(), th.Language}); subject != c.drawn {
			c.drawn, c.picture = subject, paint.NewImageOp(subject.figure().Image(float64(subject.scale)))
		}
		return kit.Picture(gtx, c.picture)
	}
}

func (s chartSubject) figure() chart.Figure {
	line := func(label string, look chart.Look, densities []float64) chart.Line {
		points := make([]chart.Point, len(densities))
		for generation, density := range densities {
			points[generation] = chart.Point{X: float64(generation), Y: density}
		}
		return chart.Line{Label: label, Look: look, Points: points}
	}
	l := s.language
	lines := chart.Lines{
		Heading: chart.Heading{Title: l.T("learn.by-generation")},
		X:       chart.Axis{Whole: true},
		Lines:   []chart.Line{line(l.T("learn.best"), 0, s.evolution.Best), line(l.T("learn.mean"), 1, s.evolution.Mean)},
	}
	return chart.Figure{Charts: []chart.Chart{lines}, Width: float64(s.width) / float64(s.scale), RowHeight: 190, Dark: s.dark, Bare: true}
}

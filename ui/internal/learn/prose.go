package learn

import (
	"image"
	"strings"

	"gioui.org/io/semantic"
	"gioui.org/layout"
	"gioui.org/op/clip"
	"gioui.org/unit"

	"orthopack/ui/internal/kit"
)

// unbroken keeps sizes and equations on one line, and a dash off the start of one.
var unbroken = strings.NewReplacer(
	" × ", "\u00A0×\u00A0", " = ", "\u00A0=\u00A0", " / ", "\u00A0/\u00A0", " > ", "\u00A0>\u00A0", " —", "\u00A0—").Replace

// smallPrint sets a note beside a thin bar.
func (v *View) smallPrint(note string, size unit.Sp) layout.Widget {
	return func(gtx kit.C) kit.D {
		dims := layout.Inset{Left: 12}.Layout(gtx, v.th.Paragraph(note).Size(size).Muted().Layout)
		kit.Fill(gtx, image.Rect(0, 0, gtx.Dp(2), dims.Size.Y), 1, v.th.Border)
		return dims
	}
}

// prose sets the paragraphs of a story.
func (v *View) prose(story string, size unit.Sp) layout.Widget {
	var paragraphs []layout.Widget
	for line := range strings.SplitSeq(unbroken(story), "\n") {
		if line != "" {
			paragraphs = append(paragraphs, v.paragraph(line, size))
		}
	}
	return kit.Column(unit.Dp(size*0.7), paragraphs...)
}

// paragraph sets words one by one, as Gio's labels have a single weight.
func (v *View) paragraph(line string, size unit.Sp) layout.Widget {
	var (
		words []layout.Widget
		plain strings.Builder
		term  bool
	)
	for word := range strings.SplitSeq(line, " ") {
		var parts []layout.Widget
		for _, span := range spans(word, &term) {
			label := v.th.Paragraph(span.text).Size(size)
			if span.term {
				label = label.Bold().Color(v.th.Accent)
			}
			parts = append(parts, label.Layout)
			plain.WriteString(span.text)
		}
		words = append(words, kit.Row(0, parts...))
		plain.WriteByte(' ')
	}
	return func(gtx kit.C) kit.D {
		drawn := kit.Measure(gtx, kit.Wrap(unit.Dp(size*0.27), words...))
		defer clip.Rect{Max: drawn.Size}.Push(gtx.Ops).Pop()
		semantic.LabelOp(strings.ReplaceAll(strings.TrimSpace(plain.String()), "\u00A0", " ")).Add(gtx.Ops)
		drawn.At(gtx, image.Point{})
		return kit.D{Size: drawn.Size}
	}
}

// A span is a part of a word, within a term or not.
type span struct {
	text string
	term bool
}

// spans splits a word at the asterisks that open and close terms. One that
// follows a letter outside a term, as in V*, is itself.
func spans(word string, term *bool) []span {
	var parts []span
	for {
		before, after, found := strings.Cut(word, "*")
		opens := !*term && after != "" && strings.Trim(before, "(«“") == ""
		if !found || !*term && !opens {
			return append(parts, span{word, *term})
		}
		parts, word, *term = append(parts, span{before, *term}), after, !*term
	}
}

package kit

import (
	"image"
	"slices"
	"unicode"
	"unicode/utf8"

	"gioui.org/layout"
	"gioui.org/unit"
)

// Split sets widgets side by side in columns of one width, level at the top.
// Nil widgets are passed over.
func Split(gap unit.Dp, widgets ...layout.Widget) layout.Widget {
	widgets = slices.DeleteFunc(slices.Clone(widgets), func(w layout.Widget) bool { return w == nil })
	return func(gtx C) D {
		size := image.Pt(gtx.Constraints.Max.X, 0)
		edge := func(i int) int { return i * (size.X + gtx.Dp(gap)) / len(widgets) }
		for i, w := range widgets {
			width := max(edge(i+1)-edge(i)-gtx.Dp(gap), 0)
			gtx.Constraints.Min, gtx.Constraints.Max.X = image.Pt(width, 0), width
			size.Y = max(size.Y, At(gtx, image.Pt(edge(i), 0), w).Size.Y)
		}
		return D{Size: size}
	}
}

// Labelled puts a small label, unless it is empty, above a control.
func (th *Theme) Labelled(label string, control layout.Widget) layout.Widget {
	return Column(4, th.Text(label).Size(12).Muted().Layout, control)
}

// Fault says what is wrong with a value. An empty cause takes no room.
func (th *Theme) Fault(cause string) layout.Widget {
	return th.Paragraph(Sentence(cause)).Size(12).Color(th.Bad).Layout
}

// Sentence gives a capital letter to a cause that was worded to follow a colon.
func Sentence(s string) string {
	first, size := utf8.DecodeRuneInString(s)
	if size == 0 {
		return s
	}
	return string(unicode.ToUpper(first)) + s[size:]
}

package chart

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"image/color"
	"io"
)

// WriteSVG writes the figure as vectors, with its words as text.
func (f Figure) WriteSVG(w io.Writer) error {
	d := f.draw()
	var out bytes.Buffer
	fmt.Fprintf(&out, `<svg xmlns="http://www.w3.org/2000/svg" width="%[1]g" height="%[2]g" viewBox="0 0 %[1]g %[2]g"`+
		` font-family="Roboto, Helvetica, Arial, sans-serif" stroke-linecap="round" stroke-linejoin="round">`+"\n", d.width, d.height)
	fmt.Fprintf(&out, "<rect width=\"100%%\" height=\"100%%\" %s/>\n", paint("fill", d.paper))
	for _, s := range d.shapes {
		s.svg(&out)
	}
	for _, l := range d.labels {
		if err := l.svg(&out); err != nil {
			return err
		}
	}
	out.WriteString("</svg>\n")
	_, err := out.WriteTo(w)
	return err
}

func paint(attribute string, c color.NRGBA) string {
	s := fmt.Sprintf(`%s="#%02x%02x%02x"`, attribute, c.R, c.G, c.B)
	if c.A < 0xff {
		s += fmt.Sprintf(` %s-opacity="%.2f"`, attribute, float64(c.A)/0xff)
	}
	return s
}

func (s shape) svg(out *bytes.Buffer) {
	if len(s.points) == 1 {
		fmt.Fprintf(out, "<circle cx=\"%.2f\" cy=\"%.2f\" r=\"%g\" %s/>\n", s.points[0].X, s.points[0].Y, s.width/2, paint("fill", s.colour))
		return
	}
	out.WriteString(`<path d="M`)
	for _, at := range s.points {
		fmt.Fprintf(out, " %.2f,%.2f", at.X, at.Y)
	}
	if s.width == 0 {
		fmt.Fprintf(out, "Z\" %s/>\n", paint("fill", s.colour))
	} else {
		fmt.Fprintf(out, "\" fill=\"none\" stroke-width=\"%g\" %s/>\n", s.width, paint("stroke", s.colour))
	}
}

func (l label) svg(out *bytes.Buffer) error {
	anchor := map[float64]string{0: "start", centred: "middle", flush: "end"}[l.anchor]
	weight := 400
	if l.bold {
		weight = 500
	}
	fmt.Fprintf(out, `<text x="%.2f" y="%.2f" font-size="%g" font-weight="%d" text-anchor="%s" %s>`,
		l.at.X, l.baseline(), l.size, weight, anchor, paint("fill", l.colour))
	err := xml.EscapeText(out, []byte(l.text))
	out.WriteString("</text>\n")
	return err
}

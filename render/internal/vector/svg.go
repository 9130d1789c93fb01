package vector

import (
	"bufio"
	"encoding/xml"
	"fmt"
	"image/color"
	"io"
	"math"
	"strconv"
	"strings"

	"orthopack/render/internal/raster"
	"orthopack/render/internal/scene"
	"orthopack/render/internal/typeface"
)

// WriteSVG writes a surveyed scene with a title, which may be empty.
func WriteSVG(w io.Writer, sc *scene.Scene, sight *raster.Sight, title string) error {
	out := svg{bufio.NewWriter(w)}
	out.printf(`<svg xmlns="http://www.w3.org/2000/svg" width="%[1]d" height="%[2]d" viewBox="0 0 %[1]d %[2]d" `+
		`font-family="Roboto, Arial, Helvetica, sans-serif" text-anchor="middle" stroke-linecap="round">`, sc.Size.X, sc.Size.Y)
	if title != "" {
		out.printf("<title>%s</title>", escaped(title))
	}
	out.printf(`<rect width="%d" height="%d"%s/>`, sc.Size.X, sc.Size.Y, paint("fill", sc.Background))
	Draw(sc, sight, out)
	out.printf("</svg>")
	return out.Flush()
}

type svg struct{ *bufio.Writer }

// printf writes a line. The writer keeps its first error for Flush.
func (s svg) printf(format string, args ...any) { _, _ = fmt.Fprintf(s, format+"\n", args...) }

func (s svg) Fill(pieces []Polygon, colour color.NRGBA) {
	var path []byte
	for _, piece := range pieces {
		path = append(appendPoints(path, piece), 'Z')
	}
	s.printf(`<path d="%s"%s/>`, path, paint("fill", colour))
}

func (s svg) Stroke(segments []Segment, pen scene.Pen) {
	var path []byte
	for _, segment := range segments {
		path = appendPoints(path, segment[:])
	}
	s.printf(`<path d="%s"%s/>`, path, stroke(pen))
}

func (s svg) Plate(p *scene.Shape) {
	size := p.B.Sub(p.A)
	s.printf(`<rect x="%s" y="%s" width="%s" height="%s" rx="%s"%s%s/>`,
		number(p.A.X), number(p.A.Y), number(size.X), number(size.Y), number(p.Size), paint("fill", p.Fill), stroke(p.Pen))
}

func (s svg) Text(t *scene.Shape) {
	weight := ""
	if t.Bold {
		weight = ` font-weight="500"`
	}
	s.printf(`<text x="%s" y="%s" font-size="%s"%s%s>%s</text>`,
		number(t.A.X), number(t.A.Y+typeface.Drop*t.Size), number(t.Size), weight, paint("fill", t.Fill), escaped(t.Text))
}

func number(x float64) string { return strconv.FormatFloat(math.Round(x*100)/100, 'f', -1, 64) }

// appendPoints moves to the first point and draws lines to the others.
func appendPoints(path []byte, points []scene.Point) []byte {
	before := byte('M')
	for _, p := range points {
		path = append(append(path, before), number(p.X)+","+number(p.Y)...)
		before = ' '
	}
	return path
}

func paint(property string, c color.NRGBA) string {
	attributes := fmt.Sprintf(` %s="#%02x%02x%02x"`, property, c.R, c.G, c.B)
	if c.A < 0xFF {
		attributes += fmt.Sprintf(` %s-opacity="%s"`, property, number(float64(c.A)/0xFF))
	}
	return attributes
}

func stroke(pen scene.Pen) string {
	if pen.Width == 0 {
		return ""
	}
	attributes := paint("stroke", pen.Color) + ` stroke-width="` + number(pen.Width) + `"`
	if pen.Dash > 0 {
		attributes += ` stroke-linecap="butt" stroke-dasharray="` + number(pen.Dash) + `"`
	}
	return attributes
}

func escaped(text string) string {
	var out strings.Builder
	_ = xml.EscapeText(&out, []byte(text)) // a Builder does not fail
	return out.String()
}

// Package booklet lays out headings, paragraphs, tables and pictures on the A4
// pages of a PDF file. All lengths are in points.
package booklet

import (
	"image/color"
	"io"
	"strconv"
	"strings"
	"unicode"

	"codeberg.org/go-pdf/fpdf"

	"orthopack/render/internal/typeface"
)

// The measures of a page.
const (
	Width      = pageWidth - 2*margin // between the margins
	pageWidth  = 595.28
	pageHeight = 841.89
	margin     = 42
	foot       = pageHeight - 52
)

var (
	ink   = color.NRGBA{0x1B, 0x22, 0x30, 0xFF}
	muted = color.NRGBA{0x55, 0x60, 0x73, 0xFF}
	rule  = color.NRGBA{0xD5, 0xDA, 0xE2, 0xFF}
	panel = color.NRGBA{0xF2, 0xF4, 0xF7, 0xFF}
)

// A Booklet is filled from top to bottom. It keeps its first error for Write.
type Booklet struct {
	pdf     *fpdf.Fpdf
	title   string
	part    string  // named at the foot of each page, after the title
	y       float64 // where the next thing goes
	opacity uint8
	bold    bool
	size    float64
}

// New starts a booklet with its first page.
func New(title, language string) *Booklet {
	b := &Booklet{pdf: fpdf.New("P", "pt", "A4", ""), title: title}
	b.pdf.SetTitle(title, true)
	b.pdf.SetCreator("orthopack", true)
	b.pdf.SetLang(language)
	b.pdf.SetAutoPageBreak(false, 0)
	b.pdf.AddUTF8FontFromBytes("Roboto", "", typeface.TTF(false))
	b.pdf.AddUTF8FontFromBytes("Roboto", "B", typeface.TTF(true))
	b.turn()
	return b
}

// Write ends the booklet and writes it.
func (b *Booklet) Write(w io.Writer) error { return b.pdf.Output(w) }

// turn starts a page.
func (b *Booklet) turn() {
	b.pdf.AddPage()
	b.y, b.opacity, b.size = margin, 0xFF, 0
	number, running := strconv.Itoa(b.pdf.PageNo()), typeface.Shorten(b.title, Width/2, 8, false)
	if b.part != "" {
		running += " · " + b.part
	}
	b.write(typeface.Shorten(running, Width-40, 8, false), margin, pageHeight-30, 8, muted, false)
	b.write(number, margin+Width-typeface.Width(number, 8, false), pageHeight-30, 8, muted, false)
}

// Keep turns the page unless it has room for the given height.
func (b *Booklet) Keep(height float64) {
	if b.y+height > foot && b.y > margin {
		b.turn()
	}
}

// Part starts a part with a heading and a bookmark, on a new page if asked to or
// if there is no room for the given height.
func (b *Booklet) Part(name string, height float64, newPage bool) {
	b.part = name
	if newPage {
		height = pageHeight
	}
	b.Keep(height)
	b.Heading(name, 17)
	b.pdf.Bookmark(spellable(name), 0, b.y-30)
}

// Heading adds a line of large type, which is not left alone at the foot of a page.
func (b *Booklet) Heading(s string, size float64) {
	b.Keep(2*size + 3*rowHeight)
	if b.y > margin {
		b.y += size
	}
	b.write(typeface.Shorten(s, Width, size, true), margin, b.y+size/2, size, ink, true)
	b.y += 1.5 * size
}

// Paragraph adds quiet text, broken into lines.
func (b *Booklet) Paragraph(s string) {
	const size, leading = 9.5, 13.5
	for _, line := range wrapped(s, Width, size, 40) {
		b.Keep(leading)
		b.write(line, margin, b.y+leading/2, size, muted, false)
		b.y += leading
	}
	b.y += 4
}

// wrapped breaks a text into at most the given number of lines, between words
// where it can. Only what does not fit the last line is lost.
func wrapped(s string, width, size float64, most int) (lines []string) {
	s = typeface.OneLine(s)
	for len(lines) < most-1 {
		head, cut := strings.CutSuffix(typeface.Shorten(s, width, size, false), "…")
		if !cut || head == "" || head+"…" == s {
			break
		}
		if space := strings.LastIndexByte(s[:len(head)+1], ' '); space > 0 {
			head = s[:space]
		}
		lines, s = append(lines, head), strings.TrimLeft(s[len(head):], " ")
	}
	return append(lines, typeface.Shorten(s, width, size, false))
}

// A Fact is a figure and what it is.
type Fact struct{ Value, Name string }

// Facts adds a row of figures in large type.
func (b *Booklet) Facts(facts []Fact) {
	const height, gap = 46, 6
	b.Keep(height + 2*gap)
	width := (Width+gap)/float64(len(facts)) - gap
	for i, f := range facts {
		x := margin + float64(i)*(width+gap)
		b.setFill(panel)
		b.pdf.RoundedRect(x, b.y+gap, width, height, 5, "1234", "F")
		b.write(f.Value, x+8, b.y+gap+17, min(14, (width-16)/typeface.Width(f.Value, 1, true)), ink, true)
		b.write(typeface.Shorten(f.Name, width-12, 8, false), x+8, b.y+gap+34, 8, muted, false)
	}
	b.y += height + 2.5*gap
}

// write puts a text with its left end at x and its middle at y.
func (b *Booklet) write(s string, x, y, size float64, colour color.NRGBA, bold bool) {
	if b.size != size || b.bold != bold {
		style := ""
		if bold {
			style = "B"
		}
		b.pdf.SetFont("Roboto", style, size)
		b.size, b.bold = size, bold
	}
	b.setFill(colour)
	b.pdf.SetTextColor(int(colour.R), int(colour.G), int(colour.B))
	b.pdf.Text(x, y+typeface.Drop*size, spellable(s))
}

// spellable replaces the characters beyond 16 bits, which fpdf cannot write.
func spellable(s string) string {
	return strings.Map(func(r rune) rune {
		if r > 0xFFFD {
			return unicode.ReplacementChar
		}
		return r
	}, s)
}

func (b *Booklet) setOpacity(opacity uint8) {
	if opacity != b.opacity {
		b.pdf.SetAlpha(float64(opacity)/0xFF, "Normal")
		b.opacity = opacity
	}
}

func (b *Booklet) setFill(c color.NRGBA) {
	b.setOpacity(c.A)
	b.pdf.SetFillColor(int(c.R), int(c.G), int(c.B))
}

func (b *Booklet) setStroke(c color.NRGBA, width float64) {
	b.setOpacity(c.A)
	b.pdf.SetDrawColor(int(c.R), int(c.G), int(c.B))
	b.pdf.SetLineWidth(width)
}

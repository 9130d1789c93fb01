package booklet

import (
	"image/color"

	"orthopack/render/internal/typeface"
)

const (
	rowHeight = 16.5
	cellSize  = 9.0 // of type
	cellGap   = 9
	leading   = 10.5
)

// A Table has one column that may give way, and wraps its text: that of names.
// The others are as wide as their text.
type Table struct {
	Headings []string
	Rows     []Row
	Names    int  // the index of the column that gives way
	Ticks    bool // each row starts with a box to tick
}

// A Row may have a chip, which is a letter on a colour, before its name.
type Row struct {
	Cells  []string
	Chip   string
	Colour color.NRGBA
}

// A layout is where the columns of a table are.
type layout struct {
	*Table
	left, right float64
	starts      []float64 // of the columns' text
	size        float64   // of type, less than cellSize if numbers are very long
	chip, names float64   // widths
}

const tickWidth = 16

// natural gives the widths that the columns and the chips need.
func (t *Table) natural() (widths []float64, chip float64) {
	for _, heading := range t.Headings {
		widths = append(widths, typeface.Width(heading, cellSize-1, true))
	}
	for _, row := range t.Rows {
		for i, cell := range row.Cells {
			widths[i] = max(widths[i], typeface.Width(cell, cellSize, false))
		}
		if row.Chip != "" {
			chip = max(chip, typeface.Width(row.Chip, cellSize, true)+6, 13)
		}
	}
	return widths, chip
}

// least is the width that the table needs with only the given room for names.
func (t *Table) least(names float64) float64 {
	widths, chip := t.natural()
	widths[t.Names] = min(widths[t.Names], names) + chip
	total := 0.0
	for _, width := range widths {
		total += width + cellGap
	}
	if t.Ticks {
		total += tickWidth
	}
	return total
}

func (t *Table) layOut(left, width float64) layout {
	widths, chip := t.natural()
	least := t.least(60)
	shrink := min(1, width/least)
	l := layout{Table: t, left: left, right: left + width, size: cellSize * shrink, chip: chip}
	spare := max(width-least, 0)
	more := min(max(widths[t.Names]-60, 0), spare)
	l.names = (min(widths[t.Names], 60)+more)*shrink + 0.1
	widths[t.Names] = l.names/shrink + chip
	x := left
	if t.Ticks {
		x += tickWidth
	}
	for _, w := range widths {
		l.starts = append(l.starts, x)
		x += (w+cellGap)*shrink + (spare-more)/float64(len(widths))
	}
	return l
}

func (l *layout) nameLines(row Row) []string { return wrapped(row.Cells[l.Names], l.names, l.size, 4) }

func (l *layout) rowHeight(row Row) float64 {
	return rowHeight + leading*float64(len(l.nameLines(row))-1)
}

func (l *layout) height() float64 {
	height := rowHeight
	for _, row := range l.Rows {
		height += l.rowHeight(row)
	}
	return height
}

// Table adds a table across the page. Its headings are repeated on each page.
func (b *Booklet) Table(t *Table) {
	b.table(t.layOut(margin, Width))
	b.y += 6
}

func (b *Booklet) table(l layout) {
	for i, row := range l.Rows {
		height := l.rowHeight(row)
		if i == 0 || b.y+height > foot {
			b.Keep(rowHeight + height)
			for column, heading := range l.Headings {
				b.write(heading, l.starts[column], b.y+rowHeight/2, l.size*(cellSize-1)/cellSize, muted, true)
			}
			b.endRow(&l, rowHeight)
		}
		b.row(&l, row)
		b.endRow(&l, height)
	}
}

func (b *Booklet) endRow(l *layout, height float64) {
	b.y += height
	b.setStroke(rule, 0.5)
	b.pdf.Line(l.left, b.y, l.right, b.y)
}

func (b *Booklet) row(l *layout, row Row) {
	middle := b.y + rowHeight/2
	if l.Ticks {
		b.setStroke(muted, 0.7)
		b.pdf.Rect(l.left+1, middle-4.5, 9, 9, "D")
	}
	for i, cell := range row.Cells {
		if i != l.Names {
			b.write(cell, l.starts[i], middle, l.size, ink, false)
		}
	}
	x := l.starts[l.Names]
	if row.Chip != "" {
		b.setFill(row.Colour)
		b.pdf.RoundedRect(x, middle-6.2, l.chip, 12.4, 3, "1234", "F")
		b.write(row.Chip, x+(l.chip-typeface.Width(row.Chip, l.size, true))/2, middle, l.size, ink, true)
		x += l.chip + 4
	}
	for i, line := range l.nameLines(row) {
		b.write(line, x, middle+leading*float64(i), l.size, ink, false)
	}
}

package ink

import (
	"image"
	"image/color"
	"math"
	"strings"
	"unicode"

	"gioui.org/op/paint"
	"golang.org/x/image/font"
	"golang.org/x/image/math/fixed"
)

// A Text is words to be set in lines. All its measures are in pixels.
type Text struct {
	Words string
	Type  Type
	Width int // the most that a line may have
	Lines int // the most there may be; 0 is any number
	Pitch int // from one baseline to the next
}

// A Block is a Text that has been set.
type Block struct {
	Size     image.Point
	Baseline int // of the first line, from the top

	text  Text
	lines []string
}

// Margin is how far a block's picture reaches beyond its size on every side,
// for the parts of letters that overhang.
const Margin = 2

// What lies beyond these is left to Gio, which draws only what is in sight.
const (
	mostBytes = 4000
	mostSide  = 4000
)

var blocks cache[Text, *Block]

// Set returns nil for a text that is very large or needs another font than Roboto.
func (t Text) Set() *Block {
	if len(t.Words) > mostBytes {
		return nil
	}
	mu.Lock()
	defer mu.Unlock()
	// Most texts are narrower than their room, and are kept once for any room.
	free := t
	free.Width = math.MaxInt32 >> 7
	b := free.set()
	if b != nil && b.Size.X > t.Width {
		b = t.set()
	}
	if b == nil || max(b.Size.X, b.Size.Y) > mostSide {
		return nil
	}
	return b
}

func (t Text) set() *Block {
	return blocks.get(t, func() (*Block, int) {
		f := t.Type.face()
		if strings.ContainsFunc(t.Words, func(r rune) bool { return r != '\n' && (unicode.IsControl(r) || f.index(r) == 0) }) {
			return nil, len(t.Words)
		}
		metrics := f.Metrics()
		b := &Block{Baseline: metrics.Ascent.Ceil(), text: t, lines: f.wrap(t.Words, fixed.I(t.Width), t.Lines)}
		b.Size.Y = b.Baseline + (len(b.lines)-1)*t.Pitch + metrics.Descent.Ceil()
		for _, line := range b.lines {
			b.Size.X = max(b.Size.X, font.MeasureString(f, line).Ceil())
		}
		return b, 2 * len(t.Words)
	})
}

type printing struct {
	text  Text
	color color.NRGBA
	align float32
}

var prints cache[printing, paint.ImageOp]

// Picture draws the block. Align is the share of a line's spare width that
// lies at its left.
func (b *Block) Picture(c color.NRGBA, align float32) paint.ImageOp {
	mu.Lock()
	defer mu.Unlock()
	return prints.get(printing{b.text, c, align}, func() (paint.ImageOp, int) {
		mask := image.NewAlpha(image.Rectangle{Max: b.Size}.Inset(-Margin))
		pen := font.Drawer{Dst: mask, Src: image.Opaque, Face: b.text.Type.face()}
		for i, line := range b.lines {
			spare := b.Size.X - pen.MeasureString(line).Ceil()
			pen.Dot = fixed.P(int(float32(spare)*align), b.Baseline+i*b.text.Pitch)
			pen.DrawString(line)
		}
		return tint(mask, c)
	})
}

package chart

import (
	"strings"
	"sync"

	"eliasnaur.com/font/roboto/robotomedium"
	"eliasnaur.com/font/roboto/robotoregular"
	"golang.org/x/image/font"
	"golang.org/x/image/font/opentype"
)

var (
	regular = sync.OnceValue(func() *opentype.Font { return must(opentype.Parse(robotoregular.TTF)) })
	medium  = sync.OnceValue(func() *opentype.Font { return must(opentype.Parse(robotomedium.TTF)) })
)

// must is for the embedded fonts, which every test of the package loads.
func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func face(size float64, bold bool) font.Face {
	f := regular
	if bold {
		f = medium
	}
	return must(opentype.NewFace(f(), &opentype.FaceOptions{Size: size, DPI: 72}))
}

func textWidth(s string, size float64, bold bool) float64 {
	return float64(font.MeasureString(face(size, bold), s)) / 64
}

// shorten ends a text that is wider than room with an ellipsis.
func shorten(s string, size float64, bold bool, room float64) string {
	if textWidth(s, size, bold) <= room {
		return s
	}
	kept := ""
	for end := range s {
		longer := strings.TrimSpace(s[:end]) + "…"
		if textWidth(longer, size, bold) > room {
			break
		}
		kept = longer
	}
	return kept
}

// wrap breaks a text at spaces into lines no wider than room.
func wrap(s string, size, room float64) []string {
	var lines []string
	for word := range strings.FieldsSeq(s) {
		if last := len(lines) - 1; last >= 0 && textWidth(lines[last]+" "+word, size, false) <= room {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	return lines
}

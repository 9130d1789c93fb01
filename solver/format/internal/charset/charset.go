// Package charset turns the bytes of a text file into UTF-8.
package charset

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	utf "golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"orthopack/assets/text"
)

const byteOrderMark = "\ufeff"

// DamagedUTF8 is the guess for UTF-8 with stray bytes, which become U+FFFD.
const DamagedUTF8 = "utf-8"

// Decode returns data as UTF-8 with "\n" for every line end. A byte order
// mark decides the encoding, else the given name, else the content. Where the
// content leaves room for doubt, guessed names the code page that was taken,
// or is DamagedUTF8.
func Decode(data, name string) (decoded, guessed string, err error) {
	from, guessed, err := choose(data, name)
	if err != nil {
		return "", "", err
	}
	if from != nil {
		if data, err = from.NewDecoder().String(data); err != nil {
			return "", "", text.M("format.not-text")
		}
	}
	// Old DOS programs end a file with Ctrl+Z.
	data, ok := unpadded(strings.TrimRight(strings.TrimLeft(data, byteOrderMark), "\x1a\x00"))
	if !ok {
		return "", "", text.M("format.not-text")
	}
	data = strings.ReplaceAll(strings.ReplaceAll(data, "\r\r\n", "\n"), "\r\n", "\n")
	return strings.ReplaceAll(data, "\r", "\n"), guessed, nil
}

// unpadded drops the zeros with which exports of fixed width fill their cells.
// A zero anywhere else shows that data is no text.
func unpadded(data string) (_ string, ok bool) {
	for rest := data; rest != ""; {
		_, rest, _ = strings.Cut(rest, "\x00")
		if rest = strings.TrimLeft(rest, "\x00"); rest != "" && !strings.ContainsAny(rest[:1], ",;|\t\"\r\n") {
			return "", false
		}
	}
	return strings.ReplaceAll(data, "\x00", ""), true
}

// choose returns a nil encoding for valid UTF-8.
func choose(data, name string) (from encoding.Encoding, guessed string, err error) {
	switch {
	case strings.HasPrefix(data, "\xff\xfe\x00\x00"), strings.HasPrefix(data, "\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), "", nil
	case strings.HasPrefix(data, "\xff\xfe"), strings.HasPrefix(data, "\xfe\xff"):
		return utf.UTF16(utf.LittleEndian, utf.UseBOM), "", nil
	case name != "" && !strings.HasPrefix(data, byteOrderMark):
		if from, err = htmlindex.Get(name); err != nil {
			return nil, "", text.M("format.unknown-encoding", text.Str(name))
		}
		return from, "", nil
	}
	if from := unmarkedUTF16(data); from != nil {
		return from, "", nil
	}
	if utf8.ValidString(data) {
		return nil, "", nil
	}
	if strings.HasPrefix(data, byteOrderMark) || mostlyUTF8(data) {
		return utf.UTF8, DamagedUTF8, nil
	}
	from, guessed = codePage(data)
	return from, guessed, nil
}

// unmarkedUTF16 knows UTF-16 by the zero half of each digit and separator.
func unmarkedUTF16(data string) encoding.Encoding {
	sample := data[:min(len(data), 4096)]
	var zeros [2]int
	for i := range len(sample) {
		if sample[i] == 0 {
			zeros[i%2]++
		}
	}
	switch many := len(sample) / 16; {
	case zeros[1] > many && zeros[1] > 16*zeros[0]:
		return utf.UTF16(utf.LittleEndian, utf.IgnoreBOM)
	case zeros[0] > many && zeros[0] > 16*zeros[1]:
		return utf.UTF16(utf.BigEndian, utf.IgnoreBOM)
	}
	return nil
}

// mostlyUTF8 reports whether data is UTF-8 with a few damaged bytes.
func mostlyUTF8(data string) bool {
	balance := 0
	for _, c := range data {
		if c == utf8.RuneError {
			balance -= 2
		} else if c >= utf8.RuneSelf {
			balance++
		}
	}
	return balance > 0
}

var cyrillicPages = []struct {
	name string
	page *charmap.Charmap
}{
	{"windows-1251", charmap.Windows1251},
	{"cp866", charmap.CodePage866},
	{"koi8-r", charmap.KOI8R},
}

// codePage tells Russian text, whose words are all high bytes, from Western
// text, where they stand alone among Latin letters. Only plain Russian in
// Windows-1251 is beyond doubt: Western bytes read as well in other pages.
func codePage(data string) (page *charmap.Charmap, guessed string) {
	var counts [256]int
	high, inRuns := 0, 0
	for i := range len(data) {
		if data[i] < utf8.RuneSelf {
			continue
		}
		counts[data[i]]++
		high++
		if i > 0 && data[i-1] >= utf8.RuneSelf || i+1 < len(data) && data[i+1] >= utf8.RuneSelf {
			inRuns++
		}
	}
	if inRuns*3 < high*2 || !hasRun(data) {
		return charmap.Windows1252, "windows-1252"
	}
	best, most := cyrillicPages[0], 0
	for i, candidate := range cyrillicPages {
		// The others are rare, so they must win clearly.
		if n := commonLetters(&counts, candidate.page); i == 0 || high >= enoughLetters && n*4 > most*5 {
			best, most = candidate, n
		}
	}
	if best == cyrillicPages[0] && high >= enoughLetters && most*2 > high {
		return best.page, ""
	}
	return best.page, best.name
}

const enoughLetters = 12

// hasRun reports whether three high bytes stand together, or two make a word.
func hasRun(data string) bool {
	latin := func(i int) bool {
		return i >= 0 && i < len(data) && data[i] < utf8.RuneSelf && unicode.IsLetter(rune(data[i]))
	}
	run := 0
	for i := range len(data) {
		if run++; data[i] < utf8.RuneSelf {
			run = 0
		}
		if run == 3 || run == 2 && !latin(i-2) && !latin(i+1) {
			return true
		}
	}
	return false
}

// commonLetters counts the bytes that the page reads as one of the letters
// that make up about two thirds of Russian text.
func commonLetters(counts *[256]int, page *charmap.Charmap) int {
	n := 0
	for b, count := range counts {
		if strings.ContainsRune("оеаинтсрвлк", unicode.ToLower(page.DecodeByte(byte(b)))) {
			n += count
		}
	}
	return n
}

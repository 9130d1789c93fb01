package table

import (
	"regexp"
	"strconv"
	"strings"

	"orthopack/assets/text"
)

const (
	maxSheets  = 1000
	maxStyles  = 1 << 16 // as in Excel
	maxStrings = 1 << 24
)

// A Sheet is one table of a workbook.
type Sheet struct {
	Name string
	Rows Rows
	// Merged gives the same rows with their spans, for which it first searches
	// the whole sheet.
	Merged Rows
}

type workbook struct {
	*archive
	shared     string   // the shared strings, end to end
	sharedEnds []uint32 // where each ends
	styles     []style
	from1904   bool // dates count from 1904, not 1900
}

// A style is what a number format says of a number.
type style struct {
	isDate bool
	suffix string
}

// Workbook returns the visible sheets of an XLSX file.
func Workbook(data string) ([]Sheet, error) {
	parts, err := openArchive(data)
	if err != nil {
		return nil, err
	}
	top, _ := parts.links("/") // without it this is no workbook, which is said below
	main := targetOf(top, "officeDocument")
	if !strings.HasSuffix(main, ".xml") || strings.HasPrefix(main, "/word/") || strings.HasPrefix(main, "/ppt/") {
		return nil, text.M("format.not-a-workbook")
	}
	links, err := parts.links(main)
	if err != nil {
		return nil, err
	}
	b := &workbook{archive: parts}
	if err := b.readStrings(targetOf(links, "sharedStrings")); err != nil {
		return nil, err
	}
	if err := b.readStyles(targetOf(links, "styles")); err != nil {
		return nil, err
	}
	return b.sheets(main, links)
}

func (b *workbook) sheets(main string, links map[string]link) (sheets []Sheet, err error) {
	for t, err := range b.tags(main) {
		switch {
		case err != nil:
			return nil, err
		case t.opens("workbookPr"):
			b.from1904 = isTrue(t.attribute("date1904"))
		case !t.opens("sheet") || strings.HasSuffix(t.attribute("state"), "idden"):
		case len(sheets) == maxSheets:
			return nil, text.M("format.limit-instances", text.Int(maxSheets))
		case links[t.attribute("id")].kind == "worksheet":
			part := links[t.attribute("id")].target
			sheets = append(sheets, Sheet{t.attribute("name"), b.rows(part), b.mergedRows(part)})
		}
	}
	return sheets, nil
}

func isTrue(attribute string) bool { return attribute == "1" || attribute == "true" }

// A richText collects the runs of one string, without the guides to pronunciation.
type richText struct {
	runs     []byte
	phonetic bool
}

func (r *richText) take(t *tag) error {
	switch {
	case t.name == "rPh":
		r.phonetic = !t.end
	case t.closes("t") && !r.phonetic:
		r.runs = append(r.runs, t.content...)
	}
	if len(r.runs) > maxToken {
		return cellTooLong()
	}
	return nil
}

var escapedCharacter = regexp.MustCompile(`_x[0-9A-Fa-f]{4}_`)

// flush returns the string and starts the next.
func (r *richText) flush() string {
	s := string(r.runs)
	r.runs = r.runs[:0]
	if strings.Contains(s, "_x") {
		s = escapedCharacter.ReplaceAllStringFunc(s, func(escape string) string {
			code, _ := strconv.ParseUint(escape[2:6], 16, 16) // the pattern has checked it
			return string(rune(code))
		})
	}
	return trim(strings.ReplaceAll(s, "\r\n", "\n"))
}

func (b *workbook) readStrings(part string) error {
	if b.parts[part] == nil {
		return nil
	}
	var all strings.Builder
	var one richText
	for t, err := range b.tags(part) {
		if err == nil {
			err = one.take(t)
		}
		if err != nil {
			return err
		}
		if len(b.sharedEnds) == maxStrings {
			return tooLarge()
		}
		if t.closes("si") {
			all.WriteString(one.flush())
			b.sharedEnds = append(b.sharedEnds, uint32(all.Len()))
		}
	}
	b.shared = all.String()
	return nil
}

func (b *workbook) sharedString(index string) (string, bool) {
	i, err := strconv.Atoi(index)
	if err != nil || i < 0 || i >= len(b.sharedEnds) {
		return "", false
	}
	if i == 0 {
		return b.shared[:b.sharedEnds[0]], true
	}
	return b.shared[b.sharedEnds[i-1]:b.sharedEnds[i]], true
}

func (b *workbook) readStyles(part string) error {
	if b.parts[part] == nil {
		return nil
	}
	custom := map[string]style{}
	ofCells := false
	for t, err := range b.tags(part) {
		switch {
		case err != nil:
			return err
		case t.name == "cellXfs":
			ofCells = !t.end
		case t.opens("numFmt") && len(custom) < maxStyles:
			custom[t.attribute("numFmtId")] = styleOf(t.attribute("formatCode"))
		case t.opens("xf") && ofCells && len(b.styles) < maxStyles:
			s, ok := custom[t.attribute("numFmtId")]
			if !ok {
				s = builtInStyle(t.attribute("numFmtId"))
			}
			b.styles = append(b.styles, s)
		}
	}
	return nil
}

func builtInStyle(id string) style {
	n, _ := strconv.Atoi(id) // anything else is the general format, 0
	return style{isDate: 14 <= n && n <= 22 || 27 <= n && n <= 36 || 45 <= n && n <= 47 || 50 <= n && n <= 58}
}

// literal matches what a number format shows as it stands, or does not show.
var literal = regexp.MustCompile(`"[^"]*"|\\.|\[[^\]]*\]|[_*].`)

func styleOf(code string) style {
	const longestCode = 255 // as in Excel
	code, _, _ = strings.Cut(code[:min(len(code), longestCode)], ";")
	suffix := ""
	code = literal.ReplaceAllStringFunc(code, func(s string) string {
		switch s[0] {
		case '"':
			suffix += strings.Trim(s, `"`)
		case '\\':
			suffix += s[1:]
		}
		return ""
	})
	return style{isDate: strings.ContainsAny(strings.ToLower(code), "dmyhs"), suffix: trim(suffix)}
}

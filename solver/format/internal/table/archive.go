package table

import (
	"archive/zip"
	"encoding/xml"
	"errors"
	"io"
	"iter"
	"path"
	"strings"

	"orthopack/assets/text"
)

// MaxUnpacked is the size in bytes of the largest workbook, once unpacked.
const MaxUnpacked = 256 << 20

// maxToken bounds one tag or run of text; a cell holds 32,767 characters.
const maxToken = 1 << 20

// maxDepth bounds the nesting of tags, of which a workbook needs about ten levels.
const maxDepth = 64

// maxParts bounds the archive's directory, which is read whole.
const maxParts = 100_000

// An archive is the parts of a workbook.
type archive struct {
	parts map[string]*zip.File // by name in lower case
	// budget is how much may still be unpacked. A part is read four times at most,
	// unless many sheets are made to share one.
	budget int64
}

func tooLarge() error { return text.M("format.limit-workbook", text.Int(MaxUnpacked>>20)) }

func damaged(part string) error { return text.M("format.damaged-workbook", text.Str(part)) }

// openArchive trusts the declared sizes, since archive/zip fails beyond them.
func openArchive(data string) (*archive, error) {
	const partSignature = "PK\x01\x02"
	if strings.Count(data, partSignature) > maxParts {
		return nil, text.M("format.limit-parts", text.Int(maxParts))
	}
	reader, err := zip.NewReader(strings.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, text.M("format.broken-archive")
	}
	a := &archive{parts: map[string]*zip.File{}, budget: 4 * MaxUnpacked}
	left := uint64(MaxUnpacked)
	for _, f := range reader.File {
		if f.UncompressedSize64 > left {
			return nil, tooLarge()
		}
		left -= f.UncompressedSize64
		a.parts[partName(f.Name)] = f
	}
	return a, nil
}

func partName(name string) string {
	return strings.ToLower(path.Clean("/" + strings.ReplaceAll(name, `\`, "/")))
}

// A meter counts what is unpacked, in all and since the last token.
type meter struct {
	io.Reader
	archive *archive
	token   int
}

func (m *meter) Read(p []byte) (int, error) {
	if m.archive.budget < 0 {
		return 0, tooLarge()
	}
	if m.token > maxToken {
		return 0, cellTooLong()
	}
	n, err := m.Reader.Read(p)
	m.token += n
	m.archive.budget -= int64(n)
	return n, err
}

func cellTooLong() error { return text.M("format.limit-cell", text.Int(maxToken>>20)) }

// A tag is the start or the end of an element, without its namespace.
type tag struct {
	name       string
	end        bool
	attributes []xml.Attr
	content    []byte // at an end: the text since the tag before
}

func (t *tag) opens(name string) bool  { return !t.end && t.name == name }
func (t *tag) closes(name string) bool { return t.end && t.name == name }

func (t *tag) attribute(name string) string {
	for _, a := range t.attributes {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

// tags gives the tags of a part, or an error and no more.
func (a *archive) tags(name string) iter.Seq2[*tag, error] {
	return func(yield func(*tag, error) bool) {
		if err := a.walk(name, func(t *tag) bool { return yield(t, nil) }); err != nil {
			yield(nil, explained(err, name))
		}
	}
}

// explained calls a part damaged, unless the error is a message already.
func explained(err error, part string) error {
	if _, ok := errors.AsType[text.Message](err); ok {
		return err
	}
	return damaged(part)
}

func (a *archive) open(name string) (io.ReadCloser, error) {
	f, ok := a.parts[name]
	if !ok {
		return nil, damaged(name)
	}
	return f.Open()
}

func (a *archive) walk(name string, visit func(*tag) bool) error {
	part, err := a.open(name)
	if err != nil {
		return err
	}
	defer func() { _ = part.Close() }()
	input := &meter{Reader: part, archive: a}
	decoder := xml.NewDecoder(input)
	var t tag
	for open := []string{}; ; t.content = t.content[:0] {
		if err := t.next(decoder); errors.Is(err, io.EOF) && len(open) == 0 {
			return nil
		} else if err != nil {
			return err
		}
		switch last := len(open) - 1; {
		case !t.end && len(open) < maxDepth:
			open = append(open, t.name)
		case last >= 0 && t.closes(open[last]):
			open = open[:last]
		default:
			return damaged(name)
		}
		if input.token = 0; !visit(&t) {
			return nil
		}
	}
}

// next reads up to the next tag.
func (t *tag) next(decoder *xml.Decoder) error {
	for {
		token, err := decoder.RawToken()
		switch token := token.(type) {
		case nil:
			return err
		case xml.CharData:
			t.content = append(t.content, token...)
		case xml.StartElement:
			t.name, t.end, t.attributes = token.Name.Local, false, token.Attr
			return nil
		case xml.EndElement:
			t.name, t.end, t.attributes = token.Name.Local, true, nil
			return nil
		}
	}
}

// A link is what a part refers to: the last word of its type, and its name.
type link struct{ kind, target string }

// links reads what the part of the given name refers to, by id.
func (a *archive) links(name string) (map[string]link, error) {
	folder, base := path.Split(name)
	links := map[string]link{}
	for t, err := range a.tags(folder + "_rels/" + base + ".rels") {
		if err != nil {
			return nil, err
		}
		target := t.attribute("Target")
		if !strings.HasPrefix(target, "/") {
			target = folder + target
		}
		if t.opens("Relationship") && len(links) < 4*maxSheets {
			links[t.attribute("Id")] = link{path.Base(t.attribute("Type")), partName(target)}
		}
	}
	return links, nil
}

// targetOf returns the part of the given kind, the first by name if there are
// several, or "".
func targetOf(links map[string]link, kind string) (target string) {
	for _, l := range links {
		if l.kind == kind && (target == "" || l.target < target) {
			target = l.target
		}
	}
	return target
}

package format

import (
	"slices"

	"orthopack/assets/text"
	"orthopack/solver/format/internal/quantity"
	"orthopack/solver/format/internal/table"
	"orthopack/solver/format/internal/vocabulary"
)

// readXLSX reads one sheet of a workbook: the one asked for, or else the first
// with a header. A sheet named "Containers" serves all the others.
func (r *reading) readXLSX(data string) error {
	all, err := table.Workbook(data)
	if err != nil {
		return err
	}
	sheets, err := r.filledSheets(all)
	if err != nil {
		return err
	}
	var stock *sheet
	if i := slices.IndexFunc(sheets, (*sheet).isStock); i >= 0 && len(sheets) > 1 {
		stock = sheets[i]
		sheets = slices.Delete(sheets, i, i+1)
	}
	for _, s := range sheets {
		r.file.Instances = append(r.file.Instances, s.title)
	}
	if r.Instance == 0 {
		r.file.Instance = max(slices.IndexFunc(sheets, (*sheet).hasHeader), 0) + 1
	}
	if r.file.Instance > len(sheets) {
		return noSuchInstance(r.file.Instance, len(sheets))
	}
	chosen := sheets[r.file.Instance-1]
	if r.Instance == 0 && slices.ContainsFunc(sheets[r.file.Instance:], (*sheet).hasHeader) {
		r.warn(text.M("format.other-sheets", text.Str(chosen.title)))
	}
	return chosen.read(stock)
}

// filledSheets looks at the top of each sheet, and leaves out the empty.
func (r *reading) filledSheets(all []table.Sheet) (sheets []*sheet, err error) {
	for _, one := range all {
		s := &sheet{reading: r, rows: one.Rows, merged: one.Merged, title: string(quantity.Quote(one.Name))}
		// A sheet that cannot be read is kept, to fail if it is chosen.
		if head, err := firstRows(one.Rows); len(head) > 0 || err != nil {
			s.headed = findHeader(head) >= 0
			sheets = append(sheets, s)
		}
	}
	if len(sheets) == 0 {
		return nil, text.M("format.empty")
	}
	return sheets, nil
}

func (s *sheet) hasHeader() bool { return s.headed }

func (s *sheet) isStock() bool {
	return s.headed && vocabulary.KindOf(s.title) == vocabulary.Container
}

package format

import (
	"slices"
	"strconv"

	"orthopack/assets/text"
	"orthopack/solver/format/internal/quantity"
	"orthopack/solver/format/internal/vocabulary"
)

// settleKinds decides the records whose kind depends on the others. A column
// headed "type" may only describe the goods, so it marks containers for certain
// only where other rows are plainly called items. stocked tells that a sheet of
// containers serves this one.
func (s *sheet) settleKinds(stocked bool) {
	seen := map[vocabulary.Kind]bool{}
	supplied := stocked || len(s.Containers) > 0
	for _, rec := range s.records {
		seen[rec.kind] = true
		supplied = supplied || rec.isContainer() && rec.layout.byRole[RoleKind] == nil
	}
	hasOthers := len(s.Containers) > 0 || seen[vocabulary.Container] || seen[vocabulary.Carrier]
	onlyMarks := len(seen) == 2 && seen[vocabulary.Blank]
	for i := range s.records {
		rec := &s.records[i]
		column := rec.layout.byRole[RoleKind]
		if column == nil {
			continue
		}
		describes := column.heading.Rank == vocabulary.RankType && !seen[vocabulary.Item]
		if describes && (!rec.isContainer() || onlyMarks) {
			continue
		}
		word := quantity.Quote(rec.cell(column).Text)
		switch {
		case describes && supplied:
			rec.kind = vocabulary.Package
			s.warnAt("kind "+string(word), rec.row, text.M("format.type-as-item", word, column))
		case rec.kind == vocabulary.Carrier:
			rec.kind = vocabulary.Container
		case describes, rec.kind == vocabulary.Pallet && !hasOthers && len(seen) > 1:
			rec.kind = vocabulary.Container
			s.warnAt("kind "+string(word), rec.row, text.M("format.kind-as-container", word))
		case rec.kind == vocabulary.Pallet, rec.kind == vocabulary.Other, rec.kind == vocabulary.Blank && seen[vocabulary.Item]:
			s.warnAt("kind "+string(word), rec.row, text.M("format.kind-as-item", word))
		}
	}
}

// dropContainers leaves out the containers that the options replace, and names
// them, since one may have been meant as cargo or have had a weight limit.
func (s *sheet) dropContainers() {
	var dropped []*record
	var labels []string
	for i := range s.records {
		if rec := &s.records[i]; rec.isContainer() {
			dropped, labels = append(dropped, rec), append(labels, rec.label())
		}
	}
	if len(dropped) == 0 {
		return
	}
	s.warn(s.at(dropped[0].row, text.M("format.containers-replaced", shortList(labels))))
	for _, rec := range dropped {
		c := rec.layout.limitColumn()
		if limit := rec.cell(c).Text; !vocabulary.IsBlank(limit) && !vocabulary.IsEndless(limit) {
			s.warn(rec.at(c, limitDropped(limit)))
			break
		}
	}
	s.records = slices.DeleteFunc(s.records, record.isContainer)
}

// label is the record's name, or else the number of its row.
func (r *record) label() string {
	if name := r.cell(r.layout.byRole[RoleName]).Text; name != "" {
		return name
	}
	return strconv.Itoa(r.row)
}

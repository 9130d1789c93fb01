package space

import "orthopack/solver/internal/geometry"

// spaces keeps all maximal empty boxes.
type spaces[P geometry.Point] struct{ regions[P] }

// NewSpaces returns the model of maximal spaces. Like every model it needs a Reset first.
func NewSpaces[P geometry.Point](w *Workspace[P]) Model[P] { return &spaces[P]{newRegions(w)} }

func (m *spaces[P]) Clone() Model[P] { return &spaces[P]{m.clone()} }

// Place splits each box that the item cuts into its pieces around the item,
// and keeps those that no other box swallows.
func (m *spaces[P]) Place(item geometry.Box[P], log *Log[P]) {
	m.takeOut(&item)
	m.kept = m.kept[:0]
	for face := range 2 * len(item.Lo) {
		m.kept = m.split(m.kept, m.cut, m.touched, &item, face)
	}
	m.insert(m.kept)
	for i := 0; log != nil && i < len(m.cut); i++ {
		before := m.cut[i : i+1]
		kept, lost := m.sortPieces(before, m.kept, &item, allFaces)
		log.cut(m.cut[i].Lo, before, kept, lost)
	}
}

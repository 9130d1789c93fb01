package vocabulary

import (
	"slices"
	"strings"

	"orthopack/solver/format/internal/quantity"
)

var (
	subjects = setOf(`all dimensions dimension dims sizes size measurements lengths units unit weights weight mass
		все размеры размер габариты длины единицы единица ед вес веса масса`)
	links = setOf("are is in given stated shown of measure в указаны указан указана даны дан приведены измерения изм")
)

// StatedUnits finds the units that a title or a note gives to a whole table:
// "All dimensions in cm, weights in kg", "Units: mm", and in a title also
// "Cut list (mm)".
func StatedUnits(line string, isTitle bool) (units []quantity.Unit) {
	words := strings.Fields(plain(line))
	for i, word := range words {
		if !subjects[word] || namesHolder(words[max(i-1, 0)]) {
			continue
		}
		rest := words[i+1:]
		// The last "in" is inches.
		for len(rest) > 1 && links[rest[0]] {
			rest = rest[1:]
		}
		// Shirts of "size M" are not in metres.
		ofClothes := (word == "size" || word == "sizes" || word == "размер") && i+1 < len(words) && (words[i+1] == "m" || words[i+1] == "м")
		if len(rest) > 0 && !ofClothes {
			units = appendUnit(units, rest[0])
		}
	}
	if isTitle && len(words) > 0 && !slices.ContainsFunc(words, namesHolder) {
		// One letter may be anything: a size of clothes, a grade.
		if last := words[len(words)-1]; len([]rune(last)) > 1 && last != "in" && strings.HasSuffix(strings.ToLower(line), "("+last+")") {
			units = appendUnit(units, last)
		}
	}
	return units
}

// namesHolder reports whether a word is for a container, whose units may not be
// those of the cargo.
func namesHolder(word string) bool {
	return kinds[Container][word] || kinds[Carrier][word] || kinds[Pallet][word]
}

func appendUnit(units []quantity.Unit, word string) []quantity.Unit {
	if unit, _ := quantity.UnitNamed(word); unit.Kind == quantity.Length || unit.Kind == quantity.Mass {
		return append(units, unit)
	}
	return units
}

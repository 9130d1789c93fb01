package quantity

import (
	"cmp"
	"math/big"
	"strings"
)

// Kind is what a unit measures.
type Kind int

// The kinds of unit.
const (
	Plain Kind = iota
	Length
	Mass
	Count
	Money
)

// A Unit is a unit of measure. The zero Unit is that of a bare number.
type Unit struct {
	Name string
	Kind Kind
	size int64 // in micrometres, nanograms or hundredths
}

// The units that callers name.
var (
	None       = Unit{}
	Percent    = Unit{"%", Plain, 1}
	Millimetre = Unit{"mm", Length, 1_000}
	Kilogram   = Unit{"kg", Mass, 1e12}
	inch       = Unit{"in", Length, 25_400}
	foot       = Unit{"ft", Length, 304_800}
)

var units = func() map[string]Unit {
	spellings := map[Unit]string{
		Percent:                       "%",
		Millimetre:                    "mm мм millimetre millimetres millimeter millimeters миллиметры миллиметрах миллиметров",
		{"cm", Length, 10_000}:        "cm cms см centimetre centimetres centimeter centimeters сантиметры сантиметрах сантиметров",
		{"dm", Length, 100_000}:       "dm дм",
		{"m", Length, 1_000_000}:      "m м metre metres meter meters метр метра метры метрах метров",
		inch:                          `in ins inch inches " '' ″ ” “ дюйм дюйма дюймы дюймах дюймов`,
		foot:                          "ft foot feet ' ′ ’ фут фута футы футах футов",
		{"yd", Length, 914_400}:       "yd yds yard yards",
		{"g", Mass, 1e9}:              "g gr gram grams г гр грамм граммы граммах",
		Kilogram:                      "kg kgs kilo kilos kilogram kilograms кг килограмм килограммы килограммах",
		{"t", Mass, 1e15}:             "t tonne tonnes т тн тонн тонна тонны тоннах",
		{"lb", Mass, 453_592_370_000}: "lb lbs pound pounds фунт фунта фунты фунтов",
		{"oz", Mass, 28_349_523_125}:  "oz ounce ounces",
		{"pcs", Count, 100}:           "pc pcs piece pieces ea each x × х off шт штук штуки штука ед мест места место",
		{"$", Money, 100}:             "$ usd",
		{"€", Money, 100}:             "€ eur",
		{"£", Money, 100}:             "£ gbp",
		{"RUB", Money, 100}:           "₽ rub руб р рублей",
	}
	byName := map[string]Unit{}
	for unit, names := range spellings {
		for name := range strings.FieldsSeq(names) {
			byName[name] = unit
		}
	}
	return byName
}()

// UnitNamed finds a unit by any of its English or Russian spellings.
func UnitNamed(name string) (Unit, bool) {
	if len(name) > maxLength {
		return None, false
	}
	unit, ok := units[strings.ToLower(strings.TrimSuffix(strings.TrimSpace(name), "."))]
	return unit, ok
}

// Compare orders units of one kind from the smallest.
func (u Unit) Compare(v Unit) int { return cmp.Compare(u.size, v.size) }

// IsLarge reports whether u is a foot or longer, or a tonne.
func (u Unit) IsLarge() bool {
	return u.Kind == Length && u.size >= foot.size || u.Kind == Mass && u.size > Kilogram.size
}

// ConvertsTo reports whether one u is a decimal fraction of v that ends.
func (u Unit) ConvertsTo(v Unit) bool {
	_, ends := u.over(v).FloatPrec()
	return ends
}

// over is how many v make one u. A bare number is in any unit of measure.
func (u Unit) over(v Unit) *big.Rat {
	switch {
	case u == Percent && v == None:
		return big.NewRat(1, 100)
	case u == None || v == None:
		return big.NewRat(1, 1)
	default:
		return big.NewRat(u.size, v.size)
	}
}

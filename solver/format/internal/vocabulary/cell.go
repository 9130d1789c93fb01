package vocabulary

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"orthopack/solver"
	"orthopack/solver/format/internal/quantity"
)

func phrasesOf(list string) map[string]bool {
	set := map[string]bool{}
	for phrase := range strings.SplitSeq(list, ",") {
		set[plain(phrase)] = true
	}
	return set
}

// Kind is what a cell says that its row is.
type Kind int

// The kinds of row.
const (
	Other     Kind = iota // a word that is not known
	Blank                 // nothing
	Item                  // "item", "part"
	Package               // "box", "carton": an item, in a column that may only describe it
	Container             // "container", "bin"
	Carrier               // "sheet", "van": a container, if the column is about that
	Pallet                // a container to some, and an item to others
)

var kinds = map[Kind]map[string]bool{
	Item:      phrasesOf("item,items,part,parts,piece,pieces,cargo,goods,object,product,load,cut,груз,грузы,объект,объекты,деталь,детали,товар,товары,предмет,изделие"),
	Package:   phrasesOf("box,boxes,carton,crate,package,parcel,case,panel,коробка,короб,ящик,место,посылка"),
	Container: phrasesOf("container,containers,bin,bins,контейнер,контейнеры"),
	Carrier:   phrasesOf("sheet,sheets,stock,strip,truck,trucks,lorry,van,vehicle,vehicles,trailer,лист,листы,полоса,тара,кузов,фургон,фура,машина,транспорт"),
	Pallet:    phrasesOf("pallet,паллета,палета,паллет,поддон"),
}

// KindOf reads a cell of the column that marks containers.
func KindOf(cell string) Kind {
	if IsBlank(cell) {
		return Blank
	}
	word := plain(cell)
	for kind, words := range kinds {
		if words[word] {
			return kind
		}
	}
	return Other
}

// IsBlank reports whether a cell is empty, or holds a mark for "nothing".
func IsBlank(cell string) bool {
	const longestMark = 6
	return cell == "" || len(cell) <= longestMark &&
		slices.Contains([]string{"-", "--", "–", "—", "n/a", "na", "null", "nan", "н/д"}, strings.ToLower(cell))
}

var endless = phrasesOf("open,inf,infinite,infinity,null,unlimited,no limit,открыта,открыто,открытая,не ограничено,неограниченно,без ограничений")

// IsEndless reports whether a cell says that a side is open, or a stock unlimited.
func IsEndless(cell string) bool {
	cell = strings.TrimSpace(cell)
	return cell == "∞" || cell != "" && cell[0] > '9' && endless[plain(cell)]
}

var totals = phrasesOf("total,totals,subtotal,sub total,grand total,sum,overall,итого,итог,всего,сумма,общий итог,подытог,summe,gesamt")

// totalOf matches the start of a label that no goods are named by.
var totalOf = regexp.MustCompile(`^(sub ?total|grand total|total for|итого|подытог|всего по) `)

// Total reports whether a cell has a word for a total among others, and whether
// it is plainly the label of one: just that word, or such as "Subtotal A".
func Total(cell string) (mentions, is bool) {
	if cell == "" || cell[0] <= '9' && cell[0] >= '0' {
		return false, false
	}
	words := plain(cell)
	for word := range strings.FieldsSeq(words) {
		mentions = mentions || totals[word]
	}
	return mentions, totals[words] || mentions && totalOf.MatchString(words)
}

var (
	yes   = phrasesOf("yes,y,true,1,x,х,ok,да,д,истина,ja,oui,wahr")
	no    = phrasesOf("no,n,false,0,нет,н,ложь,nein,non,falsch")
	rules = map[solver.Rotation]map[string]bool{
		solver.RotateAny: phrasesOf("any,all,free,allowed,rotate,любой,любая,любое,свободно,свободный,можно,разрешен,разрешено"),
		solver.RotateUpright: phrasesOf("upright,keep upright,up,this side up,this way up,this end up,vertical,do not tip," +
			"не кантовать,не переворачивать,вертикально,стоя,верх"),
		solver.RotateNone: phrasesOf("none,fixed,never,locked,no rotation,do not rotate,not allowed," +
			"нельзя,запрещен,запрещено,без поворота,не вращать,не поворачивать"),
	}
)

// Rotation reads a rule of rotation, or a yes or no to the column's heading.
func Rotation(cell string, h Heading) (rule solver.Rotation, ok bool) {
	word := plain(cell)
	for rule, words := range rules {
		if words[word] {
			return rule, true
		}
	}
	switch {
	case yes[word] || cell == "+" || cell == "✓" || cell == "✔":
		return h.Forbids, true
	case !no[word] && cell != "-":
		return 0, false
	case h.Forbids == solver.RotateAny:
		return solver.RotateNone, true
	}
	return solver.RotateAny, true
}

// Orientations reads a list such as "123 213" or "[[1, 2, 3], [2, 1, 3]]".
func Orientations(cell string, dimensions int) (list []solver.Axes, ok bool) {
	var axes solver.Axes
	for _, c := range strings.ToLower(cell[:min(len(cell), 4*longest)]) {
		switch {
		case '1' <= c && c <= '8':
			axes = append(axes, int(c-'0'))
		case 'x' <= c && c <= 'z':
			axes = append(axes, int(c-'x')+1)
		case !strings.ContainsRune("[](),; ", c):
			return nil, false
		}
		if len(axes) == dimensions {
			list, axes = append(list, axes), nil
		}
	}
	return list, len(list) > 0 && len(axes) == 0 && len(cell) <= 4*longest
}

// SectionOf reads the title of a table: Container if it is just a word for
// containers, and otherwise Blank.
func SectionOf(title string) Kind {
	if KindOf(title) == Container {
		return Container
	}
	return Blank
}

// HasDigit reports whether a cell has a digit, or a fraction such as ½.
func HasDigit(cell string) bool {
	return strings.ContainsFunc(cell[:min(len(cell), longest)], unicode.IsNumber)
}

// UnitIn returns the unit that ends a header of unknown words.
func UnitIn(header string) quantity.Unit {
	words := strings.Fields(plain(header))
	if len(words) < 2 {
		return quantity.None
	}
	unit, _ := quantity.UnitNamed(words[len(words)-1])
	return unit
}

// Package vocabulary knows the words of cargo lists and cut lists in English
// and Russian: headings, kinds of row, rules of rotation and totals.
package vocabulary

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"orthopack/solver"
	"orthopack/solver/format/internal/quantity"
)

// A Heading is what the header of a column says.
type Heading struct {
	// Role is that of package format: "-" for a column known to be of no use,
	// such as notes, and "" for one that is not known.
	Role string
	// Rank decides between columns of one role: the lowest is the likeliest.
	Rank int
	Unit quantity.Unit
	// Sides are the roles of the sides of a size, if it names them: W×H×D.
	Sides []string
	// Forbids is the rule that "yes" means in a column such as "This side up".
	Forbids solver.Rotation
	// Thickness marks a depth that is no side where the container is flat.
	Thickness bool
	// Pieces and Packages tell what a count says that it is of, if it does.
	Pieces, Packages bool
}

// The ranks of headings that need their cells to confirm them.
const (
	RankType  = 1 // "type" may mark containers, or say "carton"
	RankUnits = 2 // "units" may hold counts, or say "mm"
	RankStock = 5 // "stock" may hold counts, or say "yes"
)

// The ranks of headings that are told by more than the word of their role.
const (
	rankGross    = 1 // "Gross, kg"
	rankNet      = 2 // added to a weight's own rank
	rankMassUnit = 3 // "kg"
	rankOrdered  = 4 // "Order qty", which yields to any plainer count but the stock
)

// spellings lists the words of each role, by rank.
var spellings = map[string][]string{
	"name": {
		"name names наименование название имя bezeichnung nom",
		"description desc label title описание обозначение",
		"item items product part piece cargo goods object box package panel товар груз деталь объект изделие предмет номенклатура коробка",
		"sku article code id ref reference артикул код маркировка",
	},
	"kind":   {"kind role роль", "type category тип вид категория"},
	"length": {"length lenght len long длина длинна дл länge laenge longueur", "l д"}, //nolint:misspell // people type it so
	"width":  {"width widht wide breadth ширина шир breite largeur", "w b ш"},
	"depth":  {"depth deep глубина глуб tiefe profondeur", "d г", "thickness thick thk толщина толщ"},
	"height": {"height heigth hight hgt ht high tall высота выс höhe hoehe hauteur", "h в"},
	"x1":     {"x x1 х"}, "x2": {"y x2 у"}, "x3": {"z x3"},
	"x4": {"x4"}, "x5": {"x5"}, "x6": {"x6"}, "x7": {"x7"}, "x8": {"x8"},
	"size": {"size sizes dimensions dimension dims dim measurements размер размеры габарит габариты габаритные"},
	"count": {
		"count quantity quantities qty qtys qnty quant cnt copies demand количество колво кол anzahl menge quantité",
		"pcs pieces шт штук мест stück", "units amount cartons ctns boxes packages pkgs",
		RankStock: "stock запас",
	},
	"rotation": {"rotation rotations rotate rotatable rotated rot turn turning orientation orientations " +
		"поворот повороты вращение вращать поворачивать ориентация кантовать кантование upright oriented fixed grain текстура"},
	"weight":     {"weight wt wgt mass вес масса gewicht poids"},
	"max-weight": {"maxweight payload грузоподъемность", "capacity load нагрузка"},
	"cost":       {"cost стоимость", "price цена"},
	"unit":       {"unit uom единица единицы"},
	"-":          {"notes note comment comments remark remarks no nr # № пп volume area sum примечание примечания комментарий объем площадь сумма"},
}

var meanings = func() map[string]Heading {
	meanings := map[string]Heading{}
	for role, ranks := range spellings {
		for rank, words := range ranks {
			for word := range strings.FieldsSeq(words) {
				meanings[word] = Heading{Role: role, Rank: rank, Thickness: role == "depth" && rank == 2}
			}
		}
	}
	for word, rule := range map[string]solver.Rotation{
		"upright": solver.RotateUpright, "oriented": solver.RotateNone, "fixed": solver.RotateNone,
		"grain": solver.RotateNone, "текстура": solver.RotateNone,
	} {
		meanings[word] = Heading{Role: "rotation", Rank: 1, Forbids: rule}
	}
	return meanings
}()

var (
	// phrases become single words before a heading is split.
	phrases = strings.NewReplacer("кол во", "колво", "к во", "колво", "п п", "пп", "ед изм", "единица", "единица измерения", "единица",
		"unit of measure", "unit", "this side up", "upright", "this way up", "upright", "не кантовать", "upright",
		"no rotation", "fixed", "no rotate", "fixed", "do not rotate", "fixed", "без поворота", "fixed",
		"q ty", "qty", "q nty", "qty", "number of", "count", "no of", "count", "число", "колво", "l x w x h", "l w h", "lwh", "l w h", "дшв", "д ш в")
	fillers = setOf(`of per each one single the a by can may allow allowed keep outer outside external inner inside internal
		gross net carton ctn case pack cut finished required ordered side row за на по 1 одного одной ед единицы места
		груза товара коробки короба упаковки детали деталей объекта изделия коробок брутто нетто внешняя внутренняя можно разрешен строки`)
	totalWords   = setOf("total общий общая общее всего итого суммарный")
	maximumWords = setOf("max maximum limit макс максимальный максимальная предел предельный допустимый")
	crosses      = setOf("x х ×")
	pieceWords   = setOf("pcs pieces шт штук")
	packageWords = setOf("cartons ctns ctn boxes packages pkgs мест коробок")
	// orderWords may stand beside a count, and beside nothing else.
	orderWords = setOf(`order ship shipped shipping shipment delivery delivered invoice packed loaded needed req reqd requested to
		заказ заказа заказе заказано заказанное отгружено отгрузки отгрузке к`)

	camelCase  = regexp.MustCompile(`(\p{Ll}{2})(\p{Lu})`)
	crossed    = regexp.MustCompile(`(^| )([lwhdbдшвг])[xх×]([lwhdbдшвг])(?:[xх×]([lwhdbдшвг]))?( |$)`)
	brackets   = regexp.MustCompile(`\([^)]*\)|\[[^\]]*\]`)
	grossOrNet = regexp.MustCompile(`(^| )(g|gr|n) ?(?:w|wt|wgt|weight)( |$)`)
	perPackage = regexp.MustCompile(`(?i)(/|\bper )\s*(ctn|carton|case|pack|box)\b`)
)

func setOf(words string) map[string]bool {
	set := map[string]bool{}
	for word := range strings.FieldsSeq(words) {
		set[word] = true
	}
	return set
}

// longest is the most bytes of a cell that can be a word of the vocabulary.
const longest = 160

// plain leaves the words of s in lower case, with one space between them.
func plain(s string) string {
	if len(s) > longest {
		return ""
	}
	s = strings.ReplaceAll(strings.ToLower(s), "ё", "е")
	return strings.Join(strings.FieldsFunc(s, func(c rune) bool {
		return !unicode.IsLetter(c) && !unicode.IsDigit(c) && !strings.ContainsRune(`#№"×`, c)
	}), " ")
}

// ReadHeading finds the meaning of a header. It knows a header only if it knows
// each word outside brackets, so that "Length of service" is no length.
func ReadHeading(header string) Heading {
	if len(header) > longest {
		return Heading{}
	}
	header = camelCase.ReplaceAllString(header, "$1 $2")
	outside := strings.Fields(plain(brackets.ReplaceAllString(header, " ")))
	all := crossed.ReplaceAllString(plain(header), " $2 $3 $4 ")
	words := strings.Fields(replacePhrases(grossOrNet.ReplaceAllStringFunc(all, spellWeight)))
	var r headingReader
	ordered := false
	for i, word := range words {
		if !r.take(word, i == 0, words[i+1:]) && slices.Contains(outside, word) {
			if ordered = orderWords[word]; !ordered {
				return Heading{}
			}
		}
	}
	h := r.heading()
	switch isCount := h.Role == "count"; {
	case isCount && perPackage.MatchString(header):
		return Heading{} // what one package holds, not how many there are
	case ordered && (!isCount || h.Rank >= RankUnits):
		return Heading{} // "Order amount" is money
	case ordered:
		h.Rank = rankOrdered
	}
	if h.Role == "count" {
		h.Packages = slices.ContainsFunc(words, func(word string) bool { return packageWords[word] })
		h.Pieces = !h.Packages && slices.ContainsFunc(words, func(word string) bool { return pieceWords[word] })
	}
	return h
}

// spellWeight writes out "G.W." or "N.W.", whose letters are no gram or width.
func spellWeight(short string) string {
	if strings.Contains(short, "n") {
		return " net weight "
	}
	return " gross weight "
}

// IsNumbering reports whether a header is just "No." or the like, which may
// stand over row numbers or over counts.
func IsNumbering(header string) bool {
	return slices.Contains([]string{"no", "nr", "#", "№"}, plain(header))
}

// replacePhrases only replaces whole words.
func replacePhrases(s string) string {
	replaced := phrases.Replace(s)
	for word := range strings.FieldsSeq(replaced) {
		if _, known := meanings[word]; !known && !slices.Contains(strings.Fields(s), word) {
			return s
		}
	}
	return replaced
}

// A headingReader gathers what the words of one header say.
type headingReader struct {
	found                      []Heading // of different roles
	unit                       quantity.Unit
	total, maximum, gross, net bool
	shortWeight                bool // "W", which is a weight if it is in kilograms
}

func (r *headingReader) take(word string, first bool, rest []string) (known bool) {
	meaning, isRole := meanings[word]
	unit, isUnit := quantity.UnitNamed(word)
	beforeUnit := false
	if len(rest) == 1 {
		_, beforeUnit = quantity.UnitNamed(rest[0])
	}
	afterSide := len(r.found) > 0 && IsSide(r.found[len(r.found)-1].Role)
	switch {
	case (word == "in" || word == "в") && beforeUnit && !first && len(r.found) < 2:
	case crosses[word] && afterSide:
	case isUnit && unit.Kind != quantity.Count && (!isRole || !first && !afterSide && r.has("weight")):
		r.unit = unit
	case isRole:
		r.shortWeight = r.shortWeight || word == "w"
		if i := slices.IndexFunc(r.found, func(h Heading) bool { return h.Role == meaning.Role }); i < 0 {
			r.found = append(r.found, meaning)
		} else if meaning.Rank < r.found[i].Rank {
			r.found[i] = meaning
		}
	default:
		r.total, r.maximum = r.total || totalWords[word], r.maximum || maximumWords[word]
		r.gross = r.gross || word == "gross" || word == "брутто"
		r.net = r.net || word == "net" || word == "нетто"
		return isUnit || fillers[word] || totalWords[word] || maximumWords[word]
	}
	return true
}

func (r *headingReader) has(role string) bool {
	return slices.ContainsFunc(r.found, func(h Heading) bool { return h.Role == role })
}

// drop takes a role out, if that leaves another.
func (r *headingReader) drop(role string) {
	if len(r.found) > 1 {
		r.found = slices.DeleteFunc(r.found, func(h Heading) bool { return h.Role == role })
	}
}

// IsSide reports whether the role is that of one side.
func IsSide(role string) bool {
	return slices.Contains([]string{"length", "width", "depth", "height"}, role) || strings.HasPrefix(role, "x")
}

func (r *headingReader) heading() Heading {
	// "Item weight", "unit price" and "вес 1 шт" name what the value is of.
	r.drop("name")
	if r.has("unit") && len(r.found) == 2 && r.found[0].Role != "unit" && (r.has("length") || r.has("size")) {
		return Heading{Role: "unit"}
	}
	if r.has("unit") && len(r.found) == 2 && r.found[0].Role == "weight" && r.unit == quantity.None {
		return Heading{} // the unit of weight, or the weight of a unit
	}
	r.drop("unit")
	if r.has("weight") || r.has("cost") {
		r.drop("count")
	}
	if r.has("max-weight") {
		r.drop("weight")
	}
	r.drop("size")
	var h Heading
	switch {
	case r.unit.Kind == quantity.Mass && (len(r.found) == 0 || r.shortWeight && len(r.found) == 1 && r.has("width")):
		if h = (Heading{Role: "weight", Rank: rankMassUnit}); r.gross {
			h.Rank = rankGross
		}
	case len(r.found) == 1:
		h = r.found[0]
	case len(r.found) > 1:
		h = sizeOf(r.found)
	}
	h.Unit = r.unit
	return r.qualify(h)
}

// sizeOf reads "L × W × H" as a size, and "Length (X)" as a length.
func sizeOf(found []Heading) Heading {
	size := Heading{Role: "size"}
	for _, h := range found {
		if !IsSide(h.Role) {
			return Heading{}
		}
		size.Sides = append(size.Sides, h.Role)
	}
	if len(found) == 2 && (found[0].Role[0] == 'x') != (found[1].Role[0] == 'x') {
		if found[0].Role[0] == 'x' {
			return found[0]
		}
		return found[1]
	}
	return size
}

func (r *headingReader) qualify(h Heading) Heading {
	if h.Role == "weight" && r.net {
		h.Rank += rankNet
	}
	switch {
	case h.Unit.Kind == quantity.Mass && (IsSide(h.Role) || h.Role == "size"):
		return Heading{}
	case h.Role == "weight" && r.maximum:
		h.Role = "max-weight"
	case h.Role == "weight" && r.total:
		h.Role = "total-weight"
	case h.Role == "count" && r.total:
		h.Rank++
	case r.total:
		return Heading{Role: "-"}
	case r.maximum && h.Role != "max-weight":
		return Heading{}
	}
	return h
}

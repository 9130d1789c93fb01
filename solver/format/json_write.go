package format

import (
	"bufio"
	"encoding/json"
	"io"
	"math"
	"strconv"
	"strings"

	"orthopack/solver"
)

// WriteProblem writes the problem as JSON, with one container, item or entry
// on each line. Reading it gives the same problem.
func WriteProblem(w io.Writer, p *solver.Problem) error {
	return writeJSON(w, func(b *block) { b.problem(p) })
}

// WriteResult writes the result and its problem as JSON. Reading it gives the
// same result.
func WriteResult(w io.Writer, r *solver.Result) error {
	return writeJSON(w, func(b *block) { b.result(r) })
}

func writeJSON(w io.Writer, fill func(*block)) error {
	out := bufio.NewWriter(w)
	top := &block{out: out}
	top.nest("{", "}", fill)
	top.write("\n")
	return out.Flush()
}

// A block is an object or a list that has one member on each line.
type block struct {
	out     *bufio.Writer
	indent  string
	members int
}

// write ignores errors, because Flush reports the first.
func (b *block) write(s string) { _, _ = b.out.WriteString(s) }

// member starts a line with the given text.
func (b *block) member(s string) {
	if b.members++; b.members > 1 {
		b.write(",")
	}
	b.write("\n" + b.indent + s)
}

func (b *block) put(key, value string) { b.member(pair(key, value)) }

func (b *block) nest(opening, closing string, fill func(*block)) {
	b.write(opening)
	inner := block{out: b.out, indent: b.indent + "  "}
	if fill(&inner); inner.members > 0 {
		b.write("\n" + b.indent)
	}
	b.write(closing)
}

func putList[T any](b *block, key string, values []T, line func(T) string) {
	b.put(key, "")
	b.nest("[", "]", func(list *block) {
		for _, value := range values {
			list.member(line(value))
		}
	})
}

func (b *block) problem(p *solver.Problem) {
	b.put("version", strconv.Itoa(currentVersion))
	if p.Name != "" {
		b.put("name", quoted(p.Name))
	}
	putList(b, "containers", p.Containers, containerJSON)
	putList(b, "items", p.Items, itemJSON)
	if p.Gap != 0 {
		b.put("gap", p.Gap.String())
	}
	if p.Support != 0 {
		b.put("support", p.Support.String())
	}
	if len(p.Sequence) > 0 {
		putList(b, "sequence", p.Sequence, entryJSON)
	}
}

func (b *block) result(r *solver.Result) {
	b.put("version", strconv.Itoa(currentVersion))
	b.put("problem", "")
	b.nest("{", "}", func(inner *block) { inner.problem(r.Problem) })
	if r.Model != "" {
		b.put("model", quoted(string(r.Model)))
	}
	if r.AxisOrder != nil {
		b.put("axisOrder", axesJSON(r.AxisOrder))
	}
	b.put("containers", "")
	b.nest("[", "]", func(list *block) {
		for _, used := range r.Containers {
			list.used(used)
		}
	})
	putList(b, "placements", r.Placements, placementJSON)
	putList(b, "unplaced", r.Unplaced, unplacedJSON)
	b.put("density", floatJSON(r.Density))
	b.put("fill", floatJSON(r.Fill))
	b.put("lowerBound", strconv.Itoa(r.LowerBound))
	if r.Optimal {
		b.put("optimal", "true")
	}
	if r.Checks != 0 {
		b.put("checks", strconv.FormatInt(r.Checks, 10))
	}
	b.put("seconds", floatJSON(r.Seconds))
}

func (b *block) used(u solver.Used) {
	line := inline{}.whole("type", u.Type).add("density", floatJSON(u.Density)).add("fill", floatJSON(u.Fill))
	if len(u.Free) == 0 {
		b.member(line.String())
		return
	}
	b.member(strings.TrimSuffix(line.add("free", "").String(), "}"))
	b.nest("[", "]}", func(list *block) {
		for _, free := range u.Free {
			list.member(inline{}.box(free.Position, free.Size).String())
		}
	})
}

// An inline is the members of an object that is written on one line.
type inline []string

func (o inline) String() string { return "{" + strings.Join(o, ", ") + "}" }

func (o inline) add(key, value string) inline { return append(o, pair(key, value)) }

func (o inline) whole(key string, n int) inline { return o.add(key, strconv.Itoa(n)) }

func (o inline) box(position, size solver.Vector) inline {
	return o.add("position", vectorJSON(position)).add("size", vectorJSON(size))
}

func named(name string, size solver.Vector) (o inline) {
	if name != "" {
		o = o.add("name", quoted(name))
	}
	return o.add("size", vectorJSON(size))
}

func containerJSON(c solver.Container) string {
	o := named(c.Name, c.Size)
	if c.Count != 0 {
		o = o.whole("count", c.Count)
	}
	if c.MaxWeight != 0 {
		o = o.add("maxWeight", c.MaxWeight.String())
	}
	if c.Cost != nil {
		o = o.add("cost", c.Cost.String())
	}
	return o.String()
}

func itemJSON(item solver.Item) string {
	o := named(item.Name, item.Size).whole("count", item.Count)
	if item.Rotation >= 0 && int(item.Rotation) < len(rotationNames) {
		o = o.add("rotation", `"`+rotationNames[item.Rotation]+`"`)
	} else {
		o = o.add("rotation", listJSON(item.Allowed, axesJSON))
	}
	if item.Weight != 0 {
		o = o.add("weight", item.Weight.String())
	}
	return o.String()
}

func entryJSON(e solver.Entry) string {
	o := inline{}.whole("item", e.Item)
	if e.Axes != nil {
		o = o.add("axes", axesJSON(e.Axes))
	}
	return o.String()
}

func placementJSON(at solver.Placement) string {
	return inline{}.whole("item", at.Item).whole("container", at.Container).box(at.Position, at.Size).String()
}

func unplacedJSON(u solver.Unplaced) string {
	return inline{}.whole("item", u.Item).whole("count", u.Count).add("reason", quoted(string(u.Reason))).String()
}

func pair(key, value string) string { return `"` + key + `": ` + value }

func listJSON[T any](values []T, each func(T) string) string {
	parts := make([]string, len(values))
	for i, value := range values {
		parts[i] = each(value)
	}
	return "[" + strings.Join(parts, ", ") + "]"
}

func axesJSON(a solver.Axes) string { return listJSON(a, strconv.Itoa) }

func vectorJSON(v solver.Vector) string {
	return listJSON(v, func(d solver.Decimal) string {
		if d == solver.Open {
			return "null"
		}
		return d.String()
	})
}

// floatJSON gives the shortest digits that read back as f.
func floatJSON(f float64) string {
	if math.IsNaN(f) || math.IsInf(f, 0) {
		return "null"
	}
	digits, _ := json.Marshal(f) // fails only for what is excluded above
	return string(digits)
}

func quoted(s string) string {
	var out strings.Builder
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(s) // a string always encodes, and a Builder always takes it
	return strings.TrimSuffix(out.String(), "\n")
}

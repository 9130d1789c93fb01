package lesson

import (
	"maps"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"orthopack/assets/text"
	"orthopack/render"
	"orthopack/solver"
	"orthopack/ui/internal/narrate"
	"orthopack/ui/internal/practice"
)

// A fact is what a placeholder stands for. Its argument may be empty.
type fact func(s *Scene, argument string) (text.Arg, error)

// facts is every placeholder. A test holds docs/teaching.md to it.
var facts = map[string]fact{
	"container": always(func(s *Scene) text.Arg { return narrate.Size(s.container()) }),
	"items":     always(func(s *Scene) text.Arg { return text.Int(s.Run.Len()) }),
	"strings":   always(func(s *Scene) text.Arg { return large(countStrings(s.problem())) }),
	"model":     always(func(s *Scene) text.Arg { return text.M("model." + string(s.Step.Model)) }),
	"placed":    always(func(s *Scene) text.Arg { return text.Int(len(s.Step.Placements)) }),
	"left-out":  always(func(s *Scene) text.Arg { return text.Int(s.Step.LeftOut) }),
	"density":   always(func(s *Scene) text.Arg { return narrate.Density(s.Step.Density) }),
	"fill":      always(func(s *Scene) text.Arg { return narrate.Percent(s.Step.Fill) }),
	"nodes":     always(func(s *Scene) text.Arg { return text.Int(len(s.Step.Candidates)) }),
	"checks":    always(func(s *Scene) text.Arg { return large(big.NewInt(s.Run.Result().Checks)) }),

	"item":     (*Scene).letter,
	"out":      (*Scene).firstOut,
	"size":     sized(func(size solver.Vector) text.Arg { return narrate.Size(size) }),
	"volume":   (*Scene).volume,
	"corner":   (*Scene).corner,
	"node":     ofCandidate(func(k int, _ solver.Candidate) text.Arg { return text.Int(k + 1) }),
	"position": ofCandidate(func(_ int, c solver.Candidate) text.Arg { return narrate.Point(c.Position) }),
	"regions":  ofCandidate(func(_ int, c solver.Candidate) text.Arg { return text.Int(len(c.Regions)) }),
	"region": ofCandidate(func(_ int, c solver.Candidate) text.Arg {
		if len(c.Regions) == 0 {
			return nil
		}
		return narrate.Size(c.Regions[0].Size)
	}),
	"hit":  ofCheck(solver.HitsItem, func(s *Scene, c solver.Check) string { return solver.ItemLetter(s.Step.Placements[c.Hit].Item) }),
	"axis": ofCheck(solver.TooSmall, func(_ *Scene, c solver.Check) string { return solver.AxisName(c.Axis, len(c.Position)) }),
	"need": ofCheck(solver.TooSmall, func(s *Scene, c solver.Check) string { return s.Step.Size[c.Axis].String() }),
	"room": ofCheck(solver.TooSmall, func(s *Scene, c solver.Check) string {
		if c.Region < 0 {
			return "0"
		}
		return s.Step.Candidates[s.Step.Check].Regions[c.Region].Size[c.Axis].String()
	}),

	"population":  ofEvolution(func(e *Evolution) text.Arg { return text.Int(e.Population) }),
	"generation":  ofEvolution(func(e *Evolution) text.Arg { return text.Int(len(e.Best) - 1) }),
	"evaluations": ofEvolution(func(e *Evolution) text.Arg { return large(big.NewInt(e.Evaluations)) }),
	"mean":        ofEvolution(func(e *Evolution) text.Arg { return narrate.Density(e.Mean[len(e.Mean)-1]) }),
}

func notHere() (text.Arg, error) { return nil, text.M("lesson.not-here") }

func always(get func(*Scene) text.Arg) fact {
	return func(s *Scene, argument string) (text.Arg, error) {
		if argument != "" {
			return nil, text.M("lesson.no-argument")
		}
		return get(s), nil
	}
}

func (s *Scene) container() solver.Vector { return s.problem().Containers[s.Step.Slot.Type].Size }

// letter is that of the current item, or of the string's entry with a number.
func (s *Scene) letter(argument string) (text.Arg, error) {
	n := s.Step.Index + 1
	if argument != "" {
		n, _ = strconv.Atoi(argument)
	}
	if n < 1 || n > s.Run.Len() {
		return notHere()
	}
	return text.Str(solver.ItemLetter(s.Run.Entries()[n-1].Item)), nil
}

func (s *Scene) firstOut(string) (text.Arg, error) {
	if out := s.Run.Result().Unplaced; len(out) > 0 {
		return text.Str(solver.ItemLetter(out[0].Item)), nil
	}
	return notHere()
}

// sized is a fact about the sides of the current item, of the item with a
// letter, of the container or of a named box.
func sized(write func(solver.Vector) text.Arg) fact {
	return func(s *Scene, argument string) (text.Arg, error) {
		switch box, named := boxes[argument]; {
		case named:
			b, err := box(s)
			return write(b.Size), err
		case argument == "container":
			return write(s.container()), nil
		case argument != "":
			item, err := itemNamed(s.problem(), argument)
			if err != nil {
				return nil, err
			}
			return write(s.problem().Items[item].Size), nil
		case s.Step.Size == nil:
			return notHere()
		}
		return write(s.Step.Size), nil
	}
}

func (s *Scene) volume(argument string) (text.Arg, error) {
	if argument != "placed" {
		return sized(func(size solver.Vector) text.Arg { return practice.VolumeOf(size) })(s, argument)
	}
	var sizes []solver.Vector
	for _, p := range practice.Contents(s.Step) {
		sizes = append(sizes, p.Size)
	}
	return practice.VolumeOf(sizes...), nil
}

// corner is the position of a named box, or that which the current item gets.
func (s *Scene) corner(argument string) (text.Arg, error) {
	if argument != "" {
		if err := oneOf("corner", argument, slices.Sorted(maps.Keys(boxes))...); err != nil {
			return nil, err
		}
		b, err := boxes[argument](s)
		return narrate.Point(b.Position), err
	}
	if s.Step.Phase != solver.Done {
		if i, placed := s.Run.Placement(s.Step.Index); placed {
			return narrate.Point(s.Run.Result().Placements[i].Position), nil
		}
	}
	return notHere()
}

// ofCandidate is a fact about the candidate with a number, or else the one in
// focus or being tried.
func ofCandidate(get func(int, solver.Candidate) text.Arg) fact {
	return func(s *Scene, argument string) (text.Arg, error) {
		k := len(s.Step.Checks) - 1
		if s.Focus.Kind == render.CandidateTarget {
			k = s.Focus.Index
		}
		if argument != "" {
			n, _ := strconv.Atoi(argument)
			k = n - 1
		}
		if k >= 0 && k < len(s.Step.Candidates) {
			if value := get(k, s.Step.Candidates[k]); value != nil {
				return value, nil
			}
		}
		return notHere()
	}
}

// ofCheck is a fact about the scene's check, which must have the verdict.
func ofCheck(verdict solver.Verdict, get func(*Scene, solver.Check) string) fact {
	return func(s *Scene, _ string) (text.Arg, error) {
		if checks := s.Step.Checks; len(checks) > 0 && checks[len(checks)-1].Verdict == verdict {
			return text.Str(get(s, checks[len(checks)-1])), nil
		}
		return notHere()
	}
}

func ofEvolution(get func(*Evolution) text.Arg) fact {
	return func(s *Scene, _ string) (text.Arg, error) {
		if s.Evolution == nil {
			return nil, text.M("lesson.needs-evolve")
		}
		return get(s.Evolution), nil
	}
}

// countStrings is the number of placement strings that differ in the order of
// the letters or in the size of an entry.
func countStrings(p *solver.Problem) *big.Int {
	n := new(big.Int).MulRange(1, int64(p.Copies()))
	for i := range p.Items {
		var ways int64
		for range p.Items[i].Orientations() {
			ways++
		}
		copies := int64(p.Items[i].Count)
		n.Quo(n, new(big.Int).MulRange(1, copies))
		n.Mul(n, new(big.Int).Exp(big.NewInt(ways), big.NewInt(copies), nil))
	}
	return n
}

// large writes a whole number in groups of three digits or, where it is too
// long to read, as a power of ten.
func large(n *big.Int) text.Str {
	digits := n.String()
	if len(digits) > 18 {
		raise := strings.NewReplacer("0", "⁰", "1", "¹", "2", "²", "3", "³", "4", "⁴", "5", "⁵", "6", "⁶", "7", "⁷", "8", "⁸", "9", "⁹")
		return text.Str(digits[:1] + "." + digits[1:2] + " × 10" + raise.Replace(strconv.Itoa(len(digits)-1)))
	}
	if len(digits) > 4 {
		for i := len(digits) - 3; i > 0; i -= 3 {
			digits = digits[:i] + " " + digits[i:]
		}
	}
	return text.Str(digits)
}

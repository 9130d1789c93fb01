package solver

import (
	"cmp"
	"math"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"orthopack/assets/text"
)

// Verify checks a result, whoever made it and however malformed it is, and
// lists its faults: none if it is valid. It shares no code with the models.
//
// A placement that overlaps several earlier ones is named once. A density,
// fill or lower bound of 0 counts as not stated, and one that is stated may be
// rounded to two or more places.
func Verify(r *Result) []Fault {
	c := checker{Result: r}
	if c.checkProblem() {
		c.checkPacking()
		c.checkUnplaced()
		c.checkMeasures()
	}
	return c.faults
}

// verifyPacking is Verify without what the result states about itself.
func verifyPacking(r *Result) []Fault {
	c := checker{Result: r}
	if c.checkProblem() {
		c.checkPacking()
	}
	return c.faults
}

type checker struct {
	*Result
	faults []Fault
	placed []int // copies of each item
	unsure bool  // some placement is too wrong to be measured
}

func (c *checker) report(kind FaultKind, message text.Message) {
	c.faults = append(c.faults, Fault{kind, -1, -1, message})
}

func (c *checker) reportPlacement(kind FaultKind, i, other int, cause text.Message) {
	c.faults = append(c.faults, Fault{kind, i, other, text.M("solver.place-and-cause", c.placementName(i), cause)})
}

func (c *checker) placementName(i int) text.Message {
	if item := c.Placements[i].Item; inRange(item, len(c.Problem.Items)) {
		return text.M("fault.placement-of", text.Int(i+1), text.Str(ItemLetter(item)))
	}
	return text.M("fault.placement", text.Int(i+1))
}

func (c *checker) checkProblem() bool {
	if c.Result == nil || c.Problem == nil {
		c.report(FaultMalformed, text.M("fault.no-problem"))
	} else if err := c.Problem.Validate(); err != nil {
		c.report(FaultMalformed, text.M("fault.bad-problem", text.Err(err)))
	}
	return len(c.faults) == 0
}

func (c *checker) checkPacking() {
	for k, used := range c.Containers {
		if !inRange(used.Type, len(c.Problem.Containers)) {
			c.report(FaultMalformed, text.M("fault.no-such-type", text.Int(k+1), text.Int(used.Type)))
		}
	}
	c.placed = make([]int, len(c.Problem.Items))
	own := make([][]int, len(c.Containers))
	for i := range c.Placements {
		if p := &c.Placements[i]; c.checkPlacement(i) {
			own[p.Container] = append(own[p.Container], i)
		} else {
			c.unsure = true
		}
	}
	copies := make([]int, len(c.Problem.Containers))
	for k, placements := range own {
		if len(placements) > 0 {
			copies[c.Containers[k].Type]++
			c.checkNeighbours(placements)
			c.checkWeight(k, placements)
		}
	}
	c.checkCounts(copies)
	slices.SortStableFunc(c.faults, func(a, b Fault) int { return cmp.Compare(uint(a.Placement), uint(b.Placement)) })
}

// checkPlacement tells whether the placement is fit to be compared with others.
func (c *checker) checkPlacement(i int) bool {
	p, dimensions := &c.Placements[i], c.Problem.Dimensions()
	if !inRange(p.Item, len(c.placed)) {
		c.reportPlacement(FaultMalformed, i, -1, text.M("solver.no-such-item", text.Int(p.Item), text.Int(len(c.placed))))
		return false
	}
	c.placed[p.Item]++
	switch {
	case !inRange(p.Container, len(c.Containers)):
		c.reportPlacement(FaultMalformed, i, -1, text.M("fault.no-such-container", text.Int(p.Container)))
	case len(p.Position) != dimensions || len(p.Size) != dimensions:
		c.reportPlacement(FaultMalformed, i, -1, text.M("fault.dimensions", text.Int(dimensions)))
	case inRange(c.Containers[p.Container].Type, len(c.Problem.Containers)):
		c.checkOrientation(i)
		return slices.Min(p.Size) > 0 && slices.Max(p.Size) <= MaxSide && c.checkWalls(i)
	}
	return false
}

func (c *checker) checkOrientation(i int) {
	p := &c.Placements[i]
	it := &c.Problem.Items[p.Item]
	sides, own := append(make(Vector, 0, MaxDimensions), p.Size...), append(make(Vector, 0, MaxDimensions), it.Size...)
	slices.Sort(sides)
	slices.Sort(own)
	if !slices.Equal(sides, own) {
		c.reportPlacement(FaultOrientation, i, -1, text.M("fault.other-sides", text.Str(p.Size.Join(" × ")), text.Str(it.Size.Join(" × "))))
	} else if !it.Allows(it.orientationOf(p.Size)) {
		c.reportPlacement(FaultOrientation, i, -1, text.M("fault.turned", text.Str(p.Size.Join(" × "))))
	}
}

// checkWalls tells whether the position is small enough to reckon with, within the walls or not.
func (c *checker) checkWalls(i int) bool {
	p := &c.Placements[i]
	for d, wall := range c.Problem.Containers[c.Containers[p.Container].Type].Size {
		if wall == Open {
			wall -= c.Problem.Gap + 1
		}
		axis := text.Str(AxisName(d, len(p.Size)))
		if x := p.Position[d]; x < 0 {
			c.reportPlacement(FaultWall, i, -1, text.M("fault.near-wall", axis, shown(x)))
		} else if x > wall-p.Size[d] {
			c.reportPlacement(FaultWall, i, -1, text.M("fault.far-wall", axis, shown(x), shown(p.Size[d]), shown(wall)))
		}
	}
	return slices.Min(p.Position) >= 0 && slices.Max(p.Position) < Open
}

func (c *checker) checkWeight(container int, placements []int) {
	limit := c.Problem.Containers[c.Containers[container].Type].MaxWeight
	if limit == 0 {
		return
	}
	var load, weight big.Int
	for _, i := range placements {
		load.Add(&load, weight.SetInt64(int64(c.Problem.Items[c.Placements[i].Item].Weight)))
	}
	if load.Cmp(weight.SetInt64(int64(limit))) > 0 {
		exact := new(big.Rat).SetFrac(&load, big.NewInt(int64(One))).FloatString(decimalPlaces)
		exact = strings.TrimSuffix(strings.TrimRight(exact, "0"), ".")
		c.report(FaultWeight, text.M("fault.weight", text.Int(container+1), text.Str(exact), shown(limit)))
	}
}

func (c *checker) checkCounts(copies []int) {
	for t, n := range copies {
		if stock := c.Problem.Containers[t].Count; stock > 0 && n > stock {
			c.report(FaultStock, text.M("fault.stock", text.Int(t+1), text.Int(n), text.Int(stock)))
		}
	}
	for i, n := range c.placed {
		if count := c.Problem.Items[i].Count; n > count {
			c.report(FaultCount, text.M("fault.too-many", text.Str(ItemLetter(i)), text.Int(n), text.Int(count)))
		}
	}
}

func (c *checker) checkUnplaced() {
	listed := make([]int, len(c.placed))
	for k, u := range c.Unplaced {
		if inRange(u.Item, len(listed)) && inRange(u.Count, MaxItems+1) {
			listed[u.Item] += u.Count
		} else {
			c.report(FaultMalformed, text.M("fault.bad-unplaced", text.Int(k+1)))
		}
	}
	for i, n := range c.placed {
		if count := c.Problem.Items[i].Count; listed[i] != max(count-n, 0) {
			c.report(FaultCount, text.M("fault.unplaced", text.Str(ItemLetter(i)), text.Int(n), text.Int(listed[i]), text.Int(count)))
		}
	}
}

func (c *checker) checkMeasures() {
	if c.unsure {
		return
	}
	actual := Result{Problem: c.Problem, Placements: c.Placements, Containers: make([]Used, len(c.Containers))}
	for k, used := range c.Containers {
		actual.Containers[k].Type = used.Type
	}
	actual.measure()
	if len(c.faults) == 0 && len(c.Unplaced) == 0 && c.LowerBound > len(c.Containers) {
		c.report(FaultMeasure, text.M("fault.lower-bound", text.Int(c.LowerBound), text.Int(len(c.Containers))))
	}
	c.checkStated(text.M("fault.density"), c.Density, actual.Density)
	c.checkStated(text.M("fault.fill"), c.Fill, actual.Fill)
	for k, used := range c.Containers {
		c.checkStated(text.M("fault.density-of", text.Int(k+1)), used.Density, actual.Containers[k].Density)
		c.checkStated(text.M("fault.fill-of", text.Int(k+1)), used.Fill, actual.Containers[k].Fill)
	}
}

func (c *checker) checkStated(name text.Message, stated, actual float64) {
	const noise = 1e-9
	if stated == 0 || math.Abs(stated-actual) <= noise {
		return
	}
	digits := strconv.FormatFloat(stated, 'f', -1, 64)
	_, places, _ := strings.Cut(digits, ".")
	if math.Abs(stated-actual) <= math.Pow10(-max(len(places), 2))/2+noise {
		return
	}
	short := func(x float64) text.Str { return text.Str(strconv.FormatFloat(x, 'g', 10, 64)) }
	c.report(FaultMeasure, text.M("fault.measure", name, short(stated), short(actual)))
}

package main

import (
	"fmt"
	"math/rand/v2"
	"slices"

	"orthopack/solver"
)

// generated makes instances from their numbers alone.
func generated(count int, generate func(number int, rng *rand.Rand) instance) func(string) ([]instance, error) {
	return func(string) ([]instance, error) {
		all := make([]instance, count)
		for i := range all {
			all[i] = generate(i, rand.New(rand.NewPCG(uint64(i), 0)))
			all[i].name = fmt.Sprintf("%s#%d", all[i].name, i+1)
		}
		return all, nil
	}
}

// A span is a range of sides, both ends included.
type span struct{ low, high int }

func randomSize(rng *rand.Rand, spans [3]span) solver.Vector {
	var sides []int
	for _, s := range spans {
		sides = append(sides, s.low+rng.IntN(s.high-s.low+1))
	}
	return solver.Whole(sides...)
}

// cargo follows Bischoff and Ratcliff's recipe: copies of random types are added
// until they would fill the container, and a side may be vertical unless it is
// twice the shortest or more.
func cargo(rng *rand.Rand, types int) *solver.Problem {
	container := solver.Whole(587, 233, 220)
	volume := func(size solver.Vector) float64 { return size[0].Float() * size[1].Float() * size[2].Float() }
	p := &solver.Problem{Containers: []solver.Container{{Size: container, Count: 1}}}
	free := volume(container)
	for range types {
		item := solver.Item{Size: randomSize(rng, [3]span{{30, 120}, {25, 100}, {20, 80}}), Count: 1, Rotation: solver.RotateListed}
		for up, side := range item.Size {
			if a, b := (up+1)%3+1, (up+2)%3+1; side < 2*slices.Min(item.Size) {
				item.Allowed = append(item.Allowed, solver.Axes{a, b, up + 1}, solver.Axes{b, a, up + 1})
			}
		}
		p.Items = append(p.Items, item)
		free -= volume(item.Size)
	}
	for {
		item := &p.Items[rng.IntN(types)]
		if free -= volume(item.Size); free < 0 {
			return p
		}
		item.Count++
	}
}

// manyTypes is like the set BR15: 100 types for one container.
func manyTypes(support solver.Decimal) func(int, *rand.Rand) instance {
	return func(_ int, rng *rand.Rand) instance {
		p := cargo(rng, 100)
		p.Support = support
		return instance{name: "100 types", problem: p}
	}
}

// openContainer is a cargo of 10 to 90 types for a container of open length.
func openContainer(number int, rng *rand.Rand) instance {
	p := cargo(rng, 10+20*number)
	p.Containers[0].Size[0] = solver.Open
	return instance{name: "open length", problem: p}
}

// manyBins is like the eight classes of Martello, Pisinger and Vigo, with 50 to
// 200 boxes that do not turn.
func manyBins(number int, rng *rand.Rand) instance {
	class, count := number/4, 50*(1+number%4)
	low, high, half := span{1, 50}, span{67, 100}, span{50, 100}
	kinds := [][3]span{{low, high, high}, {high, low, high}, {high, high, low}, {half, half, half}, {low, low, low}}
	side := 100
	draw := func() [3]span {
		if rng.IntN(2) == 0 {
			return kinds[class] // with 60 % in all
		}
		return kinds[rng.IntN(len(kinds))]
	}
	if class >= len(kinds) {
		uniform := []struct{ side, longest int }{{10, 10}, {40, 35}, {100, 100}}[class-len(kinds)]
		side = uniform.side
		draw = func() [3]span { return [3]span{{1, uniform.longest}, {1, uniform.longest}, {1, uniform.longest}} }
	}
	p := &solver.Problem{Containers: []solver.Container{{Size: solver.Whole(side, side, side)}}}
	for range count {
		p.Items = append(p.Items, solver.Item{Size: randomSize(rng, draw()), Count: 1, Rotation: solver.RotateNone})
	}
	return instance{name: fmt.Sprintf("class %d", class+1), problem: p}
}

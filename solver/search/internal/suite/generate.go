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

func randomSize(rng *rand.Rand, spans ...span) solver.Vector {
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
	p := &solver.Problem{Containers: []solver.Container{{Size: container, Count: 1}}}
	free := volume(container)
	for range types {
		item := solver.Item{Size: randomSize(rng, span{30, 120}, span{25, 100}, span{20, 80}), Count: 1, Rotation: solver.RotateListed}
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

// threeContainers is three times a cargo of 10 to 90 types, for three containers.
func threeContainers(number int, rng *rand.Rand) instance {
	p := cargo(rng, 10+20*number)
	p.Containers[0].Count = 3
	for i := range p.Items {
		p.Items[i].Count *= 3
	}
	return instance{name: "three containers", problem: p}
}

// manyBins is like the eight classes of Martello, Pisinger and Vigo, with 50 to
// 200 boxes that do not turn.
func manyBins(number int, rng *rand.Rand) instance {
	class, count := number/4, 50*(1+number%4)
	low, high, half := span{1, 50}, span{67, 100}, span{50, 100}
	kinds := [][]span{{low, high, high}, {high, low, high}, {high, high, low}, {half, half, half}, {low, low, low}}
	side := 100
	draw := func() []span {
		if rng.IntN(2) == 0 {
			return kinds[class] // with 60 % in all
		}
		return kinds[rng.IntN(len(kinds))]
	}
	if class >= len(kinds) {
		uniform := []struct{ side, longest int }{{10, 10}, {40, 35}, {100, 100}}[class-len(kinds)]
		side = uniform.side
		draw = func() []span { return []span{{1, uniform.longest}, {1, uniform.longest}, {1, uniform.longest}} }
	}
	p := &solver.Problem{Containers: []solver.Container{{Size: solver.Whole(side, side, side)}}}
	for range count {
		p.Items = append(p.Items, solver.Item{Size: randomSize(rng, draw()...), Count: 1, Rotation: solver.RotateNone})
	}
	return instance{name: fmt.Sprintf("class %d", class+1), problem: p}
}

func volume(size solver.Vector) float64 {
	product := 1.0
	for _, side := range size {
		product *= side.Float()
	}
	return product
}

// stock is an order of 10 to 50 types, with a gap and weights, for three types of
// container. The largest is the best bargain, but there are only five.
func stock(dimensions int) func(int, *rand.Rand) instance {
	return func(number int, rng *rand.Rand) instance {
		p := &solver.Problem{Gap: 3 * solver.One}
		for i, sides := range [][]int{{3000, 1500, 1200}, {2400, 1200, 1000}, {1800, 1200, 800}} {
			size := solver.Whole(sides[:dimensions]...)
			c := solver.Container{Size: size, Count: []int{5, 0, 0}[i]}
			if i == 0 {
				c.Cost, c.MaxWeight = new(1000*solver.One), 1000*solver.One
			} else {
				share := volume(size) / volume(p.Containers[0].Size)
				c.Cost, c.MaxWeight = new(solver.Decimal((1000+30*float64(i))*share)*solver.One), solver.Decimal(1000*share)*solver.One
			}
			p.Containers = append(p.Containers, c)
		}
		in := instance{name: "order", problem: p}
		for range 10 + 10*number {
			item := solver.Item{Size: randomSize(rng, []span{{300, 1400}, {200, 900}, {150, 700}}[:dimensions]...), Count: 1 + rng.IntN(30)}
			price := 1000 * volume(item.Size) / volume(p.Containers[0].Size)
			item.Weight = solver.Decimal(price*(0.3+rng.Float64())+1) * solver.One
			p.Items, in.reference = append(p.Items, item), in.reference+float64(item.Count)*price
		}
		return in
	}
}

// pallet is 4 to 36 types of upright boxes for a pallet of open height, with a
// support of three quarters.
func pallet(number int, rng *rand.Rand) instance {
	p := &solver.Problem{Containers: []solver.Container{{Size: solver.Whole(1200, 800, 1), Count: 1}}, Support: solver.One * 3 / 4}
	p.Containers[0].Size[2] = solver.Open
	types := 4 + 8*number
	for range types {
		size := randomSize(rng, span{200, 450}, span{150, 350}, span{100, 300})
		p.Items = append(p.Items, solver.Item{Size: size, Count: 1 + rng.IntN(200/types), Rotation: solver.RotateUpright})
	}
	return instance{name: "pallet", problem: p}
}

// manyDimensions is one container of 4 to 8 dimensions, and ten types that would
// fill it twice.
func manyDimensions(number int, rng *rand.Rand) instance {
	dimensions := 4 + number
	c := solver.Container{Size: randomSize(rng, slices.Repeat([]span{{80, 120}}, dimensions)...), Count: 1}
	p := &solver.Problem{Containers: []solver.Container{c}}
	for range 10 {
		size := randomSize(rng, slices.Repeat([]span{{20, 70}}, dimensions)...)
		p.Items = append(p.Items, solver.Item{Size: size, Count: 1 + int(volume(c.Size)/volume(size)/5)})
	}
	return instance{name: fmt.Sprintf("%d dimensions", dimensions), problem: p}
}

// large is 10,000 distinct boxes for one container, for one of open length, and
// for many small ones.
func large(number int, rng *rand.Rand) instance {
	c := []solver.Container{
		{Size: solver.Whole(12_000, 12_000, 11_000), Count: 1},
		{Size: solver.Vector{solver.Open, 12_000 * solver.One, 11_000 * solver.One}},
		{Size: solver.Whole(1200, 1200, 1100)},
	}[number]
	p := &solver.Problem{Containers: []solver.Container{c}}
	for range 10_000 {
		p.Items = append(p.Items, solver.Item{Size: randomSize(rng, slices.Repeat([]span{{100, 1000}}, 3)...), Count: 1})
	}
	return instance{name: "10,000 boxes", problem: p}
}

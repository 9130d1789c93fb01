package bound

import "slices"

// A scale is a dual feasible function: it maps lengths to shares so that, if
// some lengths fit a capacity together, their shares add up to 1 at most. Items
// that fit a container still do after a scale is applied to each axis (Fekete
// and Schepers), so their scaled volume is a bound.
type scale func(length int64) float64

// scales lists about so many scales that suit the lengths, the identity first.
func scales(lengths []int64, capacity int64, count int) []scale {
	list := []scale{threshold(capacity, 0)}
	for k := int64(1); k <= 6 && len(list) < count; k++ {
		list = append(list, rounded(capacity, k))
	}
	if len(list)+2 > count {
		return list
	}
	var steps []int64
	for _, length := range lengths {
		if step := min(length, capacity-length+1); step > 0 && 2*step <= capacity {
			steps = append(steps, step)
		}
	}
	slices.Sort(steps)
	steps = slices.Compact(steps)
	taken := min(len(steps), (count-len(list))/2)
	for i := range taken {
		step := steps[(2*i+1)*len(steps)/(2*taken)]
		list = append(list, threshold(capacity, step), counted(capacity, step))
	}
	return list
}

// threshold drops the lengths below a step, and rounds up those that leave less.
func threshold(capacity, step int64) scale {
	return func(length int64) float64 {
		switch {
		case length < step:
			return 0
		case length > capacity-step:
			return 1
		default:
			return float64(length) / float64(capacity)
		}
	}
}

// rounded is Fekete and Schepers' function: just over 1/(k+1) counts as 1/k.
func rounded(capacity, k int64) scale {
	return func(length int64) float64 {
		if (k+1)*length%capacity == 0 {
			return float64(length) / float64(capacity)
		}
		return float64((k+1)*length/capacity) / float64(k)
	}
}

// counted is Carlier, Clautiaux and Moukrim's function: it counts whole steps,
// and for a long item those that it shuts out.
func counted(capacity, step int64) scale {
	steps := float64(capacity / step)
	return func(length int64) float64 {
		switch {
		case 2*length > capacity:
			return 1 - float64((capacity-length)/step)/steps
		case 2*length == capacity:
			return 0.5
		default:
			return float64(length/step) / steps
		}
	}
}

package render

import (
	"encoding/binary"
	"strconv"
	"strings"

	"orthopack/solver"
)

// A load is one way of loading a container, as a result of its own.
type load struct {
	solver.Result
	copies []int // the containers that are loaded so
}

func loadsOf(r *solver.Result) (loads []*load) {
	own := make([][]solver.Placement, len(r.Containers))
	for _, p := range r.Placements {
		c := p.Container
		p.Container = 0
		own[c] = append(own[c], p)
	}
	known := map[string]*load{}
	for c, placements := range own {
		key := binary.AppendVarint(nil, int64(r.Containers[c].Type))
		for _, p := range placements {
			key = binary.AppendVarint(key, int64(p.Item))
			for d := range p.Size {
				key = binary.AppendVarint(binary.AppendVarint(key, int64(p.Position[d])), int64(p.Size[d]))
			}
		}
		l := known[string(key)]
		if l == nil {
			l = &load{Result: solver.Result{Problem: r.Problem, Containers: r.Containers[c : c+1], Placements: placements}}
			known[string(key)], loads = l, append(loads, l)
		}
		l.copies = append(l.copies, c)
	}
	return loads
}

// numbers lists the load's containers, such as "1, 4–7", in at most so many ranges.
func (l *load) numbers(most int) string {
	var ranges []string
	for rest := l.copies; len(rest) > 0; {
		if len(ranges) == most {
			return strings.Join(ranges, ", ") + "…"
		}
		n := 1
		for n < len(rest) && rest[n] == rest[0]+n {
			n++
		}
		numbers := strconv.Itoa(rest[0] + 1)
		if n > 1 {
			numbers += "–" + strconv.Itoa(rest[0]+n)
		}
		ranges, rest = append(ranges, numbers), rest[n:]
	}
	return strings.Join(ranges, ", ")
}

package solver

import (
	"context"
	"slices"
	"time"

	"orthopack/solver/internal/geometry"
	"orthopack/solver/internal/index"
)

// Decode turns the problem's placement string into a packing. Items that fit
// nowhere are no error: they are listed in Result.Unplaced.
func Decode(p *Problem, o Options) (*Result, error) {
	d, err := NewDecoder(p, o)
	if err != nil {
		return nil, err
	}
	return d.engine.decode(context.Background(), p, p.PlacementString())
}

// A Decoder decodes many placement strings of one problem in the same memory.
// It is for one goroutine at a time.
type Decoder struct {
	problem *Problem
	engine  engine
	seen    []int
}

// An engine is the decoder for points of one length.
type engine interface {
	// decode gives the packing of a whole and valid string, as a result of p.
	decode(ctx context.Context, p *Problem, s []Entry) (*Result, error)
	record(ctx context.Context) (*Run, error)
	replay(ctx context.Context, r *Result) (*Run, error)
}

// NewDecoder validates the problem and the options. The problem must not change afterwards.
func NewDecoder(p *Problem, o Options) (*Decoder, error) {
	if err := p.Validate(); err != nil {
		return nil, err
	}
	o, err := o.settled(p)
	if err != nil {
		return nil, err
	}
	d := &Decoder{problem: p, seen: make([]int, len(p.Items))}
	switch p.Dimensions() {
	case 1, 2:
		d.engine = newDecoder[[2]int64](p, o)
	case 3:
		d.engine = newDecoder[[3]int64](p, o)
	case 4:
		d.engine = newDecoder[[4]int64](p, o)
	default:
		d.engine = newDecoder[[MaxDimensions]int64](p, o)
	}
	return d, nil
}

// Decode decodes s in place of the problem's Sequence; copies that it leaves
// out follow as usual. The result's Problem carries a copy of s, which shares
// the Axes, as its Sequence. A cancelled context gives its error.
func (d *Decoder) Decode(ctx context.Context, s []Entry) (*Result, error) {
	clear(d.seen)
	if err := d.problem.validateString(s, d.seen); err != nil {
		return nil, err
	}
	p := *d.problem
	p.Sequence = slices.Clone(s)
	if len(s) < p.Copies() {
		s = p.PlacementString()
	}
	return d.engine.decode(ctx, &p, s)
}

type decoder[P geometry.Point] struct {
	*frame[P]
	lowerBound int
	footing    *footing[P]
	stocks     []stock[P] // of each container type
	idle       []*bin[P]
	packing    packing
	refusal    refusal[P]
	need       index.Need[P] // of the current item
}

func newDecoder[P geometry.Point](p *Problem, o Options) *decoder[P] {
	return newFrame[P](p, o).newDecoder(p.lowerBound())
}

func (f *frame[P]) newDecoder(lowerBound int) *decoder[P] {
	return &decoder[P]{
		frame: f, lowerBound: lowerBound,
		footing: newFooting[P](f.problem.Support), stocks: make([]stock[P], len(f.problem.Containers)),
	}
}

// An object is an entry of the placement string as the models see it.
type object[P geometry.Point] struct {
	size   P
	weight Decimal
}

// run is the paper's decoder. If there is a timeline, it is told of each item.
func (d *decoder[P]) run(ctx context.Context, placementString []Entry, t *timeline[P]) error {
	for done, entry := range placementString {
		if err := d.proceed(ctx, done); err != nil {
			return err
		}
		// 1. Take the next item of the placement string.
		item := d.objectOf(entry)
		// 2. Go through the containers, and in each through its nodes in
		// priority order, to the first where the item fits.
		container, node, reason := d.firstFit(item)
		if reason != "" {
			d.packing.leaveOut(entry.Item, reason)
			t.leftOut(reason)
			continue
		}
		// 3. Attach it there. The model adds nodes at its corners, shrinks the
		// virtual objects that it cuts, and keeps the nodes sorted.
		b := d.attach(container, node, item)
		d.packing.place(entry, container, d.position(&node, &d.packing.numbers))
		t.placed(container, b, node, item)
	}
	return nil
}

// proceed reports progress, and gives the error of a cancelled context.
func (d *decoder[P]) proceed(ctx context.Context, done int) error {
	const entriesPerReport = 64
	if done%entriesPerReport == 0 && d.options.Progress != nil {
		d.options.Progress(done)
	}
	return ctx.Err()
}

func (f *frame[P]) objectOf(e Entry) object[P] {
	it := &f.problem.Items[e.Item]
	return object[P]{f.size(it.Size, e.Axes), it.Weight}
}

// A refusal is the last item that stayed out, if none was placed since.
type refusal[P geometry.Point] struct {
	item   object[P]
	reason Reason
}

// firstFit tries the used copies of each container type, and then an empty one
// while the stock lasts. It gives a reason if the item fits nowhere.
func (d *decoder[P]) firstFit(item object[P]) (container Slot, node P, reason Reason) {
	if d.refusal.reason != "" && d.refusal.item == item {
		return container, node, d.refusal.reason
	}
	d.footing.refused = false
	d.work.Prepare(&d.need, item.size)
	for t := range d.stocks {
		if nth, node, found := d.fitInUsed(t, item); found {
			return Slot{t, nth}, node, ""
		}
		used, c := len(d.stocks[t].bins), &d.problem.Containers[t]
		if c.inStock(used) && c.carries(item.weight) && d.fitsEmpty(t, item.size) {
			return Slot{t, used}, node, ""
		}
	}
	d.refusal = refusal[P]{item, d.whyNot(item)}
	return container, node, d.refusal.reason
}

func (c *Container) inStock(nth int) bool { return c.Count == 0 || nth < c.Count }

func (d *decoder[P]) fitInUsed(containerType int, item object[P]) (nth int, node P, found bool) {
	s := &d.stocks[containerType]
	for ; ; nth++ {
		if nth = s.next(nth, &d.need, item.weight, &d.work.Checks); nth == len(s.bins) {
			return 0, node, false
		}
		b := s.bins[nth]
		if node, found = b.model.Find(&d.need, d.footing.in(b, item.size)); found {
			return nth, node, true
		}
		s.refused(nth)
	}
}

// fitsEmpty tells whether the item fits at the origin, the one candidate of an empty container.
func (d *decoder[P]) fitsEmpty(containerType int, size P) bool {
	d.work.Checks++
	inside := geometry.Box[P]{Hi: d.walls[containerType]}
	return inside.Takes(&size)
}

// whyNot names the condition that the item came nearest to meeting.
func (d *decoder[P]) whyNot(item object[P]) Reason {
	if d.footing.refused {
		return NoSupport
	}
	reason := TooLarge
	for t := range d.stocks {
		c := &d.problem.Containers[t]
		switch {
		case !d.fitsEmpty(t, item.size):
		case c.MaxWeight > 0 && d.hasRoom(t):
			return TooHeavy
		case c.carries(item.weight):
			reason = NoRoom
		case reason == TooLarge:
			reason = TooHeavy
		}
	}
	return reason
}

// hasRoom tells whether a copy of a type that is large enough offers the current item a place, weight and support aside.
func (d *decoder[P]) hasRoom(containerType int) bool {
	if d.problem.Containers[containerType].inStock(len(d.stocks[containerType].bins)) {
		return true
	}
	s := &d.stocks[containerType]
	for nth := s.next(0, &d.need, 0, &d.work.Checks); nth < len(s.bins); nth = s.next(nth+1, &d.need, 0, &d.work.Checks) {
		if _, found := s.bins[nth].model.Find(&d.need, nil); found {
			return true
		}
		s.refused(nth)
	}
	return false
}

func (d *decoder[P]) attach(container Slot, node P, item object[P]) *bin[P] {
	s := &d.stocks[container.Type]
	if container.Copy == len(s.bins) {
		s.add(d.emptyBin(container.Type))
	}
	b := s.bins[container.Copy]
	b.attach(geometry.At(node, item.size), item.weight, nil)
	spare := MaxSide
	if limit := d.problem.Containers[container.Type].MaxWeight; limit > 0 {
		spare = limit - b.load
	}
	s.filled(container.Copy, spare)
	d.refusal.reason = ""
	return b
}

func (d *decoder[P]) emptyBin(containerType int) (b *bin[P]) {
	if last := len(d.idle) - 1; last >= 0 {
		b, d.idle = d.idle[last], d.idle[:last]
	} else {
		b = d.newBin()
	}
	b.reset(d.walls[containerType])
	return b
}

func (d *decoder[P]) decode(ctx context.Context, p *Problem, s []Entry) (*Result, error) {
	return d.decodeWith(ctx, p, s, nil)
}

func (d *decoder[P]) decodeWith(ctx context.Context, p *Problem, s []Entry, t *timeline[P]) (*Result, error) {
	start := time.Now()
	for i := range d.stocks {
		d.idle = append(d.idle, d.stocks[i].bins...)
		d.stocks[i].clear()
	}
	d.work.Checks, d.refusal.reason = 0, ""
	d.packing.start(p, len(s))
	if err := d.run(ctx, s, t); err != nil {
		return nil, err
	}
	r := d.packing.result()
	r.Model, r.AxisOrder, r.LowerBound = d.options.Model, d.options.AxisOrder, d.lowerBound
	r.Checks, r.Seconds = d.work.Checks, time.Since(start).Seconds()
	if d.options.FreeRegions {
		d.listFreeRegions(r)
	}
	return r, nil
}

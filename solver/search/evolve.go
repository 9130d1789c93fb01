package search

import (
	"context"
	"math"
	"math/big"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"orthopack/solver"
	"orthopack/solver/search/internal/gene"
)

// An Evolution is the paper's loop, one generation at a time: strings are bred,
// the decoder turns each into a packing, and [Better] ranks them. It serves one
// goroutine, and runs none of its own between calls.
type Evolution struct {
	tracker  *tracker
	pool     *gene.Pool
	decoders []*solver.Decoder // one for each worker
	volume   *big.Int          // of all the items
	last     *Generation
	rested   time.Time // when the last call of Next ended
}

// NewEvolution prepares an evolution of the strings of p. Of the options it
// uses Model, Seed, Workers and Progress: when to stop is up to the caller.
func NewEvolution(p *solver.Problem, o Options) (*Evolution, error) {
	if err := p.Validate(); err != nil {
		return nil, err
	}
	o.Time, o.Evaluations, o.Workers = 0, math.MaxInt64, max(o.Workers, 0)
	t, stop := newTracker(context.Background(), p, o)
	defer stop()
	return newEvolution(t)
}

func newEvolution(t *tracker) (*Evolution, error) {
	e := &Evolution{tracker: t, pool: gene.NewPool(t.problem), rested: time.Now()}
	all := zeroRank()
	for _, item := range t.problem.Items {
		all.add(leftOutKey, int64(item.Count), item.Size...)
	}
	e.volume = all[leftOutKey]
	for range min(t.options.Workers, maxPopulation) {
		d, err := solver.NewDecoder(t.problem, solver.Options{Model: t.options.Model})
		if err != nil {
			return nil, err
		}
		e.decoders = append(e.decoders, d)
	}
	return e, nil
}

// Next breeds and decodes the next generation. Its best member is never worse
// than that of the last. If ctx is cancelled, Next returns its error, and the
// following call makes the same generation anew.
func (e *Evolution) Next(ctx context.Context, b Breeding) (*Generation, error) {
	if err := b.validate(); err != nil {
		return nil, err
	}
	// The time between calls is no part of the search.
	e.tracker.started = e.tracker.started.Add(time.Since(e.rested))
	defer func() { e.rested = time.Now() }()
	return e.next(ctx, b, func() bool { return false })
}

// Progress gives the best packing so far, even from a generation that was cut
// short. Its Best is nil until a string has been decoded.
func (e *Evolution) Progress() Progress {
	t := e.tracker
	return Progress{Best: t.best, Bounds: t.proof().Bounds, Evaluations: t.evaluations, Elapsed: e.rested.Sub(t.started)}
}

// evolve is the method Evolve.
func evolve(t *tracker) error {
	e, err := newEvolution(t)
	for err == nil && !t.done() {
		_, err = e.next(t.ctx, DefaultBreeding(), t.proven)
	}
	if e != nil && t.done() {
		return nil
	}
	return err
}

// next makes a generation, or as much of it as the evaluations left allow. It
// gives up as soon as enough says so.
func (e *Evolution) next(ctx context.Context, breeding Breeding, enough func() bool) (*Generation, error) {
	t := e.tracker
	breeding.Population = min(breeding.Population, maxEntries/max(len(e.pool.Own()), 1))
	b := &breeder{Breeding: breeding, pool: e.pool, itemTypes: len(t.problem.Items), seed: t.options.Seed}
	if e.last != nil {
		b.number, b.parents = e.last.Number+1, e.last.Members
	}
	survivors := b.survivors()
	members, err := e.evaluate(ctx, b, int(min(int64(b.Population-len(survivors)), t.left())), enough)
	if err != nil {
		return nil, err
	}
	// A child goes before a survivor of the same rank, so that the population
	// can drift across a plateau.
	members = append(members, survivors...)
	slices.SortStableFunc(members, func(a, b Member) int { return a.rank.compare(b.rank) })
	e.last = &Generation{Number: b.number, Members: members}
	return e.last, nil
}

// A trial is a decoded member, or the error that stopped its decoding.
type trial struct {
	index  int
	member Member
	result *solver.Result
	err    error
}

// evaluate breeds and decodes count members on all workers. It offers their
// packings in the order of their numbers, whichever worker ends first, so the
// outcome does not depend on the number of workers.
func (e *Evolution) evaluate(ctx context.Context, b *breeder, count int, enough func() bool) ([]Member, error) {
	var workers sync.WaitGroup
	defer workers.Wait()
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	trials := make(chan trial, count)
	var taken atomic.Int64
	for _, d := range e.decoders {
		workers.Go(func() {
			unpacker := gene.Unpacker{}
			for k := int(taken.Add(1)) - 1; k < count && ctx.Err() == nil; k = int(taken.Add(1)) - 1 {
				t := trial{index: k, member: b.member(k)}
				if t.result, t.err = d.Decode(ctx, unpacker.Entries(t.member.genes)); t.err == nil {
					e.measure(&t.member, t.result)
				}
				trials <- t
			}
		})
	}
	return e.collect(ctx, trials, count, enough)
}

func (e *Evolution) collect(ctx context.Context, trials <-chan trial, count int, enough func() bool) ([]Member, error) {
	ticker := time.NewTicker(reportEvery)
	defer ticker.Stop()
	members := make([]Member, 0, count)
	early := map[int]trial{}
	for len(members) < count && !enough() {
		if t, ready := early[len(members)]; ready {
			delete(early, t.index)
			members = append(members, t.member)
			e.offer(t)
			continue
		}
		select {
		case t := <-trials:
			if t.err == nil {
				early[t.index] = t
			} else if ctx.Err() == nil {
				return nil, t.err
			}
		case <-ticker.C:
			e.tracker.spend(0)
		case <-ctx.Done():
			for _, t := range early {
				e.offer(t)
			}
			return nil, ctx.Err()
		}
	}
	return members, nil
}

func (e *Evolution) offer(t trial) {
	e.tracker.spend(1)
	// The worker has ranked the packing, so most need not be ranked again.
	if e.tracker.best == nil || t.member.rank.compare(e.tracker.rank) < 0 {
		e.tracker.offer(t.result)
	}
}

func (e *Evolution) measure(m *Member, r *solver.Result) {
	m.Density, m.Fill, m.Placed, m.Containers = r.Density, r.Fill, len(r.Placements), len(r.Containers)
	m.rank, m.Packed = rankOf(r), 1
	if leftOut := m.rank[leftOutKey]; leftOut.Sign() > 0 {
		share, _ := new(big.Rat).SetFrac(leftOut, e.volume).Float64()
		m.Packed -= share
	}
}

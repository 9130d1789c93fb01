package practice

import (
	"context"
	"math/rand/v2"
	"slices"

	"orthopack/assets/text"
	"orthopack/solver"
)

// RoundLength is the number of questions in a round of Predict.
const RoundLength = 8

// Topic is what a round asks about.
type Topic int

// The topics.
const (
	Mixed Topic = iota // every third question is about a virtual object
	Nodes
	Objects
)

// A Round is a set of questions. Equal rounds have the same questions on
// every machine, so that a class can share a seed.
type Round struct {
	Source
	Topic Topic
}

// tries is how many placement strings are looked through for a good question.
const tries = 6

// Question makes the question with the given number, from 0.
func (r Round) Question(ctx context.Context, n int) (Question, error) {
	rng := rand.New(rand.NewPCG(r.Seed, uint64(n)))
	object := r.Topic == Objects || r.Topic == Mixed && n%3 == 2
	anyAnswer := n > 0 && rng.IntN(4) == 0
	var best offer
	for range tries {
		p, err := r.exercise(rng, n)
		if err != nil {
			return nil, err
		}
		options, ask := r.options(), offerNode
		if anyAnswer {
			ask = offerAnyNode
		}
		if object {
			options.Model, ask = solver.Virtual, offerObject
		}
		run, err := solver.Record(ctx, p, options)
		if err != nil {
			return nil, err
		}
		// Early entries have few candidates, which is what a large problem needs.
		some := min(run.Len(), 12)
		for _, index := range append(rng.Perm(run.Len())[:some], rng.Perm(some)...) {
			if o := ask(run, index, rng); o.merit > best.merit {
				best = o
			}
			if best.merit == telling || ctx.Err() != nil {
				return best.question, ctx.Err()
			}
		}
	}
	if best.question == nil && object && r.Topic == Mixed {
		return Round{r.Source, Nodes}.Question(ctx, n)
	}
	if best.question == nil {
		return nil, text.M("practice.no-new-nodes")
	}
	return best.question, nil
}

// merit is how much there is to learn from a question.
type merit int

const (
	trivial merit = iota + 1 // there is nothing to choose from
	tedious                  // there is too much
	easy                     // the first thought is right
	telling
)

// An offer is a question that could be asked. The zero offer is none.
type offer struct {
	question Question
	merit    merit
}

// offerNode likes a question in which both the sizes and the priority matter.
func offerNode(run *solver.Run, index int, _ *rand.Rand) offer {
	q := AskNode(run, index)
	checks := q.survey.checks
	switch {
	case len(checks) < 2:
		return offer{q, trivial}
	case len(checks) > legible:
		return offer{q, tedious}
	case q.right > 0 && q.right < len(checks) && slices.ContainsFunc(checks[q.right+1:], fits):
		return offer{q, telling}
	}
	return offer{q, easy}
}

// offerAnyNode likes any question with enough to choose from. Without some of
// these, the first candidate, the last and "none" could be ruled out unseen.
func offerAnyNode(run *solver.Run, index int, rng *rand.Rand) offer {
	o := offerNode(run, index, rng)
	if o.merit == easy && len(o.question.(*NodeQuestion).survey.checks) > 3 {
		o.merit = telling
	}
	return o
}

// offerObject likes a node with a few items in the way.
func offerObject(run *solver.Run, index int, rng *rand.Rand) offer {
	step, fresh := NewNodes(run, index)
	var best offer
	for _, i := range rng.Perm(len(fresh))[:min(len(fresh), 8)] {
		q := AskObject(step, fresh[i])
		if n := len(q.obstacles); n > 0 && n <= 4 {
			return offer{q, telling}
		}
		best = offer{q, easy}
	}
	return best
}

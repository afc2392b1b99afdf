package finite

// This file plans how to evaluate a block. A plan is made when the block is first evaluated.
//
// A block is evaluated by looking for a case that decides it: values for its
// variables that make every part of a forallOr block false, or every part of an existsAnd
// block true. That is a join, and a plan is its order. Each step binds variables
// as narrowly as it can, and then tests the parts that have all their values.

import (
	"cmp"
	"slices"
)

type method uint8

// The methods, from the narrowest.
const (
	nothing   method = iota
	copyValue        // slot gets the value of source
	compute          // slot gets the value of the function of atom
	scan             // the open slots of atom get each true tuple that fits the others
	enumerate        // slot gets each element
)

type step struct {
	method       method
	slot, source slot
	atom         *node
	index        *index
	key          []slot   // the arguments of a scan that have values already
	open         []column // those that it binds
	tests        []*node
}

type column struct {
	place int
	slot  slot
}

func (s *search) plan(n *node) []step {
	open, parts := slices.Clone(n.bound), slices.Clone(n.parts)
	isOpen := func(v slot) bool { return s.isAmong(v, open) }
	var plan []step
	for next := (step{}); ; next = s.nextStep(n.kind == existsAnd, parts, open) {
		open = slices.DeleteFunc(open, next.binds)
		parts = slices.DeleteFunc(parts, func(part *node) bool {
			ready := !slices.ContainsFunc(part.free, isOpen)
			if ready && part != next.atom {
				next.tests = append(next.tests, part)
			}
			return ready
		})
		slices.SortStableFunc(next.tests, func(a, b *node) int { return cmp.Compare(a.cost(), b.cost()) })
		plan = append(plan, next)
		if len(open) == 0 || s.spend(len(parts)) {
			return plan
		}
	}
}

func (s *search) isAmong(v slot, slots []slot) bool {
	s.pacer.Spend(len(slots) / 32)
	return slices.Contains(slots, v)
}

func (st *step) binds(v slot) bool {
	if st.method == scan {
		return slices.ContainsFunc(st.open, func(c column) bool { return c.slot == v })
	}
	return st.method != nothing && st.slot == v
}

// cost ranks parts by the effort of testing and of grounding them.
func (n *node) cost() int {
	switch n.kind {
	case equality:
		return 0
	case relation, graph:
		return 1
	}
	return 2
}

// nextStep picks how to bind more of the open slots, so that the parts get the wanted value.
func (s *search) nextStep(want bool, parts []*node, open []slot) step {
	isOpen := func(v slot) bool { return s.isAmong(v, open) }
	var best *node
	bestScore := 0
	for _, part := range parts {
		if part.kind >= call || part.negative == want {
			continue
		}
		switch args := part.args; {
		case part.kind == equality && !isOpen(args[0]):
			return step{method: copyValue, slot: args[1], source: args[0], atom: part}
		case part.kind == equality && !isOpen(args[1]):
			return step{method: copyValue, slot: args[0], source: args[1], atom: part}
		case part.kind == graph && !slices.ContainsFunc(args, isOpen):
			return step{method: compute, slot: part.result, atom: part}
		case part.kind == relation:
			unknown := count(part.free, isOpen)
			if score := 4*(len(args)-unknown) - unknown; best == nil || score > bestScore {
				best, bestScore = part, score
			}
		}
	}
	if best != nil {
		return s.scanStep(best, isOpen)
	}
	// The best variable is the one that brings most parts close to being tested.
	score := func(v slot) (sum int) {
		if s.isTerm(v) {
			return -1
		}
		s.pacer.Spend(len(parts) / 4)
		for _, part := range parts {
			if slices.Contains(part.free, v) {
				unknown := count(part.free, isOpen)
				sum += 1000 / (unknown * unknown)
			}
		}
		return sum
	}
	return step{
		method: enumerate, slot: slices.MaxFunc(open, func(a, b slot) int { return cmp.Compare(score(a), score(b)) }),
	}
}

func (s *search) scanStep(atom *node, isOpen func(slot) bool) step {
	st := step{method: scan, atom: atom}
	var places []slot
	for i, v := range atom.args {
		if !isOpen(v) {
			st.key, places = append(st.key, v), append(places, slot(i))
		} else if !st.binds(v) {
			st.open = append(st.open, column{i, v})
		}
	}
	var repeats [][2]int
	for _, c := range st.open {
		s.pacer.Spend(len(atom.args) / 32)
		for i, v := range atom.args {
			if v == c.slot && i != c.place {
				repeats = append(repeats, [2]int{c.place, i})
			}
		}
	}
	st.index = atom.table.indexOn(places, repeats)
	return st
}

func count(slots []slot, holds func(slot) bool) (n int) {
	for _, v := range slots {
		if holds(v) {
			n++
		}
	}
	return n
}

package prover

// There are too many pairs of classes to ask about each. So the pairs are taken from the top down, since
// two disjoint classes settle all that lie below them. And an instance of all the classes of a branch at
// once, which the tableau often finds, settles all pairs within that branch.

import (
	"context"
	"iter"
	"math/big"
	"math/bits"
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/prover/internal/hierarchy"
)

// mostPairs is the number of pairs in one round.
const mostPairs = 2000

// A disjointness is what is known about pairs of classes. Its sets of classes are bits.
type disjointness struct {
	*schemaSearch
	// order has the first of each set of equivalent classes that is not known to be empty, from the top down.
	order   []int
	parents [][]int
	// above and below include the class itself.
	above, below []big.Int
	// open has, for each class, those of which it is open whether they are disjoint from it.
	open []big.Int
	// proved has the pairs that are disjoint, and shared the sets that have a common instance in some model.
	proved, shared [][]int
	// changes is that of the hierarchy from which this was worked out.
	changes int
}

func members(set *big.Int) iter.Seq[int] {
	return func(yield func(int) bool) {
		for i, word := range set.Bits() {
			for w := uint(word); w != 0; w &= w - 1 {
				if !yield(i*bits.UintSize + bits.TrailingZeros(w)) {
					return
				}
			}
		}
	}
}

// disjointness returns what is known, in the light of the hierarchy as it now stands.
func (s *schemaSearch) disjointness() *disjointness {
	known, n, old := s.classes.known, len(s.Classes), s.pairs
	if old != nil && old.changes == known.Changes {
		return old
	}
	d := &disjointness{
		schemaSearch: s, parents: make([][]int, n), changes: known.Changes,
		above: make([]big.Int, n), below: make([]big.Int, n), open: make([]big.Int, n),
	}
	var all big.Int
	for _, c := range s.classes.fromTheTop() {
		if c >= n || s.classes.isEmpty(c) || firstEquivalent(known, c) != c {
			continue
		}
		_, parents := known.Neighbours(c)
		d.order, d.parents[c] = append(d.order, c), slices.DeleteFunc(parents, func(p int) bool { return all.Bit(p) == 0 })
		all.SetBit(&all, c, 1)
		d.above[c].SetBit(&d.above[c], c, 1)
		for _, p := range d.parents[c] {
			d.above[c].Or(&d.above[c], &d.above[p])
		}
		for upper := range members(&d.above[c]) {
			d.below[upper].SetBit(&d.below[upper], c, 1)
		}
	}
	for _, c := range d.order {
		// Whether a class is disjoint from one above it is the question whether it is empty.
		d.open[c].AndNot(&all, &d.above[c]).AndNot(&d.open[c], &d.below[c])
	}
	for _, c := range d.order {
		if known.HasInstance(c) {
			d.share([]int{c})
		}
	}
	if old != nil {
		first := func(c int) int { return firstEquivalent(known, c) }
		for _, classes := range old.shared {
			d.share(lists.Map(classes, first))
		}
		for _, p := range old.proved {
			d.separate(lists.Map(p, first))
		}
	}
	s.pairs = d
	return d
}

// share notes that the classes have a common instance in some model.
func (d *disjointness) share(classes []int) {
	var all big.Int
	for _, c := range classes {
		all.Or(&all, &d.above[c])
	}
	for c := range members(&all) {
		d.open[c].AndNot(&d.open[c], &all)
	}
	if len(classes) > 1 {
		d.shared = append(d.shared, classes)
	}
}

// separate notes that two classes are disjoint.
func (d *disjointness) separate(p []int) {
	d.proved = append(d.proved, p)
	for i, c := range p {
		for lower := range members(&d.below[c]) {
			d.open[lower].AndNot(&d.open[lower], &d.below[p[1-i]])
		}
	}
}

// separateClasses asks about each open pair once, as far as the time goes.
func (s *schemaSearch) separateClasses(ctx context.Context) (finished bool, err error) {
	d := s.disjointness()
	if err := d.tryBranches(ctx); err != nil {
		return false, err
	}
	tried := map[[2]int]bool{}
	for s.contradiction == nil && !expired(ctx) {
		pairs := d.next(tried)
		if len(pairs) == 0 {
			break
		}
		c := d.intersections(pairs)
		round, cancel := partOfTime(ctx, 3)
		err := s.classify(round, c)
		if cancel(); err != nil {
			return false, err
		}
		for i, p := range pairs {
			switch {
			case c.isEmpty(i):
				d.separate(p)
			case c.known.HasInstance(i):
				d.share(p)
			default:
				tried[[2]int{p[0], p[1]}] = true
			}
		}
	}
	return d.countOpen() == 0, nil
}

// intersections returns a classifier with a probe for each set of classes.
func (d *disjointness) intersections(sets [][]int) *classifier {
	return d.classifier(d.Pattern, nil, lists.Map(sets, func(set []int) *clif.Sentence {
		return joined(clif.And, lists.Map(set, func(c int) *clif.Sentence { return holds(d.classes.atoms[c]) }))
	}))
}

// tryBranches has the tableau alone look for an instance of all classes, and of all that lie below each.
func (d *disjointness) tryBranches(ctx context.Context) error {
	if d.countOpen() == 0 {
		return nil
	}
	branches := [][]int{d.order}
	for _, c := range d.order {
		if branch := slices.Collect(members(&d.below[c])); len(branch) > 3 {
			branches = append(branches, branch)
		}
	}
	c := d.intersections(branches)
	ctx, cancel := partOfTime(ctx, 3)
	defer cancel()
	err := c.runTableau(ctx)
	for i, branch := range branches {
		if !c.isEmpty(i) && !c.known.IsOpen(i, hierarchy.Nothing) {
			d.share(branch)
		}
	}
	return err
}

// next returns open pairs that have not been tried, and have no such pair directly above them.
// The lesser class is first.
func (d *disjointness) next(tried map[[2]int]bool) (pairs [][]int) {
	waits := func(a, b int) bool { return d.open[a].Bit(b) == 1 && !tried[[2]int{min(a, b), max(a, b)}] }
	for _, a := range d.order {
		for b := range members(&d.open[a]) {
			if a < b && waits(a, b) &&
				!slices.ContainsFunc(d.parents[a], func(p int) bool { return waits(p, b) }) &&
				!slices.ContainsFunc(d.parents[b], func(p int) bool { return waits(a, p) }) {
				if pairs = append(pairs, []int{a, b}); len(pairs) == mostPairs {
					return pairs
				}
			}
		}
	}
	return pairs
}

func (d *disjointness) countOpen() (count int) {
	for _, c := range d.order {
		for _, word := range d.open[c].Bits() {
			count += bits.OnesCount(uint(word))
		}
	}
	return count / 2
}

func (d *disjointness) report(schema *Schema) {
	slices.SortFunc(d.proved, slices.Compare)
	for _, p := range d.proved {
		if !d.classes.isEmpty(p[0]) && !d.classes.isEmpty(p[1]) {
			schema.prove(DisjointWith, d.Classes[p[0]], d.Classes[p[1]])
		}
	}
	total := schema.UndecidedCount + d.countOpen()
	for _, a := range d.order {
		if len(schema.Undecided) == mostUndecided {
			break
		}
		for b := range members(&d.open[a]) {
			if a < b {
				schema.leave(DisjointWith, d.Classes[a], d.Classes[b])
			}
		}
	}
	schema.UndecidedCount = total
}

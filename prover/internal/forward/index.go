package forward

// This file stores the facts by relation, with hash indexes that are built when a join first needs them.

import (
	"math/bits"
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/logic"
)

// A relation is the facts of one sign and one symbol. Those of Holds are also told apart by the individual
// that they apply.
type relation struct {
	symbol, individual *term.Term
	negative           bool
}

func (s *Search) isHolds(atom *term.Term) bool {
	return atom.Head() != s.equality && s.cnf.Signature.Of(atom).Origin == logic.Holds
}

// relationOf leaves the individual nil if it is not ground.
func (s *Search) relationOf(atom *term.Term, negative bool) relation {
	r := relation{symbol: atom.Head(), negative: negative}
	if s.isHolds(atom) && atom.Args()[0].Ground() {
		r.individual = atom.Args()[0]
	}
	return r
}

// arguments leaves out the individual that Holds applies.
func (s *Search) arguments(atom *term.Term) term.Hedge {
	if s.isHolds(atom) {
		return atom.Args()[1:]
	}
	return atom.Args()
}

// places is a set of argument places, among the first indexedPlaces.
type places uint8

const indexedPlaces = 8

// A table holds the facts of a relation, with a hash index for each set of places that a join has looked up.
type table struct {
	facts   []*fact
	indexes []hashIndex
}

type hashIndex struct {
	places  places
	buckets map[uint64][]*fact
}

type factIndex map[relation]*table

// insert returns the number of lists that it has added to.
func (x factIndex) insert(r relation, f *fact) int {
	t := x[r]
	if t == nil {
		t = new(table)
		x[r] = t
	}
	t.facts = append(t.facts, f)
	for _, h := range t.indexes {
		h.insert(f)
	}
	return 1 + len(t.indexes)
}

func (h hashIndex) insert(f *fact) {
	if args := f.atom.Args(); bits.Len8(uint8(h.places)) <= len(args) {
		key := keyOf(h.places, args)
		h.buckets[key] = append(h.buckets[key], f)
	}
}

func keyOf(set places, args term.Hedge) (key uint64) {
	for ; set != 0; set &= set - 1 {
		key = key*0x9e3779b97f4a7c15 + uint64(args[bits.TrailingZeros8(uint8(set))].Hash())
	}
	return key
}

// lookUp returns the facts that have these arguments in the places, and perhaps some others.
func (t *table) lookUp(set places, args term.Hedge) []*fact {
	const few = 4
	if set == 0 || len(t.facts) <= few {
		return t.facts
	}
	i := slices.IndexFunc(t.indexes, func(h hashIndex) bool { return h.places == set })
	if i < 0 {
		i, t.indexes = len(t.indexes), append(t.indexes, hashIndex{set, map[uint64][]*fact{}})
		for _, f := range t.facts {
			t.indexes[i].insert(f)
		}
	}
	return t.indexes[i].buckets[keyOf(set, args)]
}

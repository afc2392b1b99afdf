package ontology

// The engine gives one conjunction. This file finds the axiom that each conjunct comes
// from, which decides its place and label, and never its meaning.

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/acd/internal/engine"
	"github.com/clreason/clreason/rules/internal/sentence"
)

// attribute returns the origin of each result, or -1, and for each source whether the
// results that come from it are just its own conjuncts. All are named by height.
func attribute(sources, results term.Hedge, known origins) (from []int, whole []bool) {
	type conjunct struct {
		term   *term.Term
		source int
	}
	unclaimed, missing := map[uint32][]conjunct{}, make([]int, len(sources))
	for i, s := range sources {
		for _, t := range conjuncts(s) {
			unclaimed[t.Hash()] = append(unclaimed[t.Hash()], conjunct{t, i})
			missing[i]++
		}
	}
	from = make([]int, len(results))
	for i, t := range results {
		list := unclaimed[t.Hash()]
		from[i] = -1
		if j := slices.IndexFunc(list, func(c conjunct) bool { return term.Equal(c.term, t) }); j >= 0 {
			from[i] = list[j].source
			missing[from[i]]--
			list[j] = list[0]
			unclaimed[t.Hash()] = list[1:]
		}
	}
	whole = make([]bool, len(sources))
	// users lists, in order, the sources that have changed and have each atom.
	users := map[uint32][]int{}
	for i, s := range sources {
		if whole[i] = missing[i] == 0; !whole[i] {
			eachAtom(s, func(atom *term.Term) {
				if list := users[atom.Hash()]; len(list) == 0 || list[len(list)-1] != i {
					users[atom.Hash()] = append(list, i)
				}
			})
		}
	}
	latest := 0
	for i, t := range results {
		if from[i] < 0 {
			if from[i] = byVariable(t, known); from[i] < 0 {
				from[i] = byAtoms(t, users, latest)
			}
			if from[i] >= 0 {
				whole[from[i]] = false
			}
		}
		latest = max(from[i], 0)
	}
	return from, whole
}

func byVariable(t *term.Term, known origins) int {
	for s := range t.Subterms() {
		if origin, ok := known[s]; ok {
			return origin
		}
	}
	return -1
}

// byAtoms finds a source with all the atoms of t. The engine mostly keeps the order, so it looks from latest on.
func byAtoms(t *term.Term, users map[uint32][]int, latest int) int {
	var lists [][]int
	eachAtom(t, func(atom *term.Term) { lists = append(lists, users[atom.Hash()]) })
	if len(lists) == 0 {
		return -1
	}
	fewest := slices.MinFunc(lists, func(a, b []int) int { return len(a) - len(b) })
	start, _ := slices.BinarySearch(fewest, latest)
	for i := range fewest {
		source := fewest[(start+i)%len(fewest)]
		if !slices.ContainsFunc(lists,
			func(list []int) bool { _, found := slices.BinarySearch(list, source); return !found }) {
			return source
		}
	}
	return -1
}

func eachAtom(t *term.Term, visit func(*term.Term)) {
	switch head := t.Head(); {
	case isQuantifier(t):
		eachAtom(t.Args()[1], visit)
	case head == engine.And || head == or || head == not || head == sentence.If || head == sentence.Iff:
		for _, a := range t.Args() {
			eachAtom(a, visit)
		}
	case head != nil:
		visit(t)
	}
}

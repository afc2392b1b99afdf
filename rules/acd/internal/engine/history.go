package engine

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
)

// The history keeps a propagation rule from firing twice on one match. An entry is
// a rule with the identifiers of the nodes that it matched, in the order of its head.
// Rewriting inside a node makes a new node, on which the rule may fire again.
//
// Where the same nodes can match in several ways, the entry is a list of sets, each
// closed by endOfSet: the nodes, and then the operands of each variable's value.
type history struct {
	ids map[*term.Term]int32
	// mentions lists, for each identifier, the places in entries of those that have it.
	mentions [][]int
	// entries holds each entry after its length. It has no pointers for the collector to follow.
	entries []int32
	// known finds the place of an entry from its hash or, after a collision, from the next free one.
	known map[uint64]int
	// classes holds, by hash, a node that stands for all the terms equal to it.
	classes map[uint32]term.Hedge
}

const endOfSet = -1

func (h *history) id(node *term.Term) int32 {
	id, ok := h.ids[node]
	if !ok {
		if h.ids == nil {
			h.ids, h.known, h.classes = map[*term.Term]int32{}, map[uint64]int{}, map[uint32]term.Hedge{}
		}
		id = int32(len(h.mentions))
		h.ids[node], h.mentions = id, append(h.mentions, nil)
	}
	return id
}

// class returns an identifier that equal terms share, and that no copying renames.
func (h *history) class(t *term.Term) int32 {
	for _, c := range h.classes[t.Hash()] {
		if term.Equal(c, t) {
			return h.id(c)
		}
	}
	c := term.Apply(t.Head(), t.Args()...)
	id := h.id(c)
	h.classes[t.Hash()] = append(h.classes[t.Hash()], c)
	return id
}

// record adds the entry for a match of r on the nodes, and reports whether it is new.
// Ambiguous says that the nodes alone do not tell the match from others.
func (h *history) record(r *rule, nodes, values term.Hedge, ambiguous bool) bool {
	var buffer [16]int32
	entry := append(buffer[:0], int32(r.number))
	for _, node := range nodes {
		entry = append(entry, h.id(node))
	}
	if !ambiguous {
		return h.add(entry)
	}
	entry = append(entry, endOfSet)
	for v, value := range values {
		switch {
		case !r.fromHead[v]:
			continue
		case slices.Contains(r.repeated, v): // which copy gave the value is an accident of the search
			entry = append(entry, h.class(value))
		default:
			for _, node := range operandsOrSelf(value) {
				entry = append(entry, h.id(node))
			}
		}
		entry = append(entry, endOfSet)
	}
	return h.add(entry)
}

func (h *history) entry(place int) []int32 { return h.entries[place+1:][:h.entries[place]] }

// add reports whether the entry is new. It sorts the sets in it.
func (h *history) add(entry []int32) bool {
	for start, i := 1, 1; i < len(entry); i++ {
		if entry[i] == endOfSet {
			slices.Sort(entry[start:i])
			start = i + 1
		}
	}
	var hash uint64
	for _, id := range entry {
		hash = (hash ^ hash>>29 + uint64(id) + 1) * 0x9e3779b97f4a7c15
	}
	for place, ok := h.known[hash]; ok; place, ok = h.known[hash] {
		if slices.Equal(h.entry(place), entry) {
			return false
		}
		hash++
	}
	place := len(h.entries)
	h.known[hash], h.entries = place, append(append(h.entries, int32(len(entry))), entry...)
	for _, id := range entry[1:] {
		if id != endOfSet {
			h.mentions[id] = append(h.mentions[id], place)
		}
	}
	return true
}

// A renaming takes the identifiers of one copy of a term to those of another.
type renaming [][2]int32

// note adds a pair of nodes to the renaming, if the first has a history.
func (h *history) note(rho renaming, from, to *term.Term) renaming {
	if id, ok := h.ids[from]; ok && from != to {
		return append(rho, [2]int32{id, h.id(to)})
	}
	return rho
}

// rename adds the image of each entry that mentions a renamed node. The old entries stay.
func (h *history) rename(rho renaming) {
	if len(rho) == 0 {
		return
	}
	images := make(map[int32]int32, len(rho))
	for _, pair := range rho {
		images[pair[0]] = pair[1]
	}
	var entry []int32
	for _, pair := range rho {
		for _, place := range h.mentions[pair[0]] {
			entry = append(entry[:0], h.entry(place)...)
			for i, id := range entry[1:] {
				if image, ok := images[id]; ok {
					entry[1+i] = image
				}
			}
			h.add(entry)
		}
	}
}

// copy returns a copy of t in new nodes, which inherit the history of the old ones.
func (h *history) copy(t *term.Term) *term.Term {
	if len(t.Args()) == 0 {
		c := term.Apply(t.Head())
		h.rename(h.note(nil, t, c))
		return c
	}
	var rho renaming
	c := fold(t, func(from *term.Term, args []*term.Term) *term.Term {
		to := term.ApplyCopy(from.Head(), args)
		rho = h.note(rho, from, to)
		return to
	})
	h.rename(rho)
	return c
}

// merge gives value the history of each copy of it in the redex.
func (h *history) merge(redex, value *term.Term) {
	if len(h.known) == 0 {
		return
	}
	for t := range redex.Subterms() {
		if t != value && term.Equal(t, value) {
			h.rename(h.align(t, value))
		}
	}
}

// align pairs the nodes of two equal terms.
func (h *history) align(from, to *term.Term) (rho renaming) {
	for pending := [][2]*term.Term{{from, to}}; len(pending) > 0; {
		from, to = pending[len(pending)-1][0], pending[len(pending)-1][1]
		pending, rho = pending[:len(pending)-1], h.note(rho, from, to)
		partners := slices.Clone(to.Args())
		for i, a := range from.Args() {
			if isOperation(from) {
				j := i + slices.IndexFunc(partners[i:], func(b *term.Term) bool { return term.Equal(a, b) })
				partners[i], partners[j] = partners[j], partners[i]
			}
			pending = append(pending, [2]*term.Term{a, partners[i]})
		}
	}
	return rho
}

func operandsOrSelf(t *term.Term) term.Hedge {
	if isOperation(t) {
		return t.Args()
	}
	return term.Hedge{t}
}

package engine

import (
	"encoding/binary"
	"slices"

	"github.com/clreason/clreason/clif/term"
)

// The history keeps a propagation rule from firing twice on one match. An entry is
// a rule with the nodes that it matched, in the order of its head. Rewriting inside
// a node makes a new node, on which the rule may fire again.
type history struct {
	records map[*term.Term]*record
	known   map[string]struct{}
	key     []byte
}

type entry struct {
	rule  int
	nodes term.Hedge
}

// A record is the identifier of a node, with the entries that mention it.
type record struct {
	id      int
	entries []*entry
}

// add reports whether the entry is new.
func (h *history) add(e *entry) bool {
	if h.records == nil {
		h.records, h.known = map[*term.Term]*record{}, map[string]struct{}{}
	}
	var buffer [8]*record
	records := buffer[:0]
	h.key = binary.AppendUvarint(h.key[:0], uint64(e.rule))
	for _, node := range e.nodes {
		r := h.records[node]
		if r == nil {
			r = &record{id: len(h.records)}
			h.records[node] = r
		}
		records, h.key = append(records, r), binary.AppendUvarint(h.key, uint64(r.id))
	}
	count := len(h.known)
	if h.known[string(h.key)] = struct{}{}; len(h.known) == count {
		return false
	}
	for _, r := range records {
		r.entries = append(r.entries, e)
	}
	return true
}

// copy returns a copy of t in new nodes, which inherit the history of the old ones.
func (h *history) copy(t *term.Term) *term.Term {
	var clone func(*term.Term) *term.Term
	var renaming map[*term.Term]*term.Term
	clone = func(t *term.Term) *term.Term {
		c := term.Apply(t.Head(), mapped(t.Args(), clone)...)
		renaming = h.note(renaming, t, c)
		return c
	}
	c := clone(t)
	h.rename(renaming)
	return c
}

// merge gives the value of each of the variables the history of the other copies of it in the redex.
func (h *history) merge(redex *term.Term, variables []int, values []*term.Term) {
	if len(h.known) == 0 {
		return
	}
	for t := range redex.Subterms() {
		for _, v := range variables {
			if t != values[v] && term.Equal(t, values[v]) {
				h.rename(h.align(nil, t, values[v]))
			}
		}
	}
}

// align pairs the nodes of two equal terms.
func (h *history) align(renaming map[*term.Term]*term.Term, from, to *term.Term) map[*term.Term]*term.Term {
	partners := slices.Clone(to.Args())
	for i, a := range from.Args() {
		j := i + slices.IndexFunc(partners[i:], func(b *term.Term) bool { return term.Equal(a, b) })
		partners[i], partners[j] = partners[j], partners[i]
		renaming = h.align(renaming, a, partners[i])
	}
	return h.note(renaming, from, to)
}

// note adds a pair to the renaming, if the first node has a history.
func (h *history) note(renaming map[*term.Term]*term.Term, from, to *term.Term) map[*term.Term]*term.Term {
	if h.records[from] == nil {
		return renaming
	}
	if renaming == nil {
		renaming = map[*term.Term]*term.Term{}
	}
	renaming[from] = to
	return renaming
}

// rename adds the image of each entry that mentions a renamed node. The old entries stay.
func (h *history) rename(renaming map[*term.Term]*term.Term) {
	for from := range renaming {
		for _, old := range slices.Clip(h.records[from].entries) {
			h.add(&entry{old.rule, mapped(old.nodes, func(node *term.Term) *term.Term {
				if to := renaming[node]; to != nil {
					return to
				}
				return node
			})})
		}
	}
}

// entryOf returns the entry for a match of r in t, or in the matched operands of t.
func (e *engine) entryOf(r *rule, t *term.Term, matched []bool) *entry {
	var nodes term.Hedge
	for i, a := range operandsOrSelf(t) {
		if matched == nil || matched[i] {
			nodes = append(nodes, a)
		}
	}
	return e.withValues(r, nodes, r.nested || matched != nil)
}

// withValues makes an entry. If the nodes can match in several ways, the values of the variables tell them apart.
func (e *engine) withValues(r *rule, nodes term.Hedge, ambiguous bool) *entry {
	for v, value := range e.matcher.Values {
		if ambiguous && r.fromHead[v] {
			// The node of an operation has no identity, and the next variable's nodes must not run on from these.
			nodes = append(append(nodes, operandsOrSelf(value)...), And)
		}
	}
	return &entry{r.number, nodes}
}

func operandsOrSelf(t *term.Term) term.Hedge {
	if isOperation(t) {
		return t.Args()
	}
	return term.Hedge{t}
}

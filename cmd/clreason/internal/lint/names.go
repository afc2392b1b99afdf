package lint

// The rules on names that are a slip of the pen away from another.

import (
	"context"
	"maps"
	"slices"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/source"
)

const (
	// commonUses is how often a name must be used to count as the right spelling.
	commonUses = 3
	// shortestSlip is the length below which names that are one letter apart are usually both meant.
	shortestSlip = 6
	// longestSlip is the length above which only a slip of case is looked for.
	longestSlip = 256
	// deliberate holds the characters by which two names do not differ by accident.
	deliberate = "0123456789'*ABCDEFGHIJKLMNOPQRSTUVWXYZ"
)

func (t *theory) countNames(ctx context.Context) {
	t.vocabulary, t.imported = map[string][]tally{}, map[string][]tally{}
	for _, m := range t.members {
		for name, tallies := range m.names {
			if ctx.Err() != nil {
				return
			}
			for _, each := range tallies {
				t.vocabulary[name] = merge(t.vocabulary[name], each)
				if m.Imported {
					t.imported[name] = merge(t.imported[name], each)
				}
			}
		}
	}
	t.common, t.folded = map[string][]string{}, map[string][]string{}
	for name := range t.vocabulary {
		if lower := strings.ToLower(name); lower != name {
			t.folded[lower] = append(t.folded[lower], name)
		}
		if t.count(name) < commonUses || ctx.Err() != nil {
			continue
		}
		for _, key := range slipKeys(name) {
			t.common[key] = append(t.common[key], name)
		}
	}
}

// slipKeys returns a name as it is, in one case, and without each byte that a slip
// can touch. Two names for which isSlip holds share a key.
func slipKeys(name string) []string {
	keys := []string{name, strings.ToLower(strings.ToUpper(name))}
	if len(name) > longestSlip {
		return keys
	}
	for i := range len(name) {
		if i < 2 || !strings.ContainsRune(deliberate, rune(name[i])) {
			keys = append(keys, name[:i]+name[i+1:])
		}
	}
	return keys
}

// commonNear returns, in order, the common names of which name may be a slip.
func (t *theory) commonNear(name string) []string {
	var near []string
	for _, key := range slipKeys(name) {
		near = append(near, t.common[key]...)
	}
	slices.Sort(near)
	return slices.Compact(near)
}

func (t *theory) count(name string) (count int) {
	for _, each := range t.vocabulary[name] {
		count += each.count
	}
	return count
}

var misspeltName = rule{
	code: "misspelt-name", title: "A name is probably misspelt",
	advice:    "It is used once, and is a slip away from a common name. As it stands, the two are unrelated.",
	notations: notTPTP, sentence: (*pass).misspeltNames,
}

func (p *pass) misspeltNames(s *sentence) {
	for _, u := range s.uses {
		if p.stopped() {
			return
		}
		if meant := p.meant(s, u); meant != "" {
			p.report(s.position(u.node), "%s is used only here: did you mean %s, which is used %d times?", s.show(u.node),
				source.Show(meant), p.count(meant))
		}
	}
}

// meant returns the common name of which u is a misspelling, or "".
func (p *pass) meant(s *sentence, u use) (best string) {
	text := u.Term.Text()
	if !isName(u.node) || p.count(text) != 1 || defines(s, u) || p.kif && p.declarations().Declares(u.Term) {
		return ""
	}
	for _, name := range p.commonNear(text) {
		if isSlip(text, name) && p.count(name) > p.count(best) &&
			slices.ContainsFunc(p.vocabulary[name], func(t tally) bool { return t.arity == u.arity || t.arity == anyArity }) {
			best = name
		}
	}
	return best
}

// defines reports whether s is an equivalence with u at the head of its left side.
// A definition is often a name's only use.
func defines(s *sentence, u use) bool {
	n := s.matrix()
	return n.Op == clif.Iff && head(&n.Items[0]) != nil && &n.Items[0].Items[0] == u.node
}

var caseClash = rule{
	code: "case-clash", title: "Two names differ only in case",
	advice: "They are unrelated. If they are one thing, write them alike.",
	file:   (*pass).caseClashes,
}

// shortestWord is the length below which a name in two cases, such as PP and pp, is usually two names.
const shortestWord = 3

// caseClashes blames the rarer of two names that are used in the same way.
func (p *pass) caseClashes() {
	for _, name := range slices.Sorted(maps.Keys(p.names)) {
		lower := strings.ToLower(name)
		if len(name) < shortestWord || len(p.folded[lower]) == 0 || len(p.imported[name]) > 0 || p.stopped() {
			continue
		}
		for _, other := range slices.Sorted(slices.Values(slices.Concat(p.folded[lower], []string{lower}))) {
			rarer := p.count(name) < p.count(other) || p.count(name) == p.count(other) && name > other
			if other != name && (rarer || len(p.imported[other]) > 0) && p.caseClash(name, other) {
				break
			}
		}
	}
}

// caseClash reports name if it is used as other is, and says whether it did.
func (p *pass) caseClash(name, other string) bool {
	// SUMO names a relation after a class, as agent after Agent, and declares both.
	if p.kif && (p.declarations().Declares(term.Name(name)) || p.declarations().HasRoot()) {
		return false
	}
	for _, own := range p.names[name] {
		for _, t := range p.vocabulary[other] {
			if t.arity != own.arity || (t.relation.sentence == nil) != (own.relation.sentence == nil) {
				continue
			}
			if p.off["misspelt-name"] || p.isTPTP() ||
				p.meant(own.first.sentence, use{node: own.first.node, arity: own.arity}) == "" {
				p.report(own.first.position(),
					"%s differs only in case from %s at %s, and the two are unrelated: if they are one thing, write them alike",
					source.Show(name), source.Show(other), p.where(t.first.position()))
			}
			return true
		}
	}
	return false
}

// isSlip reports whether a and b differ by one edit, or in the case of what follows
// their first letter. Numbering, and a difference in the first letter alone, are deliberate.
func isSlip(a, b string) bool {
	if len(a) > len(b) {
		a, b = b, a
	}
	if len(a) < 3 || len(b)-len(a) > 1 {
		return false
	}
	if a[0] != b[0] {
		return len(a) >= shortestSlip && a[0] == b[1] && a[1] == b[0] && a[2:] == b[2:]
	}
	if b[1:] == a {
		return false // a prefix, as in ppart for proper part
	}
	if strings.EqualFold(a, b) {
		return true
	}
	length := len(b)
	for a != "" && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	for a != "" && a[len(a)-1] == b[len(b)-1] {
		a, b = a[:len(a)-1], b[:len(b)-1]
	}
	switch {
	case strings.ContainsAny(a+b, deliberate):
		return false
	case len(a) == 2 && len(b) == 2:
		return length >= 4 && a[0] == b[1] && a[1] == b[0]
	case a == "" && len(b) == 1:
		return length >= shortestSlip-1
	}
	return len(b) == 1 && length >= shortestSlip
}

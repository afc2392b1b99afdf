package saturate

import "github.com/clreason/clreason/clif/term"

// features sum up what no substitution can take away from a clause. A clause can
// subsume another only if the other has it all.
type features struct {
	// predicates has two adjacent bits for each predicate, one for each sign.
	predicates uint64
	// symbols has a bit for each function symbol.
	symbols uint64
	// edges has a bit for each symbol that stands at a fixed place below another.
	edges uint64
	// counts has sixteen counters of three bits, each under a spare bit. Eight count
	// the literals by predicate, and eight the occurrences of function symbols.
	counts uint64
}

const spareBits = 0x8888888888888888

func (f *features) count(counter int) {
	if f.counts>>(4*counter)&7 < 7 {
		f.counts += 1 << (4 * counter)
	}
}

// features works them out when they are first needed, since many clauses are rewritten or never given.
func (c *clause) features() features {
	if c.summary.predicates == 0 {
		c.summary = clauseFeatures(c.literals)
	}
	return c.summary
}

func clauseFeatures(literals []literal) features {
	var f features
	for _, l := range literals {
		predicate := 0
		if l.right == nil {
			predicate = 1 + l.left.Index()%31
			f.addArguments(l.left)
		} else {
			f.addTerm(l.left)
			f.addTerm(l.right)
		}
		f.predicates |= 1 << (2*predicate + sign(l.negative))
		f.count(predicate & 7)
	}
	return f
}

func (f *features) addTerm(t *term.Term) {
	if t.Kind() == term.KindApplication {
		f.symbols |= 1 << (t.Index() & 63)
		f.count(8 + t.Index()&7)
		f.addArguments(t)
	}
}

func (f *features) addArguments(t *term.Term) {
	fixed := true
	for i, a := range t.Args() {
		switch a.Kind() {
		case term.KindMarker:
			fixed = false
		case term.KindApplication:
			if fixed {
				f.edges |= 1 << (uint64(t.Index()<<24+a.Index()<<3+i) * 0x9e3779b97f4a7c15 >> 58)
			}
			f.addTerm(a)
		}
	}
}

func (f features) termsWithin(g features) bool { return f.symbols&^g.symbols|f.edges&^g.edges == 0 }

// maySimplify reports whether a clause with features f may subsume one with
// features g, once at most one of its literals is negated.
func (f features) maySimplify(g features) bool {
	const even = 0x5555555555555555
	// A counter of g that is less than that of f borrows its spare bit.
	if ((g.counts|spareBits)-f.counts)&spareBits != spareBits {
		return false
	}
	missing := f.predicates &^ g.predicates
	complement := missing&even<<1 | missing>>1&even
	return missing&(missing-1) == 0 && complement&^g.predicates == 0 && f.termsWithin(g)
}

package compare

// Which symbols an extension adds to the base theory, and where they occur.

import (
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/writeback"
)

// A vocabulary tells the old names from the new.
type vocabulary struct {
	variables
	old        map[*term.Term]bool
	arithmetic bool
	// individuals is the discourse of the extended theory.
	individuals clif.Discourse
	// variadic holds the heads that meet a marker, and restricting the names that restrict one.
	variadic, restricting map[*term.Term]bool
	// oldSymbols may serve as witnesses.
	oldSymbols []symbol
}

func newVocabulary(base, whole *clif.Theory, added []*clif.Sentence) *vocabulary {
	v := &vocabulary{
		old: namesOf(base), arithmetic: base.Arithmetic != nil, individuals: whole.Discourse,
		variadic: map[*term.Term]bool{}, restricting: map[*term.Term]bool{},
	}
	// Those that the extension speaks of are the likeliest witnesses.
	for _, s := range symbolsOf(slices.Concat(added, sentencesOf(base.Axioms))...) {
		v.variadic[s.name] = v.variadic[s.name] || s.arity == anyArity
		if v.isOld(s.name) {
			v.oldSymbols = append(v.oldSymbols, s)
		}
	}
	for _, s := range added {
		writeback.Each(s, func(part *clif.Sentence) {
			for _, b := range part.Bindings {
				writeback.EachLeaf(b.Within, func(name *term.Term) { v.restricting[name] = true })
			}
		})
	}
	return v
}

func (v *vocabulary) isOld(name *term.Term) bool {
	return v.old[name] || v.arithmetic && name.Kind() == term.KindNumeral
}

// independent returns the symbol whose meaning can be chosen apart from all others, of which s is a use. A name
// that is an individual has the relation and function of what it denotes, and a marker reaches every arity.
func (v *vocabulary) independent(s symbol) symbol {
	switch {
	case v.individuals.Contains(s.name):
		return symbol{name: s.name}
	case v.variadic[s.name]:
		s.arity = anyArity
	}
	return s
}

// newSymbols returns those of the sentences, each once.
func (v *vocabulary) newSymbols(sentences ...*clif.Sentence) (found []symbol) {
	seen := map[symbol]bool{}
	for _, s := range symbolsOf(sentences...) {
		if s = v.independent(s); !v.isOld(s.name) && !seen[s] {
			seen[s], found = true, append(found, s)
		}
	}
	return found
}

func (v *vocabulary) occurs(p symbol, s *clif.Sentence) bool {
	return slices.Contains(v.newSymbols(s), p)
}

// isUse reports whether a term, or the application in an atom, has p at its top.
func (v *vocabulary) isUse(p symbol, t *term.Term, r role) bool {
	if p.role == constant {
		return t == p.name
	}
	return t.Head() == p.name && v.independent(symbolOf(t, r)) == p
}

package horn

// In Common Logic (f) is not f, and a head may be any term. In a rule program
// neither holds. So every application (h a b) becomes apply(h, a, b), and matching
// the one is exactly matching the other.

import (
	"fmt"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/internal/program"
	"github.com/clreason/clreason/rules/internal/sentence"
)

var identity = term.Name("id")

// isReserved leaves every name but id to the program, which may define an nf of its own.
func isReserved(word string) bool {
	_, builtin := program.Builtins[word]
	return builtin && word != identity.Text() || word == sentence.Apply.Text()
}

func apply(head *term.Term, args ...*term.Term) *term.Term {
	return term.Apply(sentence.Apply, append(term.Hedge{head}, args...)...)
}

func embedLeaf(t *term.Term) *term.Term {
	switch t.Kind() {
	case term.KindName:
		return sentence.Escape(t, isReserved)
	case term.KindNumeral:
		return sentence.EncodeTerm(t)
	default:
		return t
	}
}

// rebuild maps t from the leaves up. It uses no recursion, since an answer may be
// of any depth, and visits a shared subterm once.
func rebuild(
	t *term.Term, leaf func(*term.Term) *term.Term, node func(old *term.Term, args term.Hedge) *term.Term,
) *term.Term {
	done := map[*term.Term]*term.Term{}
	for pending := (term.Hedge{t}); len(pending) > 0; {
		top, height := pending[len(pending)-1], len(pending)
		for _, a := range top.Args() {
			if done[a] == nil {
				pending = append(pending, a)
			}
		}
		if len(pending) > height {
			continue
		}
		if pending = pending[:height-1]; top.Head() == nil {
			done[top] = leaf(top)
			continue
		}
		args := make(term.Hedge, len(top.Args()))
		for i, a := range top.Args() {
			args[i] = done[a]
		}
		done[top] = node(top, args)
	}
	return done[t]
}

// Extract returns the term of Common Logic that a value of a program stands for.
func Extract(value *term.Term) *term.Term {
	return rebuild(value, func(t *term.Term) *term.Term {
		switch t.Kind() {
		case term.KindName:
			return sentence.Unescape(t, isReserved)
		case term.KindInteger, term.KindReal:
			return sentence.Numeral(t)
		default:
			return t
		}
	}, func(_ *term.Term, args term.Hedge) *term.Term { return term.Apply(args[0], args[1:]...) })
}

// FromItem returns the value that stands for an item of an ontology: the same term,
// but with (f) for apply(f), (x a) for apply(x, a), and (and) for and.
func FromItem(item *term.Term) *term.Term {
	return rebuild(item, func(t *term.Term) *term.Term {
		if t == sentence.And || t == sentence.Or {
			return apply(t)
		}
		return embedLeaf(t)
	}, func(old *term.Term, args term.Hedge) *term.Term {
		if old.Head() == sentence.Apply {
			return apply(args[0], args[1:]...)
		}
		return apply(embedLeaf(old.Head()), args...)
	})
}

// ToItem undoes [FromItem].
func ToItem(value *term.Term) *term.Term {
	return rebuild(value, func(t *term.Term) *term.Term {
		if t.Kind() == term.KindName {
			return sentence.Unescape(t, isReserved)
		}
		return t
	}, func(old *term.Term, args term.Hedge) *term.Term {
		head := old.Args()[0]
		if head == sentence.And || head == sentence.Or || head.Kind() == term.KindName && len(args) > 1 {
			return program.Make(args[0], args[1:])
		}
		return term.Apply(sentence.Apply, args...)
	})
}

// A variables table numbers the variables of one clause or query.
type variables struct {
	byIndex map[int]*term.Term
	// asked holds the ?x and ...s of a query. It is nil in a clause.
	asked map[*term.Term]*term.Term
	// spellings gives each variable's name in CLIF, by its number.
	spellings []string
	labels    map[string]bool
}

func newVariables() *variables {
	return &variables{byIndex: map[int]*term.Term{}, labels: map[string]bool{}}
}

// add gives the variable a label in the notation of rules, in which derivations are shown and saved.
func (v *variables) add(t *term.Term) *term.Term {
	stem := ""
	for _, c := range t.Text() {
		if 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' || '0' <= c && c <= '9' {
			stem += string(c)
		}
	}
	if stem == "" || v.labels[stem] {
		stem = fmt.Sprintf("%sV_%d", stem, len(v.spellings))
	}
	v.labels[stem] = true
	return v.addLabelled(t, stem)
}

func (v *variables) addAnonymous(t *term.Term) *term.Term { return v.addLabelled(t, "") }

func (v *variables) addLabelled(t *term.Term, stem string) *term.Term {
	index := len(v.spellings)
	v.spellings = append(v.spellings, t.String())
	if t.IsSequence() {
		return term.Marker(index, "s_"+stem)
	}
	return term.Variable(index, "i_"+stem)
}

func (v *variables) embed(t *term.Term) *term.Term {
	switch {
	case t.Kind() == term.KindApplication:
		return apply(v.embed(t.Head()), v.embedAll(t.Args())...)
	case !t.Ground():
		if v.byIndex[t.Index()] == nil {
			v.byIndex[t.Index()] = v.add(t)
		}
		return v.byIndex[t.Index()]
	case v.asked != nil && isAsked(t):
		if v.asked[t] == nil {
			v.asked[t] = v.add(t)
		}
		return v.asked[t]
	}
	return embedLeaf(t)
}

func (v *variables) embedAll(terms term.Hedge) term.Hedge {
	embedded := make(term.Hedge, len(terms))
	for i, t := range terms {
		embedded[i] = v.embed(t)
	}
	return embedded
}

func isAsked(t *term.Term) bool {
	return t.Kind() == term.KindFreeMarker || t.Kind() == term.KindName && len(t.Text()) > 1 && t.Text()[0] == '?'
}

// leaves visits the leaves of terms, heads included, from left to right.
func leaves(terms term.Hedge, visit func(*term.Term)) {
	for _, t := range terms {
		if t.Head() == nil {
			visit(t)
		} else {
			leaves(term.Hedge{t.Head()}, visit)
			leaves(t.Args(), visit)
		}
	}
}

package compare

// This file eliminates new symbols from sentences. Each step keeps one invariant: an interpretation
// that makes the new sentences true can be given a meaning for the symbol that makes the old ones
// true. So if the base theory entails what is left at the end, each of its models can be expanded.
//
// A definition and the choice of a value lose nothing. A guess at a relation or function may.

import (
	"context"
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/lists"
)

// A Witness says what a new name can mean.
type Witness struct {
	Name *term.Term
	// Definition is nil if values were only shown to exist. It may use the names of later witnesses.
	Definition *clif.Sentence
}

// An elimination holds closed sentences, and the witnesses for the symbols that have gone from them.
type elimination struct {
	*vocabulary
	sentences []*clif.Sentence
	witnesses []Witness
	// known remembers what was worked out about each of the sentences.
	known map[*clif.Sentence]contents
}

type contents struct {
	symbols []symbol
	leaves  int
}

func (e *elimination) contentsOf(s *clif.Sentence) contents {
	c, ok := e.known[s]
	if !ok {
		c = (contents{e.newSymbols(s), size(s)})
		if e.known == nil {
			e.known = map[*clif.Sentence]contents{}
		}
		e.known[s] = c
	}
	return c
}

// has is like occurs, for one of the sentences.
func (e *elimination) has(s *clif.Sentence, p symbol) bool {
	return slices.Contains(e.contentsOf(s).symbols, p)
}

// choose undoes Skolemisation. If each sentence applies f to one tuple of its leading universal variables,
//
//	(forall (x y) A[(f x)]) and (forall (z) B[(f z)])   become   (forall (x) (exists (v) (and (forall (y) A[v]) B[v])))
//
// A constant is the case of no arguments. It reports whether the sentences have that form.
func (e *elimination) choose(f symbol) bool {
	if f.arity == anyArity || f.name.Kind() == term.KindFreeMarker || e.restricting[f.name] {
		return false
	}
	parameters, value := e.several(f.arity), e.fresh("v")
	var parts, others []*clif.Sentence
	for _, s := range e.sentences {
		if !e.has(s, f) {
			others = append(others, s)
			continue
		}
		bindings, body := universal(s)
		var use *term.Term
		alike := true
		body = mapTerms(body, func(t *term.Term) *term.Term {
			if !e.isUse(f, t, function) {
				return t
			}
			alike, use = alike && (use == nil || term.Equal(use, t)), t
			return value
		})
		if !alike || use == nil || !distinctAmong(use.Args(), bindings) {
			return false
		}
		given := valuesOf(use.Args(), parameters)
		rest := slices.DeleteFunc(bindings, func(b clif.Binding) bool { return given[b.Variable.Index()] != nil })
		parts = append(parts, e.instance(quantify(clif.Forall, rest, body), given))
	}
	chosen := quantify(clif.Forall, bind(parameters...), quantify(clif.Exists, bind(value), and(parts...)))
	e.sentences, e.witnesses = slices.Concat(others, conjuncts(chosen)), append(e.witnesses, Witness{Name: f.name})
	return true
}

// attempt returns a copy from which the symbols are eliminated, or nil if that fails. Where it
// must guess, pick says which of so many guesses to take.
func (e *elimination) attempt(ctx context.Context, pick func(guesses int) int) *elimination {
	e = &elimination{vocabulary: e.vocabulary, sentences: slices.Clone(e.sentences), witnesses: slices.Clone(e.witnesses)}
	// The witness of a relation may need the new functions, and a value may depend on those with fewer arguments.
	symbols := e.newSymbols(e.sentences...)
	slices.SortStableFunc(symbols, func(a, b symbol) int {
		if a.role != b.role || a.role == relation {
			return int(b.role - a.role)
		}
		return b.arity - a.arity
	})
	for _, s := range symbols {
		if ctx.Err() != nil || e.tooLarge() {
			return nil
		}
		if s.role != relation && e.choose(s) {
			continue
		}
		guesses := e.guesses(s)
		if len(guesses) == 0 || e.restricting[s.name] {
			return nil
		}
		guess := guesses[pick(len(guesses))]
		if !e.hasRoomFor(guess) {
			return nil
		}
		e.unfold(guess)
	}
	if len(e.newSymbols(e.sentences...)) > 0 || e.tooLarge() {
		return nil
	}
	return e
}

// components splits the sentences into groups that share no new symbol.
func (e *elimination) components() (groups []*elimination) {
	users := map[symbol][]int{}
	for i, s := range e.sentences {
		for _, p := range e.newSymbols(s) {
			users[p] = append(users[p], i)
		}
	}
	taken := make([]bool, len(e.sentences))
	for first := range e.sentences {
		var members []int
		for waiting := []int{first}; len(waiting) > 0; waiting = waiting[1:] {
			if i := waiting[0]; !taken[i] {
				taken[i], members = true, append(members, i)
				for _, p := range e.newSymbols(e.sentences[i]) {
					waiting = append(waiting, users[p]...)
					delete(users, p)
				}
			}
		}
		if slices.Sort(members); len(members) > 0 {
			sentences := lists.Map(members, func(i int) *clif.Sentence { return e.sentences[i] })
			groups = append(groups, &elimination{vocabulary: e.vocabulary, sentences: sentences})
		}
	}
	return groups
}

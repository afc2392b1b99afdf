package compare

// Explicit definitions of new symbols: how they are recognised, and how they are dropped or unfolded.
// These are steps of the elimination in witness.go, and keep its invariant.

import (
	"context"
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/writeback"
)

// A definition gives a relation a sentence as its body, or a function or constant a term as its value.
type definition struct {
	symbol
	parameters term.Hedge
	body       *clif.Sentence
	value      *term.Term
}

func (d definition) witness() Witness {
	defined := d.name
	if d.role != constant {
		defined = term.ApplyCopy(d.name, d.parameters)
	}
	s := &clif.Sentence{Op: clif.Equal, Terms: term.Hedge{defined, d.value}}
	if d.role == relation {
		s = iff(atom(d.name, d.parameters...), d.body)
	}
	return Witness{d.name, new(variables).instance(quantify(clif.Forall, bind(d.parameters...), s), values{})}
}

// definitionIn reads (forall (x y) (iff (p x y) φ)) or (forall (x y) (= (f x y) t)), either way round, for a new
// symbol that the other side lacks. The arguments are the bound variables, each once, with one marker at most.
func (v *vocabulary) definitionIn(s *clif.Sentence) (found []definition) {
	bindings, body := universal(s)
	for i := range 2 {
		var d definition
		var defined *term.Term
		var other *clif.Sentence
		switch {
		case body.Op == clif.Iff && body.Operands[i].Op == clif.Atom:
			defined, d.body, other = body.Operands[i].Terms[0], body.Operands[1-i], body.Operands[1-i]
			d.symbol = symbolOf(defined, relation)
		case body.Op == clif.Equal:
			defined, d.value = body.Terms[i], body.Terms[1-i]
			other = &clif.Sentence{Op: clif.Equal, Terms: term.Hedge{d.value, d.value}}
			d.name = defined
			if defined.Head() != nil {
				d.symbol = symbolOf(defined, function)
			}
		default:
			continue
		}
		if isBound(d.name) || d.name.Head() != nil || v.isOld(d.name) || v.independent(d.symbol).role != d.role {
			continue
		}
		d.symbol, d.parameters = v.independent(d.symbol), defined.Args()
		markers := slices.DeleteFunc(slices.Clone(bindings), func(b clif.Binding) bool { return !b.Variable.IsSequence() })
		takesTheBindings := len(d.parameters) == len(bindings) && distinctAmong(d.parameters, bindings)
		if takesTheBindings && len(markers) <= 1 && !v.occurs(d.symbol, other) {
			found = append(found, d)
		}
	}
	return found
}

// distinctAmong reports whether the arguments are different variables of the bindings.
func distinctAmong(args term.Hedge, bindings []clif.Binding) bool {
	for i, a := range args {
		same := func(t *term.Term) bool { return term.Equal(a, t) }
		binds := func(b clif.Binding) bool { return same(b.Variable) }
		if slices.ContainsFunc(args[:i], same) || !slices.ContainsFunc(bindings, binds) {
			return false
		}
	}
	return true
}

// dropDefinitions removes each definition of a symbol that no other sentence has, until there is none.
// That settles an acyclic set of definitions without unfolding any.
func (e *elimination) dropDefinitions() {
	symbols, uses := map[*clif.Sentence][]symbol{}, map[symbol]int{}
	definitions := map[*clif.Sentence][]definition{}
	for _, s := range e.sentences {
		symbols[s], definitions[s] = e.newSymbols(s), e.definitionIn(s)
		for _, p := range symbols[s] {
			uses[p]++
		}
	}
	for before := -1; before != len(e.sentences); {
		before = len(e.sentences)
		e.sentences = slices.DeleteFunc(e.sentences, func(s *clif.Sentence) bool {
			i := slices.IndexFunc(definitions[s], func(d definition) bool { return uses[d.symbol] == 1 })
			if i < 0 {
				return false
			}
			for _, p := range symbols[s] {
				uses[p]--
			}
			e.witnesses = append(e.witnesses, Witness{definitions[s][i].name, s})
			return true
		})
	}
}

// mostLeaves bounds the sentences that unfolding may make.
const mostLeaves = 20_000

func (e *elimination) tooLarge() bool {
	leaves := 0
	for _, s := range e.sentences {
		leaves += e.contentsOf(s).leaves
	}
	return leaves > mostLeaves
}

// hasRoomFor reports whether the sentences stay within mostLeaves when the symbol is unfolded. One step can square
// their size, or with nested terms do worse, so that is worked out beforehand.
func (e *elimination) hasRoomFor(d definition) bool {
	body := d.body
	if d.role != relation {
		body = &clif.Sentence{Op: clif.Equal, Terms: term.Hedge{d.value}}
	}
	bodyLeaves, copies := 0, make([]int, len(d.parameters))
	eachLeaf(body, func(leaf *term.Term) {
		if i := slices.IndexFunc(d.parameters, func(p *term.Term) bool { return term.Equal(p, leaf) }); i >= 0 {
			copies[i]++
		} else {
			bodyLeaves++
		}
	})
	var leavesOf func(t *term.Term, r role) int
	leavesOf = func(t *term.Term, r role) (leaves int) {
		isUse := e.isUse(d.symbol, t, r)
		switch {
		case isUse:
			leaves = bodyLeaves
		case t.Head() == nil:
			return 1
		default:
			leaves = leavesOf(t.Head(), function)
		}
		for i, a := range t.Args() {
			if !isUse {
				leaves += leavesOf(a, function)
			} else if d.arity != anyArity {
				leaves += copies[i] * leavesOf(a, function)
			}
			leaves = min(leaves, mostLeaves+1)
		}
		return leaves
	}
	total := 0
	for _, s := range e.sentences {
		if !e.has(s, d.symbol) {
			total += e.contentsOf(s).leaves
			continue
		}
		writeback.Each(s, func(part *clif.Sentence) {
			for _, t := range part.Terms {
				if part.Op == clif.Atom {
					total += leavesOf(t, relation)
				} else {
					total += leavesOf(t, function)
				}
			}
		})
	}
	return total <= mostLeaves
}

// unfoldDefinitions puts the body of each definition in the place of its symbol.
func (e *elimination) unfoldDefinitions(ctx context.Context) {
	for i := 0; i < len(e.sentences) && ctx.Err() == nil; i++ {
		for _, d := range e.definitionIn(e.sentences[i]) {
			if d.arity != anyArity && !e.restricting[d.name] {
				all := e.sentences
				e.sentences = slices.Concat(all[:i], all[i+1:])
				if !e.hasRoomFor(d) {
					e.sentences = all
					return
				}
				e.unfold(d)
				i = -1
				break
			}
		}
	}
}

// unfold replaces a symbol everywhere but in the restrictions of markers.
func (e *elimination) unfold(d definition) {
	// A guess for a variadic relation has a body with no variables.
	arguments := func(t *term.Term) values {
		if d.arity == anyArity {
			return values{}
		}
		return valuesOf(d.parameters, t.Args())
	}
	var unfolded []*clif.Sentence
	for _, s := range e.sentences {
		if !e.has(s, d.symbol) {
			unfolded = append(unfolded, s)
			continue
		}
		if d.role == relation {
			s = mapAtoms(s, func(a *clif.Sentence) *clif.Sentence {
				if a.Op == clif.Atom && e.isUse(d.symbol, a.Terms[0], relation) {
					return e.instance(d.body, arguments(a.Terms[0]))
				}
				return a
			})
		} else {
			s = mapTerms(s, func(t *term.Term) *term.Term {
				if e.isUse(d.symbol, t, function) {
					return mapTerm(d.value, arguments(t).replace)
				}
				return t
			})
		}
		unfolded = append(unfolded, conjuncts(s)...)
	}
	e.sentences, e.witnesses = unfolded, append(e.witnesses, d.witness())
}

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
	"github.com/clreason/clreason/internal/writeback"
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
		if c = (contents{e.newSymbols(s), size(s)}); e.known == nil {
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
		if v.variadic[s.name] = v.variadic[s.name] || s.arity == anyArity; v.isOld(s.name) {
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
			if d.name = defined; defined.Head() != nil {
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
		if len(d.parameters) == len(bindings) && distinctAmong(d.parameters, bindings) && len(markers) <= 1 && !v.occurs(d.symbol, other) {
			found = append(found, d)
		}
	}
	return found
}

// distinctAmong reports whether the arguments are different variables of the bindings.
func distinctAmong(args term.Hedge, bindings []clif.Binding) bool {
	for i, a := range args {
		same := func(t *term.Term) bool { return term.Equal(a, t) }
		if slices.ContainsFunc(args[:i], same) || !slices.ContainsFunc(bindings, func(b clif.Binding) bool { return same(b.Variable) }) {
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
				if e.sentences = slices.Concat(all[:i], all[i+1:]); !e.hasRoomFor(d) {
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

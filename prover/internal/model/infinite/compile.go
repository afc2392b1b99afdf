// Axioms are compiled to conjunction, negation, equivalence and existential quantifiers over one variable.
// The quantifiers are pushed inwards (miniscoping), so that each has few free variables and its value can
// be remembered.

package infinite

import (
	"slices"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/prover/internal/uses"
)

type form uint8

const (
	atomForm form = iota
	equalForm
	notForm
	andForm
	iffForm
	existsForm
)

type formula struct {
	form      form
	symbol    *symbol
	arguments []*expression
	operands  []*formula
	// slot is the variable of a quantifier, and id tells quantifiers apart.
	slot, id int
	free     []int
	// depth is the greatest nesting of quantifiers, through definitions too.
	depth int
}

// An expression is a variable if it has no symbol.
type expression struct {
	slot      int
	symbol    *symbol
	arguments []*expression
}

// A symbol is a relation or a function; a name that denotes is a function of no arguments. With no name it
// belongs to the individuals as heads, and has the head as its first argument.
type symbol struct {
	key
	id int
	// operation is what arithmetic makes of the symbol, or "". A numeral then has its value.
	operation string
	value     *individual
	// A defined predicate has a body, whose parameters are these slots.
	parameters []int
	body       *formula
}

type key struct {
	name  *term.Term
	role  role
	arity int
}

type role uint8

const (
	relationRole role = iota
	functionRole
	nameRole
)

// A problem is a compiled theory.
type problem struct {
	theory      *clif.Theory
	axioms      []*formula
	symbols     []*symbol
	definitions []uses.Definition
	slots       int

	byKey       map[key]*symbol
	scope       map[int]int
	quantifiers int
}

// compile is for a theory without markers.
func compile(theory *clif.Theory) *problem {
	p := &problem{theory: theory, byKey: map[key]*symbol{}, scope: map[int]int{}}
	var values []*expression
	for _, name := range theory.Discourse.Names() {
		if x := p.expression(name); (name.Kind() != term.KindName || theory.UniqueNames) && x.symbol.value == nil {
			for _, other := range values {
				p.axioms = append(p.axioms, negate(&formula{form: equalForm, arguments: []*expression{x, other}}))
			}
			values = append(values, x)
		}
	}
	p.definitions = uses.Unfoldable(theory, func(uses.Use) bool { return false })
	unfolded := map[*clif.Sentence]bool{}
	for _, d := range p.definitions {
		s := p.symbol(key{d.Predicate.Name, relationRole, d.Predicate.Arity})
		s.parameters = lists.Map(d.Parameters, p.bind)
		s.body, unfolded[d.Body] = p.sentence(d.Body), true
	}
	for _, a := range theory.Axioms {
		core := a.Sentence
		for core.Op == clif.Forall {
			core = core.Operands[0]
		}
		if core.Op != clif.Iff || !unfolded[core.Operands[0]] && !unfolded[core.Operands[1]] {
			p.axioms = append(p.axioms, conjuncts(p.sentence(a.Sentence))...)
		}
	}
	slices.SortStableFunc(p.axioms, func(f, g *formula) int { return f.depth - g.depth })
	return p
}

func (p *problem) symbol(k key) *symbol {
	if p.byKey[k] == nil {
		p.byKey[k] = &symbol{key: k, id: len(p.symbols)}
		if operation := p.theory.Arithmetic[k.name]; k.role != nameRole &&
			strings.ContainsAny(operation, "<>") == (k.role == relationRole) {
			p.byKey[k].operation = operation
		} else if p.theory.Arithmetic != nil && k.role == nameRole && p.groundValue(k.name) != nil {
			p.byKey[k].value = &individual{at: [2]point{newConstant(p.groundValue(k.name)).point}}
		}
		p.symbols = append(p.symbols, p.byKey[k])
	}
	return p.byKey[k]
}

func (p *problem) bind(variable *term.Term) int {
	p.scope[variable.Index()] = p.slots
	p.slots++
	return p.slots - 1
}

func (p *problem) expression(t *term.Term) *expression {
	switch {
	case t.Kind() == term.KindVariable:
		return &expression{slot: p.scope[t.Index()]}
	case t.Head() == nil:
		return &expression{symbol: p.symbol(key{t, nameRole, 0})}
	}
	return p.application(t, functionRole)
}

func (p *problem) application(t *term.Term, r role) *expression {
	name, arguments := uses.PlainHead(t), t.Args()
	if name == nil || p.theory.Discourse.Contains(name) {
		name, arguments = nil, slices.Concat(term.Hedge{t.Head()}, arguments)
	}
	return &expression{symbol: p.symbol(key{name, r, len(arguments)}), arguments: lists.Map(arguments, p.expression)}
}

func slotsIn(expressions []*expression) (slots []int) {
	for _, x := range expressions {
		if x.symbol == nil {
			slots = append(slots, x.slot)
		}
		slots = append(slots, slotsIn(x.arguments)...)
	}
	return asSet(slots)
}

func asSet(slots []int) []int { return slices.Compact(slices.Sorted(slices.Values(slots))) }

func (p *problem) sentence(s *clif.Sentence) *formula {
	switch s.Op {
	case clif.Atom:
		x := p.application(s.Terms[0], relationRole)
		f := &formula{form: atomForm, symbol: x.symbol, arguments: x.arguments, free: slotsIn(x.arguments)}
		if x.symbol.body != nil {
			f.depth = x.symbol.body.depth
		}
		return f
	case clif.Equal:
		sides := lists.Map(s.Terms, p.expression)
		return &formula{form: equalForm, arguments: sides, free: slotsIn(sides)}
	case clif.Forall, clif.Exists:
		return p.quantified(s)
	}
	operands := lists.Map(s.Operands, p.sentence)
	switch s.Op {
	case clif.Not:
		return negate(operands[0])
	case clif.Or:
		return negate(conjoin(lists.Map(operands, negate)...))
	case clif.If:
		return negate(conjoin(operands[0], negate(operands[1])))
	case clif.Iff:
		return compound(iffForm, operands...)
	}
	return conjoin(operands...)
}

func (p *problem) quantified(s *clif.Sentence) *formula {
	var slots []int
	op := s.Op
	for ; s.Op == op; s = s.Operands[0] {
		for _, b := range s.Bindings {
			slots = append(slots, p.bind(b.Variable))
		}
	}
	if op == clif.Forall {
		return negate(p.exists(slots, negate(p.sentence(s))))
	}
	return p.exists(slots, p.sentence(s))
}

func compound(form form, operands ...*formula) *formula {
	f := &formula{form: form, operands: operands}
	for _, g := range operands {
		f.free, f.depth = append(f.free, g.free...), max(f.depth, g.depth)
	}
	f.free = asSet(f.free)
	return f
}

func negate(f *formula) *formula {
	if f.form == notForm {
		return f.operands[0]
	}
	return compound(notForm, f)
}

func conjuncts(f *formula) []*formula {
	if f.form == andForm {
		return f.operands
	}
	return []*formula{f}
}

// conjoin puts what is cheap first.
func conjoin(operands ...*formula) *formula {
	flat := slices.Concat(lists.Map(operands, conjuncts)...)
	if len(flat) == 1 {
		return flat[0]
	}
	slices.SortStableFunc(flat, func(f, g *formula) int { return f.depth - g.depth })
	return compound(andForm, flat...)
}

// exists binds innermost the variable that shares its conjuncts with the fewest others.
func (p *problem) exists(slots []int, body *formula) *formula {
	if alternatives := negate(body); alternatives.form == andForm {
		return negate(conjoin(lists.Map(alternatives.operands, func(f *formula) *formula {
			return negate(p.exists(slots, negate(f)))
		})...))
	}
	parts := conjuncts(body)
	for slots = slices.Clone(slots); len(slots) > 0; {
		var inner *formula
		best := 0
		for i, slot := range slots {
			having := conjoin(slices.DeleteFunc(slices.Clone(parts), func(f *formula) bool {
				return !slices.Contains(f.free, slot)
			})...)
			if inner == nil || len(having.free) <= len(inner.free) {
				inner, best = having, i
			}
		}
		slot := slots[best]
		if slots = slices.Delete(slots, best, best+1); len(inner.free) == 0 {
			continue
		}
		p.quantifiers++
		f := compound(existsForm, inner)
		f.slot = slot
		f.id = p.quantifiers
		f.depth++
		f.free = slices.DeleteFunc(f.free, func(s int) bool { return s == slot })
		parts = append(slices.DeleteFunc(slices.Clone(parts), func(g *formula) bool {
			return slices.Contains(g.free, slot)
		}), f)
	}
	return conjoin(parts...)
}

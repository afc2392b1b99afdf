package tableau

// A clause as a rule: its negative literals are the body, and its positive ones the head.
// In the body, a function's term is a variable and a condition on the function's table.

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/clausify"
	"github.com/clreason/clreason/prover/internal/logic"
)

type rule struct {
	clause *clausify.Clause
	// variables has that of the clause for each slot, or nil for the value of a term.
	variables  []*term.Term
	body, head []pattern
}

// A pattern is a predicate with its arguments. Only in a head can those be applications.
type pattern struct {
	predicate predicate
	args      []argument
}

// An argument is an application if that is set, or else a variable if it has a slot, or else a name.
type argument struct {
	application *pattern
	slot        int
	name        element
}

const noSlot = -1

// A table is what belongs to one predicate.
type table struct {
	symbol     *logic.Symbol
	isFunction bool
	// facts are the true ones. witnesses are those of a function whose value is the application itself.
	facts, witnesses []*fact
}

type symbolUse struct{ symbol, arity int }

// A trigger is a condition of a rule, by its place in the body.
type trigger struct {
	rule      *rule
	condition int
}

type program struct {
	tables        []table
	predicates    map[symbolUse]predicate
	names         map[int]element // by symbol
	unconditional []*rule
	triggers      patternIndex[trigger]
	watched       patternIndex[watch]
}

func newProgram() program {
	return program{tables: []table{equality: {}}, predicates: map[symbolUse]predicate{}, names: map[int]element{}}
}

// addNames makes the first elements. The very first has no name, since a domain is never empty.
func (t *Tableau) addNames() {
	t.newVariable(0)
	for i, s := range t.cnf.Signature.Symbols {
		if s.Sort == logic.Individual && (s.Origin == logic.Constant || s.Origin == logic.Value) {
			t.names[i] = t.newElement(elementData{term: term.Apply(s.Term), isName: true, isValue: s.Origin == logic.Value})
		}
	}
}

func (t *Tableau) predicateOf(application *term.Term) predicate {
	use := symbolUse{application.Index(), len(application.Args())}
	p, ok := t.predicates[use]
	if !ok {
		symbol := t.cnf.Signature.Of(application)
		p, t.tables = predicate(len(t.tables)), append(t.tables, table{symbol: symbol, isFunction: symbol.Sort != logic.Truth})
		t.predicates[use] = p
	}
	return p
}

// pattern reads an atom of names and variables. The slot of a variable is its index.
func (t *Tableau) pattern(a *term.Term) pattern {
	p := pattern{predicate: t.predicateOf(a), args: make([]argument, len(a.Args()))}
	for i, arg := range a.Args() {
		if p.args[i].slot = arg.Index(); arg.Kind() != term.KindVariable {
			p.args[i] = argument{slot: noSlot, name: t.names[arg.Index()]}
		}
	}
	return p
}

func (t *Tableau) addRule(c *clausify.Clause) {
	if slices.ContainsFunc(c.Literals, t.hasSequence) {
		return
	}
	r := &rule{clause: c}
	for _, l := range c.Literals {
		if l.Negative {
			condition := t.literal(r, l)
			r.addCondition(condition)
		}
	}
	bound := len(r.variables)
	for _, l := range c.Literals {
		if !l.Negative {
			r.head = append(r.head, t.literal(r, l))
		}
	}
	for slot := bound; slot < len(r.variables); slot++ { // These range over the whole domain.
		r.body = append(r.body, pattern{equality, []argument{{slot: slot}, {slot: slot}}})
	}
	if len(r.body) == 0 {
		t.unconditional = append(t.unconditional, r)
	}
	for i, condition := range r.body {
		t.triggers.add(condition, trigger{r, i})
	}
}

func (t *Tableau) hasSequence(l logic.Literal) bool {
	for _, side := range l.Sides() {
		for sub := range side.Subterms() {
			if sub.IsSequence() || sub.Head() != nil && sub.Index() == logic.WrapperIndex {
				return true
			}
		}
	}
	return false
}

func (t *Tableau) literal(r *rule, l logic.Literal) pattern {
	if l.IsEquation() {
		return pattern{equality, t.arguments(r, l.Sides())}
	}
	return pattern{t.predicateOf(l.Left), t.arguments(r, l.Left.Args())}
}

func (t *Tableau) arguments(r *rule, terms []*term.Term) []argument {
	args := make([]argument, len(terms))
	for i, u := range terms {
		if u.Kind() == term.KindVariable {
			args[i].slot = r.slotOf(u)
		} else if name, ok := t.names[u.Index()]; ok {
			args[i] = argument{slot: noSlot, name: name}
		} else {
			args[i].application = &pattern{t.predicateOf(u), t.arguments(r, u.Args())}
		}
	}
	return args
}

func (r *rule) slotOf(variable *term.Term) int {
	slot := slices.IndexFunc(r.variables, func(v *term.Term) bool { return v != nil && v.Index() == variable.Index() })
	if slot < 0 {
		slot, r.variables = len(r.variables), append(r.variables, variable)
	}
	return slot
}

// addCondition adds a pattern to the body, with a further one for each application in it.
func (r *rule) addCondition(p pattern) {
	for i, arg := range p.args {
		if arg.application != nil {
			p.args[i], r.variables = argument{slot: len(r.variables)}, append(r.variables, nil)
			r.addCondition(pattern{arg.application.predicate, append(arg.application.args, p.args[i])})
		}
	}
	r.body = append(r.body, p)
}

// A patternIndex finds the items whose patterns may match a fact, by the predicate and the last name among the arguments.
type patternIndex[T any] struct {
	items map[column][]T
	// named has the predicates of which some pattern has a name.
	named map[predicate]bool
}

const anyPlace = -1

func (x *patternIndex[T]) add(p pattern, item T) {
	if x.items == nil {
		x.items, x.named = map[column][]T{}, map[predicate]bool{}
	}
	key := column{predicate: p.predicate, place: anyPlace}
	for i, arg := range p.args {
		if arg.slot == noSlot {
			key.place, key.element, x.named[p.predicate] = int32(i), arg.name, true
		}
	}
	x.items[key] = append(x.items[key], item)
}

func (x *patternIndex[T]) each(f *fact, visit func(T)) {
	if x.named[f.predicate] {
		for i, e := range f.row {
			for _, item := range x.items[column{f.predicate, int32(i), e}] {
				visit(item)
			}
		}
	}
	for _, item := range x.items[column{predicate: f.predicate, place: anyPlace}] {
		visit(item)
	}
}

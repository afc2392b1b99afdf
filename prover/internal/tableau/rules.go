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

type program struct {
	tables        []table
	predicates    map[symbolUse]predicate
	names         map[int]element // by symbol
	unconditional []*rule
	triggers      patternIndex[triggers]
	watched       patternIndex[[]watch]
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
		p = predicate(len(t.tables))
		t.tables = append(t.tables, table{symbol: symbol, isFunction: symbol.Sort != logic.Truth})
		t.predicates[use] = p
	}
	return p
}

// pattern reads an atom of names and variables. The slot of a variable is its index.
func (t *Tableau) pattern(a *term.Term) pattern {
	p := pattern{predicate: t.predicateOf(a), args: make([]argument, len(a.Args()))}
	for i, arg := range a.Args() {
		p.args[i].slot = arg.Index()
		if arg.Kind() != term.KindVariable {
			p.args[i] = argument{slot: noSlot, name: t.names[arg.Index()]}
		}
	}
	return p
}

func (t *Tableau) newRule(c *clausify.Clause) *rule {
	r := &rule{clause: c}
	for _, l := range c.Literals {
		if l.Negative {
			r.addCondition(t.literal(r, l))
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
	return r
}

func hasSequence(l logic.Literal) bool {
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

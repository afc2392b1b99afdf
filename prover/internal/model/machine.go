package model

// A machine is a sort of states, with a start ε and a step q·x for each state q
// and individual x. A marker becomes a variable for the state that its sequence
// leads to, and a variadic symbol becomes an ordinary one that takes a state:
//
//	(P ...s x y)  becomes  P((s·x)·y)
//
// Every state is the state of some sequence, so a quantifier over states means
// just what the quantifier over sequences does, in either polarity.

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/model/finite"
)

// largeDomain is the size of domain beyond which automata would grow too large if more arguments were kept
// apart than is necessary.
const largeDomain = 32

type kind uint8

const (
	// oneSided serves markers that are read first.
	oneSided kind = iota
	// twoSided also has x∘q, the state after x and then a sequence of state q.
	twoSided
	// monoid also has p∘q, the state after a sequence of state p and then one of state q.
	monoid
)

type machine struct {
	kind     kind
	backward bool
	states   finite.Sort
	// start, step and join are the symbols ε, · and ∘.
	start, step, join int
	// markers lists the symbols of its free markers.
	markers []int
	// named has a constant for each step from one constant by another.
	named map[extension]int
}

type extension struct{ state, individual int }

// A variadicSymbol is a symbol that reads its arguments through a machine. Its table takes the head, if
// that is an individual, then the arguments that are kept apart, and then a state.
type variadicSymbol struct {
	*machine
	symbol      *logic.Symbol
	first, last int // how many arguments are kept apart at each end
	// short has the symbols for the lists with fewer than that, by length.
	short []int
}

func (e *encoding) addMachines(premises []logic.Premise) {
	isVariadic := func(s *logic.Symbol) bool { return s.Arity == logic.Variadic && s.Origin != logic.Wrapper }
	if !slices.ContainsFunc(e.signature.Symbols, isVariadic) {
		return
	}
	s := newSurvey(e.signature, premises)
	shapes := map[int][]*shape{}
	for symbol, sh := range s.shapes {
		shapes[s.find(symbol)] = append(shapes[s.find(symbol)], sh)
	}
	machines := map[int]*machine{}
	e.readers = map[int]*variadicSymbol{}
	for i, symbol := range e.signature.Symbols {
		if !isVariadic(symbol) && symbol.Sort != logic.Sequence {
			continue
		}
		group := s.find(i)
		if machines[group] == nil {
			machines[group] = e.newMachine(kindFor(shapes[group]))
		}
		if m := machines[group]; symbol.Sort == logic.Sequence {
			m.markers = append(m.markers, i)
			e.problem.Symbols[i].Result = m.states
		} else {
			e.readers[i] = e.newReader(m, symbol, s.shapes[i])
		}
	}
}

func (e *encoding) newReader(m *machine, symbol *logic.Symbol, sh *shape) *variadicSymbol {
	r := &variadicSymbol{machine: m, symbol: symbol}
	r.first, r.last = sh.apart(m, 1)
	if len(e.problem.Distinct) > largeDomain {
		r.first, r.last = sh.apart(m, 0)
	}
	table := &e.problem.Symbols[symbol.Term.Index()]
	table.Args = append(make([]finite.Sort, headPlaces(symbol)+r.first+r.last), m.states)
	result := table.Result
	for length := range r.first + r.last {
		r.short = append(r.short, e.newSymbol(result, make([]finite.Sort, headPlaces(symbol)+length)...))
	}
	return r
}

// newMachine adds a machine with its axioms. Each state but the start is one step
// from a state with a lower number, which makes all reachable and breaks their
// symmetry. Given that, the laws of ∘ need only follow the steps, and
// associativity is a consequence.
func (e *encoding) newMachine(k kind, backward bool) *machine {
	states := finite.Sort(e.problem.Sorts)
	e.problem.Sorts++
	m := &machine{kind: k, backward: backward, states: states, named: map[extension]int{}}
	m.start, m.step = e.newSymbol(states), e.newSymbol(states, states, individuals)
	less := e.newSymbol(finite.Truth, states, states)
	e.problem.Orders = append(e.problem.Orders, finite.Order{Less: less, First: m.start})
	e.machines = append(e.machines, m)
	start := apply(m.start)

	// ∀q (q = ε ∨ ∃p (p < q ∧ ∃x p·x = q))
	p, q, x := e.newVariable(states), e.newVariable(states), e.newVariable(individuals)
	earlier := &finite.Formula{Op: finite.Atom, Left: apply(less, p, q)}
	reached := compound(finite.And, earlier, quantify(finite.Exists, equal(apply(m.step, p, x), q), x))
	e.assert(quantify(finite.Forall, compound(finite.Or, equal(q, start), quantify(finite.Exists, reached, p)), q))
	if k == oneSided {
		return m
	}

	// x∘ε = ε·x, or p∘ε = p
	operand := individuals
	if k == monoid {
		operand = states
	}
	m.join = e.newSymbol(states, operand, states)
	u := e.newVariable(operand)
	alone := u
	if k == twoSided {
		alone = apply(m.step, start, u)
	}
	e.assert(quantify(finite.Forall, equal(apply(m.join, u, start), alone), u))

	// u∘(q·x) = (u∘q)·x
	u, q, x = e.newVariable(operand), e.newVariable(states), e.newVariable(individuals)
	e.assert(quantify(finite.Forall,
		equal(apply(m.join, u, apply(m.step, q, x)), apply(m.step, apply(m.join, u, q), x)), u, q, x))
	return m
}

// read translates an application of a variadic symbol.
func (e *encoding) read(r *variadicSymbol, args term.Hedge) *finite.Term {
	heads := headPlaces(r.symbol)
	hedge := slices.Clone(args[heads:])
	// The premise that defines an Each has its marker last, and is as true mirrored.
	if r.backward || r.symbol.Origin == logic.Each {
		slices.Reverse(hedge)
	}
	terms := func(parts ...term.Hedge) []*finite.Term {
		var out []*finite.Term
		for _, t := range slices.Concat(parts...) {
			out = append(out, e.term(t))
		}
		return out
	}
	if len(hedge) < len(r.short) {
		return apply(r.short[len(hedge)], terms(args[:heads], hedge)...)
	}
	end := len(hedge) - r.last
	apart := terms(args[:heads], hedge[:r.first], hedge[end:])
	return apply(r.symbol.Term.Index(), append(apart, e.state(r.machine, hedge[r.first:end]))...)
}

// state returns the term for the state of a hedge, which is in the order of reading.
func (e *encoding) state(m *machine, hedge term.Hedge) *finite.Term {
	if len(hedge) == 0 {
		return apply(m.start)
	}
	rest, last := hedge[:len(hedge)-1], hedge[len(hedge)-1]
	if !last.IsSequence() {
		return e.extend(m, e.state(m, rest), last)
	}
	q := apply(last.Index())
	if last.Kind() == term.KindMarker {
		q = &finite.Term{IsVariable: true, Index: e.scope[last.Index()]}
		e.problem.Variables[q.Index] = m.states
	}
	if m.kind == monoid && len(rest) > 0 {
		return apply(m.join, e.state(m, rest), q)
	}
	for _, x := range slices.Backward(rest) {
		q = apply(m.join, e.term(x), q)
	}
	return q
}

// extend returns q·x. It names that state if both are constants, so that a long list of
// names becomes a chain of small axioms, and lists that begin alike share it.
func (e *encoding) extend(m *machine, q *finite.Term, x *term.Term) *finite.Term {
	if q.IsVariable || len(q.Args) > 0 || !x.Ground() || len(x.Args()) > 0 {
		return apply(m.step, q, e.term(x))
	}
	key := extension{q.Index, x.Index()}
	name, ok := m.named[key]
	if !ok {
		name = e.newSymbol(m.states)
		m.named[key] = name
		e.assert(equal(apply(m.step, q, e.term(x)), apply(name)))
	}
	return apply(name)
}

func (e *encoding) newSymbol(result finite.Sort, args ...finite.Sort) int {
	e.problem.Symbols = append(e.problem.Symbols, finite.Symbol{Args: args, Result: result})
	return len(e.problem.Symbols) - 1
}

func (e *encoding) newVariable(sort finite.Sort) *finite.Term {
	e.problem.Variables = append(e.problem.Variables, sort)
	return &finite.Term{IsVariable: true, Index: len(e.problem.Variables) - 1}
}

func apply(symbol int, args ...*finite.Term) *finite.Term {
	return &finite.Term{Index: symbol, Args: args}
}

func equal(left, right *finite.Term) *finite.Formula {
	return &finite.Formula{Op: finite.Equal, Left: left, Right: right}
}

func compound(op finite.Op, operands ...*finite.Formula) *finite.Formula {
	return &finite.Formula{Op: op, Operands: operands}
}

func quantify(op finite.Op, body *finite.Formula, variables ...*finite.Term) *finite.Formula {
	for _, v := range slices.Backward(variables) {
		body = &finite.Formula{Op: op, Variable: v.Index, Operands: []*finite.Formula{body}}
	}
	return body
}

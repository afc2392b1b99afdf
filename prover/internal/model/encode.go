package model

// This file translates a problem into the terms of package finite, and a model back.

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/model/finite"
	"github.com/clreason/clreason/prover/internal/structure"
)

// individuals is the sort of the domain of discourse.
const individuals finite.Sort = 0

// An encoding is a problem in the terms of package finite. Symbols keep their places.
type encoding struct {
	signature *logic.Signature
	problem   finite.Problem
	scope     map[int]int    // from the index of a bound variable to its number in problem
	constants []*finite.Term // by symbol, so that facts share them

	// The rest is empty if the problem has no sequences.
	machines []*machine
	readers  map[int]*variadicSymbol // by variadic symbol
}

func encode(problem *logic.Problem) *encoding {
	e := &encoding{signature: problem.Signature, problem: finite.Problem{Sorts: 1}, scope: map[int]int{}}
	e.constants = make([]*finite.Term, len(problem.Signature.Symbols))
	for i, s := range problem.Signature.Symbols {
		// The Wrapper never occurs, and so becomes a proposition that is false.
		// Variadic symbols and free markers get their sorts from addMachines.
		symbol := finite.Symbol{Args: make([]finite.Sort, max(0, s.Arity)), Result: finite.Truth}
		if s.Sort == logic.Individual {
			symbol.Result = individuals
		}
		if s.Origin == logic.Value {
			e.problem.Distinct = append(e.problem.Distinct, i)
		}
		e.problem.Symbols = append(e.problem.Symbols, symbol)
	}
	e.addMachines(problem.Premises)
	for _, premise := range problem.Premises {
		e.assert(e.formula(premise.Formula))
	}
	return e
}

func (e *encoding) assert(f *finite.Formula) { e.problem.Axioms = append(e.problem.Axioms, f) }

var ops = [...]finite.Op{
	logic.And: finite.And, logic.Or: finite.Or, logic.Iff: finite.Iff,
	logic.Forall: finite.Forall, logic.Exists: finite.Exists,
}

func (e *encoding) formula(f *logic.Formula) *finite.Formula {
	if l := f.Literal; f.Op == logic.Lit {
		g := &finite.Formula{Op: finite.Atom, Negative: l.Negative, Left: e.term(l.Left)}
		if l.IsEquation() {
			g.Op, g.Right = finite.Equal, e.term(l.Right)
		}
		return g
	}
	g := &finite.Formula{Op: ops[f.Op], Operands: make([]*finite.Formula, len(f.Operands))}
	if f.Variable != nil {
		g.Variable = len(e.problem.Variables)
		e.scope[f.Variable.Index()] = g.Variable
		e.problem.Variables = append(e.problem.Variables, individuals)
	}
	for i, operand := range f.Operands {
		g.Operands[i] = e.formula(operand)
	}
	return g
}

func (e *encoding) term(t *term.Term) *finite.Term {
	if t.Kind() == term.KindVariable {
		return &finite.Term{IsVariable: true, Index: e.scope[t.Index()]}
	}
	if r := e.readers[t.Index()]; r != nil {
		return e.read(r, t.Args())
	}
	if len(t.Args()) == 0 {
		if e.constants[t.Index()] == nil {
			e.constants[t.Index()] = &finite.Term{Index: t.Index()}
		}
		return e.constants[t.Index()]
	}
	u := &finite.Term{Index: t.Index(), Args: make([]*finite.Term, len(t.Args()))}
	for i, a := range t.Args() {
		u.Args[i] = e.term(a)
	}
	return u
}

// decode states a model in the names of the text, but for its variadic heads and free markers.
func (e *encoding) decode(m *finite.Model) *structure.Structure {
	out := &structure.Structure{
		Size:      m.Sizes[individuals],
		Denotes:   map[*term.Term]int{},
		Relations: map[structure.Head][]structure.Tuple{},
		Functions: map[structure.Head][]structure.Entry{},
	}
	for i, s := range e.signature.Symbols {
		if s.Arity == logic.Variadic || s.Sort == logic.Sequence {
			continue
		}
		switch s.Origin {
		case logic.Constant, logic.Value:
			out.Denotes[s.Name] = 0
			for _, row := range m.Tables[i] {
				out.Denotes[s.Name] = row.Value
			}
		case logic.Head, logic.Holds, logic.Apply:
			for _, row := range m.Tables[i] {
				head, args := structure.Head{Name: s.Name}, row.Args
				if s.Origin != logic.Head {
					head, args = structure.Head{Individual: args[0]}, args[1:]
				}
				if s.Sort == logic.Truth {
					out.Relations[head] = append(out.Relations[head], args)
				} else {
					out.Functions[head] = append(out.Functions[head], structure.Entry{Arguments: args, Value: row.Value})
				}
			}
		}
	}
	return out
}

// KeepingApart returns the problem in which the names denote different individuals, as numerals and strings do.
func KeepingApart(problem *logic.Problem, names []*term.Term) *logic.Problem {
	isApart := make(map[*term.Term]bool, len(names))
	for _, name := range names {
		isApart[name] = true
	}
	signature := *problem.Signature
	signature.Symbols = slices.Clone(signature.Symbols)
	for i, s := range signature.Symbols {
		if s.Origin == logic.Constant && isApart[s.Name] {
			signature.Symbols[i] = new(*s)
			signature.Symbols[i].Origin = logic.Value
		}
	}
	return &logic.Problem{Signature: &signature, Premises: problem.Premises}
}

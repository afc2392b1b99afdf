package convert

// This file encodes sentences in first-order logic.
//
//	(P a b), with P outside the discourse     P(a, b)
//	(P a b), with any other head              holds(P, a, b), or apply(P, a, b) for a term
//	(P a ...s)                                P(cons(a, S))
//	(P ...s a)                                P(append(S, cons(a, nil)))
//
// A relation or function that meets a marker anywhere takes a list everywhere. Any
// other gets one symbol for each arity. It shares no code with the prover's own
// translation, so an outside prover's verdict is a check of that too.

import (
	"context"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/writeback"
)

var (
	existentialMarker = Loss{Code: "existential-marker", Effect: Weaker,
		Message: "first-order logic cannot keep the value of a marker finite where it is in effect existential"}
	freeMarker = Loss{Code: "free-marker-value", Effect: Weaker,
		Message: "first-order logic cannot keep the value of a free marker finite"}
	joinedGoals = Loss{Code: "joined-goals", Effect: OtherQuestion,
		Message: "the goals are written as one conjunction, " +
			"so a proof is of them all, and a countermodel refutes at least one"}
)

// A role is the relation or the function of a name outside the discourse. With no
// name, it is that of every individual.
type role struct {
	name      *term.Term
	predicate bool
}

type use struct {
	role
	arity int
}

// A polarity says how a sentence stands in the formulas that a prover is to refute.
type polarity int

const (
	negative polarity = iota - 1
	both
	positive
)

type encoder struct {
	problem
	discourse clif.Discourse
	variadic  map[role]bool
	heads     map[use]*symbol
	constants map[*term.Term]*symbol
	// lists is nil if there is no marker.
	lists *listEncoding
	// at and variables belong to the current sentence.
	at        clif.Position
	variables map[int]expression
}

// encode returns nil if ctx ends first, or if the goals conflict with a declaration.
func encode(ctx context.Context, theory *clif.Theory) (*problem, []clif.Diagnostic) {
	theory, conflicts := theory.Widen(theory.Goals...)
	if len(conflicts) > 0 {
		return nil, conflicts
	}
	e := &encoder{
		discourse: theory.Discourse, variadic: map[role]bool{},
		heads: map[use]*symbol{}, constants: map[*term.Term]*symbol{},
	}
	for _, a := range slices.Concat(theory.Axioms, theory.Goals) {
		if ctx.Err() != nil {
			return nil, nil
		}
		writeback.Each(a.Sentence, e.findMarkers)
	}
	for _, a := range theory.Axioms {
		if ctx.Err() != nil {
			return nil, nil
		}
		e.axioms = append(e.axioms, e.statement(a, positive))
	}
	e.encodeGoals(theory.Goals)
	for _, a := range theory.SetAside {
		e.losses.add(setAside, a.Position)
	}
	for _, goal := range theory.GoalsSetAside {
		e.losses.add(goalSetAside, goal.Position)
	}
	if e.separateValues(ctx); ctx.Err() != nil {
		return nil, nil
	}
	if e.lists != nil {
		e.defineLists()
	}
	return &e.problem, nil
}

// encodeGoals makes one goal, since provers differ on whether several mean all or any.
func (e *encoder) encodeGoals(goals []*clif.Axiom) {
	joined := statement{name: "goals", formula: compound(clif.And)}
	for _, goal := range goals {
		s := e.statement(goal, negative)
		if len(goals) == 1 {
			e.goal = []statement{s}
			return
		}
		e.losses.add(joinedGoals, goal.Position)
		joined.at = goals[0].Position
		joined.comments = append(joined.comments, s.comments...)
		joined.formula.operands = append(joined.formula.operands, s.formula)
		e.goal = []statement{joined}
	}
}

func (e *encoder) findMarkers(s *clif.Sentence) {
	found := func() {
		if e.lists == nil {
			e.lists = e.newLists()
		}
	}
	terms := slices.Clip(s.Terms)
	for _, b := range s.Bindings {
		terms = append(terms, b.Within...)
		if b.Variable.IsSequence() {
			found()
		}
	}
	for _, top := range terms {
		for t := range top.Subterms() {
			if slices.ContainsFunc(t.Args(), (*term.Term).IsSequence) {
				found()
				e.variadic[e.roleOf(t.Head(), s.Op == clif.Atom && t == top)] = true
			}
		}
	}
}

func (e *encoder) roleOf(head *term.Term, predicate bool) role {
	if head.Kind() == term.KindApplication || head.Kind() == term.KindVariable || e.discourse.Contains(head) {
		head = nil
	}
	return role{head, predicate}
}

func (e *encoder) declare(s symbol) *symbol {
	e.symbols = append(e.symbols, &s)
	return &s
}

func (e *encoder) statement(a *clif.Axiom, p polarity) statement {
	e.at, e.variables = a.Position, map[int]expression{}
	name := a.Label
	if name == "" {
		file := filepath.Base(a.Position.File)
		name = fmt.Sprintf("%s_%d", strings.TrimSuffix(file, filepath.Ext(file)), a.Position.Line)
	}
	return statement{name, a.Position, []string{origin(a)}, e.sentence(a.Sentence, p)}
}

func (e *encoder) sentence(s *clif.Sentence, p polarity) formula {
	switch s.Op {
	case clif.Atom:
		return atom(e.application(s.Terms[0], true))
	case clif.Equal:
		return equal(e.argument(s.Terms[0]), e.argument(s.Terms[1]))
	case clif.Forall, clif.Exists:
		return e.quantifier(s, p)
	default:
	}
	operands := make([]formula, len(s.Operands))
	for i, operand := range s.Operands {
		switch {
		case s.Op == clif.Iff:
			operands[i] = e.sentence(operand, both)
		case s.Op == clif.Not, s.Op == clif.If && i == 0:
			operands[i] = e.sentence(operand, -p)
		default:
			operands[i] = e.sentence(operand, p)
		}
	}
	return compound(s.Op, operands...)
}

func (e *encoder) quantifier(s *clif.Sentence, p polarity) formula {
	universal := s.Op == clif.Forall && p == positive || s.Op == clif.Exists && p == negative
	var variables []expression
	var guards []formula
	for _, b := range s.Bindings {
		v := variable(b.Variable.Text())
		e.variables[b.Variable.Index()], variables = v, append(variables, v)
		switch {
		case b.Variable.IsSequence():
			guards = append(guards, atom(e.lists.sequence.of(v)))
			for _, relation := range b.Within {
				guards = append(guards, atom(e.each(relation).of(v)))
			}
			if !universal {
				e.lists.inexact = true
				e.losses.add(existentialMarker, e.at)
			}
		case e.lists != nil:
			guards = append(guards, atom(e.lists.individual.of(v)))
		}
	}
	return quantified(s.Op, variables, guards, e.sentence(s.Operands[0], p))
}

func (e *encoder) argument(t *term.Term) expression {
	switch t.Kind() {
	case term.KindVariable, term.KindMarker:
		return e.variables[t.Index()]
	case term.KindApplication:
		return e.application(t, false)
	case term.KindFreeMarker:
		e.lists.inexact = true
		e.losses.add(freeMarker, e.at)
	default:
	}
	if e.constants[t] == nil {
		e.constants[t] = e.declare(named(t, "the constant "+t.String()))
		if t.IsSequence() {
			e.constants[t].meaning = "the free marker " + t.String()
			e.lists.free = append(e.lists.free, e.constants[t])
		}
	}
	return e.constants[t].of()
}

func named(t *term.Term, meaning string) symbol {
	const longestString = 40
	switch t.Kind() {
	case term.KindNumeral:
		return symbol{wish: "number_" + t.Text(), meaning: meaning}
	case term.KindString:
		return symbol{wish: fmt.Sprintf("string_%.*s", longestString, t.Text()), meaning: meaning}
	case term.KindFreeMarker:
		return symbol{wish: "marker_" + strings.TrimLeft(t.Text(), "."), meaning: meaning}
	default:
		return symbol{wish: t.Text(), own: true, meaning: meaning}
	}
}

func (e *encoder) application(t *term.Term, predicate bool) expression {
	r := e.roleOf(t.Head(), predicate)
	var args []expression
	if r.name == nil {
		args = append(args, e.argument(t.Head()))
	}
	if e.variadic[r] {
		args = append(args, e.list(t.Args()))
	} else {
		for _, a := range t.Args() {
			args = append(args, e.argument(a))
		}
	}
	u := use{r, len(args)}
	if e.heads[u] == nil {
		e.heads[u] = e.declare(e.head(u, len(t.Args())))
	}
	return e.heads[u].of(args...)
}

func (e *encoder) head(u use, arguments int) (s symbol) {
	kind, generic := "the function", "apply"
	if u.predicate {
		kind, generic = "the relation", "holds"
	}
	shape := fmt.Sprintf(", at arity %d", arguments)
	if e.variadic[u.role] {
		shape = ", on a list of arguments"
	} else {
		generic += fmt.Sprintf("_%d", arguments)
	}
	if u.name == nil {
		s = symbol{wish: generic, meaning: kind + " of an individual" + shape}
	} else {
		s = named(u.name, kind+" "+u.name.String()+shape)
	}
	s.arity, s.predicate = u.arity, u.predicate
	return s
}

func (e *encoder) assume(name string, f formula) {
	e.support = append(e.support, statement{name: name, formula: f})
}

// separateValues says that the numerals and strings differ. TPTP's distinct objects
// would not do: E finds a model of two of them with one element. Beyond a few, the
// pairs are too many, so each value gets the bits of a number of its own instead.
func (e *encoder) separateValues(ctx context.Context) {
	const mostInPairs = 16
	var values []expression
	for _, t := range e.discourse.Names() {
		if t.Kind() == term.KindNumeral || t.Kind() == term.KindString {
			values = append(values, e.argument(t))
		}
	}
	var bits []*symbol
	for len(values) > mostInPairs && 1<<len(bits) < len(values) {
		wish := fmt.Sprintf("value_bit_%d", len(bits))
		bit := symbol{wish: wish, arity: 1, predicate: true, meaning: "a bit that tells numerals and strings apart"}
		bits = append(bits, e.declare(bit))
	}
	for i, v := range values {
		if ctx.Err() != nil {
			return
		}
		var facts []formula
		for k, bit := range bits {
			facts = append(facts, atom(bit.of(v)))
			if i>>k&1 == 0 {
				facts[k] = compound(clif.Not, facts[k])
			}
		}
		if bits == nil {
			for _, earlier := range values[:i] {
				facts = append(facts, compound(clif.Not, equal(v, earlier)))
			}
		}
		if len(facts) > 0 {
			e.assume("distinct_value", compound(clif.And, facts...))
		}
	}
}

// Package horn reads rule programs that are written in CLIF, after section V of
// Kutsia and Marin, "Solving, Reasoning, and Programming in Common Logic".
//
// The atom (t (f s...) (f q...)) is t :: (s...) ==> (q...). The name f is the
// wrapper: the one that the first atom of the program has in those two places.
// A clause is a universal Horn sentence over such atoms, whose conditions may be negated.
package horn

import (
	"fmt"
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/internal/program"
)

// A Dialect is what reading a query needs to know of its program.
type Dialect struct {
	wrapper *term.Term
	// strategies holds those of the heads of the clauses.
	strategies term.Hedge
}

// Read returns the program that the axioms of a theory make, in their order.
// It must not be run if a diagnostic is an error. The diagnostics have no Source.
func Read(theory *clif.Theory) (*program.Program, *Dialect, []clif.Diagnostic) {
	r := reader{Dialect: new(Dialect)}
	p := new(program.Program)
	for _, a := range theory.Axioms {
		r.checkUnrestricted(a.Sentence)
		p.Clauses = r.clauses(p.Clauses, a.Sentence, nil)
	}
	for _, a := range theory.SetAside {
		r.fail(a.Position, "not-a-clause", "a higher-order sentence cannot be a clause")
	}
	if len(r.diagnostics) == 0 {
		for _, c := range p.Clauses {
			r.checkDefined(c.Body)
		}
	}
	return p, r.Dialect, r.diagnostics
}

type reader struct {
	*Dialect
	*variables
	// bound holds the variables that have a value by now, by number.
	bound       map[int]bool
	diagnostics []clif.Diagnostic
}

func (r *reader) fail(at clif.Position, code, format string, args ...any) {
	d := clif.Diagnostic{Position: at, Severity: clif.Error, Code: code, Message: fmt.Sprintf(format, args...)}
	if !slices.Contains(r.diagnostics, d) {
		r.diagnostics = append(r.diagnostics, d)
	}
}

// clauses appends those of s, each of which starts with the conditions around s.
func (r *reader) clauses(to []*program.Clause, s *clif.Sentence, conditions []*clif.Sentence) []*program.Clause {
	switch s.Op {
	case clif.Forall, clif.And:
		for _, operand := range s.Operands {
			to = r.clauses(to, operand, conditions)
		}
	case clif.If:
		to = r.clauses(to, s.Operands[1], slices.Concat(conditions, s.Operands[:1]))
	case clif.Atom:
		if c := r.clause(s, conditions); c != nil {
			to = append(to, c)
		}
	default:
		r.fail(s.Position, "not-a-clause",
			"a clause is an atom, or (if CONDITION ATOM), under forall; this cannot be its conclusion")
	}
	return to
}

func (r *reader) clause(conclusion *clif.Sentence, conditions []*clif.Sentence) *program.Clause {
	r.variables, r.bound = newVariables(), map[int]bool{}
	head, ok := r.atom(conclusion)
	if !ok {
		return nil
	}
	if head.Strategy == identity {
		r.fail(head.Position, "builtin-strategy", "id is the identity, and no clause may define it")
	}
	r.strategies = append(r.strategies, head.Strategy)
	r.bind(term.Hedge{head.Strategy}, head.Input)
	c := &program.Clause{
		Position: head.Position, Strategy: head.Strategy, Input: program.Pattern{head.Input}, Output: head.Output[0],
	}
	before := len(r.diagnostics)
	for _, condition := range conditions {
		c.Body = r.body(c.Body, condition)
	}
	if len(r.diagnostics) == before {
		r.need(c.Output, head.Position,
			"%s has no value in the output of this conclusion; "+
				"put it in the conclusion's input, or in the output of a condition")
	}
	return c
}

func (r *reader) body(to []program.Literal, s *clif.Sentence) []program.Literal {
	switch s.Op {
	case clif.And, clif.Exists:
		for _, operand := range s.Operands {
			to = r.body(to, operand)
		}
	case clif.Atom:
		if l, ok := r.condition(s); ok {
			r.bind(l.Output[0])
			to = append(to, l)
		}
	case clif.Not:
		if l, ok := r.negation(s.Operands[0]); ok {
			to = append(to, l)
		}
	default:
		r.fail(s.Position, "not-a-clause",
			"a condition is an atom or a negated atom, or is made of them by and and exists")
	}
	return to
}

func (r *reader) condition(s *clif.Sentence) (program.Literal, bool) {
	l, ok := r.atom(s)
	if ok {
		r.need(append(term.Hedge{l.Strategy}, l.Input...), s.Position,
			"%s has no value yet, and the strategy and input of a condition must be known; "+
				"bind it in an earlier output, or in the input of a conclusion")
	}
	return l, ok
}

// negation reads what stands under a not. Failure binds nothing, so a variable
// that has no value by now must be quantified inside, where it is anonymous.
func (r *reader) negation(s *clif.Sentence) (program.Literal, bool) {
	var local []clif.Binding
	for ; s.Op == clif.Exists; s = s.Operands[0] {
		local = append(local, s.Bindings...)
	}
	if s.Op != clif.Atom {
		r.fail(s.Position, "not-a-clause",
			"only an atom may be negated, perhaps under exists; define a strategy for this, and negate that")
		return program.Literal{}, false
	}
	for _, b := range local {
		r.byIndex[b.Variable.Index()] = r.addAnonymous(b.Variable)
	}
	l, ok := r.condition(s)
	if ok {
		for _, b := range local {
			r.bindOnce(r.embed(b.Variable), l)
		}
		r.need(l.Output[0], s.Position,
			"%[1]s has no value yet, and a negation gives it none; for any value, write (not (exists (%[1]s) ...))")
	}
	l.Kind = program.Negation
	return l, ok
}

// bindOnce admits a variable of a negation. It is anonymous, and so cannot recur.
func (r *reader) bindOnce(variable *term.Term, negation program.Literal) {
	count := 0
	leaves(negation.Output[0], func(leaf *term.Term) {
		if leaf == variable {
			count++
		}
	})
	r.bound[variable.Index()] = true
	if count > 1 {
		r.fail(negation.Position, "ill-moded",
			"%s is quantified inside a negation, and may occur only once there; "+
				"define a strategy for this, and negate that", r.spellings[variable.Index()])
	}
}

func (r *reader) atom(s *clif.Sentence) (program.Literal, bool) {
	t := s.Terms[0]
	args := t.Args()
	if len(args) != 2 || args[0].Head() == nil || args[0].Head() != args[1].Head() ||
		args[0].Head().Kind() != term.KindName {
		wrapper := "f"
		if r.wrapper != nil {
			wrapper = r.wrapper.String()
		}
		r.fail(s.Position, "not-a-rule-atom",
			"an atom of a program must be (STRATEGY (%[1]s INPUT...) (%[1]s OUTPUT...))", wrapper)
		return program.Literal{}, false
	}
	if r.wrapper == nil {
		r.wrapper = args[0].Head()
	}
	if args[0].Head() != r.wrapper {
		r.fail(s.Position, "not-a-rule-atom", "the wrapper here is %s, but the program's first atom has %s",
			args[0].Head().String(), r.wrapper.String())
		return program.Literal{}, false
	}
	leaves(s.Terms, func(leaf *term.Term) {
		if isAsked(leaf) && r.asked == nil {
			r.fail(s.Position, "free-variable", "nothing binds %s; add it to the clause's forall", leaf.String())
		}
	})
	return program.Literal{
		Position: s.Position, Strategy: r.embed(t.Head()), Input: r.embedAll(args[0].Args()),
		Output: program.Pattern{r.embedAll(args[1].Args())},
	}, true
}

func (r *reader) bind(hedges ...term.Hedge) {
	leaves(slices.Concat(hedges...), func(leaf *term.Term) {
		if !leaf.Ground() {
			r.bound[leaf.Index()] = true
		}
	})
}

// need reports each variable of terms that has no value. The message has a place for its name.
func (r *reader) need(terms term.Hedge, at clif.Position, message string) {
	leaves(terms, func(leaf *term.Term) {
		if !leaf.Ground() && !r.bound[leaf.Index()] {
			r.bound[leaf.Index()] = true
			r.fail(at, "ill-moded", message, r.spellings[leaf.Index()])
		}
	})
}

package machine

// The deterministic strategies run as bytecode; see package function.

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/internal/function"
)

// mostFunctionClauses bounds the clauses of a function, which tries them one after another.
const mostFunctionClauses = 32

// exclusiveClauses returns the clauses of a name, if each excludes the later ones.
func (m *Machine) exclusiveClauses(name *term.Term) []function.Clause {
	s := m.strategies[name]
	if s == nil || s.builtin || len(s.clauses) > mostFunctionClauses {
		return nil
	}
	clauses := make([]function.Clause, len(s.clauses))
	for i, c := range s.clauses {
		if _, _, simple := c.simpleHead(); !simple || !c.excludesAll(s.clauses[i+1:]) {
			return nil
		}
		clauses[i] = function.Clause{Input: c.input, Output: c.output}
		for _, g := range c.rule.body {
			if g.Literal == nil {
				return nil
			}
			clauses[i].Body = append(clauses[i].Body, g.Literal)
		}
	}
	return clauses
}

func (r *rule) excludesAll(later []*clause) bool {
	return !slices.ContainsFunc(later, func(other *clause) bool { return !r.excludes(other.rule) })
}

// callFunction makes the current call, which is one of s, as a function. It reports false if the clauses must do it.
// After that s is never a function again, so work is done twice at most once for each strategy.
func (m *Machine) callFunction(s *strategy, then continuation) (next *op, done bool) {
	if m.strategy != s.name {
		return nil, false
	}
	if s.function == nil {
		if s.function = m.functions.Lookup(s.name); s.function == nil {
			s.general = true
			return nil, false
		}
	}
	arity := s.function.Arity()
	if m.front > 0 && m.front != arity {
		m.input()
	}
	if len(m.args) < arity {
		return nil, true
	}
	rest := m.args[arity:]
	if m.front > 0 {
		rest = m.tail
	}
	result, outcome := m.functions.Call(s.function, m.args[:arity], rest)
	if outcome == function.Succeeded {
		return m.deliver(then, result, true), true
	}
	s.general = outcome == function.Abandoned
	return nil, !s.general
}

package machine

// This file hands the deterministic strategies to package function, which runs them as bytecode.

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/internal/function"
)

// maxFunctionClauses bounds the clauses of a function, which tries them one after another.
const maxFunctionClauses = 32

// exclusiveClauses returns the clauses of a name, if each excludes the later ones.
func (m *Machine) exclusiveClauses(name *term.Term) []function.Clause {
	s := m.strategies[name]
	if s == nil || s.builtin || len(s.clauses) > maxFunctionClauses {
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

// callFunction runs the current call of s as bytecode. It reports false if the clauses must run it instead.
// After that, s never runs as bytecode again, so work is repeated at most once for each strategy.
func (m *Machine) callFunction(s *strategy, then continuation) (next *op, done bool) {
	if m.strategy != s.name {
		return nil, false
	}
	if s.function == nil {
		if s.function = m.functions.Lookup(s.name); s.function == nil {
			s.notFunction = true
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
	s.notFunction = outcome == function.Abandoned
	return nil, !s.notFunction
}

// Package ontology rewrites the sentences of a theory as one conjunction.
//
// The terms are those of package sentence, changed to suit rules that work modulo
// AC and in context:
//
//	(and S T), (or S T), (not S)   S /\ T, S \/ T, ~S
//	(and), (or), (= a b)           true, false, a = b
//	(forall (x ...s) S)            forall(x, forall(seq(...s), S)), where x and ...s are symbols
//	a binding that S does not use  forall(unused(x), S)
//	the atoms (p), (x a)           holds(p), holds(x, a)
//	the term (p a), if p is also a relation   apply(p, a)
//
// No atom is ever the same term as an individual, since context reaches both: that
// (p a) is true says nothing about the value of p at a.
package ontology

import (
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/acd/internal/engine"
	"github.com/clreason/clreason/rules/internal/program"
	"github.com/clreason/clreason/rules/internal/sentence"
)

var (
	or      = term.Operator(`\/`)
	not     = term.Name("~")
	equal   = term.Name("=")
	truth   = term.Name("true")
	falsity = term.Name("false")
	holds   = term.Name("holds")
	unused  = term.Name("unused")
)

// IsReserved reports whether a word has a meaning of its own in the goal for a theory.
func IsReserved(word string) bool {
	switch word {
	case "~", "=", "true", "false", "holds", "unused":
		return true
	}
	return false
}

type encoder struct {
	relations map[*term.Term]bool
	// variables holds those of the axiom in hand, in the order of their numbers.
	variables term.Hedge
	origins   origins
}

// encode returns a term for each axiom. Their variables are yet to be named apart.
func encode(axioms []*clif.Axiom) (term.Hedge, origins) {
	e := encoder{relations: map[*term.Term]bool{}, origins: origins{}}
	terms, names := make(term.Hedge, len(axioms)), make([]sentence.Names, len(axioms))
	for i, a := range axioms {
		terms[i], names[i] = sentence.Encode(a.Sentence)
		e.findRelations(terms[i])
	}
	for i, t := range terms {
		e.variables = e.variables[:0]
		for n, name := range names[i] {
			v := term.Symbol(n, name.Text())
			e.variables, e.origins[v] = append(e.variables, v), i
		}
		terms[i] = e.sentence(t)
	}
	return terms, e.origins
}

func (e *encoder) findRelations(t *term.Term) {
	switch head, args := program.Functor(t), t.Args(); head {
	case sentence.Forall, sentence.Exists:
		e.findRelations(args[len(args)-1])
	case sentence.And, sentence.Or, sentence.Not, sentence.If, sentence.Iff:
		for _, a := range args {
			e.findRelations(a)
		}
	default:
		e.relations[head] = true
	}
}

func (e *encoder) sentence(t *term.Term) *term.Term {
	switch head, args := program.Functor(t), t.Args(); head {
	case sentence.And:
		return join(engine.And, truth, mapped(args, e.sentence))
	case sentence.Or:
		return join(or, falsity, mapped(args, e.sentence))
	case sentence.Not:
		return term.Apply(not, e.sentence(args[0]))
	case sentence.If, sentence.Iff:
		return term.Apply(head, mapped(args, e.sentence)...)
	case sentence.Equal:
		return term.Apply(equal, mapped(args, e.term)...)
	case sentence.Forall, sentence.Exists:
		body := e.sentence(args[len(args)-1])
		for i := len(args) - 2; i >= 0; i-- {
			body = term.Apply(head, e.term(args[i]), body)
		}
		return body
	case sentence.Apply:
		return term.Apply(holds, mapped(args, e.term)...)
	default:
		return e.application(t, holds, false)
	}
}

func (e *encoder) term(t *term.Term) *term.Term {
	switch head, args := t.Head(), t.Args(); head {
	case nil:
		if t.Kind() == term.KindName {
			return sentence.Escape(t, IsReserved)
		}
		return t
	case sentence.Var, sentence.Seq:
		n, _ := args[0].Int64()
		if head == sentence.Seq {
			return term.Apply(head, e.variables[n-1])
		}
		return e.variables[n-1]
	case sentence.Apply:
		return term.Apply(head, mapped(args, e.term)...)
	default:
		return e.application(t, sentence.Apply, e.relations[head])
	}
}

// application puts the head among the arguments of the wrapper if it must not stay
// a head. The engine would take a name that starts with $ for arithmetic.
func (e *encoder) application(t, wrapper *term.Term, wrapped bool) *term.Term {
	head, args := e.term(t.Head()), mapped(t.Args(), e.term)
	if wrapped || strings.HasPrefix(head.Text(), "$") {
		return term.Apply(wrapper, append(term.Hedge{head}, args...)...)
	}
	return term.Apply(head, args...)
}

func join(operator, unit *term.Term, operands term.Hedge) *term.Term {
	if len(operands) == 0 {
		return unit
	}
	return term.Join(operator, operands...)
}

func conjuncts(t *term.Term) term.Hedge {
	if t.Head() == engine.And {
		return t.Args()
	}
	return term.Hedge{t}
}

func mapped(h term.Hedge, f func(*term.Term) *term.Term) term.Hedge {
	result := make(term.Hedge, len(h))
	for i, t := range h {
		result[i] = f(t)
	}
	return result
}

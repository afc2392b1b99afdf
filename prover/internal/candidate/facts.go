// Ground facts describe one interpretation: the names are the individuals, all
// different, and a relation holds of just the tuples that the facts state.

package candidate

import (
	"context"
	"fmt"
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/structure"
	"github.com/clreason/clreason/prover/internal/uses"
)

// A FactError says that facts describe no model.
type FactError struct{ Diagnostics []clif.Diagnostic }

func (e *FactError) Error() string { return e.Diagnostics[0].String() }

// FromFacts evaluates the theory in the model that the facts describe.
func FromFacts(ctx context.Context, theory, facts *clif.Theory) (*Report, error) {
	r, err := readFacts(theory, facts)
	if err != nil {
		return nil, err
	}
	return r.verify(ctx, r.negative)
}

func readFacts(theory, facts *clif.Theory) (*factReader, error) {
	declared := *theory
	declared.Declarations = slices.Concat(facts.Declarations, theory.Declarations)
	joint, diagnostics := declared.Widen(facts.Axioms...)
	names := joint.Discourse.Names()
	r := &factReader{
		candidate: newCandidate(joint, max(len(names), 1)), values: map[string]int{}, diagnostics: diagnostics,
	}
	r.closed = true
	for i, name := range names {
		r.name(name, i)
	}
	for _, a := range slices.Concat(facts.SetAside, facts.Goals) {
		r.reject(a.Position, notFact)
	}
	for _, a := range facts.Axioms {
		// What equal or a declaration means is no fact. If the theory needs it, it has it now.
		if !a.Implied || a.Sentence.Op != clif.Forall && a.Sentence.Op != clif.If {
			r.sort(a, a.Sentence)
		}
	}
	if !clif.HasErrors(r.diagnostics) {
		r.readEquations()
		r.readAtoms()
	}
	if clif.HasErrors(r.diagnostics) {
		return nil, &FactError{r.diagnostics}
	}
	stated, _ := clif.NewDiscourse(facts.Axioms, facts.Declarations, true) // a single universe has no errors
	r.result.Added = slices.DeleteFunc(slices.Clone(names), stated.Contains)
	return r, nil
}

const notFact = "a model holds only ground atoms, equations and their negations"

type factReader struct {
	*candidate
	atoms, equations []*clif.Sentence
	// negative holds the facts that add nothing to a closed world. They are checked like axioms.
	negative    []*clif.Axiom
	values      map[string]int
	diagnostics []clif.Diagnostic
}

func (r *factReader) reject(at clif.Position, message string) {
	r.diagnostics = append(r.diagnostics, clif.Diagnostic{
		Position: at, Severity: clif.Error, Code: "bad-fact", Message: message,
	})
}

func (r *factReader) sort(a *clif.Axiom, s *clif.Sentence) {
	switch {
	case s.Op == clif.And:
		for _, operand := range s.Operands {
			r.sort(a, operand)
		}
	case s.Op == clif.Atom:
		r.atoms = append(r.atoms, s)
	case s.Op == clif.Equal:
		r.equations = append(r.equations, s)
	case s.Op == clif.Not && len(s.Operands[0].Terms) > 0:
		r.negative = append(r.negative, &clif.Axiom{Sentence: s, Position: s.Position, Label: a.Label, Text: s.String()})
	default:
		r.reject(s.Position, notFact)
	}
}

// A cell is a head applied to individuals.
type cell struct {
	owner     structure.Head
	arguments structure.Tuple
}

func (c cell) key() string {
	return fmt.Sprintf("%p %d %v", c.owner.Name, c.owner.Individual, c.arguments)
}

// cell reports whether the facts so far give the head and arguments of an application their values.
func (r *factReader) cell(t *term.Term) (c cell, ok bool) {
	if t.Head() == nil {
		return c, false
	}
	if name := uses.PlainHead(t); name != nil {
		c.owner = r.owner(name)
	} else if c.owner.Individual, ok = r.value(t.Head()); !ok {
		return c, false
	}
	for _, a := range t.Args() {
		value, ok := r.value(a)
		if !ok {
			return c, false
		}
		c.arguments = append(c.arguments, value)
	}
	return c, true
}

func (r *factReader) value(t *term.Term) (value int, ok bool) {
	if c, ok := r.cell(t); ok {
		value, ok = r.values[c.key()]
		return value, ok
	}
	value, ok = r.Denotes[t]
	return value, ok
}

const noValue = "a term of this fact has no value: give each with a fact such as (= (f a) b)"

// readEquations makes passes, since one equation can give the arguments of another their values.
func (r *factReader) readEquations() {
	for count := -1; count != len(r.equations); {
		count = len(r.equations)
		r.equations = slices.DeleteFunc(r.equations, func(s *clif.Sentence) bool {
			return r.equate(s, s.Terms[0], s.Terms[1]) || r.equate(s, s.Terms[1], s.Terms[0])
		})
	}
	for _, s := range r.equations {
		r.reject(s.Position, noValue)
	}
}

func (r *factReader) equate(s *clif.Sentence, left, right *term.Term) (done bool) {
	value, ok := r.value(right)
	if !ok {
		return false
	}
	if other, ok := r.value(left); ok {
		if other != value {
			r.reject(s.Position,
				fmt.Sprintf("this makes %s and %s equal, but different names are different individuals",
					r.show(other), r.show(value)))
		}
		return true
	}
	c, ok := r.cell(left)
	if ok {
		r.values[c.key()] = value
		r.Functions[c.owner] = append(r.Functions[c.owner], structure.Entry{Arguments: c.arguments, Value: value})
	}
	return ok
}

func (r *factReader) readAtoms() {
	for _, s := range r.atoms {
		if c, ok := r.cell(s.Terms[0]); ok {
			r.Relations[c.owner] = append(r.Relations[c.owner], c.arguments)
			r.listed[structure.Table{Owner: c.owner, Relation: true, Arity: len(c.arguments)}] = true
		} else {
			r.reject(s.Position, noValue)
		}
	}
}

// A model is checked against the sentences of the text, so nothing in the
// translation to clauses, or back from a solver's assignment, has to be trusted.

package certify

import (
	"context"
	"fmt"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/structure"
)

// A Violation is an axiom that is false in a structure.
type Violation struct {
	Axiom *clif.Axiom
	// Index is the place of Axiom in the theory.
	Index int
	// Witness gives values at which the axiom fails, for the variables that are in
	// effect universal and lie outside any existential quantifier or equivalence.
	Witness []Assignment
}

// An Assignment gives a bound variable an individual, or a marker a sequence.
type Assignment struct {
	Variable   *term.Term
	Individual int
	Sequence   []int
}

func (v *Violation) Error() string {
	var b strings.Builder
	fmt.Fprintf(&b, "%s is false", nameAxiom(v.Axiom, v.Index))
	separator := " for"
	for _, a := range v.Witness {
		if a.Variable.IsSequence() {
			fmt.Fprintf(&b, "%s %s = %v", separator, a.Variable, a.Sequence)
		} else {
			fmt.Fprintf(&b, "%s %s = %d", separator, a.Variable, a.Individual)
		}
		separator = ","
	}
	return b.String()
}

func nameAxiom(axiom *clif.Axiom, index int) string {
	return fmt.Sprintf("axiom %d (%v)", index, axiom.Position)
}

// Model checks that s is an interpretation of the theory's names in which every
// axiom is true. The error for the first false axiom is a [*Violation]. If ctx
// ends first, Model returns ctx's error.
func Model(ctx context.Context, theory *clif.Theory, s *structure.Structure) error {
	world, err := newInterpretation(theory.Discourse, s)
	if err != nil {
		return err
	}
	if err := UniqueNames(theory, s.Denotes); err != nil {
		return err
	}
	for i, axiom := range theory.Axioms {
		violation, err := world.check(ctx, axiom, i, true)
		if err != nil {
			return err
		}
		if violation != nil {
			return violation
		}
	}
	return nil
}

// UniqueNames returns an error if the theory has unique names, and two of them denote one individual.
func UniqueNames(theory *clif.Theory, denotes map[*term.Term]int) error {
	if !theory.UniqueNames {
		return nil
	}
	named := map[int]*term.Term{}
	for _, name := range theory.Discourse.Names() {
		if other := named[denotes[name]]; other != nil {
			return fmt.Errorf("%s and %s denote the same individual", other, name)
		}
		named[denotes[name]] = name
	}
	return nil
}

// check returns nil if the axiom is true.
func (in *interpretation) check(
	ctx context.Context, axiom *clif.Axiom, index int, withWitness bool,
) (*Violation, error) {
	if in.lists(axiom.Sentence) {
		return nil, ctx.Err()
	}
	c := compiler{interpretation: in, scope: map[int]int{}}
	f := c.sentence(axiom.Sentence)
	sizes := c.ranges(ctx)
	if c.err != nil {
		return nil, fmt.Errorf("%s: %w", nameAxiom(axiom, index), c.err)
	}
	e := newEvaluator(ctx, sizes...)
	holds := e.holds(f)
	guessed := c.guessed(e)
	var violation *Violation
	if !holds && !guessed {
		violation = &Violation{Axiom: axiom, Index: index}
	}
	if violation != nil && withWitness {
		for _, slot := range e.explain(f.negation, nil) {
			a := Assignment{Variable: c.variables[slot], Individual: e.values[slot]}
			if m := c.markers[slot]; m != nil {
				a.Individual, a.Sequence = 0, m.words[e.values[slot]]
			}
			violation.Witness = append(violation.Witness, a)
		}
		if c.guessed(e) { // The axiom is false, but perhaps not at these values.
			violation.Witness = nil
		}
	}
	// An evaluation that was cut short means nothing either way.
	if ctx.Err() != nil {
		return nil, ctx.Err()
	}
	if guessed {
		return nil, ErrOpen
	}
	return violation, nil
}

// lists reports whether s is an atom of names alone whose tuple a table has. Most
// axioms of a large base are, and to compile each would take far longer.
func (in *interpretation) lists(s *clif.Sentence) bool {
	if s.Op != clif.Atom || len(s.Terms) != 1 || len(s.Operands) > 0 || s.Terms[0].Kind() != term.KindApplication {
		return false
	}
	var buffer [64]byte
	key, head := buffer[:0], s.Terms[0].Head()
	name := tableName{role{name: head}, len(s.Terms[0].Args())}
	if in.discourse.Contains(head) {
		key, name = appendInt(key, in.denotes[head]), tableName{columns: name.columns + 1}
	}
	for _, argument := range s.Terms[0].Args() {
		if !in.discourse.Contains(argument) {
			return false
		}
		key = appendInt(key, in.denotes[argument])
	}
	t := in.tables[name]
	if t == nil || in.families[name.role] != nil {
		return false
	}
	_, listed := t.values[string(key)]
	return listed
}

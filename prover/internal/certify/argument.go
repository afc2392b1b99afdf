// An argument is checked move by move, with the same test for each: suppose that what the move
// concludes is false and that the literals it cites are true. What it applies must then be false,
// by one walk of that formula. A move may cite only facts from its own branch.

package certify

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/proof"
)

// Argument checks that a refutes the problem, which is trusted. If ctx ends first, it returns ctx's error.
func Argument(ctx context.Context, problem *logic.Problem, a *proof.Argument) error {
	r, err := newReplay(ctx, problem, a.Signature)
	if err != nil {
		return err
	}
	if err := r.catchUp(&proof.Proof{Introductions: a.Witnesses}); err != nil {
		return err
	}
	err = r.branch(a.Moves, nil, map[*proof.Fact]bool{})
	if ctx.Err() != nil {
		return ctx.Err()
	}
	return err
}

// branch checks that the moves end in a contradiction. They are about the last of the cases, if there are any.
func (r *replay) branch(moves []*proof.Move, cases []proof.Case, known map[*proof.Fact]bool) error {
	for _, m := range moves {
		if err := r.move(m, cases, known); err != nil {
			return err
		}
		for i, c := range m.Cases {
			if err := r.branch(c.Moves, m.Cases[:i+1], maps.Clone(known)); err != nil {
				return err
			}
		}
	}
	if len(moves) == 0 || !moves[len(moves)-1].Closes && len(moves[len(moves)-1].Cases) == 0 {
		return errors.New("a branch ends with no contradiction")
	}
	return nil
}

// move checks m, and adds its facts to those that are known.
func (r *replay) move(m *proof.Move, cases []proof.Case, known map[*proof.Fact]bool) error {
	isKnown := func(f *proof.Fact) bool { return known[f] }
	if !every(m.Uses, isKnown) {
		return errors.New("a move cites what is not known on its branch")
	}
	given := claimsOf(m.Uses)
	var basis []proof.Claim
	switch {
	case m.Basis == proof.ByPremise && m.Premise >= 0 && m.Premise < len(r.premises):
		basis = append(basis, proof.Claim{Formula: r.premises[m.Premise].Formula})
	case m.Basis == proof.ByFact && known[m.Fact]:
		basis = append(basis, m.Fact.Claim)
	case m.Basis == proof.ByCase && len(cases) > 0:
		basis = append(basis, cases[len(cases)-1].Claim)
		for _, earlier := range cases[:len(cases)-1] {
			given = append(given, denied(earlier.Claim))
		}
	case m.Basis == proof.ByArithmetic:
		c, err := r.clause(m.Clause)
		if err = errors.Join(err, r.arithmeticFact(c)); err != nil {
			return err
		}
		var literals []*logic.Formula
		for _, l := range m.Clause {
			literals = append(literals, logic.NewLit(l))
		}
		basis = append(basis, proof.Claim{Formula: logic.NewCompound(logic.Or, literals...)})
	}
	follows := func(oneOf ...proof.Claim) error {
		supposed := slices.Clone(given)
		for _, c := range oneOf {
			supposed = append(supposed, denied(c))
		}
		return r.contradictory(supposed, basis, m.Instances)
	}

	for _, f := range m.Facts {
		if err := follows(f.Claim); err != nil {
			return fmt.Errorf("a fact does not follow: %w", err)
		}
		known[f] = true
	}
	switch {
	case len(m.Cases) > 0:
		var claims []proof.Claim
		for _, c := range m.Cases {
			claims = append(claims, c.Claim)
		}
		return follows(claims...)
	case !m.Closes:
		return nil
	case len(m.Clash) == 0:
		return follows()
	case !every(m.Clash, isKnown):
		return errors.New("a contradiction cites what is not known on its branch")
	}
	for i := 1; i < len(m.Chain); i++ {
		differ := logic.NewLit(logic.Literal{Left: m.Chain[i-1].Term, Right: m.Chain[i].Term, Negative: true})
		if by := m.Chain[i].By; !known[by] || r.contradictory([]proof.Claim{by.Claim, {Formula: differ}}, nil, nil) != nil {
			return fmt.Errorf("link %d of a chain of equations does not follow", i)
		}
	}
	return r.contradictory(claimsOf(m.Clash), nil, nil)
}

func claimsOf(facts []*proof.Fact) (claims []proof.Claim) {
	for _, f := range facts {
		claims = append(claims, f.Claim)
	}
	return claims
}

func denied(c proof.Claim) proof.Claim {
	c.Negated = !c.Negated
	return c
}

// A supposition holds claims that are taken to be true, and finds what they make false.
type supposition struct {
	*replay
	literals  []clause
	compounds map[claim]bool
	instances []term.Binding
	// err is the first term that could not be read. Nothing is accepted once it is set.
	err error
}

// contradictory returns nil if the supposed claims contradict each other or one of the others.
func (r *replay) contradictory(supposed, others []proof.Claim, instances []term.Binding) error {
	s := &supposition{replay: r, compounds: map[claim]bool{}, instances: instances}
	for _, c := range supposed {
		if values := s.values(c.Values); c.Formula.Op == logic.Lit {
			s.literals = append(s.literals, clause{s.literalAt(c.Formula, values, !c.Negated)})
		} else {
			s.compounds[s.key(c.Formula, values, !c.Negated)] = true
		}
	}
	isFalse := func(c proof.Claim) bool { return s.forces(c.Formula, s.values(c.Values), c.Negated) }
	if (s.implies(nil) || some(others, isFalse)) && s.err == nil {
		return nil
	}
	return errors.Join(errors.New("there is no contradiction"), s.err)
}

func (s *supposition) implies(c clause) bool {
	return s.err == nil && s.ctx.Err() == nil && s.derived(c, slices.Clip(s.literals)) == nil
}

func (s *supposition) values(source term.Substitution) substitution {
	values, err := s.substitution(source)
	if err != nil {
		s.err = err
		return substitution{}
	}
	return values
}

func (s *supposition) literalAt(f *logic.Formula, values substitution, truth bool) literal {
	lit, err := s.literal(f.Literal)
	if err != nil {
		s.err = err
		return lit
	}
	return literal{s.instance(lit.atom, maps.Clone(values))[0], lit.negative == truth}
}

func (s *supposition) key(f *logic.Formula, values substitution, truth bool) claim {
	var text []byte
	for _, v := range s.free(f) {
		value := s.instance(v, values)
		text = appendIDs(appendInt(text, len(value)), value)
	}
	return claim{occurrence{f, string(text)}, truth}
}

// forces reports whether f must have the given truth value at the values.
func (s *supposition) forces(f *logic.Formula, values substitution, truth bool) bool {
	if f.Op == logic.Lit {
		return s.implies(clause{s.literalAt(f, values, truth)})
	}
	if s.compounds[s.key(f, values, truth)] {
		return true
	}
	operand := func(i int, truth bool) bool { return s.forces(f.Operands[i], values, truth) }
	same := func(g *logic.Formula) bool { return s.forces(g, values, truth) }
	at := func(value []*node) bool {
		inner := maps.Clone(values)
		inner[s.bound(f.Variable)] = value
		return s.forces(f.Operands[0], inner, truth)
	}
	switch {
	case f.Op == logic.Iff:
		return operand(0, true) && operand(1, truth) || operand(0, false) && operand(1, !truth)
	case f.Variable == nil && truth == (f.Op == logic.And):
		return every(f.Operands, same)
	case f.Variable == nil:
		return some(f.Operands, same)
	case truth == (f.Op == logic.Exists): // Any one value will do.
		return some(s.instances, func(b term.Binding) bool {
			value, binds := s.values(term.Substitution{b})[s.bound(f.Variable)]
			return binds && at(value)
		})
	}
	return some(s.witnesses[occurrenceOf(f, s.free(f))], func(witness *node) bool {
		return at(s.instance(witness, maps.Clone(values)))
	})
}

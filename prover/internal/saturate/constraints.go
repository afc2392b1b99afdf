package saturate

// Constraints, as in section IV of Kutsia and Marin's paper. An inference that seems to have
// infinitely many unifiers has one conclusion instead, which keeps its equation:
//
//	C ∨ p(s̃)    D ∨ ¬p(t̃)
//	─────────────────────
//	 C ∨ D ∨ ⟨s̃⟩ ≠ ⟨t̃⟩
//
// The last literal is a constraint. It compares two tuples, which no literal of a text does. The clause
// stands for its instances in which each constraint has identical sides. So a constraint is never eligible
// and hides no literal that is, and later inferences only instantiate it. Each new clause gets a short
// search for the unifiers of its constraints. If that ends, the instances replace the clause. A clause with
// nothing else gets the full search.
//
// Every inference between instances is an instance of an inference here, so resolution stays complete. With
// equations that fails: a rewrite may be needed inside what a constraint hides. So constraints are made
// only if no clause has a positive equation.

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/proof"
)

// Solving:
//
//	C ∨ constraints
//	───────────────    σ unifies the sides of each constraint
//	      Cσ
var solving = rule{
	name: "unification",
	terms: func(n *inference) (ref, ref) {
		var left, right term.Hedge
		for _, l := range n.first.literals {
			if l.isConstraint() {
				left, right = append(left, l.left), append(right, l.right)
			}
		}
		return ref{term: term.Apply(left[0].Head(), left...)}, ref{term: term.Apply(left[0].Head(), right...)}
	},
	build: func(s *Search, n *inference) bool {
		s.addRest(n.first, -1, 0) // Each constraint is now of the form t ≠ t, and is dropped.
		return true
	},
}

func (l literal) isConstraint() bool { return isConstraint(l.plain()) }

func isConstraint(l logic.Literal) bool {
	return l.IsEquation() && l.Left.Head() != nil && l.Left.Index() == logic.WrapperIndex
}

// mayConstrain reports whether an inference may keep its equation.
func (s *Search) mayConstrain(n inference) bool { return !s.hasEquality && n.rule != &solving }

// constrain draws the conclusion that keeps the equation.
func (s *Search) constrain(n inference) {
	s.current = n
	s.current.detail = &detail{slots: n.slots(), constrained: true}
	s.bindings.reset(n.slots())
	s.enqueue(s.buildCurrent())
}

// addConstraint appends that of an inference to the conclusion. The two terms have one head.
func (s *Search) addConstraint(n *inference) {
	left, right := n.rule.terms(n)
	tuple := func(r ref) *term.Term {
		return s.bank.Apply(s.cnf.Signature.Symbols[logic.WrapperIndex].Term,
			s.bindings.instance(r.term, r.offset).Args())
	}
	s.conclusion = append(s.conclusion, literal{left: tuple(left), right: tuple(right), negative: true})
}

// solveIfEasy replaces c by its instances if a short search finds all the unifiers of its constraints, and
// reports whether it did.
func (s *Search) solveIfEasy(c *clause) bool {
	if !c.hasConstraint || c.isHard {
		return false
	}
	e := s.enumerate(inference{rule: &solving, first: c})
	unifiers := s.nextUnifiers(e, firstUnifiers)
	if c.isHard = !e.search.Complete(); c.isHard {
		return false
	}
	s.retire(c, nil)
	s.conclusions(e.inference, unifiers)
	return true
}

// isOnlyConstraints reports whether c has some, and nothing else but answer literals.
func (s *Search) isOnlyConstraints(c *clause) bool {
	return c.hasConstraint &&
		!slices.ContainsFunc(c.literals, func(l literal) bool { return !l.isConstraint() && !s.isAnswerLiteral(l) })
}

// The checker knows nothing of constraints. A step that has any is only a draft. A step that has none and
// uses a draft has solved the draft's constraints, so it gets an instance of the draft without them, and so
// on up the proof.

// draft holds a step back, and returns a negative number for it.
func (x *extractor) draft(step proof.Step) int {
	x.drafts = append(x.drafts, step)
	return -len(x.drafts)
}

// plainUses returns the uses under a further substitution, with an instance written out for each draft.
func (x *extractor) plainUses(uses []proof.Use, further term.Substitution) []proof.Use {
	plain := make([]proof.Use, len(uses))
	for i, use := range uses {
		var used proof.Step
		if use.Step < 0 {
			used = x.drafts[-use.Step-1]
		} else if used = x.proof.Steps[use.Step]; further == nil {
			plain[i] = use
			continue
		}
		var both term.Substitution
		for _, v := range used.Clause.Variables() {
			both = append(both, term.Binding{
				Variable: v, Value: further.ApplyHedge(use.Substitution.ApplyHedge(term.Hedge{v})),
			})
		}
		if plain[i] = (proof.Use{Step: use.Step, Substitution: both}); use.Step >= 0 {
			continue
		}
		instance := proof.Step{Kind: proof.Derived, Rule: used.Rule, Uses: x.plainUses(used.Uses, both)}
		for _, l := range used.Clause {
			if !isConstraint(l) {
				instance.Clause = append(instance.Clause, l.Instance(both))
			}
		}
		plain[i] = proof.Use{Step: x.add(instance)}
	}
	return plain
}

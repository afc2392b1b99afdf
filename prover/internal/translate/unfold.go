package translate

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/pace"
)

// Sequences are finite, so if any sequence satisfies φ then a shortest one does:
//
//	∃...s φ(...s)  =  φ() ∨ ∃x ∃...r (φ(x ...r) ∧ ¬φ(...r))
//
// The disjunction is the case split, and the negated copy is the hypothesis of
// a structural induction. The same holds at the other end, and for several elements.

// An Unfolding says how the markers that are in effect existential are taken apart.
// The zero value leaves them whole.
type Unfolding struct {
	// Front and Back are the numbers of elements that are named at each end.
	Front, Back int
	// Rotation picks, among markers that are bound together, the one to minimise first.
	Rotation int
	// Literals leaves the axioms whole, and takes apart a tautology for each literal
	// that has such a marker. That serves where the hypothesis for a whole axiom is too weak.
	Literals bool
}

// LongestUnfolding bounds the elements that an unfolding names at one end. Saved proofs use up to so many.
const LongestUnfolding = 12

const (
	// unfoldBudget bounds the nodes that one premise is copied into. Past it, markers stay whole.
	unfoldBudget = 20_000
	// unfoldDepth bounds the unfoldings inside one another, each of which multiplies the size.
	unfoldDepth = 3
	// middleLimit bounds the literals that get an induction of their own.
	middleLimit = 24
)

// Unfold returns a problem that has a model exactly if the given one has, or nil if p stopped it.
func Unfold(p *pace.Pacer, problem *logic.Problem, how Unfolding) (result *logic.Problem) {
	pace.Try(func() { result = unfolded(p, problem, how) })
	return result
}

func unfolded(p *pace.Pacer, problem *logic.Problem, how Unfolding) *logic.Problem {
	if how.Front+how.Back == 0 {
		return problem
	}
	result := &logic.Problem{Signature: problem.Signature}
	premises := bindFreeMarkers(p, problem)
	if how.Literals {
		result.Premises, premises = slices.Clip(problem.Premises), excludedMiddles(premises)
	}
	for _, premise := range premises {
		u := unfolder{Unfolding: how, pacer: p, next: indexBound(premise.Formula), budget: unfoldBudget}
		if f := u.unfold(premise.Formula, unfoldDepth); u.unfolded {
			premise.Formula, premise.Unfolded = f, true
		}
		result.Premises = append(result.Premises, premise)
	}
	return result
}

// bindFreeMarkers joins the premises that have free markers under one
// quantifier. To be a fixed unknown sequence is to be existential over the whole text.
func bindFreeMarkers(p *pace.Pacer, problem *logic.Problem) []logic.Premise {
	isFree := func(t *term.Term) bool { return t.IsSequence() && t.Head() != nil }
	var premises []logic.Premise
	var joined logic.Premise
	var operands []*logic.Formula
	var free []*term.Term
	for _, premise := range problem.Premises {
		p.Spend(8)
		count := len(free)
		visitTerms(premise.Formula, func(t *term.Term) {
			if isFree(t) {
				free = append(free, t)
			}
		})
		if len(free) == count {
			premises = append(premises, premise)
			continue
		}
		operands, joined.Axioms = append(operands, premise.Formula), append(joined.Axioms, premise.Axioms...)
	}
	if operands == nil {
		return premises
	}
	joined.Formula = junction(logic.And, operands...)
	next := indexBound(joined.Formula)
	for i, constant := range logic.VariableSet(free) { // which tells symbols apart by index too
		marker := term.Marker(next+i, "")
		joined.Formula = miniscope(p, logic.Exists, marker, substitute(p, joined.Formula, constant, term.Hedge{marker}))
	}
	return append(premises, joined)
}

// excludedMiddles returns ∀…(∀...s ¬L ∨ ∃...s L) for the first literals L that have
// a marker ...s which may be in effect existential. Each is true in every interpretation.
func excludedMiddles(premises []logic.Premise) []logic.Premise {
	var middles []logic.Premise
	var visit func(f *logic.Formula, markers []*term.Term, underIff bool)
	visit = func(f *logic.Formula, markers []*term.Term, underIff bool) {
		if f.Variable != nil && f.Variable.IsSequence() && (f.Op == logic.Exists || underIff) {
			markers = append(slices.Clip(markers), f.Variable)
		}
		for _, g := range f.Operands {
			visit(g, markers, underIff || f.Op == logic.Iff)
		}
		for _, s := range markers {
			if f.Op != logic.Lit || !f.HasFree(s) || len(middles) >= middleLimit {
				continue
			}
			middles = append(middles, excludedMiddle(f, s))
			if underIff {
				middles = append(middles, excludedMiddle(negation(f), s))
			}
		}
	}
	for _, premise := range premises {
		visit(premise.Formula, nil, false)
	}
	return middles
}

func excludedMiddle(literal *logic.Formula, marker *term.Term) logic.Premise {
	some := logic.NewQuantified(logic.Exists, marker, literal)
	f := junction(logic.Or, negation(some), some)
	for _, v := range some.Free {
		f = logic.NewQuantified(logic.Forall, v, f)
	}
	return logic.Premise{Formula: f}
}

type unfolder struct {
	Unfolding
	pacer    *pace.Pacer
	next     int // no variable has this index, or a greater one
	budget   int
	unfolded bool
}

// unfold returns a formula that is equivalent to f.
func (u *unfolder) unfold(f *logic.Formula, depth int) *logic.Formula {
	u.pacer.Spend(8)
	if depth == 0 || u.budget <= 0 || !bindsMarker(f) {
		return f
	}
	switch f.Op {
	case logic.Iff: // each quantifier below must have one polarity
		a, b := f.Operands[0], f.Operands[1]
		u.budget -= size(f)
		return u.unfold(junction(logic.And, junction(logic.Or, negation(a), b), junction(logic.Or, a, negation(b))),
			depth)
	case logic.Forall:
		return logic.NewQuantified(f.Op, f.Variable, u.unfold(f.Operands[0], depth))
	case logic.Exists:
		return u.unfoldExists(f, depth)
	}
	operands := make([]*logic.Formula, len(f.Operands))
	for i, g := range f.Operands {
		operands[i] = u.unfold(g, depth)
	}
	return junction(f.Op, operands...)
}

// unfoldExists brings a marker of a run of quantifiers to the front, so that the
// induction hypothesis speaks of all values of the others.
func (u *unfolder) unfoldExists(f *logic.Formula, depth int) *logic.Formula {
	var variables, markers []*term.Term
	body := f
	for ; body.Op == logic.Exists; body = body.Operands[0] {
		if variables = append(variables, body.Variable); body.Variable.IsSequence() {
			markers = append(markers, body.Variable)
		}
	}
	if markers == nil {
		return u.existsAll(variables, u.unfold(body, depth))
	}
	marker := markers[u.Rotation%len(markers)]
	plain := u.existsAll(slices.DeleteFunc(variables, func(v *term.Term) bool { return v == marker }), body)
	holds, fails := u.unfold(plain, depth-1), negation(plain)

	// shortest says that a sequence of the given shape satisfies the body, and that none of the parts does.
	shortest := func(shape term.Hedge, parts ...term.Hedge) *logic.Formula {
		operands := []*logic.Formula{substitute(u.pacer, holds, marker, shape)}
		for _, part := range parts {
			operands = append(operands, substitute(u.pacer, fails, marker, part))
		}
		u.budget -= size(holds) + len(parts)*size(fails)
		return u.existsAll(shape, junction(logic.And, operands...))
	}
	length := u.Front + u.Back
	shape := make(term.Hedge, length)
	for i := range shape {
		shape[i] = term.Variable(u.next+i, "")
	}
	cases := []*logic.Formula{shortest(nil)}
	for n := 1; n < length; n++ {
		cases = append(cases, shortest(shape[:n], shape[1:n], shape[:n-1]))
	}
	long := slices.Concat(shape[:u.Front], term.Hedge{term.Marker(u.next+length, "")}, shape[u.Front:])
	u.next, u.unfolded = u.next+length+1, true
	var parts []term.Hedge
	for i := range u.Front + 1 {
		for j := range u.Back + 1 {
			if i+j > 0 {
				parts = append(parts, long[i:len(long)-j])
			}
		}
	}
	return junction(logic.Or, append(cases, shortest(long, parts...))...)
}

func (u *unfolder) existsAll(variables []*term.Term, body *logic.Formula) *logic.Formula {
	for _, v := range slices.Backward(variables) {
		body = miniscope(u.pacer, logic.Exists, v, body)
	}
	return body
}

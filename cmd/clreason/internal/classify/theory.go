package classify

import (
	"context"
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/fragments"
)

// A Condition is something that a theorem asks of every sentence.
type Condition int

// The conditions. Every theorem asks for the first four.
const (
	// Analysed fails for a sentence whose clauses were too costly to work out.
	Analysed Condition = iota
	NoFreeMarker
	NoExistentialMarker
	NoEquality
	LinearClauses
	KIFClauses
	InverseKIFClauses
	UniquePostfixClauses
	UniquePrefixClauses
	Horn
	LinearLiterals
	// LinearHeads asks that positive literals be linear.
	LinearHeads
	conditionCount
)

// String returns the name that reports use.
func (c Condition) String() string {
	return [...]string{
		"analysed", "no-free-marker", "no-existential-marker", "no-equality",
		"linear-clauses", "kif-clauses", "i-kif-clauses", "u-post-clauses", "u-pre-clauses",
		"horn", "linear-literals", "linear-heads",
	}[c]
}

// A Fault shows how a sentence breaks a condition. It has one of its fields, or
// none for Analysed.
type Fault struct {
	// Violation is in terms of the sentence's clauses, and may show Skolem terms.
	Violation *fragments.Violation
	Flag      *Flag
	// Atoms holds the equation for NoEquality, two positive literals of one clause
	// for Horn, and the guard of a restricted marker for LinearClauses.
	Atoms term.Hedge
}

// An Obstacle is a sentence that breaks a condition.
type Obstacle struct {
	Axiom *clif.Axiom
	*Fault
}

// A Guarantee is a theorem, for one of its fragments.
type Guarantee struct {
	Theorem  int
	Fragment fragments.Fragment
	// Needs is what it asks for beyond Common.
	Needs []Condition
}

// Common holds the conditions of every guarantee.
var Common = []Condition{Analysed, NoFreeMarker, NoExistentialMarker, NoEquality}

// Guarantees are in order of preference. The paper also states Theorem 6 for
// unique postfixes and prefixes, where it is false: the clauses (p (g ...y) ...y)
// and (if (p ...x) (q ...x a)) resolve to (q (g ...y) ...y a), which has
// infinitely many unifiers with (q (g ...z) a ...z).
var Guarantees = []Guarantee{
	{5, fragments.KIF, []Condition{KIFClauses}},
	{5, fragments.InverseKIF, []Condition{InverseKIFClauses}},
	{5, fragments.Linear, []Condition{LinearClauses}},
	{5, fragments.UniquePostfix, []Condition{UniquePostfixClauses}},
	{5, fragments.UniquePrefix, []Condition{UniquePrefixClauses}},
	{6, fragments.KIF, []Condition{Horn, KIFClauses}},
	{6, fragments.InverseKIF, []Condition{Horn, InverseKIFClauses}},
	{6, fragments.Linear, []Condition{Horn, LinearLiterals}},
	{7, fragments.Linear, []Condition{Horn, LinearHeads}},
}

// A Theory is the classification of a theory. Sentences that are set aside are
// described, but have no clauses and so play no part in a guarantee.
type Theory struct {
	// Total counts all sentences, and SetAside those of them that are set aside.
	Total, SetAside int
	// Sentences are those with markers, in the order of the text within each file.
	Sentences []*Sentence
	// FirstOrder says that no axiom has a marker. Then no theorem is needed, and
	// Obstacles is left empty.
	FirstOrder bool
	Obstacles  [conditionCount][]Obstacle
}

// Classify describes a theory. It fails only if ctx ends.
func Classify(ctx context.Context, theory *clif.Theory) (*Theory, error) {
	t := &Theory{Total: len(theory.Axioms) + len(theory.SetAside), SetAside: len(theory.SetAside), FirstOrder: true}
	described := map[*clif.Axiom]*Sentence{}
	for i, a := range slices.Concat(theory.Axioms, theory.SetAside) {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if s := describe(a, i >= len(theory.Axioms)); s != nil {
			t.Sentences, described[a] = append(t.Sentences, s), s
			t.FirstOrder = t.FirstOrder && s.SetAside
		}
	}
	slices.SortStableFunc(t.Sentences, func(a, b *Sentence) int {
		p, q := a.Axiom.Position, b.Axiom.Position
		if p.File != q.File {
			return slices.Index(theory.Files, p.File) - slices.Index(theory.Files, q.File)
		}
		return p.Line - q.Line
	})
	if t.FirstOrder {
		return t, nil
	}
	for _, a := range theory.Axioms {
		if t.examine(ctx, a, described[a]); ctx.Err() != nil {
			return nil, ctx.Err()
		}
	}
	return t, nil
}

func (t *Theory) examine(ctx context.Context, a *clif.Axiom, s *Sentence) {
	found := faults(ctx, a.Sentence)
	if s != nil {
		for _, flag := range slices.Backward(s.Flags) {
			if flag.Kind == Free {
				found[NoFreeMarker] = &Fault{Flag: &flag}
			}
			if flag.Kind == Existential {
				found[NoExistentialMarker] = &Fault{Flag: &flag}
			}
		}
	}
	for condition, f := range found {
		if f != nil {
			t.Obstacles[condition] = append(t.Obstacles[condition], Obstacle{a, f})
		}
	}
}

// Unmet returns the conditions of g that some sentence breaks.
func (t *Theory) Unmet(g Guarantee) []Condition {
	return slices.DeleteFunc(slices.Concat(Common, g.Needs), func(c Condition) bool { return len(t.Obstacles[c]) == 0 })
}

// Best returns the first guarantee that a theory with markers gets, if the
// excused conditions are overlooked.
func (t *Theory) Best(excused ...Condition) (Guarantee, bool) {
	for _, g := range Guarantees {
		if !t.FirstOrder && !slices.ContainsFunc(t.Unmet(g), func(c Condition) bool { return !slices.Contains(excused, c) }) {
			return g, true
		}
	}
	return Guarantee{}, false
}

package prover

// The tableau goes through the classes in rounds. In the first, each class gets an instance, and the model of them
// all leaves few inclusions open. In later rounds, a class with open inclusions gets an instance that avoids them.

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/prover/internal/certify"
	"github.com/clreason/clreason/prover/internal/clausify"
	"github.com/clreason/clreason/prover/internal/hierarchy"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/pace"
	"github.com/clreason/clreason/prover/internal/tableau"
	"github.com/clreason/clreason/prover/internal/translate"
)

// The efforts of the tableau, in units of some tens of nanoseconds.
const (
	leastStartEffort, effortPerClause = 500_000, 300
	// An instance gets the least effort first, and once the most if the clauses alone have a model.
	leastEffort, mostEffort = 50_000, 2_000_000
)

// A tableauRun is the tableau of a classifier's theory, with the checker of its proofs.
type tableauRun struct {
	*classifier
	tableau *tableau.Tableau
	checker *certify.Facts
	// startEffort is for a model of the clauses alone.
	startEffort int
	// members has the translation of each class's atom.
	members []*term.Term
	// suspects has, for each class, those that its latest instance was in. They serve where no model has been checked.
	suspects [][]int
}

func (c *classifier) runTableau(ctx context.Context) error {
	r := c.newTableauRun(ctx)
	if r == nil {
		return nil
	}
	if isSatisfied, err := r.firstRounds(ctx); err != nil || !isSatisfied {
		return unlessEnded(ctx, err)
	}
	// What is left may suit the other searches better.
	part, cancel := partOfTime(ctx, 3)
	defer cancel()
	r.tableau.Reopen()
	return unlessEnded(ctx, r.rounds(part, r.startEffort+mostEffort))
}

// newTableauRun returns nil if ctx ends first.
func (c *classifier) newTableauRun(ctx context.Context) *tableauRun {
	p := pace.New(ctx)
	problem, members := translate.WithAtoms(p, c.theory, c.atoms)
	if problem == nil {
		return nil
	}
	cnf := clausify.Premises(p, problem.Signature, problem.Premises, clausify.Options{})
	if cnf == nil {
		return nil
	}
	r := &tableauRun{classifier: c, tableau: tableau.New(p, cnf), members: members, suspects: make([][]int, len(members))}
	r.checker = certify.NewFacts(ctx, problem, r.tableau.Proof())
	r.startEffort = leastStartEffort + effortPerClause*len(cnf.Clauses)
	r.noteStated(cnf)
	if !c.onlyEmptiness {
		r.tableau.Watch(members)
	}
	return r
}

// firstRounds does all that takes the least effort. It reports whether the tableau has satisfied the clauses alone.
func (r *tableauRun) firstRounds(ctx context.Context) (isSatisfied bool, err error) {
	ending, claim := r.tableau.Start(r.startEffort)
	if ending == tableau.Refuted {
		reason, err := r.prove(claim, nil)
		r.isInconsistent, r.contradiction = err == nil, r.axiomsAt(reason)
		return false, err
	}
	if err := r.round(ctx, r.byStatedLinks(), tableau.Instance{Share: true, Effort: leastEffort}); err != nil {
		return false, err
	}
	return ending == tableau.Satisfied, r.rounds(ctx, leastEffort)
}

// rounds goes on while something is learned.
func (r *tableauRun) rounds(ctx context.Context, effort int) error {
	for before := -1; before != r.known.Changes && !r.isComplete() && !expired(ctx); {
		before = r.known.Changes
		r.tableau.Reset()
		if err := r.round(ctx, r.fromTheTop(), tableau.Instance{Effort: effort}); err != nil {
			return err
		}
	}
	return nil
}

// round adds an instance of each class with an open question, and has the proofs and the model checked.
// With the upper classes first, transitivity gives most inclusions.
func (r *tableauRun) round(ctx context.Context, classes []int, in tableau.Instance) error {
	hasNews := in.Share // The first round has a model even with no instance.
	for _, class := range classes {
		if expired(ctx) {
			return nil
		}
		avoid := r.toAvoid(class)
		if _, isEmpty := r.known.IsEmpty(class); isEmpty || len(avoid) == 0 && r.isNarrow(class) {
			continue
		}
		in.Atom, in.Avoid = r.members[class], lists.Map(avoid, func(d int) *term.Term { return r.members[d] })
		out := r.tableau.Add(in)
		if err := r.learn(class, out); err != nil {
			return err
		}
		hasNews = hasNews || out.Ending == tableau.Satisfied
	}
	if !hasNews || r.theory.Arithmetic != nil { // With arithmetic no model is finite.
		return nil
	}
	if s := r.tableau.Structure(); s != nil {
		// An error says that the clauses were not of the tableau's kind, which is nobody's fault.
		if m := newPooledModel(s); m.memo.Model(ctx, r.theory, s.Denotes) == nil {
			return r.learnFrom(ctx, m)
		}
	}
	return nil
}

// learn has those claims of an outcome proved that say something new, the nearest class first.
func (r *tableauRun) learn(class int, out tableau.Outcome) error {
	if out.Ending == tableau.Refuted {
		reason, err := r.prove(out.Refutation, r.claim(pair{class, hierarchy.Nothing}))
		if err == nil {
			r.known.Empty(class, reason)
		}
		return err
	}
	r.suspects[class] = lists.Map(out.Consequences, func(c tableau.Consequence) int { return c.Atom })
	slices.SortStableFunc(out.Consequences, func(a, b tableau.Consequence) int { return r.byDepth(b.Atom, a.Atom) })
	for _, c := range out.Consequences {
		if c.Certain && r.known.IsOpen(class, c.Atom) {
			reason, err := r.prove(c.Claim, r.claim(pair{class, c.Atom}))
			if err != nil {
				return err
			}
			r.known.Include(class, c.Atom, reason)
		}
	}
	return nil
}

// byStatedLinks returns the classes, each after those that it is stated to be in, unless they form a cycle.
func (c *classifier) byStatedLinks() (order []int) {
	uppers, seen := make([][]int, len(c.names)), make([]bool, len(c.names))
	for p := range c.stated {
		uppers[p.lower] = append(uppers[p.lower], p.upper)
	}
	var visit func(class int)
	visit = func(class int) {
		if !seen[class] {
			seen[class] = true
			slices.Sort(uppers[class])
			for _, upper := range uppers[class] {
				visit(upper)
			}
			order = append(order, class)
		}
	}
	for class := range c.names {
		visit(class)
	}
	return order
}

// isNarrow reports whether a further instance with nothing to avoid would show nothing new.
func (r *tableauRun) isNarrow(class int) bool {
	return r.known.IsNarrowed(class) || !r.hasModel && r.suspects[class] != nil
}

func (c *classifier) fromTheTop() []int {
	classes := make([]int, len(c.names))
	for i := range classes {
		classes[i] = i
	}
	slices.SortStableFunc(classes, c.byDepth)
	return classes
}

func (c *classifier) byDepth(a, b int) int { return cmp.Compare(c.known.Depth(a), c.known.Depth(b)) }

// toAvoid returns the classes that may be above one, the most general first.
func (r *tableauRun) toAvoid(class int) (open []int) {
	switch {
	case r.onlyEmptiness:
	case r.known.IsNarrowed(class):
		open = r.known.Open(class)
	default:
		open = slices.DeleteFunc(slices.Clone(r.suspects[class]), func(d int) bool { return !r.known.IsOpen(class, d) })
	}
	slices.SortStableFunc(open, r.byDepth)
	return open
}

// claim is the clause that says that one class is in the other.
func (r *tableauRun) claim(p pair) logic.Clause {
	clause := logic.Clause{{Left: r.members[p.lower], Negative: true}}
	if p.upper != hierarchy.Nothing {
		clause = append(clause, logic.Literal{Left: r.members[p.upper]})
	}
	return clause
}

// prove has the tableau's proof checked against the clause, and returns the axioms that it uses.
func (r *tableauRun) prove(claim tableau.Claim, clause logic.Clause) ([]int, error) {
	r.tableau.Prove(claim)
	return r.checker.CheckClause(clause)
}

// noteStated finds the inclusions that are clauses of an axiom.
func (r *tableauRun) noteStated(cnf *clausify.CNF) {
	classes := make(map[string]int, len(r.members))
	for class, atom := range r.members {
		classes[shapeOf(atom, map[int]int{})] = class
	}
	for _, c := range cnf.Clauses {
		l := c.Literals
		if len(l) != 2 || l[0].Negative == l[1].Negative || l[0].IsEquation() || l[1].IsEquation() {
			continue
		}
		from, to, numbers := l[0].Left, l[1].Left, map[int]int{}
		if l[1].Negative {
			from, to = to, from
		}
		lower, isClass := classes[shapeOf(from, numbers)]
		if upper, isAlso := classes[shapeOf(to, numbers)]; isClass && isAlso {
			r.stated[pair{lower, upper}] = true
		}
	}
}

// shapeOf is a key for an atom's symbols and variables. It numbers each variable when it first meets it.
func shapeOf(atom *term.Term, numbers map[int]int) string {
	key := fmt.Append(nil, atom.Index())
	for _, arg := range atom.Args() {
		n := arg.Index()
		if arg.Kind() == term.KindVariable {
			if numbers[n] == 0 {
				numbers[n] = -1 - len(numbers)
			}
			n = numbers[n]
		} else if arg.IsSequence() {
			return ""
		}
		key = fmt.Append(append(key, ' '), n)
	}
	return string(key)
}

package prover

// Classification. A tableau gives proofs of most inclusions, and one model that refutes most others
// (taxonomy_tableau.go). What it leaves open goes to the usual searches (taxonomy_questions.go).
// Then the empty classes get their reasons (taxonomy_empty.go). All evidence is checked before it counts.

import (
	"context"
	"fmt"
	"iter"
	"slices"
	"time"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/prover/internal/hierarchy"
)

// A Taxonomy is the hierarchy of classes that follows from a theory.
type Taxonomy struct {
	// Classes are in the order in which they were given.
	Classes []Class
	// Contradiction is set if the theory is inconsistent. Every class is then empty, with no reason of its own.
	Contradiction *Result
	// Complete says that it is known whether the theory has a model, and that every inclusion that Classes does not imply
	// is false in some model. If not, Reason says why, and UndecidedCount is the length of [Taxonomy.Undecided].
	Complete       bool
	Reason         string
	UndecidedCount int

	known *hierarchy.Hierarchy
}

// A Class is a name with its place in a taxonomy.
type Class struct {
	Name *term.Term
	// Parents are the classes directly above it, with all their equivalents. An empty class has neither of these.
	Parents, Equivalents []Link
	// Empty is set if it has no instance in any model. Satisfiable says that it has one in some model.
	Empty       *Emptiness
	Satisfiable bool
}

// A Link is an inclusion or equivalence that has been proved.
type Link struct {
	// To is a place in the taxonomy's Classes.
	To int
	// Inferred says that no axiom states it. Axioms are then those that its proof used, in the theory's order.
	Inferred bool
	Axioms   []*clif.Axiom
}

// An Emptiness is the reason why a class has no instances.
type Emptiness struct {
	// Core and CoreMinimal are as in a [Result].
	Core        []*clif.Axiom
	CoreMinimal bool
	// Through has the places of other empty classes, if Core includes a reason for each of those, and no proof
	// was found once their axioms were taken away. These are the ones to repair.
	Through []int
}

// Undecided yields the places of each two classes of which it is open whether the first is in the second.
func (t *Taxonomy) Undecided() iter.Seq2[int, int] {
	return func(yield func(int, int) bool) {
		for c := 0; c < len(t.Classes) && t.UndecidedCount > 0; c++ {
			for _, d := range t.known.Open(c) {
				if !yield(c, d) {
					return
				}
			}
		}
	}
}

// Taxonomy decides which of the classes, which must be different names, are empty and which are included in which.
// When ctx ends, it returns what has been shown. With sentences set aside, it has proofs only.
//
// The names count towards the domain of discourse. An error is an [*InputError], or a fault in this package.
func (p *Prepared) Taxonomy(
	ctx context.Context, pattern ClassPattern, classes []*term.Term, opts Options,
) (*Taxonomy, error) {
	c := newClassifier(p.theory, pattern.orUnary(), classes, p.resources(ctx, opts))
	mentions := make([]*clif.Axiom, len(classes))
	for i := range classes {
		mentions[i] = c.denial(pair{i, hierarchy.Nothing})
	}
	var err error
	if c.theory, err = widen(p.theory, mentions...); err != nil {
		return nil, err
	}
	searching := ctx
	if deadline, ok := ctx.Deadline(); ok { // The rest is for the reasons.
		var cancel context.CancelFunc
		searching, cancel = context.WithTimeout(ctx, time.Until(deadline)*9/10)
		defer cancel()
	}
	if err := c.classify(searching); err != nil {
		return nil, err
	}
	if c.isInconsistent {
		return c.inconsistent(ctx)
	}
	t := c.taxonomy(searching)
	return t, c.explainEmpty(ctx, t)
}

// A classifier has one theory, and what has been shown about its classes. They are known by their places.
type classifier struct {
	theory *clif.Theory
	resources
	pattern ClassPattern
	names   []*term.Term
	atoms   []*term.Term
	// onlyEmptiness leaves the inclusions alone.
	onlyEmptiness bool
	// skipsFirstModel spares the search for a model of the theory alone, which has failed before.
	skipsFirstModel bool
	start           time.Time

	known  *hierarchy.Hierarchy
	stated map[pair]bool
	// hasModel says that one has been checked. If isInconsistent, contradiction has the axioms of a checked proof.
	hasModel, isInconsistent bool
	contradiction            []*clif.Axiom
}

// A pair is the question whether one class is in another, which may be hierarchy.Nothing.
type pair struct{ lower, upper int }

func newClassifier(theory *clif.Theory, pattern ClassPattern, names []*term.Term, r resources) *classifier {
	return &classifier{
		theory: theory, resources: r, pattern: pattern, names: names, atoms: lists.Map(names, pattern.atom),
		start: time.Now(), known: hierarchy.New(len(names)), stated: map[pair]bool{},
	}
}

func (c *classifier) classify(ctx context.Context) error {
	if err := c.runTableau(ctx); err != nil {
		return err
	}
	return c.askOpenQuestions(ctx)
}

// denial says that something is in the lower class and not in the upper.
func (c *classifier) denial(p pair) *clif.Axiom {
	atom := func(class int) *clif.Sentence {
		return &clif.Sentence{Op: clif.Atom, Terms: term.Hedge{c.atoms[class]}}
	}
	body := []*clif.Sentence{atom(p.lower)}
	if p.upper != hierarchy.Nothing {
		body = append(body, &clif.Sentence{Op: clif.Not, Operands: []*clif.Sentence{atom(p.upper)}})
	}
	bindings := lists.Map(c.pattern.variables, func(v *term.Term) clif.Binding { return clif.Binding{Variable: v} })
	operands := []*clif.Sentence{joined(clif.And, body)}
	return &clif.Axiom{Sentence: &clif.Sentence{Op: clif.Exists, Bindings: bindings, Operands: operands}}
}

// learnFrom notes the instances of a model that has been checked.
func (c *classifier) learnFrom(ctx context.Context, m *pooledModel) error {
	c.hasModel = true
	instances, err := m.memo.Memberships(ctx, c.theory.Discourse, m.Denotes, c.atoms, len(c.pattern.variables))
	if err != nil {
		return unlessEnded(ctx, err)
	}
	for _, classes := range instances {
		c.known.Instance(classes)
	}
	return nil
}

// unlessEnded is for the error of a check that may have been cut short.
func unlessEnded(ctx context.Context, err error) error {
	if err != nil && ctx.Err() == nil {
		return fmt.Errorf("the evidence failed its check: %w", err)
	}
	return nil
}

func (c *classifier) axiomsAt(places []int) []*clif.Axiom {
	return lists.Map(places, func(i int) *clif.Axiom { return c.theory.Axioms[i] })
}

func (c *classifier) isComplete() bool {
	for class := range c.names {
		if c.known.IsOpen(class, hierarchy.Nothing) {
			return false
		}
	}
	return c.hasModel && (c.onlyEmptiness || c.known.CountOpen() == 0)
}

// taxonomy lays out what is known, but for the reasons of the empty classes.
func (c *classifier) taxonomy(ctx context.Context) *Taxonomy {
	t := &Taxonomy{Complete: c.isComplete(), known: c.known}
	switch {
	case t.Complete:
	case expired(ctx):
		t.Reason = whyStopped(ctx)
	default:
		t.Reason = "the searches ended with neither a proof nor a model that can be checked"
	}
	if n := len(c.theory.SetAside); n > 0 {
		if t.Complete {
			t.Reason = "all that was not set aside is decided"
		}
		t.Complete, t.Reason = false, setAsideReason(n)+", so no model refutes an inclusion; "+t.Reason
		c.known.ForgetModels()
	}
	t.UndecidedCount = c.known.CountOpen()
	for i, name := range c.names {
		class := Class{Name: name, Satisfiable: c.known.HasInstance(i)}
		if reason, isEmpty := c.known.IsEmpty(i); isEmpty {
			class.Empty = &Emptiness{Core: c.axiomsAt(reason)}
		} else {
			equivalents, parents := c.known.Neighbours(i)
			class.Parents = lists.Map(parents, func(d int) Link { return c.link(d, pair{i, d}) })
			class.Equivalents = lists.Map(equivalents, func(d int) Link { return c.link(d, pair{i, d}, pair{d, i}) })
		}
		t.Classes = append(t.Classes, class)
	}
	return t
}

func (c *classifier) link(to int, inclusions ...pair) Link {
	l := Link{To: to}
	if !slices.ContainsFunc(inclusions, func(p pair) bool { return !c.stated[p] }) {
		return l
	}
	var all []int
	for _, p := range inclusions {
		reason := c.known.Reason(p.lower, p.upper)
		// Where classes are arguments, a fact about the two can state the inclusion.
		states := func(a *clif.Axiom) bool {
			s := a.Sentence
			return s.Op == clif.Atom && slices.Equal(s.Terms[0].Args(), term.Hedge{c.names[p.lower], c.names[p.upper]})
		}
		l.Inferred = l.Inferred || !c.stated[p] && !slices.ContainsFunc(c.axiomsAt(reason), states)
		all = append(all, reason...)
	}
	if slices.Sort(all); l.Inferred {
		l.Axioms = c.axiomsAt(slices.Compact(all))
	}
	return l
}

// inconsistent refutes the axioms of the contradiction again, for a proof that can be shown and a minimal core.
func (c *classifier) inconsistent(ctx context.Context) (*Taxonomy, error) {
	core := withAxioms(c.theory, c.contradiction)
	core.SetAside = nil
	attempt, cancel := context.WithTimeout(ctx, 5*time.Second+time.Since(c.start))
	defer cancel()
	r, err := consistency(attempt, core, c.aside())
	if err != nil {
		return nil, err
	}
	if r.Verdict != Inconsistent {
		r = &Result{Verdict: Inconsistent, Method: Refutation, Core: c.contradiction}
	}
	classes := lists.Map(c.names, func(name *term.Term) Class { return Class{Name: name, Empty: new(Emptiness)} })
	return &Taxonomy{Classes: classes, Contradiction: r, Complete: true}, nil
}

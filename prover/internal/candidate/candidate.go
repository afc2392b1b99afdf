// Package candidate evaluates a theory in a model that comes from a file: a saved
// model, or ground facts.
//
// Such a model may say less than the theory asks. An axiom that looks at something
// open is undecided, so that no verdict rests on a guess.
package candidate

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/prover/internal/certify"
	"github.com/clreason/clreason/prover/internal/structure"
	"github.com/clreason/clreason/prover/internal/uses"
)

// A Report says how the axioms fare in a model. Package prover describes the fields that it shares.
type Report struct {
	Size                    int
	Violations              []Violation
	Undecided               []Undecided
	Completed, Empty, Added []*term.Term
	// Unnamed holds the names in the discourse that the model gives no individual. If there are any,
	// nothing was evaluated.
	Unnamed []*term.Term
	// Defined says that the model is given by formulas. Open, unless it is "", says why such a one was not
	// evaluated.
	Defined bool
	Open    string
	// NotUnique, unless it is "", says how the model breaks the unique names of the theory. Then nothing
	// was evaluated.
	NotUnique string
	// StoppedAt is the axiom at which the context ended, or nil.
	StoppedAt *clif.Axiom
}

// A Violation is a false axiom, with values that make it so.
type Violation struct {
	Axiom   *clif.Axiom
	Witness []Assignment
}

// An Assignment gives a variable one individual, or a marker any number.
type Assignment struct {
	Variable    *term.Term
	Individuals []string
}

// An Undecided is an axiom whose truth is not known.
type Undecided struct {
	Axiom  *clif.Axiom
	Reason string
}

type candidate struct {
	*structure.Structure
	theory *clif.Theory
	// listed holds the tables that the file gives, or that were completed.
	listed map[structure.Table]bool
	// closed makes the other relations empty, unless they are open, and the functions partial.
	closed bool
	open   map[structure.Table]bool
	names  map[int]*term.Term
	result Report
}

func newCandidate(theory *clif.Theory, size int) *candidate {
	return &candidate{
		Structure: &structure.Structure{
			Size: size, Denotes: map[*term.Term]int{}, Sequences: map[*term.Term]structure.Tuple{},
			Relations: map[structure.Head][]structure.Tuple{}, Functions: map[structure.Head][]structure.Entry{},
		},
		theory: theory, listed: map[structure.Table]bool{}, open: map[structure.Table]bool{},
		names: map[int]*term.Term{}, result: Report{Size: size},
	}
}

func (c *candidate) name(name *term.Term, individual int) {
	if c.Denotes[name] = individual; c.names[individual] == nil {
		c.names[individual] = name
	}
}

func (c *candidate) denotes(name *term.Term) bool {
	_, ok := c.Denotes[name]
	return ok
}

func (c *candidate) show(individual int) string {
	if name := c.names[individual]; name != nil {
		return name.String()
	}
	return fmt.Sprint("#", individual)
}

func (c *candidate) owner(name *term.Term) structure.Head {
	if c.theory.Discourse.Contains(name) {
		return structure.Head{Individual: c.Denotes[name]}
	}
	return structure.Head{Name: name}
}

func (c *candidate) table(u uses.Use) structure.Table {
	return c.TableOf(c.owner(u.Name), u.Relation, u.Arity)
}

// lacks says what the sentence looks at that the candidate leaves open, or returns "".
func (c *candidate) lacks(s *clif.Sentence) string {
	alone := &clif.Axiom{Sentence: s}
	known := func(t structure.Table) bool { return c.listed[t] || c.closed && !c.open[t] }
	named, unnamed := uses.Of(alone)
	for _, u := range named {
		if !known(c.table(u)) {
			return fmt.Sprintf("the model does not give %s at arity %d", u.Name, u.Arity)
		}
	}
	for _, u := range unnamed {
		for i := range c.Size {
			if !known(c.TableOf(structure.Head{Individual: i}, u.Relation, u.Arity)) {
				return fmt.Sprintf("the model does not give %s, as a head, at arity %d", c.show(i), u.Arity)
			}
		}
	}
	for t, isAtom := range uses.Applications([]*clif.Axiom{alone}) {
		for _, a := range t.Args() {
			if _, ok := c.Sequences[a]; !ok && a.Kind() == term.KindFreeMarker {
				return fmt.Sprintf("the model gives %s no value", a)
			}
			if a.IsSequence() && !c.closed && !c.givesEveryArity(uses.PlainHead(t), isAtom) {
				return fmt.Sprintf("the model does not give %s at every number of arguments", t.Head())
			}
			if a.IsSequence() && len(c.open) > 0 { // which may reach any arity
				return "it has a marker, and a defined predicate could not be completed"
			}
		}
	}
	return ""
}

// givesEveryArity reports whether an automaton gives the relation or function of a name or, for nil, of
// every individual.
func (c *candidate) givesEveryArity(name *term.Term, relation bool) bool {
	if name != nil {
		return c.Automaton(structure.Table{Owner: c.owner(name), Relation: relation}) != nil
	}
	for i := range c.Size {
		if c.Automaton(structure.Table{Owner: structure.Head{Individual: i}, Relation: relation}) == nil {
			return false
		}
	}
	return true
}

// verify completes the candidate, and evaluates the axioms and the further facts in it.
func (c *candidate) verify(ctx context.Context, facts []*clif.Axiom) (*Report, error) {
	v := &c.result
	if err := c.complete(ctx); err != nil && !errors.Is(err, ctx.Err()) {
		return nil, err
	}
	audit, err := c.audit()
	if err != nil {
		return nil, err
	}
	for i, axiom := range slices.Concat(c.theory.Axioms, facts) {
		if reason := c.lacks(axiom.Sentence); reason != "" {
			v.Undecided = append(v.Undecided, Undecided{axiom, reason})
			continue
		}
		violation, err := audit.Check(ctx, axiom, i)
		if err != nil && ctx.Err() != nil {
			v.StoppedAt = axiom
			break
		}
		switch {
		case errors.Is(err, certify.ErrOpen):
			v.Undecided = append(v.Undecided, Undecided{axiom, certify.ErrOpen.Error()})
		case errors.Is(err, certify.ErrTooLarge):
			v.Undecided = append(v.Undecided, Undecided{axiom, certify.ErrTooLarge.Error()})
		case err != nil:
			return nil, err
		case violation != nil:
			v.Violations = append(v.Violations, Violation{axiom, lists.Map(violation.Witness, c.assignment)})
		}
	}
	return v, nil
}

func (c *candidate) audit() (*certify.Audit, error) {
	audit, err := certify.NewAudit(c.theory.Discourse, c.Structure, c.closed)
	if err != nil {
		return nil, fmt.Errorf("the model is not an interpretation: %w", err)
	}
	return audit, nil
}

func (c *candidate) assignment(a certify.Assignment) Assignment {
	if a.Variable.IsSequence() {
		return Assignment{a.Variable, lists.Map(a.Sequence, c.show)}
	}
	return Assignment{a.Variable, []string{c.show(a.Individual)}}
}

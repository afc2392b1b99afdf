// A candidate model may say less than the theory asks. An axiom that looks at
// something open is undecided, so neither Valid nor Invalid rests on a guess.

package prover

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/supervise"
	"github.com/clreason/clreason/prover/internal/certify"
	"github.com/clreason/clreason/prover/internal/structure"
)

type candidate struct {
	*structure.Structure
	theory *clif.Theory
	// listed holds the tables that the file gives, or that were completed.
	listed map[table]bool
	// closed makes the other relations empty, unless they are open, and the functions partial.
	closed bool
	open   map[table]bool
	names  map[int]*term.Term
	result Verification
}

func newCandidate(theory *clif.Theory, size int) *candidate {
	return &candidate{
		Structure: &structure.Structure{
			Size: size, Denotes: map[*term.Term]int{}, Sequences: map[*term.Term]structure.Tuple{},
			Relations: map[structure.Head][]structure.Tuple{}, Functions: map[structure.Head][]structure.Entry{},
		},
		theory: theory, listed: map[table]bool{}, open: map[table]bool{}, names: map[int]*term.Term{}, result: Verification{Size: size},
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

func (c *candidate) table(u use) table { return tableOf(c.Structure, c.owner(u.name), u) }

// lacks says what the sentence looks at that the candidate leaves open, or returns "".
func (c *candidate) lacks(s *clif.Sentence) string {
	alone := &clif.Theory{Axioms: []*clif.Axiom{{Sentence: s}}}
	known := func(t table) bool { return c.listed[t] || c.closed && !c.open[t] }
	named, unnamed := usesOf(alone)
	for _, u := range named {
		if !known(c.table(u)) {
			return fmt.Sprintf("the model does not give %s at arity %d", u.name, u.arity)
		}
	}
	for _, u := range unnamed {
		for i := range c.Size {
			if !known(tableOf(c.Structure, structure.Head{Individual: i}, u)) {
				return fmt.Sprintf("the model does not give %s, as a head, at arity %d", c.show(i), u.arity)
			}
		}
	}
	for t := range applications(alone.Axioms) {
		for _, a := range t.Args() {
			if _, ok := c.Sequences[a]; !ok && a.Kind() == term.KindFreeMarker {
				return fmt.Sprintf("the model gives %s no value", a)
			}
			if a.IsSequence() && len(c.open) > 0 { // which may reach any arity
				return "it has a marker, and a defined predicate could not be completed"
			}
		}
	}
	return ""
}

// verify completes the candidate, and evaluates the axioms and the further facts in it.
func (c *candidate) verify(ctx context.Context, facts []*clif.Axiom) (*Verification, error) {
	v := &c.result
	if err := c.complete(ctx); err != nil && !errors.Is(err, ctx.Err()) {
		return nil, err
	}
	audit, err := c.audit()
	if err != nil {
		return nil, err
	}
	stopped := false
	for i, axiom := range slices.Concat(c.theory.Axioms, facts) {
		if reason := c.lacks(axiom.Sentence); reason != "" {
			v.Undecided = append(v.Undecided, Undecided{axiom, reason})
			continue
		}
		violation, err := audit.Check(ctx, axiom, i)
		if stopped = err != nil && ctx.Err() != nil; stopped {
			v.Reason = fmt.Sprintf("%s at the axiom at %s", whyStopped(ctx), axiom.Position)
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
			v.Violations = append(v.Violations, Violation{axiom, mapped(violation.Witness, c.assignment)})
		}
	}
	v.Verdict = Unknown
	switch {
	case v.Violations != nil:
		v.Verdict = Invalid
	case stopped:
	case v.Undecided != nil:
		v.Reason = "no axiom was found false, but some could not be evaluated"
	case len(c.theory.SetAside) > 0:
		v.Reason = setAsideReason(len(c.theory.SetAside)) + "; every other axiom is true in the model"
	default:
		v.Verdict = Valid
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
		return Assignment{a.Variable, mapped(a.Sequence, c.show)}
	}
	return Assignment{a.Variable, []string{c.show(a.Individual)}}
}

// promptly holds verify to the deadline while it builds the tables of a huge model too.
func promptly(ctx context.Context, verify func() (*Verification, error)) (*Verification, error) {
	var v *Verification
	var err error
	fault := await(ctx, func() { v, err = verify() })
	if errors.Is(fault, supervise.ErrAbandoned) {
		return &Verification{Verdict: Unknown, Reason: whyStopped(ctx) + " while the model was being checked"}, nil
	}
	return v, cmp.Or(fault, err)
}

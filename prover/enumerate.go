package prover

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/certify"
	"github.com/clreason/clreason/prover/internal/model"
	"github.com/clreason/clreason/prover/internal/pace"
	"github.com/clreason/clreason/prover/internal/structure"
	"github.com/clreason/clreason/prover/internal/translate"
	"github.com/clreason/clreason/prover/internal/uses"
)

// An Enumeration says how far [Models] came.
type Enumeration struct {
	Count int
	// Complete reports that there is no further model, which rests on the search alone. If not, Reason says why.
	Complete bool
	Reason   string
}

// Models finds the models with size individuals, one of each isomorphism class, and checks each. Unless
// found is nil it gets them as they come, and can end the search by returning false. The search uses one core.
//
// A model consists of what a [Model] shows. Two are isomorphic if a renumbering of the individuals
// turns one into the other, so every name counts, and the witness of a quantifier does not.
//
// A theory with sequence markers, arithmetic, sentences that were set aside, or names
// that the translation of OWL made up gives an [*InputError].
func Models(
	ctx context.Context, theory *clif.Theory, size int, opts Options, found func(*Model) bool,
) (*Enumeration, error) {
	if size < 1 {
		return nil, errors.New("a model has at least one individual")
	}
	if at, why := whyNotEnumerable(theory); why != "" {
		return nil, &InputError{[]clif.Diagnostic{{
			Position: at, Severity: clif.Error, Code: "not-enumerable", Message: "the models cannot be listed: " + why,
		}}}
	}
	p := pace.New(ctx)
	problem := translate.Theory(p, withAxioms(theory, slices.Concat(theory.Axioms, fixUnseenTables(theory))))
	if problem == nil {
		return &Enumeration{Reason: stoppedEarly(ctx)}, nil
	}
	var e Enumeration
	var fault error
	var tooLarge bool
	memory := opts.resources(ctx).memory / 4
	e.Complete, tooLarge = model.Enumerate(p, problem, size, memory, func(s *structure.Structure) bool {
		if fault = certify.Model(ctx, theory, s); fault != nil {
			return false
		}
		if e.Count++; found != nil && !found(newModel(theory, s)) {
			e.Reason = "the limit on models was reached"
		}
		return e.Reason == ""
	})
	switch {
	case fault != nil && !errors.Is(fault, ctx.Err()):
		return nil, fmt.Errorf("the evidence failed its check: %w", fault)
	case tooLarge:
		e.Reason = "the search needs too much memory"
	case !e.Complete:
		e.Reason = cmp.Or(e.Reason, whyStopped(ctx))
	}
	return &e, nil
}

func whyNotEnumerable(theory *clif.Theory) (clif.Position, string) {
	if len(theory.SetAside) > 0 {
		return theory.SetAside[0].Position, setAsideReason(len(theory.SetAside)) +
			", so a model of the rest need not be one of the text"
	}
	if theory.Arithmetic != nil {
		file := append(slices.Clip(theory.Files), "")[0]
		return clif.Position{File: file}, "with arithmetic every number is an individual, so none is finite"
	}
	bindsMarker := func(b clif.Binding) bool { return b.Variable.IsSequence() }
	for i, a := range theory.Axioms {
		alone := theory.Axioms[i : i+1]
		hasMarker := hasMarkers(&clif.Theory{Axioms: alone})
		for s := range uses.Sentences(alone) {
			hasMarker = hasMarker || slices.ContainsFunc(s.Bindings, bindsMarker)
		}
		if theory.Labels != nil && hasMadeUpName(theory, a) {
			return a.Position, "OWL's large cardinalities and large groups of anonymous individuals " +
				"get names of their own, which would multiply the count"
		}
		if hasMarker {
			return a.Position, "this has a sequence marker, " +
				"and with tuples of every length there may be infinitely many models of one size"
		}
	}
	return clif.Position{}, ""
}

// hasMadeUpName reports whether an axiom has a name for an anonymous individual of OWL, or a
// relation that serves to count.
func hasMadeUpName(theory *clif.Theory, a *clif.Axiom) bool {
	isAnonymous := func(t *term.Term) bool {
		return t.Kind() == term.KindApplication && strings.HasPrefix(t.Head().Text(), "_:")
	}
	for atom := range uses.Applications([]*clif.Axiom{a}) {
		counts := a.Implied && strings.HasPrefix(a.Note, "OWL has it") && len(atom.Args()) == 2 &&
			theory.Labels[atom.Head()] == ""
		if counts || slices.ContainsFunc(partsOf(atom), isAnonymous) {
			return true
		}
	}
	return false
}

// fixUnseenTables returns axioms that leave no choice in the tables that the theory cannot look at. Once a
// head is in the domain of discourse, the search gives every individual a table of that arity. Only a
// variable head reaches them all.
func fixUnseenTables(theory *clif.Theory) (axioms []*clif.Axiom) {
	named, unnamed := uses.Of(theory.Axioms...)
	equal := func(a, b *term.Term) *clif.Sentence { return &clif.Sentence{Op: clif.Equal, Terms: term.Hedge{a, b}} }
	head, cases := term.Variable(0, "head"), map[uses.Use]*clif.Sentence{}
	for _, u := range named {
		name := u.Name
		u.Name = nil
		if !theory.Discourse.Contains(name) || slices.Contains(unnamed, u) {
			continue
		}
		if cases[u] == nil {
			bindings, args := []clif.Binding{{Variable: head}}, make(term.Hedge, u.Arity)
			for i := range args {
				args[i] = term.Variable(i+1, fmt.Sprint("x", i+1))
				bindings = append(bindings, clif.Binding{Variable: args[i]})
			}
			fixed := equal(term.Apply(head, args...), head)
			if u.Relation {
				atom := &clif.Sentence{Op: clif.Atom, Terms: term.Hedge{term.Apply(head, args...)}}
				fixed = &clif.Sentence{Op: clif.Not, Operands: []*clif.Sentence{atom}}
			}
			cases[u] = &clif.Sentence{Op: clif.Or, Operands: []*clif.Sentence{fixed}}
			closure := &clif.Sentence{Op: clif.Forall, Bindings: bindings, Operands: []*clif.Sentence{cases[u]}}
			axioms = append(axioms, &clif.Axiom{Sentence: closure})
		}
		cases[u].Operands = append(cases[u].Operands, equal(head, name))
	}
	return axioms
}

// A saved proof holds only what its last step depends on, so that it survives
// changes to the rest of the theory.

package saved

import (
	"fmt"
	"iter"
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/pace"
	"github.com/clreason/clreason/prover/internal/proof"
	"github.com/clreason/clreason/prover/internal/translate"
)

// A Refutation is a proof that has been checked, with what it is about.
type Refutation struct {
	Theory *clif.Theory
	// Denial is the negated goal, or nil. It is saved if a step uses it, or if the proof needs its names.
	Denial         *clif.Axiom
	NeedsGoalNames bool
	// Problem is the part of the theory that was searched, unfolded as Unfolding says.
	Problem   *logic.Problem
	Unfolding translate.Unfolding
	Proof     *proof.Proof
}

// A proofWriter's maps take places in the refutation to places in the file.
type proofWriter struct {
	Refutation
	demands                   iter.Seq[*clif.Axiom]
	out                       Proof
	axioms, premises, symbols map[int]int
	introductions, steps      map[int]int
	terms                     map[*term.Term]int
	shapes                    map[string]int
	places                    map[*logic.Formula]place
	middles                   map[int]translate.Middle
}

// A place is a node of a premise: an operand of parent, unless that is nil.
type place struct {
	premise, operand int
	parent           *logic.Formula
}

// NewProof gives a refutation its saved form. The demands are those of a non-trivial model.
func NewProof(p *pace.Pacer, d Refutation, demands iter.Seq[*clif.Axiom]) *Proof {
	w := &proofWriter{
		Refutation: d, demands: demands,
		out:    Proof{Format: proofFormat, Version: 1, Unfolding: unfoldingJSON(d.Unfolding)},
		axioms: map[int]int{}, premises: map[int]int{}, symbols: map[int]int{},
		introductions: map[int]int{}, steps: map[int]int{},
		terms: map[*term.Term]int{}, shapes: map[string]int{}, places: map[*logic.Formula]place{},
	}
	w.out.Symbols, w.out.Terms, w.out.Introductions = []symbolJSON{}, []termJSON{}, []introductionJSON{}
	w.out.UniqueNames = d.Theory.UniqueNames
	if d.Unfolding.Literals {
		w.middles = translate.Middles(p, d.Problem)
	}
	for i, premise := range d.Problem.Premises {
		w.locate(premise.Formula, place{premise: i})
	}
	needed := w.neededSteps()
	w.writeIntroductions(needed)
	for _, i := range needed {
		w.steps[i] = len(w.out.Steps)
		w.out.Steps = append(w.out.Steps, w.step(d.Proof.Steps[i]))
	}
	if d.NeedsGoalNames && d.Denial != nil {
		w.out.Axioms = append(w.out.Axioms, w.describe(d.Denial))
	}
	return &w.out
}

func (w *proofWriter) locate(f *logic.Formula, at place) {
	if _, seen := w.places[f]; !seen {
		w.places[f] = at
		for i, g := range f.Operands {
			w.locate(g, place{at.premise, i, f})
		}
	}
}

func (w *proofWriter) neededSteps() []int {
	var steps []int
	needed := map[int]bool{len(w.Proof.Steps) - 1: true}
	for i, step := range slices.Backward(w.Proof.Steps) {
		if needed[i] {
			steps = append(steps, i)
			for _, use := range step.Uses {
				needed[use.Step] = true
			}
		}
	}
	slices.Reverse(steps)
	return steps
}

// writeIntroductions writes those of the symbols that the steps mention, and all
// those of their premises: a clause can rest on a witness that it does not mention.
func (w *proofWriter) writeIntroductions(steps []int) {
	for _, i := range steps {
		w.step(w.Proof.Steps[i])
	}
	mentioned := func(in proof.Introduction) bool {
		_, ok := w.symbols[in.Term.Index()]
		return ok
	}
	for _, in := range slices.Backward(w.Proof.Introductions) {
		if mentioned(in) {
			w.introduction(in)
		}
	}
	for i, in := range w.Proof.Introductions {
		if _, used := w.premises[w.places[in.Formula].premise]; mentioned(in) || used && in.Kind != proof.Component {
			w.introductions[i] = len(w.out.Introductions)
			w.out.Introductions = append(w.out.Introductions, w.introduction(in))
		}
	}
}

func (w *proofWriter) introduction(in proof.Introduction) introductionJSON {
	out := introductionJSON{
		Kind: introductionKinds[in.Kind], Term: w.term(in.Term), Context: lists.Map(in.Context, w.term),
		Clause: lists.Map(in.Clause, w.literal),
	}
	if in.Kind != proof.Component {
		out.Premise = w.premise(w.places[in.Formula].premise)
		for at := w.places[in.Formula]; at.parent != nil; at = w.places[at.parent] {
			out.Path = append(out.Path, at.operand)
		}
		slices.Reverse(out.Path)
	}
	return out
}

func (w *proofWriter) step(step proof.Step) stepJSON {
	out := stepJSON{Kind: stepKinds[step.Kind], Rule: step.Rule, Clause: lists.Map(step.Clause, w.literal)}
	switch step.Kind {
	case proof.FromPremise:
		out.Source = w.premise(step.Source)
	case proof.Opposite:
		out.Source, out.Other, w.out.Version = w.premise(step.Source), w.premise(step.Other), proofVersion
	case proof.Arithmetic:
		w.out.Version = proofVersion
	case proof.FromIntroduction:
		out.Source = w.introductions[step.Source]
	}
	out.Uses = lists.Map(step.Uses, func(u proof.Use) instanceJSON { return w.instance(w.steps[u.Step], u.Substitution) })
	out.Parts = lists.Map(step.Parts, func(p proof.Part) instanceJSON {
		return w.instance(w.introductions[p.Introduction], p.Renaming)
	})
	return out
}

func (w *proofWriter) instance(of int, s term.Substitution) instanceJSON {
	return instanceJSON{of, lists.Map(s, func(b term.Binding) []int {
		return append([]int{w.term(b.Variable)}, lists.Map(b.Value, w.term)...)
	})}
}

// entry returns the place in list of the item for key, which it makes on first use.
func entry[K comparable, T any](places map[K]int, key K, list *[]T, item func() T) int {
	if _, ok := places[key]; !ok {
		made := item()
		places[key], *list = len(*list), append(*list, made)
	}
	return places[key]
}

func (w *proofWriter) premise(i int) int {
	return entry(w.premises, i, &w.out.Premises, func() premiseJSON {
		premise := w.Problem.Premises[i]
		if middle, ok := w.middles[i]; ok {
			return premiseJSON{Literal: new(w.literal(middle.Literal)), Marker: middle.Marker.Index()}
		}
		if len(premise.Axioms) == 0 {
			return premiseJSON{Each: new(w.symbol(translate.Defines(premise)))}
		}
		return premiseJSON{Axioms: lists.Map(premise.Axioms, w.axiom)}
	})
}

func (w *proofWriter) axiom(i int) int {
	return entry(w.axioms, i, &w.out.Axioms, func() axiomJSON { return w.describe(w.Theory.Axioms[i]) })
}

func (w *proofWriter) describe(a *clif.Axiom) axiomJSON {
	out := axiomJSON{
		Kind: kindAxiom, Sentence: NormalForm(a.Sentence), Variables: boundIndexes(a.Sentence),
		Numbers: numbersIn(a.Sentence),
		File:    a.Position.File, Line: a.Position.Line, Label: a.Label,
	}
	switch {
	case a == w.Denial:
		out.Kind, out.Sentence = kindGoal, a.Sentence.Operands[0].String()
		out.Within = map[int][]string{}
		for place, b := range bindingsOf(a.Sentence) {
			if len(b.Within) > 0 {
				out.Within[place] = lists.Map(b.Within, (*term.Term).String)
			}
		}
	case a.Position == clif.Position{} && w.isDemand(a):
		out.Kind = kindDemand
	}
	return out
}

func (w *proofWriter) isDemand(a *clif.Axiom) bool {
	for demand := range w.demands {
		if demand.Text == a.Text {
			return true
		}
	}
	return false
}

func (w *proofWriter) literal(l logic.Literal) literalJSON {
	return literalJSON{lists.Map(l.Sides(), w.term), l.Negative}
}

func (w *proofWriter) term(t *term.Term) int {
	if i, ok := w.terms[t]; ok {
		return i
	}
	var out termJSON
	switch t.Kind() {
	case term.KindVariable:
		out.Variable = new(t.Index())
	case term.KindMarker:
		out.Marker = new(t.Index())
	default:
		out.Symbol, out.Arguments = new(w.symbol(t.Index())), lists.Map(t.Args(), w.term)
	}
	w.terms[t] = entry(w.shapes, fmt.Sprint(t.Kind(), t.Index(), out.Arguments),
		&w.out.Terms, func() termJSON { return out })
	return w.terms[t]
}

func (w *proofWriter) symbol(i int) int {
	return entry(w.symbols, i, &w.out.Symbols, func() symbolJSON {
		s := w.Proof.Signature.Symbols[i]
		out := symbolJSON{Role: roleOf(s)}
		if s.Origin == logic.Skolem || s.Origin == logic.Defined {
			out.Arity, out.Tuples = s.Arity, s.Tuples
		} else if s.Name != nil {
			out.Name, out.Number = s.Name.String(), IsNumber(s.Name)
		}
		return out
	})
}

func roleOf(s *logic.Symbol) string {
	switch {
	case s.Origin == logic.Head && s.Sort == logic.Truth:
		return roleRelation
	case s.Origin == logic.Skolem && s.Sort == logic.Sequence:
		return roleSequenceWitness
	}
	return map[logic.Origin]string{
		logic.Constant: roleConstant, logic.Value: roleConstant, logic.Head: roleFunction,
		logic.Holds: roleHolds, logic.Apply: roleApply,
		logic.Wrapper: roleTuple, logic.Each: roleEach, logic.Skolem: roleWitness, logic.Defined: roleDefined,
	}[s.Origin]
}

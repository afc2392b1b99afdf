// A saved proof holds only what its last step depends on, so that it survives
// changes to the rest of the theory.

package prover

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/pace"
	"github.com/clreason/clreason/prover/internal/proof"
	"github.com/clreason/clreason/prover/internal/translate"
)

// MarshalProof returns the proof as the JSON that [VerifyProof] reads. It replays
// that first, so what it returns is known to verify.
func (r *Result) MarshalProof(ctx context.Context) ([]byte, error) {
	if r.evidence == nil || r.evidence.proof == nil {
		return nil, errors.New("the result has no proof")
	}
	var file *proofJSON
	if !pace.Try(func() { file = encodeProof(pace.New(ctx), r.evidence) }) {
		return nil, errors.New(whyStopped(ctx) + " while the proof was being written")
	}
	data, err := marshal(file)
	if err != nil {
		return nil, err
	}
	v, err := VerifyProof(ctx, r.evidence.theory, data)
	if err == nil && v.Verdict != Valid {
		err = errors.New(v.Reason)
	}
	if err != nil {
		return nil, fmt.Errorf("the saved form of the proof does not replay: %w", err)
	}
	return data, nil
}

// A proofWriter's maps take places in the decision to places in the file.
type proofWriter struct {
	*decision
	pacer                     *pace.Pacer
	out                       proofJSON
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

func encodeProof(p *pace.Pacer, d *decision) *proofJSON {
	w := &proofWriter{
		decision: d, pacer: p, out: proofJSON{Format: proofFormat, Version: proofVersion, Unfolding: unfoldingJSON(d.unfolding)},
		axioms: map[int]int{}, premises: map[int]int{}, symbols: map[int]int{}, introductions: map[int]int{}, steps: map[int]int{},
		terms: map[*term.Term]int{}, shapes: map[string]int{}, places: map[*logic.Formula]place{},
	}
	w.out.Symbols, w.out.Terms, w.out.Introductions = []symbolJSON{}, []termJSON{}, []introductionJSON{}
	if d.unfolding.Literals {
		w.middles = translate.Middles(p, d.problem)
	}
	for i, premise := range d.problem.Premises {
		w.locate(premise.Formula, place{premise: i})
	}
	needed := w.neededSteps()
	w.writeIntroductions(needed)
	for _, i := range needed {
		w.steps[i] = len(w.out.Steps)
		w.out.Steps = append(w.out.Steps, w.step(d.proof.Steps[i]))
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
	needed := map[int]bool{len(w.proof.Steps) - 1: true}
	for i, step := range slices.Backward(w.proof.Steps) {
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
		w.step(w.proof.Steps[i])
	}
	mentioned := func(in proof.Introduction) bool {
		_, ok := w.symbols[in.Term.Index()]
		return ok
	}
	for _, in := range slices.Backward(w.proof.Introductions) {
		if mentioned(in) {
			w.introduction(in)
		}
	}
	for i, in := range w.proof.Introductions {
		if _, used := w.premises[w.places[in.Formula].premise]; mentioned(in) || used && in.Kind != proof.Component {
			w.introductions[i] = len(w.out.Introductions)
			w.out.Introductions = append(w.out.Introductions, w.introduction(in))
		}
	}
}

func (w *proofWriter) introduction(in proof.Introduction) introductionJSON {
	out := introductionJSON{Kind: introductionKinds[in.Kind], Term: w.term(in.Term), Context: mapped(in.Context, w.term), Clause: mapped(in.Clause, w.literal)}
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
	out := stepJSON{Kind: stepKinds[step.Kind], Rule: step.Rule, Clause: mapped(step.Clause, w.literal)}
	switch step.Kind {
	case proof.FromPremise:
		out.Source = w.premise(step.Source)
	case proof.FromIntroduction:
		out.Source = w.introductions[step.Source]
	}
	out.Uses = mapped(step.Uses, func(u proof.Use) instanceJSON { return w.instance(w.steps[u.Step], u.Substitution) })
	out.Parts = mapped(step.Parts, func(p proof.Part) instanceJSON { return w.instance(w.introductions[p.Introduction], p.Renaming) })
	return out
}

func (w *proofWriter) instance(of int, s term.Substitution) instanceJSON {
	return instanceJSON{of, mapped(s, func(b term.Binding) []int {
		return append([]int{w.term(b.Variable)}, mapped(b.Value, w.term)...)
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
		premise := w.problem.Premises[i]
		if middle, ok := w.middles[i]; ok {
			return premiseJSON{Literal: new(w.literal(middle.Literal)), Marker: middle.Marker.Index()}
		}
		if len(premise.Axioms) == 0 {
			return premiseJSON{Each: new(w.symbol(translate.Defines(premise)))}
		}
		return premiseJSON{Axioms: mapped(premise.Axioms, w.axiom)}
	})
}

func (w *proofWriter) axiom(i int) int {
	return entry(w.axioms, i, &w.out.Axioms, func() axiomJSON {
		a := w.theory.Axioms[i]
		out := axiomJSON{kindAxiom, normalForm(a.Sentence), boundIndexes(a.Sentence), a.Position.File, a.Position.Line, a.Label, nil}
		switch {
		case a == w.denial:
			out.Kind, out.Sentence = kindGoal, a.Sentence.Operands[0].String()
			out.Within = map[int][]string{}
			for place, b := range bindingsOf(a.Sentence) {
				if len(b.Within) > 0 {
					out.Within[place] = mapped(b.Within, (*term.Term).String)
				}
			}
		case a.Position == clif.Position{} && slices.ContainsFunc(demandsOf(w.theory), func(d Demand) bool { return d.axiom(w.pacer).Text == a.Text }):
			out.Kind = kindDemand
		}
		return out
	})
}

func (w *proofWriter) literal(l logic.Literal) literalJSON {
	return literalJSON{mapped(l.Sides(), w.term), l.Negative}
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
		out.Symbol, out.Arguments = new(w.symbol(t.Index())), mapped(t.Args(), w.term)
	}
	w.terms[t] = entry(w.shapes, fmt.Sprint(t.Kind(), t.Index(), out.Arguments), &w.out.Terms, func() termJSON { return out })
	return w.terms[t]
}

func (w *proofWriter) symbol(i int) int {
	return entry(w.symbols, i, &w.out.Symbols, func() symbolJSON {
		s := w.proof.Signature.Symbols[i]
		out := symbolJSON{Role: roleOf(s)}
		if s.Origin == logic.Skolem || s.Origin == logic.Defined {
			out.Arity, out.Tuples = s.Arity, s.Tuples
		} else if s.Name != nil {
			out.Name = s.Name.String()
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
		logic.Constant: roleConstant, logic.Value: roleConstant, logic.Head: roleFunction, logic.Holds: roleHolds, logic.Apply: roleApply,
		logic.Wrapper: roleTuple, logic.Each: roleEach, logic.Skolem: roleWitness, logic.Defined: roleDefined,
	}[s.Origin]
}

package result

// Explanations and further cores, in JSON and back.

import (
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/prover"
)

// Explained is the explanation of an answer. Proof is what stands in for it if it is unavailable, and may be nil too.
type Explained struct {
	*prover.Explanation
	Proof []prover.Step
}

// An elaborationJSON is what --explain and --alternatives add to a result.
type elaborationJSON struct {
	Alternatives        [][]axiomJSON    `json:"alternative_cores,omitzero"`
	AlternativesMinimal []bool           `json:"alternative_cores_minimal,omitzero"`
	AllCores            *bool            `json:"cores_complete,omitzero"`
	Explanation         *explanationJSON `json:"explanation,omitzero"`
}

type explanationJSON struct {
	Steps       []explanationStepJSON `json:"steps"`
	Unavailable string                `json:"unavailable,omitzero"`
	Proof       *proofJSON            `json:"proof,omitzero"`
}

type explanationStepJSON struct {
	ID        int        `json:"id"`
	Text      string     `json:"text"`
	Depth     int        `json:"depth"`
	OpensCase bool       `json:"opens_case,omitzero"`
	Premises  []int      `json:"premises"`
	Witnesses []string   `json:"witnesses,omitempty"`
	Axiom     *axiomJSON `json:"axiom,omitzero"`
}

func encodeExplanation(e *prover.Explanation) *explanationJSON {
	if e == nil {
		return nil
	}
	out := &explanationJSON{Steps: make([]explanationStepJSON, len(e.Steps)), Unavailable: e.Unavailable}
	for i, s := range e.Steps {
		out.Steps[i] = explanationStepJSON{
			ID: i + 1, Text: s.String(), Depth: s.Depth, OpensCase: s.OpensCase, Witnesses: s.Witnesses,
			Premises: lists.Map(s.Premises, func(p int) int { return p + 1 }),
		}
		if s.Axiom != nil {
			out.Steps[i].Axiom = new(encodeAxiom(s.Axiom))
		}
	}
	return out
}

func (e Explained) encode() *explanationJSON {
	out := encodeExplanation(e.Explanation)
	if e.Unavailable != "" && e.Proof != nil {
		out.Proof = encodeProof(e.Proof)
	}
	return out
}

func (in *explanationJSON) decode() *prover.Explanation {
	if in == nil {
		return nil
	}
	e := &prover.Explanation{Unavailable: in.Unavailable}
	for i, s := range in.Steps {
		step := prover.ExplanationStep{
			Words: []prover.Span{{Text: s.Text}}, Depth: min(max(s.Depth, 0), i), OpensCase: s.OpensCase, Witnesses: s.Witnesses,
			Premises: lists.Map(s.Premises, func(p int) int { return p - 1 }),
		}
		if s.Axiom != nil {
			step.Axiom = s.Axiom.decode()
		}
		e.Steps = append(e.Steps, step)
	}
	return e
}

func (e *elaborationJSON) encodeAlternatives(a *prover.Alternatives) {
	if a == nil {
		return
	}
	e.AllCores = &a.Complete
	e.Alternatives = lists.Map(a.Others, func(r *prover.Result) []axiomJSON { return lists.Map(r.Core, encodeAxiom) })
	e.AlternativesMinimal = lists.Map(a.Others, func(r *prover.Result) bool { return r.CoreMinimal })
}

func (e *elaborationJSON) decodeAlternatives() *prover.Alternatives {
	if e.AllCores == nil {
		return nil
	}
	a := &prover.Alternatives{Complete: *e.AllCores}
	for i, core := range e.Alternatives {
		minimal := i < len(e.AlternativesMinimal) && e.AlternativesMinimal[i]
		a.Others = append(a.Others, &prover.Result{Core: lists.Map(core, axiomJSON.decode), CoreMinimal: minimal})
	}
	return a
}

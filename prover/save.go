package prover

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/prover/internal/pace"
	"github.com/clreason/clreason/prover/internal/saved"
	"github.com/clreason/clreason/prover/internal/translate"
	"github.com/clreason/clreason/prover/internal/tstp"
)

// MarshalProof returns the proof as the JSON that [VerifyProof] reads. It replays
// that first, so what it returns is known to verify.
func (r *Result) MarshalProof(ctx context.Context) ([]byte, error) {
	if r.evidence == nil || r.evidence.proof == nil {
		return nil, errors.New("the result has no proof")
	}
	d, pacer := r.evidence, pace.New(ctx)
	refutation := saved.Refutation{
		Theory: d.theory, Denial: d.denial, NeedsGoalNames: r.AddedNames != nil,
		Problem: d.problem, Unfolding: d.unfolding, Proof: d.proof,
	}
	var file *saved.Proof
	if !pace.Try(func() { file = saved.NewProof(pacer, refutation, demandAxioms(pacer, d.theory)) }) {
		return nil, errors.New(whyStopped(ctx) + " while the proof was being written")
	}
	data, err := file.Marshal()
	if err != nil {
		return nil, err
	}
	v, err := VerifyProof(ctx, cmp.Or(r.premises, d.theory), data)
	if err == nil && v.Verdict != Valid {
		err = errors.New(v.Reason)
	}
	if err != nil {
		return nil, fmt.Errorf("the saved form of the proof does not replay: %w", err)
	}
	return data, nil
}

// MarshalModel returns the model, of whatever kind, as the JSON that [VerifyModel] reads.
func (r *Result) MarshalModel() ([]byte, error) {
	if r.evidence == nil || r.evidence.model == nil {
		return nil, errors.New("the result has no model")
	}
	return r.evidence.model.save(r.evidence.theory)
}

// MarshalTSTP returns the proof or the model as annotated formulas of TPTP. That has no notation for sequence markers.
func (r *Result) MarshalTSTP(ctx context.Context) ([]byte, error) {
	d := r.evidence
	if d == nil {
		return nil, errors.New("the result has no proof and no model")
	}
	if d.proof != nil {
		text, err := tstp.Proof(d.theory.Axioms, d.problem, d.proof)
		return []byte(text), err
	}
	m, isFinite := d.model.(finiteModel)
	if !isFinite {
		return nil, errors.New("the model is not finite")
	}
	problem := translate.Theory(pace.New(ctx), d.theory)
	if problem == nil {
		return nil, errors.New(whyStopped(ctx) + " while the model was being written")
	}
	text, err := tstp.Model(problem.Signature, m.Structure)
	return []byte(text), err
}

func encodeModel(m *Model) *saved.Model {
	return &saved.Model{
		Size: m.Size,
		Names: lists.Map(m.Names, func(d Denotation) saved.Denotation {
			return saved.Denotation{Name: d.Name.String(), Number: saved.IsNumber(d.Name), Individual: d.Individual}
		}),
		Relations: lists.Map(m.Relations, func(r Relation) saved.Relation {
			return saved.Relation{Head: encodeHead(r.Head), Arity: r.Arity, Tuples: lists.Map(r.Tuples, encodeTuple)}
		}),
		Functions: lists.Map(m.Functions, func(f Function) saved.Function {
			entries := lists.Map(f.Entries, func(e Entry) saved.Entry {
				return saved.Entry{Arguments: encodeTuple(e.Arguments), Value: e.Value}
			})
			return saved.Function{Head: encodeHead(f.Head), Arity: f.Arity, Entries: entries}
		}),
		RelationAutomata: lists.Map(m.RelationAutomata, encodeAutomaton),
		FunctionAutomata: lists.Map(m.FunctionAutomata, encodeAutomaton),
		Sequences: lists.Map(m.Sequences, func(s Sequence) saved.Sequence {
			return saved.Sequence{Marker: s.Marker.String(), Individuals: encodeTuple(s.Individuals)}
		}),
	}
}

func encodeAutomaton(a Automaton) saved.Automaton {
	return saved.Automaton{Head: encodeHead(a.Head), Backward: a.Backward, Step: a.Step, Output: a.Output}
}

func encodeHead(h Head) saved.Head {
	if h.Name == nil {
		return saved.Head{Individual: &h.Individual}
	}
	return saved.Head{Name: h.Name.String(), Number: saved.IsNumber(h.Name)}
}

func encodeTuple(tuple []int) []int { return append([]int{}, tuple...) }

// MarshalJSON returns the model as the JSON that [VerifyModel] reads.
func (m *Model) MarshalJSON() ([]byte, error) { return encodeModel(m).Marshal() }

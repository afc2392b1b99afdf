// A saved proof is not trusted. Its premises are made afresh from the theory's own
// axioms and discourse, and the rest goes to the checker as a search's proof would.

package saved

import (
	"encoding/json"
	"fmt"
	"iter"
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/source"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/pace"
	"github.com/clreason/clreason/prover/internal/proof"
)

// ReadProof reads a saved proof. It does not look at the steps.
func ReadProof(data []byte) (*Proof, error) {
	var file Proof
	if err := json.Unmarshal(data, &file); err != nil {
		return nil, fmt.Errorf("not a saved proof: %w", source.ExplainJSON(data, err))
	}
	if file.Format != proofFormat {
		return nil, fmt.Errorf("not a saved proof: its format is not %q", proofFormat)
	}
	return &file, checkVersion(file.Version, proofVersion)
}

// Goal returns the sentence that the proof is of, or nil if it is of a contradiction.
func (p *Proof) Goal() (*clif.Sentence, error) {
	if i := slices.IndexFunc(p.Axioms, func(a axiomJSON) bool { return a.Kind == kindGoal }); i >= 0 {
		return readGoal(p.Axioms[i])
	}
	return nil, nil
}

// UsesArithmetic reports whether a step is a fact of arithmetic.
func (p *Proof) UsesArithmetic() bool {
	return slices.ContainsFunc(p.Steps, func(s stepJSON) bool { return s.Kind == stepKinds[proof.Arithmetic] })
}

// A Replay is a saved proof in the checker's forms.
type Replay struct {
	// Missing holds the axioms that the proof uses and the theory lacks. They have
	// no Sentence. If there are any, nothing else is set.
	Missing []*clif.Axiom
	// Axioms are those that the premises of Problem refer to. Demanded says which are demands.
	Axioms   []*clif.Axiom
	Demanded []bool
	Problem  *logic.Problem
	Proof    *proof.Proof
	// Lost holds the names that were in the discourse when the proof was made, and are not now.
	Lost []*term.Term
}

// Replay fits the proof to a theory that its goal has widened. The denial is that of
// the goal, or nil, and the demands are those of a non-trivial model. An error says that the file is damaged.
func (p *Proof) Replay(
	pacer *pace.Pacer, theory *clif.Theory, denial *clif.Axiom, demands iter.Seq[*clif.Axiom],
) (*Replay, error) {
	// Axioms may print alike, where one has a number and another the name that looks like it.
	known := map[string]map[string][]*clif.Axiom{kindAxiom: {}, kindDemand: {}}
	list := func(kind string, axioms iter.Seq[*clif.Axiom]) {
		for a := range axioms {
			pacer.Spend(64)
			text := NormalForm(a.Sentence)
			known[kind][text] = append(known[kind][text], a)
		}
	}
	list(kindAxiom, slices.Values(theory.Axioms))
	if slices.ContainsFunc(p.Axioms, func(a axiomJSON) bool { return a.Kind == kindDemand }) {
		list(kindDemand, demands)
	}
	var replay Replay
	for _, a := range p.Axioms {
		var found *clif.Axiom
		if alike := known[a.Kind][a.Sentence]; alike != nil {
			same := slices.IndexFunc(alike, func(x *clif.Axiom) bool {
				return slices.Equal(numbersIn(x.Sentence), a.Numbers)
			})
			found = alike[max(same, 0)] // A file need not list its numbers.
		}
		switch {
		case a.Kind == kindGoal && denial != nil && len(known[kindDemand]) == 0:
			found, denial = denial, nil // A second goal is out of place.
		case known[a.Kind] == nil:
			return nil, fmt.Errorf("an axiom of kind %.40q is out of place", a.Kind)
		case found == nil:
			lost := &clif.Axiom{Position: clif.Position{File: a.File, Line: a.Line}, Label: a.Label, Text: a.Sentence}
			if a.Kind == kindDemand {
				lost.Note = "demanded of a non-trivial model"
			}
			replay.Missing = append(replay.Missing, lost)
		}
		replay.Axioms, replay.Demanded = append(replay.Axioms, found), append(replay.Demanded, a.Kind == kindDemand)
	}
	if replay.Missing != nil {
		return &Replay{Missing: replay.Missing}, nil
	}
	r := &proofReader{
		pacer: pacer, file: p, discourse: theory.Discourse, arithmetic: theory.Arithmetic,
		uniqueNames: theory.UniqueNames,
	}
	replay.Problem, replay.Proof = r.read(replay.Axioms)
	replay.Lost = r.lost
	return &replay, r.err
}

// Package saved writes and reads saved proofs and models, which docs/verify.md describes.
// Users store these files, so a change of meaning needs a new version, and a reader for the old one.
package saved

import (
	"bytes"
	"encoding/json"
	"fmt"

	"github.com/clreason/clreason/prover/internal/proof"
)

const (
	proofFormat = "clreason-proof"
	// Version 2 adds the kinds of step "opposite" and "arithmetic". A proof with neither is written as version 1.
	proofVersion = 2
	// A finite model has version 1. Version 2 adds models that are given by formulas.
	modelVersion, definedVersion = 1, 2
)

// A Proof is a saved proof.
type Proof struct {
	Format        string             `json:"format"`
	Version       int                `json:"version"`
	Axioms        []axiomJSON        `json:"axioms"`
	Unfolding     unfoldingJSON      `json:"unfolding,omitzero"`
	Premises      []premiseJSON      `json:"premises"`
	Symbols       []symbolJSON       `json:"symbols"`
	Terms         []termJSON         `json:"terms"`
	Introductions []introductionJSON `json:"introductions"`
	Steps         []stepJSON         `json:"steps"`
	// UniqueNames says that the proof was made with unique names. It only serves to explain a failure.
	UniqueNames bool `json:"unique_names,omitzero"`
}

// The kinds of axiom.
const (
	kindAxiom  = "axiom"
	kindGoal   = "goal"
	kindDemand = "demand"
)

type axiomJSON struct {
	Kind      string `json:"kind"`
	Sentence  string `json:"sentence"`
	Variables []int  `json:"variables,omitempty"`
	File      string `json:"file,omitzero"`
	Line      int    `json:"line,omitzero"`
	Label     string `json:"label,omitzero"`
	// Numbers are the places of the leaves of Sentence that are numbers, though CLIF reads them as names.
	Numbers []int `json:"numbers,omitempty"`
	// Within gives the restrictions of a goal's markers, by the places of their bindings. CLIF cannot state them.
	Within map[int][]string `json:"within,omitempty"`
}

type unfoldingJSON struct {
	Front    int  `json:"front"`
	Back     int  `json:"back"`
	Rotation int  `json:"rotation"`
	Literals bool `json:"literals"`
}

// A premiseJSON has Axioms, or Each, or Literal and Marker.
type premiseJSON struct {
	Axioms  []int        `json:"axioms,omitempty"`
	Each    *int         `json:"each,omitzero"`
	Literal *literalJSON `json:"literal,omitzero"`
	Marker  int          `json:"marker,omitzero"`
}

// The roles of symbols.
const (
	roleConstant        = "constant"
	roleRelation        = "relation"
	roleFunction        = "function"
	roleHolds           = "holds"
	roleApply           = "apply"
	roleTuple           = "tuple"
	roleEach            = "each"
	roleWitness         = "witness"
	roleSequenceWitness = "sequence-witness"
	roleDefined         = "defined"
)

type symbolJSON struct {
	Role   string `json:"role"`
	Name   string `json:"name,omitzero"`
	Number bool   `json:"number,omitzero"`
	Arity  int    `json:"arity,omitzero"`
	Tuples []int  `json:"tuples,omitempty"`
}

// A termJSON has Variable, or Marker, or Symbol and Arguments.
type termJSON struct {
	Variable  *int  `json:"variable,omitzero"`
	Marker    *int  `json:"marker,omitzero"`
	Symbol    *int  `json:"symbol,omitzero"`
	Arguments []int `json:"arguments,omitempty"`
}

type literalJSON struct {
	Sides    []int `json:"sides"`
	Negative bool  `json:"negative,omitzero"`
}

type introductionJSON struct {
	Kind    string        `json:"kind"`
	Term    int           `json:"term"`
	Premise int           `json:"premise,omitzero"`
	Path    []int         `json:"path,omitempty"`
	Context []int         `json:"context,omitempty"`
	Clause  []literalJSON `json:"clause,omitempty"`
}

type stepJSON struct {
	Kind   string         `json:"kind"`
	Rule   string         `json:"rule,omitzero"`
	Clause []literalJSON  `json:"clause"`
	Source int            `json:"source,omitzero"`
	Other  int            `json:"other,omitzero"`
	Uses   []instanceJSON `json:"uses,omitempty"`
	Parts  []instanceJSON `json:"parts,omitempty"`
}

// An instanceJSON instantiates a step or a component. Each binding is a variable
// or marker followed by its value.
type instanceJSON struct {
	Of       int     `json:"of"`
	Bindings [][]int `json:"bindings,omitempty"`
}

var (
	introductionKinds = []string{proof.Witness: "witness", proof.Definition: "definition", proof.Component: "component"}
	stepKinds         = []string{
		proof.FromPremise: "premise", proof.FromIntroduction: "introduction",
		proof.Derived: "derived", proof.Split: "split",
		proof.Opposite: "opposite", proof.Arithmetic: "arithmetic",
	}
)

func marshal[T any](v T) ([]byte, error) {
	var b bytes.Buffer
	encoder := json.NewEncoder(&b)
	encoder.SetEscapeHTML(false)
	err := encoder.Encode(v)
	return b.Bytes(), err
}

// Marshal returns the proof as JSON.
func (p *Proof) Marshal() ([]byte, error) { return marshal(p) }

func checkVersion(version, newest int) error {
	if version < 1 || version > newest {
		return fmt.Errorf("it has version %d, and this release reads none after version %d", version, newest)
	}
	return nil
}

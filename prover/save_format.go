// The form of a saved proof, which docs/verify.md describes. Users store these
// files, so a change of meaning needs a new version, and a reader for the old one.

package prover

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/proof"
)

const (
	proofFormat  = "clreason-proof"
	proofVersion = 1
	modelVersion = 1
)

type proofJSON struct {
	Format        string             `json:"format"`
	Version       int                `json:"version"`
	Axioms        []axiomJSON        `json:"axioms"`
	Unfolding     unfoldingJSON      `json:"unfolding,omitzero"`
	Premises      []premiseJSON      `json:"premises"`
	Symbols       []symbolJSON       `json:"symbols"`
	Terms         []termJSON         `json:"terms"`
	Introductions []introductionJSON `json:"introductions"`
	Steps         []stepJSON         `json:"steps"`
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
	stepKinds         = []string{proof.FromPremise: "premise", proof.FromIntroduction: "introduction", proof.Derived: "derived", proof.Split: "split"}
)

func marshal[T any](v T) ([]byte, error) {
	var b bytes.Buffer
	encoder := json.NewEncoder(&b)
	encoder.SetEscapeHTML(false)
	err := encoder.Encode(v)
	return b.Bytes(), err
}

func checkVersion(version, newest int) error {
	if version < 1 || version > newest {
		return fmt.Errorf("it has version %d, and this release reads version %d", version, newest)
	}
	return nil
}

// mapped applies f to each item. The result is never nil, so it is never JSON's null.
func mapped[From, To any](items []From, f func(From) To) []To {
	out := make([]To, len(items))
	for i, item := range items {
		out[i] = f(item)
	}
	return out
}

// readSentence reads one sentence that has only the forms of an axiom.
func readSentence(text string) (*clif.Sentence, error) {
	parsed, diagnostics := clif.Parse("", []byte(text))
	if clif.HasErrors(diagnostics) || len(parsed.Phrases) != 1 || parsed.Phrases[0].Kind != clif.PhraseSentence {
		return nil, fmt.Errorf("%.80q is not one sentence", text)
	}
	for s := range sentences([]*clif.Axiom{{Sentence: parsed.Phrases[0].Sentence}}) {
		if s.Op > clif.Exists || slices.ContainsFunc(s.Bindings, func(b clif.Binding) bool { return b.Restriction != nil }) {
			return nil, fmt.Errorf("%.80q has an abbreviation", text)
		}
	}
	return parsed.Phrases[0].Sentence, nil
}

// readTerm reads one ground term or free marker.
func readTerm(text string) (*term.Term, error) {
	s, err := readSentence("(p " + text + "\n)")
	if err != nil || s.Op != clif.Atom || len(s.Terms[0].Args()) != 1 {
		return nil, fmt.Errorf("%.80q is not a name", text)
	}
	return s.Terms[0].Args()[0], nil
}

// readName reads a name, numeral or string.
func readName(text string) (*term.Term, error) {
	t, err := readTerm(text)
	if err == nil && (t.Head() != nil || t.IsSequence()) {
		return nil, fmt.Errorf("%.80q is not a name", text)
	}
	return t, err
}

// bindingsOf returns the bindings of s, from left to right.
func bindingsOf(s *clif.Sentence) []*clif.Binding {
	var bindings []*clif.Binding
	for part := range sentences([]*clif.Axiom{{Sentence: s}}) {
		for i := range part.Bindings {
			bindings = append(bindings, &part.Bindings[i])
		}
	}
	return bindings
}

func boundIndexes(s *clif.Sentence) []int {
	return mapped(bindingsOf(s), func(b *clif.Binding) int { return b.Variable.Index() })
}

func readGoal(a axiomJSON) (*clif.Sentence, error) {
	goal, err := readSentence(a.Sentence)
	if err != nil {
		return nil, err
	}
	for i, b := range bindingsOf(goal) {
		for _, text := range a.Within[i] {
			restriction, err := readTerm(text)
			if err != nil || restriction.IsSequence() || !b.Variable.IsSequence() {
				return nil, fmt.Errorf("%.80q cannot restrict %s", text, b.Variable)
			}
			b.Within = append(b.Within, restriction)
		}
	}
	return goal, nil
}

// maxIndex bounds the index of a variable in a file.
const maxIndex = 1 << 30

// renumbered gives the bindings of s, from left to right, the indexes, and labels by their places.
func renumbered(s *clif.Sentence, indexes []int) (*clif.Sentence, error) {
	if len(indexes) != len(boundIndexes(s)) {
		return nil, errors.New("it does not have one index for each bound variable")
	}
	var err error
	next := 0
	var visit func(*clif.Sentence, term.Substitution) *clif.Sentence
	visit = func(s *clif.Sentence, scope term.Substitution) *clif.Sentence {
		out := *s
		out.Bindings = slices.Clone(s.Bindings)
		for i, b := range s.Bindings {
			index := indexes[next]
			if index < 0 || index > maxIndex || slices.ContainsFunc(scope, func(outer term.Binding) bool { return outer.Value[0].Index() == index }) {
				index, err = 0, errors.New("the index of a variable is out of range, or is already bound")
			}
			next++
			v := term.Variable(index, fmt.Sprint("x", next))
			if b.Variable.IsSequence() {
				v = term.Marker(index, fmt.Sprint("...x", next))
			}
			out.Bindings[i].Variable = v
			scope = append(slices.Clip(scope), term.Binding{Variable: b.Variable, Value: term.Hedge{v}})
		}
		out.Terms = scope.ApplyHedge(s.Terms)
		out.Operands = mapped(s.Operands, func(o *clif.Sentence) *clif.Sentence { return visit(o, scope) })
		return &out
	}
	out := visit(s, nil)
	return out, err
}

// normalForm is the text by which a saved proof finds an axiom again. It does not
// vary with layout, comments or the names of bound variables.
func normalForm(s *clif.Sentence) string {
	indexes := boundIndexes(s)
	for i := range indexes {
		indexes[i] = i
	}
	out, _ := renumbered(s, indexes) // these indexes are all different
	return out.String()
}

package saved

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"

	"github.com/clreason/clreason/internal/source"
)

// A Model is a saved finite model. Its names are in CLIF notation, which keeps the
// name "1", the numeral 1 and the string '1' apart. Number marks one such as -1 that is no name.
type Model struct {
	Version   int          `json:"version"`
	Size      int          `json:"size"`
	Names     []Denotation `json:"names"`
	Relations []Relation   `json:"relations"`
	Functions []Function   `json:"functions"`

	RelationAutomata []Automaton `json:"relation_automata,omitempty"`
	FunctionAutomata []Automaton `json:"function_automata,omitempty"`
	Sequences        []Sequence  `json:"sequences,omitempty"`
}

// A Denotation is the individual that a name denotes.
type Denotation struct {
	Name       string `json:"name"`
	Number     bool   `json:"number,omitzero"`
	Individual int    `json:"individual"`
}

// A Head has exactly one of Name and Individual.
type Head struct {
	Name       string `json:"name,omitzero"`
	Number     bool   `json:"number,omitzero"`
	Individual *int   `json:"individual,omitzero"`
}

// A Relation lists the tuples of one length that a head holds of.
type Relation struct {
	Head
	Arity  int     `json:"arity"`
	Tuples [][]int `json:"tuples"`
}

// A Function gives a head's values on the tuples of one length.
type Function struct {
	Head
	Arity   int     `json:"arity"`
	Entries []Entry `json:"entries"`
	Default int     `json:"default"`
}

// An Entry is the value of a function on one tuple.
type Entry struct {
	Arguments []int `json:"arguments"`
	Value     int   `json:"value"`
}

// An Automaton gives a head's relation or function on the tuples of every length.
type Automaton struct {
	Head
	Backward bool    `json:"backward"`
	Step     [][]int `json:"step"`
	Output   []int   `json:"output"`
}

// A Sequence is what a free marker denotes.
type Sequence struct {
	Marker      string `json:"marker"`
	Individuals []int  `json:"individuals"`
}

// Marshal returns the model as JSON, with the present version.
func (m Model) Marshal() ([]byte, error) {
	m.Version = modelVersion
	return marshal(m)
}

// maxUnnamed bounds the individuals that a file gets beyond one for each of its bytes.
const maxUnnamed = 4096

// ReadModel reads a saved model, which may be the field "model" of data.
func ReadModel(data []byte) (*Model, error) {
	var file struct {
		Model
		Inner   *Model `json:"model"`
		Verdict string `json:"verdict"`
	}
	if err := json.Unmarshal(data, &file); err != nil {
		return nil, fmt.Errorf("not a saved model: %w", source.ExplainJSON(data, err))
	}
	m := cmp.Or(file.Inner, &file.Model)
	if m.Size == 0 && file.Verdict != "" {
		return nil, fmt.Errorf("this result, with the verdict %.40q, has no model", file.Verdict)
	}
	if m.Size < 1 || m.Size > len(data)+maxUnnamed {
		return nil, errors.New("not a saved model: its size is missing or out of range")
	}
	return m, checkVersion(m.Version, definedVersion)
}

package saved

import (
	"bytes"
	"encoding/json"
	"fmt"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/internal/source"
	"github.com/clreason/clreason/prover/internal/structure"
)

// A definedJSON is a model that is given by formulas. It has no size, so no release takes it for a finite one.
type definedJSON struct {
	Version   int            `json:"version"`
	Base      structure.Base `json:"base"`
	Colours   []colourJSON   `json:"colours,omitempty"`
	Sorts     []sortJSON     `json:"sorts"`
	Names     []namingJSON   `json:"names"`
	Relations []relationJSON `json:"relations"`
	Functions []functionJSON `json:"functions"`
}

type colourJSON struct {
	Branches int  `json:"branches"`
	Numbered bool `json:"numbered,omitzero"`
}

type sortJSON struct {
	Name        string   `json:"name"`
	Coordinates []string `json:"coordinates,omitempty"`
	Where       string   `json:"where,omitzero"`
}

type nameJSON struct {
	Name   string `json:"name,omitzero"`
	Number bool   `json:"number,omitzero"`
}

type namingJSON struct {
	nameJSON
	Value string `json:"value"`
}

type relationJSON struct {
	nameJSON
	Parameters []string `json:"parameters"`
	Holds      string   `json:"holds"`
}

type functionJSON struct {
	nameJSON
	Parameters []string   `json:"parameters"`
	Cases      []caseJSON `json:"cases"`
}

type caseJSON struct {
	If    string `json:"if,omitzero"`
	Value string `json:"value"`
}

// MarshalDefined returns a model as JSON. It leaves out the predicates that were completed from their definitions.
func MarshalDefined(s *structure.Defined) ([]byte, error) {
	name := func(t *term.Term) nameJSON {
		if t == nil {
			return nameJSON{}
		}
		return nameJSON{t.String(), IsNumber(t)}
	}
	condition := func(c *clif.Sentence) string {
		if c == nil {
			return ""
		}
		return c.String()
	}
	return marshal(definedJSON{
		Version: definedVersion, Base: s.Base,
		Colours: lists.Map(s.Colours, func(c structure.Colour) colourJSON { return colourJSON(c) }),
		Sorts: lists.Map(s.Sorts, func(s structure.Sort) sortJSON {
			return sortJSON{s.Name, s.Coordinates, condition(s.Where)}
		}),
		Names: lists.Map(s.Names, func(n structure.Naming) namingJSON {
			return namingJSON{name(n.Name), n.Value.String()}
		}),
		Relations: lists.Map(s.Relations, func(r structure.Relation) relationJSON {
			return relationJSON{name(r.Name), append([]string{}, r.Parameters...), condition(r.Holds)}
		}),
		Functions: lists.Map(s.Functions, func(f structure.Function) functionJSON {
			cases := lists.Map(f.Cases, func(c structure.Case) caseJSON {
				return caseJSON{condition(c.If), c.Value.String()}
			})
			return functionJSON{name(f.Name), append([]string{}, f.Parameters...), cases}
		}),
	})
}

// ReadDefined reads a model that is given by formulas, which may be the field "model" of data.
// It returns nil and no error if data is anything else.
func ReadDefined(data []byte) (*structure.Defined, error) {
	var outer struct {
		Model json.RawMessage `json:"model"`
	}
	if json.Unmarshal(data, &outer) == nil && outer.Model != nil {
		data = outer.Model
	}
	var head struct {
		Version int     `json:"version"`
		Base    *string `json:"base"`
	}
	if _ = json.Unmarshal(data, &head); head.Base == nil { // ReadModel says what is wrong with it.
		return nil, nil
	}
	if head.Version < definedVersion {
		return nil, fmt.Errorf("a model with a base needs version %d", definedVersion)
	} else if err := checkVersion(head.Version, definedVersion); err != nil {
		return nil, err
	}
	// People write these, and a misspelt field would change the meaning.
	var file definedJSON
	decoder := json.NewDecoder(bytes.NewReader(data))
	decoder.DisallowUnknownFields()
	if err := decoder.Decode(&file); err != nil {
		return nil, fmt.Errorf("not a saved model: %w", source.ExplainJSON(data, err))
	}
	var r definedReader
	s := r.structure(file)
	return s, r.err
}

// A definedReader keeps its first error.
type definedReader struct{ err error }

func (r *definedReader) note(err error) {
	if r.err == nil {
		r.err = err
	}
}

func (r *definedReader) name(n nameJSON) *term.Term {
	t, err := ReadName(n.Name, n.Number)
	r.note(err)
	return t
}

// head returns nil for the individuals as heads.
func (r *definedReader) head(n nameJSON) *term.Term {
	if n.Name == "" {
		return nil
	}
	return r.name(n)
}

func (r *definedReader) value(text string) *term.Term {
	t, err := ReadTerm(text)
	r.note(err)
	return t
}

func (r *definedReader) condition(text string) *clif.Sentence {
	s, err := readSentence(text)
	r.note(err)
	return s
}

func (r *definedReader) optional(text string) *clif.Sentence {
	if text == "" {
		return nil
	}
	return r.condition(text)
}

func (r *definedReader) structure(file definedJSON) *structure.Defined {
	return &structure.Defined{
		Base:    file.Base,
		Colours: lists.Map(file.Colours, func(c colourJSON) structure.Colour { return structure.Colour(c) }),
		Sorts: lists.Map(file.Sorts, func(s sortJSON) structure.Sort {
			return structure.Sort{Name: s.Name, Coordinates: s.Coordinates, Where: r.optional(s.Where)}
		}),
		Names: lists.Map(file.Names, func(n namingJSON) structure.Naming {
			return structure.Naming{Name: r.name(n.nameJSON), Value: r.value(n.Value)}
		}),
		Relations: lists.Map(file.Relations, func(x relationJSON) structure.Relation {
			return structure.Relation{Name: r.head(x.nameJSON), Parameters: x.Parameters, Holds: r.condition(x.Holds)}
		}),
		Functions: lists.Map(file.Functions, func(f functionJSON) structure.Function {
			cases := lists.Map(f.Cases, func(c caseJSON) structure.Case {
				return structure.Case{If: r.optional(c.If), Value: r.value(c.Value)}
			})
			return structure.Function{Name: r.head(f.nameJSON), Parameters: f.Parameters, Cases: cases}
		}),
	}
}

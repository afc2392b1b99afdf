package prover

// Names are in CLIF notation, which keeps the name "1", the numeral 1 and the
// string '1' apart.
type modelJSON struct {
	Version   int            `json:"version"`
	Size      int            `json:"size"`
	Names     []nameJSON     `json:"names"`
	Relations []relationJSON `json:"relations"`
	Functions []functionJSON `json:"functions"`

	RelationAutomata []automatonJSON `json:"relation_automata,omitempty"`
	FunctionAutomata []automatonJSON `json:"function_automata,omitempty"`
	Sequences        []sequenceJSON  `json:"sequences,omitempty"`
}

type automatonJSON struct {
	headJSON
	Backward bool    `json:"backward"`
	Step     [][]int `json:"step"`
	Output   []int   `json:"output"`
}

type sequenceJSON struct {
	Marker      string `json:"marker"`
	Individuals []int  `json:"individuals"`
}

type nameJSON struct {
	Name       string `json:"name"`
	Individual int    `json:"individual"`
}

// A headJSON has exactly one of its fields.
type headJSON struct {
	Name       string `json:"name,omitzero"`
	Individual *int   `json:"individual,omitzero"`
}

type relationJSON struct {
	headJSON
	Arity  int     `json:"arity"`
	Tuples [][]int `json:"tuples"`
}

type functionJSON struct {
	headJSON
	Arity   int         `json:"arity"`
	Entries []entryJSON `json:"entries"`
	Default int         `json:"default"`
}

type entryJSON struct {
	Arguments []int `json:"arguments"`
	Value     int   `json:"value"`
}

func encodeModel(m *Model) *modelJSON {
	return &modelJSON{
		Version: modelVersion,
		Size:    m.Size,
		Names:   mapped(m.Names, func(d Denotation) nameJSON { return nameJSON{d.Name.String(), d.Individual} }),
		Relations: mapped(m.Relations, func(r Relation) relationJSON {
			return relationJSON{encodeHead(r.Head), r.Arity, mapped(r.Tuples, encodeTuple)}
		}),
		Functions: mapped(m.Functions, func(f Function) functionJSON {
			entries := mapped(f.Entries, func(e Entry) entryJSON { return entryJSON{encodeTuple(e.Arguments), e.Value} })
			return functionJSON{encodeHead(f.Head), f.Arity, entries, 0}
		}),
		RelationAutomata: mapped(m.RelationAutomata, encodeAutomaton),
		FunctionAutomata: mapped(m.FunctionAutomata, encodeAutomaton),
		Sequences: mapped(m.Sequences, func(s Sequence) sequenceJSON {
			return sequenceJSON{s.Marker.String(), encodeTuple(s.Individuals)}
		}),
	}
}

func encodeAutomaton(a Automaton) automatonJSON {
	return automatonJSON{encodeHead(a.Head), a.Backward, a.Step, a.Output}
}

func encodeHead(h Head) headJSON {
	if h.Name == nil {
		return headJSON{Individual: &h.Individual}
	}
	return headJSON{Name: h.Name.String()}
}

func encodeTuple(tuple []int) []int { return append([]int{}, tuple...) }

// MarshalJSON returns the model as the JSON that [VerifyModel] reads.
func (m *Model) MarshalJSON() ([]byte, error) { return marshal(encodeModel(m)) }

package derive

// The tree and its terms are saved as flat tables that refer to each other by index.
// So the JSON is shallow however deep they are, and a shared term is written once.

import (
	"encoding/binary"
	"iter"
	"strconv"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/internal/program"
	"github.com/clreason/clreason/rules/internal/syntax"
)

type savedTerm struct {
	Symbol string `json:"symbol"`
	Args   []int  `json:"args,omitempty"`
}

type savedNode struct {
	Parent   int              `json:"parent"`
	Kind     Kind             `json:"kind"`
	Status   Status           `json:"status"`
	Place    savedPlace       `json:"place,omitzero"`
	Clause   *int             `json:"clause,omitempty"`
	Strategy *int             `json:"strategy,omitempty"`
	Test     *savedTest       `json:"test,omitempty"`
	Input    []int            `json:"input,omitzero"`
	Pattern  [][]int          `json:"pattern,omitempty"`
	Bindings map[string][]int `json:"bindings,omitempty"`
	Results  []savedResult    `json:"results,omitempty"`
	Degree   float64          `json:"degree,omitempty"`
	Reason   string           `json:"reason,omitempty"`
}

type savedTest struct {
	Operator string `json:"operator"`
	Args     []int  `json:"args"`
}

type savedResult struct {
	Hedge  []int   `json:"hedge"`
	Degree float64 `json:"degree"`
}

// savedNodes yields the tree, and enters its terms in the table.
func (r *Run) savedNodes(table *termTable) iter.Seq[savedNode] {
	clauses := map[*program.Clause]int{}
	for i, c := range r.program.Clauses {
		clauses[c] = i
	}
	return func(yield func(savedNode) bool) {
		for _, o := range r.Tree() {
			if !yield(table.node(o, clauses)) {
				return
			}
		}
	}
}

func (tt *termTable) node(o Object, clauses map[*program.Clause]int) savedNode {
	n := savedNode{Parent: o.Parent, Kind: o.Kind, Status: o.Status, Degree: o.Degree, Reason: o.Reason}
	if o.Clause != nil {
		n.Clause = new(clauses[o.Clause])
	} else {
		n.Place = savedPlace(o.Position)
	}
	if o.Strategy != nil {
		n.Strategy = new(tt.index(o.Strategy))
	}
	if o.Kind == Test {
		l := o.Body[0]
		if n.Test = (&savedTest{l.Operator, tt.hedge(l.Input)}); l.Kind == program.Evaluate {
			n.Test.Operator, n.Test.Args = "is", append(tt.hedge(l.Output[0]), n.Test.Args...)
		}
	}
	if o.hasInput() {
		n.Input = tt.hedge(o.Input)
	}
	for _, alternative := range o.Pattern {
		n.Pattern = append(n.Pattern, tt.hedge(alternative))
	}
	n.Bindings = map[string][]int{}
	for _, b := range named(o.Bindings) {
		n.Bindings[b.Variable.Text()] = tt.hedge(b.Value)
	}
	for _, result := range o.Results {
		n.Results = append(n.Results, savedResult{tt.hedge(result.Hedge), result.Degree})
	}
	return n
}

// A termTable gives equal terms one index, which is above those of their arguments.
type termTable struct {
	terms     []savedTerm
	byPointer map[*term.Term]int
	byContent map[string]int
}

func newTermTable() *termTable {
	return &termTable{byPointer: map[*term.Term]int{}, byContent: map[string]int{}}
}

func (tt *termTable) hedge(h term.Hedge) []int {
	indexes := make([]int, len(h))
	for i, t := range h {
		indexes[i] = tt.index(t)
	}
	return indexes
}

func (tt *termTable) index(root *term.Term) int {
	for stack := []*term.Term{root}; len(stack) > 0; {
		height, t := len(stack), stack[len(stack)-1]
		if _, known := tt.byPointer[t]; !known {
			for _, arg := range t.Args() {
				if _, known := tt.byPointer[arg]; !known {
					stack = append(stack, arg)
				}
			}
			if len(stack) > height {
				continue
			}
			tt.enter(t)
		}
		stack = stack[:height-1]
	}
	return tt.byPointer[root]
}

// enter adds a term whose arguments are in the table.
func (tt *termTable) enter(t *term.Term) {
	saved := savedTerm{Symbol: syntax.FormatTerm(program.Functor(t))}
	key := []byte(strconv.Quote(saved.Symbol))
	for _, arg := range t.Args() {
		saved.Args = append(saved.Args, tt.byPointer[arg])
		key = binary.AppendUvarint(key, uint64(tt.byPointer[arg]))
	}
	index, known := tt.byContent[string(key)]
	if !known {
		index, tt.terms = len(tt.terms), append(tt.terms, saved)
		tt.byContent[string(key)] = index
	}
	tt.byPointer[t] = index
}

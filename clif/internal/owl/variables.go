package owl

import (
	"fmt"
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/lists"
)

// A supply has variables that differ from all before them.
type supply struct{ next int }

func (s *supply) variable() *term.Term {
	s.next++
	return term.Variable(s.next, "")
}

func (s *supply) variables(n int) []*term.Term {
	return lists.Map(make([]int, n), func(int) *term.Term { return s.variable() })
}

// finished returns a closed sentence as an axiom has it: with a place,
// its bindings numbered from 0, and variables named by their depth.
func finished(s sentence, at clif.Position) sentence {
	count, scope := 0, map[int]*term.Term{}
	var inTerm func(t *term.Term) *term.Term
	inTerm = func(t *term.Term) *term.Term {
		if t.Ground() {
			return t
		} else if t.Head() == nil {
			return scope[t.Index()]
		}
		return term.Apply(t.Head(), lists.Map(t.Args(), inTerm)...)
	}
	var visit func(s sentence, depth int) sentence
	visit = func(s sentence, depth int) sentence {
		out := &clif.Sentence{Op: s.Op, Position: at, Bindings: slices.Clone(s.Bindings)}
		for i, b := range s.Bindings {
			label := fmt.Sprint("x", depth)
			if depth < 6 {
				label = "xyzuvw"[depth : depth+1]
			}
			out.Bindings[i].Variable = term.Variable(count, label)
			scope[b.Variable.Index()], count, depth = out.Bindings[i].Variable, count+1, depth+1
		}
		for _, t := range s.Terms {
			out.Terms = append(out.Terms, inTerm(t))
		}
		for _, operand := range s.Operands {
			out.Operands = append(out.Operands, visit(operand, depth))
		}
		return out
	}
	return visit(s, 0)
}

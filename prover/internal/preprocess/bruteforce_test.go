package preprocess

import (
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/clausify"
	"github.com/clreason/clreason/prover/internal/logic"
)

// A cell is a symbol with its arguments, as the digits of one number.
type cell struct{ symbol, arguments int }

// A tableSearch fills in a cell when a clause asks for it, and tries every value.
type tableSearch struct {
	cnf    *clausify.CNF
	size   int
	cells  map[cell]int
	wanted *term.Term
	at     cell
}

func hasModel(cnf *clausify.CNF, size int) bool {
	return (&tableSearch{cnf: cnf, size: size, cells: map[cell]int{}}).search()
}

func (s *tableSearch) search() bool {
	// It goes on with the instance that has the fewest literals open.
	fewest, choices, next := -1, 0, cell{}
	for _, c := range s.cnf.Clauses {
		variables := 0
		for _, l := range c.Literals {
			for _, side := range l.Sides() {
				for v := range side.Variables() {
					variables = max(variables, v.Index()+1)
				}
			}
		}
		for valuation := range 1 << (variables * (s.size - 1)) {
			if open := s.openLiterals(c.Literals, valuation); open == 0 {
				return false
			} else if open > 0 && (fewest < 0 || open < fewest) {
				if fewest, next, choices = open, s.at, s.size; s.cnf.Signature.Of(s.wanted).Sort == logic.Truth {
					choices = 2
				}
			}
		}
	}
	if fewest < 0 {
		return true
	}
	defer delete(s.cells, next)
	for v := range choices {
		if s.cells[next] = v; s.search() {
			return true
		}
	}
	return false
}

// openLiterals counts the literals with no truth value yet, or returns -1 if one is true.
func (s *tableSearch) openLiterals(c logic.Clause, valuation int) int {
	open := 0
	for _, l := range c {
		left, right := s.value(l.Left, valuation), 1
		if l.IsEquation() {
			right = s.value(l.Right, valuation)
		}
		if left < 0 || right < 0 {
			open++
		} else if (left == right) != l.Negative {
			return -1
		}
	}
	return open
}

// value returns -1 if it lacks a cell. The valuation has a bit for each variable, so sizes stop at 2.
func (s *tableSearch) value(t *term.Term, valuation int) int {
	if t.Head() == nil {
		return valuation >> t.Index() & 1
	}
	at := cell{symbol: t.Index()}
	for _, a := range t.Args() {
		v := s.value(a, valuation)
		if v < 0 {
			return v
		}
		at.arguments = 2*at.arguments + v
	}
	if v, ok := s.cells[at]; ok {
		return v
	}
	s.wanted, s.at = t, at
	return -1
}

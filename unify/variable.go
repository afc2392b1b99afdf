package unify

import "github.com/clreason/clreason/clif/term"

// A variable identifies a variable or marker, which many nodes may spell.
type variable uint32

func identify(t *term.Term) variable {
	if isMarker(t) {
		return variable(2*t.Index() + 1)
	}
	return variable(2 * t.Index())
}

func isMarker(t *term.Term) bool { return t.Kind() == term.KindMarker }

func isVariable(t *term.Term) bool { return t.Kind() == term.KindVariable || isMarker(t) }

// decomposable reports whether s and t are applications of one sort.
func decomposable(s, t *term.Term) bool {
	return s.Kind() == term.KindApplication && t.Kind() == term.KindApplication && s.IsSequence() == t.IsSequence()
}

// variablesOf lists each variable and marker once, in the order of first occurrence.
func variablesOf(equations []Equation) (variables term.Hedge) {
	var listed table
	visited := map[*term.Term]bool{}
	var visit func(t *term.Term)
	visit = func(t *term.Term) {
		switch {
		case t.Ground():
		case isVariable(t):
			if listed.get(t) == 0 {
				listed.set(t, 1)
				variables = append(variables, t)
			}
		case !visited[t]:
			if t.Weight() > smallWeight {
				visited[t] = true
			}
			visit(t.Head())
			for _, a := range t.Args() {
				visit(a)
			}
		}
	}
	for _, e := range equations {
		visit(e.Left)
		visit(e.Right)
	}
	return variables
}

// hasRuleVariable reports whether t has a function or context variable.
func hasRuleVariable(t *term.Term) bool {
	var buffer [16]*term.Term
	var visited map[*term.Term]bool
	// Remembering costs more than reading, so it starts only where sharing could make the walk long.
	fuel := 1 << 16
	for pending := append(buffer[:0], t); len(pending) > 0; {
		t, pending = pending[len(pending)-1], pending[:len(pending)-1]
		if t.Kind() == term.KindFunctionVariable || t.Kind() == term.KindContextVariable {
			return true
		}
		if t.Ground() || isVariable(t) || visited[t] {
			continue
		}
		if visited != nil {
			visited[t] = true
		} else if fuel -= 1 + len(t.Args()); fuel < 0 {
			visited = map[*term.Term]bool{}
		}
		pending = append(append(pending, t.Head()), t.Args()...)
	}
	return false
}

// smallWeight is the weight up to which reading a term again is cheaper than remembering it.
const smallWeight = 32

// A table gives each variable a number, which is 0 at first.
type table struct {
	dense  []int32
	sparse map[variable]int32
}

// denseLimit keeps one huge index from costing a huge array.
const denseLimit = 1 << 18

func (t *table) get(v *term.Term) int32 {
	id := identify(v)
	if int(id) < len(t.dense) {
		return t.dense[id]
	}
	return t.sparse[id]
}

func (t *table) set(v *term.Term, n int32) {
	id := identify(v)
	if id >= denseLimit {
		if t.sparse == nil {
			t.sparse = map[variable]int32{}
		}
		t.sparse[id] = n
		return
	}
	if int(id) >= len(t.dense) {
		t.dense = append(t.dense, make([]int32, min(2*int(id)+32, denseLimit)-len(t.dense))...)
	}
	t.dense[id] = n
}

// forget empties the table, given every variable that is in it.
func (t *table) forget(variables []variable) {
	t.sparse = nil
	for _, id := range variables {
		if id < denseLimit {
			t.dense[id] = 0
		}
	}
}

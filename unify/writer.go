// A unifier is the composition of the bindings along a path. Going backwards, the
// values of all later bindings are final, so each binding is instantiated once.

package unify

import (
	"slices"
	"strconv"

	"github.com/clreason/clreason/clif/term"
)

type writer struct {
	problem []Equation
	// free is the first index, and labels are the labels, that the problem leaves
	// unused and uses. They are worked out for the first new marker.
	free   int
	labels map[string]bool
	rests  map[variable]*term.Term
}

// unifier returns false if a value would be too large.
func (w *writer) unifier(p *path) (term.Substitution, bool) {
	var values term.Substitution
	var places table
	bindings := p.bindings()
	// A marker whose last binding leaves a rest starts as the new marker for that rest.
	for _, b := range slices.Backward(bindings) {
		if places.get(b.Variable) == 0 {
			values = append(values, term.Binding{Variable: b.Variable})
			places.set(b.Variable, int32(len(values)))
			if slices.ContainsFunc(b.Value, is(b.Variable)) {
				values[len(values)-1].Value = term.Hedge{w.rest(b.Variable)}
			}
		}
	}
	for _, b := range slices.Backward(bindings) {
		value, ok := instantiate(b.Value, values, &places)
		if !ok {
			return nil, false
		}
		values[places.get(b.Variable)-1].Value = value
	}
	slices.Reverse(values)
	return w.tidy(values), true
}

// bindings lists those of the path in order. X ↦ ⟨t, X⟩ and a binding of X right
// after it become one, so that going round a loop n times costs n and not n².
func (p *path) bindings() (bindings []term.Binding) {
	var edges []*edge
	for ; p != nil; p = p.before {
		edges = append(edges, p.edge)
	}
	for _, e := range slices.Backward(edges) {
		for _, b := range e.bindings {
			if n := len(bindings) - 1; n >= 0 && is(b.Variable)(bindings[n].Variable) &&
				is(b.Variable)(end(bindings[n].Value, true)) {
				bindings[n].Value = append(without(bindings[n].Value, 1, true), b.Value...)
			} else {
				bindings = append(bindings, term.Binding{Variable: b.Variable, Value: slices.Clone(b.Value)})
			}
		}
	}
	return bindings
}

// instantiate applies only the values that h needs, so that their number does not count.
func instantiate(h term.Hedge, values term.Substitution, places *table) (term.Hedge, bool) {
	var needed term.Substitution
	size := 0
	for _, t := range h {
		for v := range t.Variables() {
			if place := places.get(v); place != 0 {
				size += len(values[place-1].Value)
				if _, listed := needed.Lookup(v); !listed {
					needed = append(needed, values[place-1])
				}
			}
		}
	}
	if size > sizeLimit {
		return nil, false
	}
	return needed.ApplyHedge(h), true
}

// rest returns the new marker for what is left of an old one.
func (w *writer) rest(marker *term.Term) *term.Term {
	if w.rests == nil {
		w.rests, w.labels = map[variable]*term.Term{}, map[string]bool{}
		for _, v := range variablesOf(w.problem) {
			w.free, w.labels[v.Text()] = max(w.free, v.Index()+1), true
		}
	}
	id := identify(marker)
	if w.rests[id] == nil {
		label := marker.Text()
		for n := 1; label != "" && w.labels[label]; n++ {
			label = marker.Text() + strconv.Itoa(n)
		}
		w.rests[id], w.labels[label] = term.Marker(w.free+len(w.rests), label), true
	}
	return w.rests[id]
}

// tidy drops each binding X ↦ ⟨Y⟩ with Y new, and calls Y by the name X.
func (w *writer) tidy(values term.Substitution) term.Substitution {
	if w.rests == nil {
		return values
	}
	var renaming term.Substitution
	values = slices.DeleteFunc(values, func(b term.Binding) bool {
		if len(b.Value) != 1 || !isMarker(b.Value[0]) || b.Value[0].Index() < w.free {
			return false
		}
		_, renamed := renaming.Lookup(b.Value[0])
		if !renamed {
			renaming = append(renaming, term.Binding{Variable: b.Value[0], Value: term.Hedge{b.Variable}})
		}
		return !renamed
	})
	if renaming != nil {
		for i, b := range values {
			values[i].Value = renaming.ApplyHedge(b.Value)
		}
	}
	return values
}

package saturate

import "github.com/clreason/clreason/clif/term"

// A ref is a term of one premise. Premises are renamed apart without copying:
// the variable with index i has the slot offset+i.
type ref struct {
	term   *term.Term
	offset int32
}

// bindings is a unifier, kept in arrays with a trail. It unifies terms whose
// argument lists have no markers, and holds any unifier that package unify found.
type bindings struct {
	bank   *term.Bank
	meter  *innerPacer
	values []ref
	// hedges holds the value of each marker whose slot in values is set.
	hedges []term.Hedge
	trail  []int32

	// Instances number their variables from 0, in the order of appearance.
	renamed      []*term.Term
	renamedSlots []int32
	stack        term.Hedge
}

// reset clears all bindings and the renaming, and makes room for that many slots.
func (b *bindings) reset(slots int) {
	for _, slot := range b.trail {
		b.values[slot].term = nil
	}
	for _, slot := range b.renamedSlots {
		b.renamed[slot] = nil
	}
	b.trail, b.renamedSlots, b.stack = b.trail[:0], b.renamedSlots[:0], b.stack[:0]
	if n := slots - len(b.values); n > 0 {
		b.values = append(b.values, make([]ref, n)...)
		b.hedges = append(b.hedges, make([]term.Hedge, n)...)
		b.renamed = append(b.renamed, make([]*term.Term, n)...)
	}
}

func (r ref) slot() int32 { return r.offset + int32(r.term.Index()) }

func (b *bindings) follow(r ref) ref {
	for r.term.Kind() == term.KindVariable {
		value := b.values[r.slot()]
		if value.term == nil {
			break
		}
		r = value
	}
	return r
}

// unify extends the bindings to a most general unifier. After a failure they must be reset.
func (b *bindings) unify(s, t ref) bool {
	s, t = b.follow(s), b.follow(t)
	switch {
	case s.term == t.term && (s.offset == t.offset || s.term.Ground()):
		return true
	case s.term.Kind() == term.KindVariable:
		return b.bind(s, t)
	case t.term.Kind() == term.KindVariable:
		return b.bind(t, s)
	}
	left, right := s.term.Args(), t.term.Args()
	if s.term.Head() != t.term.Head() || len(left) != len(right) || s.term.Ground() && t.term.Ground() {
		return false
	}
	b.meter.spend(1 + len(left)/4)
	for i, a := range left {
		if !b.unify(ref{a, s.offset}, ref{right[i], t.offset}) {
			return false
		}
	}
	return true
}

func (b *bindings) bind(variable, value ref) bool {
	slot := variable.slot()
	if value.term.IsSequence() || value.term.Kind() == term.KindApplication && b.occurs(slot, value) {
		return false
	}
	b.values[slot] = value
	b.trail = append(b.trail, slot)
	return true
}

func (b *bindings) occurs(slot int32, r ref) bool {
	if r = b.follow(r); r.term.Kind() != term.KindApplication {
		return r.slot() == slot
	}
	b.meter.spend(1 + len(r.term.Args())/4)
	for _, a := range r.term.Args() {
		if !a.Ground() && b.occurs(slot, ref{a, r.offset}) {
			return true
		}
	}
	return false
}

// load sets the bindings to an idempotent unifier whose indexes are slots.
func (b *bindings) load(unifier term.Substitution) {
	for _, binding := range unifier {
		slot := int32(binding.Variable.Index())
		if binding.Variable.Kind() == term.KindMarker {
			b.values[slot], b.hedges[slot] = ref{term: binding.Variable}, binding.Value
		} else {
			b.values[slot] = ref{term: binding.Value[0]}
		}
		b.trail = append(b.trail, slot)
	}
}

// variables returns the number of variables and markers in the instances so far.
func (b *bindings) variables() int { return len(b.renamedSlots) }

// instance returns the instance of a term that is not a marker.
func (b *bindings) instance(t *term.Term, offset int32) *term.Term {
	if t.Ground() {
		return t
	}
	if t.Kind() == term.KindVariable {
		r := b.follow(ref{t, offset})
		if r.term.Kind() == term.KindVariable {
			return b.rename(r)
		}
		return b.instance(r.term, r.offset)
	}
	b.meter.spend(1 + len(t.Args())/4)
	base := len(b.stack)
	b.push(t.Args(), offset)
	result := b.bank.Apply(t.Head(), b.stack[base:])
	b.stack = b.stack[:base]
	return result
}

// weight returns that of the instance of a term, without building it. No marker may have a value.
func (b *bindings) weight(t *term.Term, offset int32) int {
	if t.Kind() == term.KindVariable {
		r := b.follow(ref{t, offset})
		t, offset = r.term, r.offset
	}
	if t.Ground() || t.Kind() != term.KindApplication {
		return t.Weight()
	}
	b.meter.spend(1)
	weight := 1
	for _, a := range t.Args() {
		weight += b.weight(a, offset)
	}
	return weight
}

// push appends the instance of a hedge to the stack.
func (b *bindings) push(h term.Hedge, offset int32) {
	for _, t := range h {
		if t.Kind() != term.KindMarker {
			instance := b.instance(t, offset)
			b.stack = append(b.stack, instance)
		} else if r := (ref{t, offset}); b.values[r.slot()].term != nil {
			b.push(b.hedges[r.slot()], 0)
		} else {
			b.stack = append(b.stack, b.rename(r))
		}
	}
}

func (b *bindings) rename(r ref) *term.Term {
	slot := r.slot()
	if b.renamed[slot] == nil {
		if r.term.Kind() == term.KindMarker {
			b.renamed[slot] = b.bank.Marker(len(b.renamedSlots))
		} else {
			b.renamed[slot] = b.bank.Variable(len(b.renamedSlots))
		}
		b.renamedSlots = append(b.renamedSlots, slot)
	}
	return b.renamed[slot]
}

func (b *bindings) literal(l literal, offset int32) literal {
	l.left = b.instance(l.left, offset)
	if l.right != nil {
		l.right = b.instance(l.right, offset)
	}
	return l
}

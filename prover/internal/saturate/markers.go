package saturate

import (
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/unify"
)

// With markers one inference has a conclusion for each of a complete set of
// unifiers, which may be infinite. So the search for them gets a little time at
// once, and then waits in a queue from which the loop resumes one now and then.
// Every unifier is reached in the end, and none holds up the loop. The lifting
// argument for resolution and superposition needs no more than that. Where it may,
// an inference keeps a constraint instead of waiting (constraints.go).
const (
	// One turn of an enumeration gets this many steps for each of so many unifiers.
	stepsPerUnifier = 64
	firstUnifiers   = 16
	// resumeInterval is the number of given clauses for each later turn.
	resumeInterval = 4
)

// An enumeration is an inference that may have more unifiers.
type enumeration struct {
	inference inference
	search    *unify.Search
}

// inferWithMarkers draws the conclusions of an inference that may have several unifiers.
func (s *Search) inferWithMarkers(n inference, left, right ref) {
	if !mayUnify(left.term, right.term) {
		return
	}
	e := s.enumerate(n)
	unifiers := s.nextUnifiers(e, firstUnifiers)
	if !e.search.Done() && e.search.Procedure() == "general" && s.mayConstrain(n) {
		s.constrain(n)
		return
	}
	s.conclusions(n, unifiers)
	s.suspend(e)
}

// enumerate starts the search for the unifiers. Package unify classifies each problem
// as it arises, since a resolvent need not be in the fragment of its parents.
func (s *Search) enumerate(n inference) enumeration {
	left, right := n.rule.terms(&n)
	// The trivial equation keeps fresh markers clear of the premises' other variables.
	last := s.bank.Variable(n.slots())
	return enumeration{n, unify.Solve(
		unify.Equation{Left: s.shifted(left), Right: s.shifted(right)},
		unify.Equation{Left: last, Right: last})}
}

func (s *Search) shifted(r ref) *term.Term {
	if r.offset == 0 || r.term.Ground() {
		return r.term
	}
	return intern(s.bank, r.term, int(r.offset))
}

// mayUnify is false if two terms clash at a place that no marker can shift.
func mayUnify(s, t *term.Term) bool {
	if s.Head() == nil || t.Head() == nil {
		return true
	}
	if s.Head() != t.Head() {
		return false
	}
	left, right := s.Args(), t.Args()
	for i := range min(len(left), len(right)) {
		if left[i].Kind() == term.KindMarker || right[i].Kind() == term.KindMarker {
			return true
		}
		if !mayUnify(left[i], right[i]) {
			return false
		}
	}
	return true
}

// nextUnifiers gives an enumeration one turn.
func (s *Search) nextUnifiers(e enumeration, count int) (unifiers []term.Substitution) {
	for ; count > 0 && !e.search.Done(); count-- {
		s.pacer.Stop(2 * stepsPerUnifier)
		if unifier, ok := e.search.NextWithin(stepsPerUnifier); ok {
			unifiers = append(unifiers, unifier)
		}
	}
	return unifiers
}

func (s *Search) conclusions(n inference, unifiers []term.Substitution) {
	for _, unifier := range unifiers {
		s.current = n
		if s.current.detail = s.adopt(unifier, n.slots()); s.current.detail == nil {
			s.ledger.lose(lostToSize)
			continue
		}
		s.bindings.reset(s.current.detail.slots)
		s.bindings.load(s.current.detail.unifier)
		s.enqueue(s.buildCurrent())
	}
}

// suspend puts an enumeration in the queue unless it has ended.
func (s *Search) suspend(e enumeration) {
	switch {
	case !e.search.Done():
		s.suspended = append(s.suspended, e)
	case !e.search.Complete():
		s.ledger.lose(lostToUnifiers)
	}
}

// resume continues the enumeration that has waited longest. One whose premise has
// left the active set is dropped: the premise is redundant, or will start it again when it returns.
func (s *Search) resume() {
	for len(s.suspended) > 0 {
		e := s.suspended[0]
		s.suspended[0] = enumeration{}
		s.suspended = s.suspended[1:]
		if n := e.inference; n.first.state == active && (n.second == nil || n.second.state == active) {
			s.conclusions(n, s.nextUnifiers(e, 1))
			s.suspend(e)
			return
		}
	}
}

// adopt copies a unifier into the bank. It returns nil if a value is over the weightLimit.
func (s *Search) adopt(unifier term.Substitution, slots int) *detail {
	d := &detail{slots: slots}
	for _, b := range unifier {
		value := make(term.Hedge, len(b.Value))
		for i, t := range b.Value {
			if t.Weight() > weightLimit {
				return nil
			}
			s.meter.spend(t.Weight())
			value[i] = intern(s.bank, t, 0)
			for v := range t.Variables() {
				d.slots = max(d.slots, v.Index()+1)
			}
		}
		d.unifier = append(d.unifier, term.Binding{Variable: b.Variable, Value: value})
	}
	return d
}

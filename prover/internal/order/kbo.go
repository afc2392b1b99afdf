// The Knuth–Bendix ordering, in one pass over both terms (Löchner, "Things to know when implementing KBO").
//
// It is stable when a marker is replaced by any sequence. A marker weighs nothing, since it may be empty,
// but it counts in the variable condition, since it may be arbitrarily heavy. Argument lists of equal
// weight are compared from the left, and a marker at the first difference makes them incomparable, since it
// shifts all that follows. Every symbol has a positive weight, so only finitely many ground terms have any
// one weight.

package order

import "github.com/clreason/clreason/clif/term"

// A balance is how much more the part of the left term that has been read has than that of the right.
type balance struct {
	weight int
	// occurrences is by the index of a variable or marker. So many entries are above 0, and so many below.
	occurrences  []int32
	above, below int
}

func (o *Ordering) knuthBendix(s, t *term.Term) Relation {
	if o.Weights == nil && s.Weight() != t.Weight() && s.Ground() && t.Ground() {
		return greaterIf(s.Weight() > t.Weight())
	}
	o.balance = balance{occurrences: o.occurrences[:0]}
	return o.compare(s, t)
}

// compare takes different terms, when the balance is even. It leaves their balance.
func (o *Ordering) compare(s, t *term.Term) Relation {
	// tie is the relation if the weights are equal.
	tie := Incomparable
	if s.Head() != nil && s.Head() == t.Head() {
		left, right := s.Args(), t.Args()
		for len(left) > 0 && len(right) > 0 && left[0] == right[0] {
			left, right = left[1:], right[1:]
		}
		if len(left) > 0 && len(right) > 0 {
			tie, left, right = o.compare(left[0], right[0]), left[1:], right[1:]
		}
		for _, a := range left {
			o.add(a, 1)
		}
		for _, a := range right {
			o.add(a, -1)
		}
	} else {
		o.add(s, 1)
		o.add(t, -1)
		if s.Kind() == term.KindMarker || t.Kind() == term.KindMarker {
			return Incomparable
		}
		if s.Head() != nil && t.Head() != nil {
			tie = greaterIf(o.Precedence[s.Index()] > o.Precedence[t.Index()])
		}
	}
	if o.weight != 0 {
		tie = greaterIf(o.weight > 0)
	}
	if tie == Greater && o.below > 0 || tie == Less && o.above > 0 {
		return Incomparable
	}
	return tie
}

func (o *Ordering) add(t *term.Term, sign int32) {
	if o.Weights == nil || t.Head() == nil {
		o.weight += int(sign) * t.Weight()
		o.count(t, sign)
		return
	}
	o.weight += int(sign * o.Weights[t.Index()])
	for _, a := range t.Args() {
		o.add(a, sign)
	}
}

// count adds the occurrences of variables and markers.
func (o *Ordering) count(t *term.Term, sign int32) {
	if t.Kind() == term.KindApplication {
		for _, a := range t.Args() {
			if !a.Ground() {
				o.count(a, sign)
			}
		}
		return
	}
	for len(o.occurrences) <= t.Index() {
		o.occurrences = append(o.occurrences, 0)
	}
	before := o.occurrences[t.Index()]
	o.occurrences[t.Index()] += sign
	if sum := 2*before + sign; sum == 1 { // from 0 to 1, or back
		o.above += int(sign)
	} else if sum == -1 {
		o.below -= int(sign)
	}
}

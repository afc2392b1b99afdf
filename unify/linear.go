// A pattern fits a subject if it would match when every occurrence of a variable
// or marker were a new one. That is necessary for a match, and for a linear pattern
// it is enough.
//
// The markers cut a hedge into segments. A segment between two markers can go as
// far right as it fits and lose nothing, so no placement is ever undone. Each part
// of the pattern meets each part of the subject at most once.

package unify

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
)

func fits(p, s *term.Term) bool {
	switch {
	case p.Ground():
		return term.Equal(p, s)
	case isVariable(p):
		return isMarker(p) || !s.IsSequence()
	}
	return decomposable(p, s) && p.Weight() <= s.Weight() && fits(p.Head(), s.Head()) &&
		hedgeFits(p.Args(), s.Args(), fits)
}

func hedgeFits(pattern, subject term.Hedge, fits func(p, s *term.Term) bool) bool {
	n := slices.IndexFunc(pattern, isMarker)
	if n < 0 {
		return len(pattern) == len(subject) && segmentFits(pattern, subject, fits)
	}
	return segmentFits(pattern, subject, fits) && latest(pattern[n:], subject[n:], fits) >= 0
}

// segmentFits reports whether the pattern, up to its first marker, fits the start of the subject.
func segmentFits(pattern, subject term.Hedge, fits func(p, s *term.Term) bool) bool {
	for i, p := range pattern {
		if isMarker(p) {
			break
		}
		if i == len(subject) || !fits(p, subject[i]) {
			return false
		}
	}
	return true
}

// latest returns the most that the marker at the start of the pattern can take,
// or -1 if the pattern does not fit.
func latest(pattern, subject term.Hedge, fits func(p, s *term.Term) bool) int {
	place := len(subject)
	for anchored := true; len(pattern) > 0; anchored = false {
		marker := len(pattern) - 1
		for !isMarker(pattern[marker]) {
			marker--
		}
		segment := pattern[marker+1:]
		for place -= len(segment); place >= 0 && !segmentFits(segment, subject[place:], fits); place-- {
			if anchored {
				return -1
			}
		}
		if place < 0 {
			return -1
		}
		pattern = pattern[:marker]
	}
	return place
}

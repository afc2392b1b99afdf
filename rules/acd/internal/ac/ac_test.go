package ac_test

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/termtest"
	"github.com/clreason/clreason/internal/testenv"
	"github.com/clreason/clreason/rules/acd/internal/ac"
)

// acMatches returns the matches that the matcher offers, each as its values and the operands left over.
func acMatches(t *testing.T, pattern, subject *term.Term, partial bool, shares [3]ac.Share) map[string]bool {
	p := ac.NewPattern(pattern, func(v *term.Term) ac.Share { return shares[v.Index()] })
	m, found := ac.Matcher{Values: make([]*term.Term, 3)}, map[string]bool{}
	note := func(matched []bool) bool {
		var left term.Hedge
		for i, taken := range matched {
			if !taken {
				left = append(left, subject.Args()[i])
			}
		}
		found[acMatchText(m.Values, left)] = true
		return false
	}
	if partial {
		m.MatchPart(p, subject, note)
	} else {
		m.Match(p, subject, func() bool { return note(nil) })
	}
	if slices.ContainsFunc(m.Values, func(v *term.Term) bool { return v != nil }) {
		t.Fatalf("%v against %v left bindings behind", pattern, subject)
	}
	return found
}

func acMatchText(values, left term.Hedge) string {
	var bound, over []string
	for i, v := range values {
		if v != nil {
			bound = append(bound, fmt.Sprint(i, "=", termtest.SpellAC(v)))
		}
	}
	for _, t := range left {
		over = append(over, termtest.SpellAC(t))
	}
	slices.Sort(over)
	return fmt.Sprint(bound, over)
}

// acBruteForce tries every piece of the subject for every variable, and compares spellings.
func acBruteForce(pattern, subject *term.Term, partial bool, shares [3]ac.Share) map[string]bool {
	pieces, found := map[string]*term.Term{}, map[string]bool{}
	for s := range subject.Subterms() {
		pieces[termtest.SpellAC(s)] = s
		for part := range termtest.Parts(s) {
			pieces[termtest.SpellAC(part)] = part
		}
	}
	targets := map[string]term.Hedge{termtest.SpellAC(subject): nil}
	if partial && termtest.IsOperation(pattern) {
		for part, left := range termtest.Parts(subject) {
			targets[termtest.SpellAC(part)] = left
		}
	}
	values := make(term.Hedge, 3)
	var assign func(variables term.Hedge)
	assign = func(variables term.Hedge) {
		if len(variables) == 0 {
			if left, ok := targets[termtest.SpellAC(termtest.InstanceAC(pattern, values))]; ok {
				found[acMatchText(values, left)] = true
			}
			return
		}
		v := variables[0].Index()
		if values[v] != nil {
			assign(variables[1:])
			return
		}
		for _, piece := range pieces {
			if values[v] = piece; shares[v] != ac.OneOperand || !isOperandOf(piece.Head(), v, pattern) {
				assign(variables[1:])
			}
		}
		values[v] = nil
	}
	assign(slices.Collect(pattern.Variables()))
	return found
}

func isOperandOf(operator *term.Term, variable int, pattern *term.Term) bool {
	for s := range pattern.Subterms() {
		if termtest.IsOperation(s) && s.Head() == operator && slices.ContainsFunc(s.Args(), func(a *term.Term) bool {
			return a.Kind() == term.KindVariable && a.Index() == variable
		}) {
			return true
		}
	}
	return false
}

func TestMatchingAgainstBruteForce(t *testing.T) {
	testenv.Slow(t)
	r := rand.New(rand.NewPCG(5, 1))
	// A large number is a new node each time, and is wrapped as the engine wraps leaves.
	constant := func() *term.Term {
		return term.Hedge{term.Name("a"), term.Name("b"), term.Apply(term.Integer(1000))}[r.IntN(3)]
	}
	leaf := func() *term.Term {
		if r.IntN(4) == 0 {
			return constant()
		}
		return term.Variable(r.IntN(3), "X")
	}
	solvable, several := 0, 0
	for tried := 0; tried < 600; {
		pattern, subject := termtest.RandomAC(r, 2, leaf), termtest.RandomAC(r, 2, constant)
		if r.IntN(4) > 0 {
			values := term.Hedge{termtest.RandomAC(r, 1, constant), termtest.RandomAC(r, 1, constant), constant()}
			if subject = termtest.InstanceAC(pattern, values); termtest.IsOperation(subject) && r.IntN(2) == 0 {
				subject = term.Join(subject.Head(), subject, constant())
			}
			subject = termtest.ShuffleAC(r, subject)
		}
		if subject.Weight() > 9 || len(subject.Args()) > 4 || len(pattern.Args()) == 0 {
			continue
		}
		tried++
		var occurrences [3]int
		for v := range pattern.Variables() {
			occurrences[v.Index()]++
		}
		for _, partial := range []bool{false, true} {
			var shares [3]ac.Share
			all := acBruteForce(pattern, subject, partial, shares)
			if got := acMatches(t, pattern, subject, partial, shares); !maps.Equal(got, all) {
				t.Fatalf("%v against %v, partial %v:\ngot  %v\nwant %v", pattern, subject, partial, got, all)
			}
			solvable, several = solvable+min(len(all), 1), several+min(len(all)/2, 1)

			// OneOperand restricts only the occurrence that binds, so a repeated variable may get more.
			v := r.IntN(3)
			shares[v] = ac.OneOperand
			got, want := acMatches(t, pattern, subject, partial, shares), acBruteForce(pattern, subject, partial, shares)
			if !isSubset(want, got) || !isSubset(got, all) || occurrences[v] == 1 && len(got) != len(want) {
				t.Fatalf("%v against %v, partial %v, %d takes one:\ngot  %v\nwant %v", pattern, subject, partial, v, got, want)
			}

			for v, n := range occurrences {
				if shares[v] = ac.AnyShare; n == 1 && r.IntN(4) > 0 {
					shares[v] = ac.SomeShare
				}
			}
			if got := acMatches(t, pattern, subject, partial, shares); !isSubset(got, all) || len(got) == 0 && len(all) > 0 {
				t.Fatalf("%v against %v, partial %v, shares %v:\ngot %v\nof  %v", pattern, subject, partial, shares, got, all)
			}
		}
	}
	if solvable < 400 || several < 100 {
		t.Errorf("only %d problems had a match, and %d several", solvable, several)
	}
}

func isSubset(small, large map[string]bool) bool {
	for k := range small {
		if !large[k] {
			return false
		}
	}
	return true
}

func TestMatchingStops(t *testing.T) {
	plus := term.Operator("+")
	var operands term.Hedge
	for i := range 60 {
		operands = append(operands, term.Integer(int64(i)))
	}
	asked, offered := 0, 0
	m := ac.Matcher{Values: make([]*term.Term, 2), Stop: func() bool { asked++; return asked > 1000 }}
	p := ac.NewPattern(term.Join(plus, term.Variable(0, "X"), term.Variable(1, "Y")), nil)
	if m.Match(p, term.Join(plus, operands...), func() bool { offered++; return false }) || offered == 0 || offered > 1000 {
		t.Errorf("%d matches were offered", offered)
	}
}

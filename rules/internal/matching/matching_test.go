package matching_test

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/testenv"
	"github.com/clreason/clreason/rules/internal/matching"
	"github.com/clreason/clreason/rules/internal/program"
	"github.com/clreason/clreason/rules/internal/syntax"
	"github.com/clreason/clreason/unify"
)

// read returns a nil pattern if the problem is refused.
func read(pattern, subject string) (p, s term.Hedge) {
	q, _ := syntax.Sources{}.ParseMatch("("+pattern+")", subject, 1)
	if q == nil {
		return nil, nil
	}
	return q.Body[0].Output[0], q.Body[0].Input
}

func show(sigma term.Substitution) string {
	var parts []string
	for _, b := range sigma {
		parts = append(parts, b.Variable.Text()+" = "+syntax.FormatHedge(b.Value))
	}
	slices.Sort(parts)
	return strings.Join(parts, ", ")
}

// A sequel goes on with what is left of the subject.
type sequel func(rest term.Hedge, sigma term.Substitution)

// naive is the definition: it matches the pattern with each start of the subject, by plain backtracking.
func naive(pattern, subject term.Hedge, sigma term.Substitution, k sequel) {
	if len(pattern) == 0 {
		k(subject, sigma)
		return
	}
	p, head := pattern[0], program.Functor(pattern[0])
	next := func(rest term.Hedge, sigma term.Substitution) { naive(pattern[1:], rest, sigma, k) }
	taken := func(rest term.Hedge) term.Hedge { return subject[:len(subject)-len(rest)] }
	switch {
	case p.Kind() == term.KindMarker:
		for n := range len(subject) + 1 {
			bind(p, subject[:n], sigma, func(sigma term.Substitution) { next(subject[n:], sigma) })
		}
	case head == program.Either:
		for _, alternative := range p.Args() {
			naive(alternative.Args(), subject, sigma, next)
		}
	case head == program.Named:
		naive(p.Args()[1].Args(), subject, sigma, func(rest term.Hedge, sigma term.Substitution) {
			whole(p.Args()[0].Args(), taken(rest), sigma, func(sigma term.Substitution) { next(rest, sigma) })
		})
	case head == program.Typed:
		has := matching.TypeTest(p.Args()[1].Args()[0])
		naive(p.Args()[0].Args(), subject, sigma, func(rest term.Hedge, sigma term.Substitution) {
			if !slices.ContainsFunc(taken(rest), func(t *term.Term) bool { return !has(t) }) {
				next(rest, sigma)
			}
		})
	case len(subject) > 0:
		naiveTerm(p, subject[0], sigma, func(sigma term.Substitution) { next(subject[1:], sigma) })
	}
}

func naiveTerm(p, t *term.Term, sigma term.Substitution, k func(term.Substitution)) {
	switch head := program.Functor(p); {
	case p.Kind() == term.KindVariable:
		bind(p, term.Hedge{t}, sigma, k)
	case head.Kind() == term.KindContextVariable:
		for _, split := range contexts(t) {
			bind(head, split[:1], sigma, func(sigma term.Substitution) { whole(p.Args(), split[1:], sigma, k) })
		}
	case !head.Ground():
		bind(head, term.Hedge{program.Functor(t)}, sigma, func(sigma term.Substitution) { whole(p.Args(), t.Args(), sigma, k) })
	case term.Equal(head, program.Functor(t)):
		whole(p.Args(), t.Args(), sigma, k)
	}
}

// contexts returns each context of t in pre-order, with the term in its hole.
func contexts(t *term.Term) []term.Hedge {
	all := []term.Hedge{{term.Hole(), t}}
	for i, a := range t.Args() {
		for _, split := range contexts(a) {
			all = append(all, term.Hedge{term.Apply(t.Head(), slices.Concat(t.Args()[:i], split[:1], t.Args()[i+1:])...), split[1]})
		}
	}
	return all
}

func whole(pattern, subject term.Hedge, sigma term.Substitution, k func(term.Substitution)) {
	naive(pattern, subject, sigma, func(rest term.Hedge, sigma term.Substitution) {
		if len(rest) == 0 {
			k(sigma)
		}
	})
}

func bind(v *term.Term, value term.Hedge, sigma term.Substitution, k func(term.Substitution)) {
	switch old, bound := sigma.Lookup(v); {
	case program.Anonymous(v) || bound && slices.EqualFunc(old, value, term.Equal):
		k(sigma)
	case !bound:
		k(append(slices.Clip(sigma), term.Binding{Variable: v, Value: value}))
	}
}

// randomHedge replaces each T in one of the forms by a term, each H by a hedge, and each N by a name or nothing.
func randomHedge(r *rand.Rand, leaves, forms []string, depth int) string {
	terms := make([]string, 1+r.IntN(3))
	for i := range terms {
		form := leaves[r.IntN(len(leaves))]
		if depth > 0 && r.IntN(5) < 2 {
			form = forms[r.IntN(len(forms))]
		}
		for _, c := range form {
			switch c {
			case 'H':
				terms[i] += randomHedge(r, leaves, forms, depth-1)
			case 'T':
				terms[i] += []string{"a", "i_", "f(s_)", "c_(a)"}[r.IntN(4)]
			case 'N':
				terms[i] += []string{"", "", "", "A", "B", "C", "D"}[r.IntN(7)]
			default:
				terms[i] += string(c)
			}
		}
	}
	return strings.Join(terms, ", ")
}

var (
	plainLeaves    = []string{"a", "i_N", "s_N", "s_N", "s_N"}
	plainForms     = []string{"f(H)", "f_N(H)", "c_N(T)", "c_N(f(H))"}
	extendedLeaves = append([]string{"s_N ? integer", "i_N ? atom", "s_N ? head(f)"}, plainLeaves...)
	extendedForms  = append([]string{"((H) | (H))", "(T | eps | s_)", "i_N @ (H)", "s_N @ (H)", "c_N(i_N @ (T | 1))"}, plainForms...)
)

func randomSubject(r *rand.Rand) string {
	return randomHedge(r, []string{"a", "a", "b", "1"}, []string{"f(H)", "f(H)", "g(H)"}, 2)
}

func TestMatchersAreThoseOfTheDefinition(t *testing.T) {
	testenv.Slow(t)
	r, several, counted := rand.New(rand.NewPCG(1, 14)), 0, 0
	for range 6000 {
		text, subjectText := randomHedge(r, extendedLeaves, extendedForms, 2), randomSubject(r)
		pattern, subject := read(text, subjectText)
		if pattern == nil {
			continue
		}
		var want, got []string
		whole(pattern, subject, nil, func(sigma term.Substitution) { want = append(want, show(sigma)) })
		for m := matching.Match(pattern, subject); !m.Done(); {
			if sigma, _, ok := m.Next(t.Context()); ok {
				got = append(got, show(sigma))
			}
		}
		if !slices.Equal(got, want) || len(want) > 0 && !matching.Fits(t.Context(), pattern, subject) {
			t.Fatalf("%s on %s:\n got %q\nwant %q", text, subjectText, got, want)
		}
		if matching.Linear(pattern) {
			if n, _ := matching.Count(t.Context(), nil, pattern, subject, 1); n.Int64() != int64(len(want)) {
				t.Fatalf("%s on %s: counted %v of %d", text, subjectText, n, len(want))
			}
			counted += min(len(want), 1)
		}
		if printed := syntax.FormatHedge(pattern); len(want) > 1 {
			several++
			if again, _ := read(printed, subjectText); !slices.EqualFunc(again, pattern, term.Equal) {
				t.Fatalf("%s prints as %s, which reads as %s", text, printed, syntax.FormatHedge(again))
			}
		}
	}
	if min(several, counted) < 300 {
		t.Errorf("only %d problems had several matchers, and %d were counted", several, counted)
	}
}

func TestCountUnderProximityIsThatOfTheList(t *testing.T) {
	proximity := new(unify.Proximity)
	for pair, degree := range map[string]float64{"ab": 0.7, "bc": 0.6, "fg": 0.6, "gh": 0.4} {
		if err := proximity.Add(term.Name(pair[:1]), term.Name(pair[1:]), degree); err != nil {
			t.Fatal(err)
		}
	}
	r, several := rand.New(rand.NewPCG(2, 14)), 0
	for range 1500 {
		text, subjectText, cut := randomHedge(r, plainLeaves, plainForms, 2), randomSubject(r), []float64{0.5, 0.7}[r.IntN(2)]
		pattern, subject := read(text, subjectText)
		if !matching.Linear(pattern) || len(subjectText) > 24 {
			continue
		}
		want := int64(0)
		for m := proximity.Match(pattern, subject, cut); !m.Done(); {
			if _, _, ok := m.Next(t.Context()); ok {
				want++
			}
		}
		if n, _ := matching.Count(t.Context(), proximity, pattern, subject, cut); n.Int64() != want {
			t.Fatalf("%s on %s at %v: counted %v of %d", text, subjectText, cut, n, want)
		}
		if want > 1 {
			several++
		}
	}
	if several < 100 {
		t.Errorf("only %d problems had several matchers", several)
	}
}

func TestCountsAreBinomials(t *testing.T) {
	for form, around := range map[string]string{"%s": "%s", "f(%s)": "f(%s)", "c_(f(%s))": "g(a, f(%s))"} {
		pattern, s := read(fmt.Sprintf(form, strings.Repeat("s_, a, ", 100)+"s_"), fmt.Sprintf(around, strings.Repeat("a, ", 199)+"a"))
		if n, err := matching.Count(t.Context(), nil, pattern, s, 1); err != nil || n.Cmp(new(big.Int).Binomial(200, 100)) != 0 {
			t.Errorf("%s: counted %v, %v", form, n, err)
		}
	}
}

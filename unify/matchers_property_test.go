package unify_test

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/testenv"
)

// The brute force follows the definition: it tries every value that is close to a
// piece of the subject for every variable, and measures the instance against the subject.

var alphabet = []string{"a", "b", "c", "d"}

// degrees is a relation on the alphabet, keyed by two symbols in order.
type degrees map[string]float64

func parts(t *term.Term) (*term.Term, term.Hedge) {
	if t.Head() == nil {
		return t, nil
	}
	return t.Head(), t.Args()
}

func build(head *term.Term, args term.Hedge) *term.Term {
	if len(args) == 0 {
		return head
	}
	return term.Apply(head, args...)
}

func (d degrees) between(h, k term.Hedge) float64 {
	if len(h) != len(k) {
		return 0
	}
	least := 1.0
	for i := range h {
		f, fArgs := parts(h[i])
		g, gArgs := parts(k[i])
		if f != g {
			least = min(least, d[min(f.Text(), g.Text())+" "+max(f.Text(), g.Text())])
		}
		least = min(least, d.between(fArgs, gArgs))
	}
	return least
}

func (d degrees) near(h term.Hedge, cut float64) (all []term.Hedge) {
	if len(h) == 0 {
		return []term.Hedge{nil}
	}
	f, args := parts(h[0])
	for _, g := range append(ruleHedge(strings.Join(alphabet, " ")), term.Hole()) {
		if d.between(term.Hedge{f}, term.Hedge{g}) >= cut {
			for _, below := range d.near(args, cut) {
				for _, rest := range d.near(h[1:], cut) {
					all = append(all, append(term.Hedge{build(g, below)}, rest...))
				}
			}
		}
	}
	return all
}

func contextsOf(t *term.Term) term.Hedge {
	all := term.Hedge{term.Hole()}
	for i, a := range t.Args() {
		for _, c := range contextsOf(a) {
			all = append(all, term.Apply(t.Head(), slices.Replace(slices.Clone(t.Args()), i, i+1, c)...))
		}
	}
	return all
}

func piecesFor(kind term.Kind, h term.Hedge) (all []term.Hedge) {
	if kind == term.KindMarker {
		all = append(all, nil)
	}
	for i, t := range h {
		switch f, _ := parts(t); kind {
		case term.KindVariable:
			all = append(all, term.Hedge{t})
		case term.KindFunctionVariable:
			all = append(all, term.Hedge{f})
		case term.KindContextVariable:
			all = slices.AppendSeq(all, slices.Chunk(contextsOf(t), 1))
		default:
			for j := i; j < len(h); j++ {
				all = append(all, h[i:j+1])
			}
		}
		all = append(all, piecesFor(kind, t.Args())...)
	}
	return all
}

func instance(h term.Hedge, s term.Substitution, filling term.Hedge) (result term.Hedge) {
	for _, t := range h {
		f, args := parts(t)
		args = instance(args, s, filling)
		switch value, _ := s.Lookup(f); f.Kind() {
		case term.KindHole:
			result = append(result, filling...)
		case term.KindVariable, term.KindMarker:
			result = append(result, value...)
		case term.KindContextVariable:
			result = append(result, instance(value, nil, args)...)
		case term.KindFunctionVariable:
			result = append(result, build(value[0], args))
		default:
			result = append(result, build(f, args))
		}
	}
	return result
}

// bruteForce returns false if there are too many substitutions to try.
func (d degrees) bruteForce(pattern, subject term.Hedge, cut float64) (all []string, ok bool) {
	tries := []term.Substitution{nil}
	for v := range term.Apply(term.Hole(), pattern...).Variables() {
		if _, bound := tries[0].Lookup(v); bound {
			continue
		}
		values := map[string]term.Hedge{}
		for _, piece := range piecesFor(v.Kind(), subject) {
			for _, value := range d.near(piece, cut) {
				values[value.String()] = value
			}
		}
		if len(tries)*len(values) > 3000 {
			return nil, false
		}
		var longer []term.Substitution
		for _, s := range tries {
			for _, value := range values {
				longer = append(longer, append(slices.Clip(s), term.Binding{Variable: v, Value: value}))
			}
		}
		if tries = longer; len(tries) == 0 {
			break
		}
	}
	for _, s := range tries {
		if degree := d.between(instance(pattern, s, nil), subject); degree >= cut {
			all = append(all, spell(s, degree))
		}
	}
	return all, true
}

// rank is what decides the order: the length of each hedge, and the place of each hole.
func rank(s term.Substitution) (key []int) {
	for _, b := range s {
		if b.Variable.Kind() == term.KindContextVariable {
			key = append(key, slices.Index(slices.Collect(b.Value[0].Subterms()), term.Hole()))
		} else {
			key = append(key, len(b.Value))
		}
	}
	return key
}

func randomHedge(r *rand.Rand, words []string, length, depth int) string {
	var text strings.Builder
	for range length {
		switch word := words[r.IntN(len(words))]; {
		case word[0] == 'i' || word[0] == 's':
			text.WriteString(word + " ")
		case strings.HasPrefix(word, "c_"):
			text.WriteString("(" + word + " " + randomHedge(r, append([]string{"i_X", "i_Y", "f_F"}, words[:2]...), 1, depth-1) + ")")
		default:
			if args := randomHedge(r, words, r.IntN(3)*min(max(depth, 0), 1), depth-1); args != "" || word[0] == 'f' {
				word = "(" + word + " " + args + ")"
			}
			text.WriteString(word + " ")
		}
	}
	return text.String()
}

func TestMatchersAgainstBruteForce(t *testing.T) {
	testenv.Slow(t)
	r := seeded()
	variables := []string{"i_X", "i_Y", "s_X", "s_Y", "f_F", "c_C", "c_D"}
	var exact, inexact, several int
	for range 4000 {
		d, cut := degrees{}, []float64{1, 1, 0.3, 0.5, 0.7}[r.IntN(5)]
		for i, a := range alphabet {
			for _, b := range alphabet[i+1:] {
				if r.IntN(2) == 0 {
					d[a+" "+b] = float64(3+2*r.IntN(3)) / 10
				}
			}
		}
		// Few variables for each pattern, so that they repeat.
		words := []string{alphabet[r.IntN(4)], alphabet[r.IntN(4)]}
		for range 3 {
			words = append(words, variables[r.IntN(len(variables))])
		}
		switch r.IntN(3) {
		case 0:
			words = append(words, words[2], words[2], words[2])
		case 1:
			words = append(words, "s_X", "s_Y", "s_X", "s_Y", "c_C")
		}
		pattern := ruleHedge(randomHedge(r, words, 1+r.IntN(3), 1))
		subject := ruleHedge(randomHedge(r, alphabet[:2+r.IntN(3)], 1+r.IntN(3), r.IntN(3)))
		if r.IntN(3) == 0 && len(subject) == 1 {
			twins := d.near(subject, 0.3)
			subject = append(subject, twins[r.IntN(len(twins))]...)
		}
		if term.Apply(term.Hole(), subject...).Weight() > 9 {
			continue
		}
		want, ok := d.bruteForce(pattern, subject, cut)
		if !ok {
			continue
		}
		var got []string
		var ranks [][]int
		for m := relation(t, d).Match(pattern, subject, cut); !m.Done(); {
			if s, degree, ok := m.Next(t.Context()); ok {
				got, ranks = append(got, spell(s, degree)), append(ranks, rank(s))
			}
		}
		if !slices.IsSortedFunc(ranks, slices.Compare) || !slices.Equal(slices.Sorted(slices.Values(got)), slices.Sorted(slices.Values(want))) {
			t.Fatalf("%s against %s at %v in %v:\ngot  %q\nwant %q", pattern, subject, cut, d, got, want)
		}
		switch {
		case len(got) == 0:
		case cut < 1:
			inexact++
		case len(got) > 1:
			several++
		default:
			exact++
		}
	}
	if min(exact, inexact, several) < 50 {
		t.Errorf("too few solvable problems: %d with one exact matcher, %d with several, %d by proximity", exact, several, inexact)
	}
}

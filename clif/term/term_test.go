package term_test

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/termtest"
)

func grammar(scope *termtest.Scope) termtest.Grammar {
	return termtest.Grammar{Heads: scope.Hedge("f ?x"), Arguments: scope.Hedge("a f ?x ?y ...s ...t")}
}

func TestLeavesOfDifferentKindsDiffer(t *testing.T) {
	leaves := term.Hedge{
		term.Name("7"), term.Numeral("7"), term.String("7"), term.FreeMarker("7"),
		term.Symbol(7, "7"), term.Variable(7, "7"), term.Marker(7, "7"), term.Apply(term.Symbol(7, "7")),
	}
	for i, s := range leaves {
		for j, u := range leaves {
			if term.Equal(s, u) != (i == j) {
				t.Errorf("leaves %d and %d: Equal = %v", i, j, i != j)
			}
		}
	}
	if term.Numeral("007") != term.Numeral("7") || term.Numeral("000").Text() != "0" {
		t.Error("leading zeros count")
	}
	if !term.Equal(term.Variable(1, "x"), term.Variable(1, "y")) {
		t.Error("a label counts")
	}
}

func TestSequences(t *testing.T) {
	skolem := term.SequenceSymbol(1, "sk")
	for s, want := range map[*term.Term]bool{
		term.Marker(0, ""): true, term.FreeMarker("...s"): true, term.Apply(skolem): true,
		skolem: false, term.Variable(0, ""): false, term.Apply(term.Name("f"), term.Marker(0, "")): false,
	} {
		if s.IsSequence() != want {
			t.Errorf("%s: IsSequence = %v", s, !want)
		}
	}
}

func TestTermsAgreeWithTheirText(t *testing.T) {
	var scope termtest.Scope
	var bank term.Bank
	leaves := map[string]*term.Term{}
	var share func(*term.Term) *term.Term
	share = func(s *term.Term) *term.Term {
		if s.Kind() != term.KindApplication {
			if leaves[s.Text()] == nil {
				leaves[s.Text()] = s
			}
			return leaves[s.Text()]
		}
		var args term.Hedge
		for _, a := range s.Args() {
			args = append(args, share(a))
		}
		return bank.Apply(share(s.Head()), args)
	}
	r, g, shared := rand.New(rand.NewPCG(1, 1)), grammar(&scope), map[string]*term.Term{}
	for range 5000 {
		s, other := g.Term(r, 3), g.Term(r, 1)
		text := s.String()
		tokens := strings.Fields(strings.NewReplacer("(", " ", ")", " ").Replace(text))
		markers, variables := strings.Count(text, "..."), strings.Count(text, "?")
		if s.HasMarker() != (markers > 0) || s.Ground() != (markers+variables == 0) || s.Weight() != len(tokens)-markers {
			t.Fatalf("%s: wrong flags or weight", s)
		}
		if len(slices.Collect(s.Variables())) != markers+variables ||
			len(slices.Collect(s.Subterms())) != len(tokens)+strings.Count(text, "(") {
			t.Fatalf("%s: wrong number of variables or subterms", s)
		}
		if !term.Equal(s, scope.Term(text)) || term.Equal(s, other) != (text == other.String()) {
			t.Fatalf("Equal is wrong on %s and its copy or %s", s, other)
		}
		inBank := share(s)
		if !term.Equal(s, inBank) || shared[text] != nil && shared[text] != inBank {
			t.Fatalf("%s is not shared", s)
		}
		shared[text] = inBank
	}
}

package acd

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/internal/notation"
)

func TestPlainTextIsWhatThePrinterWrites(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 4))
	names := term.Hedge{notation.Cons, notation.List}
	for _, text := range []string{"f", "f", "g", "s", "Big", "a b", "", "mod", "-", "~", "=", "++", "$max", ":-"} {
		names = append(names, term.Name(text))
	}
	var random func(depth int) *term.Term
	random = func(depth int) *term.Term {
		name := names[r.IntN(len(names))]
		if depth == 0 || r.IntN(5) == 0 {
			return []*term.Term{name, name, term.Integer(-3), term.Symbol(0, "X")}[r.IntN(4)]
		}
		args := make(term.Hedge, 1+r.IntN(3))
		for i := range args {
			args[i] = random(depth - 1)
		}
		return term.Apply(name, args...)
	}
	for range 2000 {
		subject, bytes := random(3), r.IntN(150)
		all := printer.Terms(term.Hedge{subject})
		least, fits := printer.Start(term.Hedge{subject}, bytes)
		got, whole := plainText(subject, bytes)
		if whole != fits || len(got) > bytes || !strings.HasPrefix(all, got) || !strings.HasPrefix(got, least) {
			t.Fatalf("%s in %d bytes: got %q, %v", all, bytes, got, whole)
		}
	}
}

package term_test

import (
	"testing"

	"github.com/clreason/clreason/clif/term"
)

func TestString(t *testing.T) {
	f, a := term.Name("f"), term.Name("a")
	for want, x := range map[string]*term.Term{
		`x'`: term.Name("x'"), `é`: term.Name("é"), `http://a/b`: term.Name("http://a/b"),
		`""`: term.Name(""), `"a b"`: term.Name("a b"), `"and"`: term.Name("and"), `"12"`: term.Name("12"),
		`"...x"`: term.Name("...x"), `"//"`: term.Name("//"), `"cl:text"`: term.Name("cl:text"),
		`"\"\\"`: term.Name(`"\`), `"\u001B"`: term.Name("\x1b"), `"e\u0301"`: term.Name("e\u0301"),
		`'it\'s\u000A'`: term.String("it's\n"), `7`: term.Numeral("007"),
		`?3`: term.Variable(3, ""), `...4`: term.Marker(4, ""), `"my x"`: term.Variable(0, "my x"),
		`(f)`:              term.Apply(f),
		`((f a) (f) ...s)`: term.Apply(term.Apply(f, a), term.Apply(f), term.Marker(0, "...s")),
	} {
		if got := x.String(); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestStringOfDeepTerm(t *testing.T) {
	const depth = 200_000
	x := term.Name("a")
	for range depth {
		x = term.Apply(term.Apply(term.Name("f"), x))
	}
	if got, want := len(x.String()), 1+depth*len("((f ))"); got != want {
		t.Errorf("%d bytes, want %d", got, want)
	}
}

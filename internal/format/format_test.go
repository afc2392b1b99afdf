package format

import (
	"errors"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/clreason/clreason/internal/lexical"
)

var layouts = []struct{ name, path, text, want string }{
	{"nothing", "a.clif", " \n\t\n", ""},
	{
		"operands line up", "a.clif",
		"\n\n  ( forall(x\ny)  \n\t(if\t(and (p x)\n(q  y) )\n(or\n(r x)(r y))))",
		"(forall (x\n         y)\n  (if (and (p x)\n           (q y))\n      (or\n        (r x) (r y))))\n",
	},
	{"wide characters", "a.clif", "(部分 (f a)\n(f b))", "(部分 (f a)\n      (f b))\n"},
	{"blank lines", "a.clif", "(p)\n \n(q)\n\n\n\n\n(r)\n\n", "(p)\n\n(q)\n\n\n(r)\n"},
	{"a text that is not indented", "a.clif", "(cl-text t\n(p)\n   (q)\n  )", "(cl-text t\n(p)\n(q)\n)\n"},
	{"a text that is indented", "a.clif", "(cl:ttl t (cl:text\n\t(p)\n(q)\n  ))", "(cl:ttl t (cl:text\n  (p)\n  (q)\n))\n"},
	{
		"a sentence after its comment", "a.clif",
		"(cl:comment 'one' (p))\n(cl:comment 'two' (not\n(p)))",
		"(cl:comment 'one' (p))\n(cl:comment 'two'\n  (not\n    (p)))\n",
	},
	{
		"strings and comments", "a.clif",
		"   /* a  \n  b */\n(and\n// c  (  \n(p ' x  \n y' )   // d\n        // e\n)",
		"   /* a  \n  b */\n(and\n  // c  (\n  (p ' x  \n y')   // d\n       // e\n)\n",
	},
	{
		"what the reader skips with a warning", "a.clif",
		"  ; it's (\n(cl-comment ‘a  b’ )\n( p ) %(one)%  %implied\n",
		"; it's (\n(cl-comment ‘a  b’)\n(p) %(one)%  %implied\n",
	},
	{"no-break spaces", "a.clif", "(not\n\u00a0\u00a0\u00a0(p\u00a0a))", "(not\n  (p a))\n"},
	{
		"SUO-KIF", "a.kif",
		"(=>\n     (holdsDuring ?T\n (p ?X))\n;  (q\n\t(exists (?Y)\n(r ?Y \"a  ;\n b\")))",
		"(=>\n  (holdsDuring ?T\n    (p ?X))\n  ;  (q\n  (exists (?Y)\n    (r ?Y \"a  ;\n b\")))\n",
	},
	{"the sign of a lost parenthesis", "a.kif", "(p  a\n(q b))", "(p a\n(q b))\n"},
	{
		"TPTP", "a.p",
		"# E\n  fof(a,axiom,\n! [X] :\n? [Y] :\n( ( p(X,\nY)\n& q(Y) )\n=>   X=Y ),\nf(a:=b) ). % c ",
		"# E\nfof(a,axiom,\n    ! [X] :\n    ? [Y] :\n      ( ( p(X,\n            Y)\n        & q(Y) )\n     => X = Y ),\n    f(a:=b) ). % c\n",
	},
	{"a quantifier on the first line", "a.p", "fof(a, axiom, ![X]:\np(X)\n).", "fof(a, axiom, ![X]:\n    p(X)\n).\n"},
	{
		"rules", "a.rho",
		" a::(i_X ,-1)==>f(i_X,\ni_Y):-\n% c\n\tundefined  :: g(\ni_X\n) ==> i_Y.",
		"a :: (i_X, -1) ==> f(i_X,\n                     i_Y) :-\n    % c\n    undefined  :: g(\n        i_X\n    ) ==> i_Y.\n",
	},
	{"ACD", "a.ACD", "one   @ f(X,Y)<=>\nX/\\~Y.\nthree@g(X)<=>X.", "one   @ f(X, Y) <=>\n    X/\\~Y.\nthree @ g(X) <=> X.\n"},
	{"CRLF", "a.clif", "(not \r\n(p 'a\r\nb'))// c \r\n\r\n(q)", "(not\r\n  (p 'a\r\nb'))// c\r\n\r\n(q)\r\n"},
	{"CR", "a.kif", "(not\r(p)) ; c\r(q)", "(not\r  (p)) ; c\r(q)\r"},
	{"mixed line endings", "a.clif", "(and\n(p)\r\n(q))", "(and\n  (p)\r\n  (q))\n"},
	{"combining marks", "a.clif", "(e\u0301  \u0301a\n\u212b )", "(e\u0301 \u0301a\n  \u212b)\n"},
	{"the end mark of DOS", "a.clif", "( p )\x1a", "(p)\n\x1a"},
}

func TestLayout(t *testing.T) {
	for _, c := range layouts {
		t.Run(c.name, func(t *testing.T) {
			got, err := Source(c.path, []byte(c.text))
			if err != nil || string(got) != c.want {
				t.Fatalf("got %v and\n%s\nwant\n%s", err, got, c.want)
			}
			checkFormatted(t, c.path, []byte(c.text), got)
		})
	}
}

func TestEncodingIsKept(t *testing.T) {
	for _, e := range []encoding.Encoding{
		unicode.UTF8BOM, charmap.Windows1252,
		unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
		utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), utf32.UTF32(utf32.BigEndian, utf32.UseBOM),
	} {
		text, _ := e.NewEncoder().String(" (café\u00a0 (f €)\r\n(g é) )")
		want, _ := e.NewEncoder().String("(café (f €)\r\n      (g é))\r\n")
		if got, err := Source("a.clif", []byte(text)); err != nil || string(got) != want || want == "" {
			t.Errorf("%v: got %q and %v, want %q", e, got, err, want)
		}
	}
}

func TestRefusals(t *testing.T) {
	for _, c := range []struct {
		path, text, place string
		want              error
	}{
		{"a.clif", "(p)\n(forall (x) (p x)", "a.clif:2:1: ", ErrSyntax},
		{"a.clif", "(p \x00)", "a.clif: ", ErrSyntax},
		{"a.kif", "(p \"a)", "a.kif:1:4: ", ErrSyntax},
		{"a.p", "fof(a, axiom, p & ).", "a.p:1:19: ", ErrSyntax},
		{"a.rho", "a :: b ==> c d.", "a.rho:1:14: ", ErrSyntax},
		{"a.rho", "a :: b ==> c", "a.rho:1:13: ", ErrSyntax},
		{"a.acd", "f(X <=> X.", "a.acd:1:", ErrSyntax},
		{"a.ttl", "<a> <b> <c> .", "a.ttl: ", ErrNotation},
	} {
		got, err := Source(c.path, []byte(c.text))
		if got != nil || !errors.Is(err, c.want) || !strings.Contains(err.Error(), c.place) {
			t.Errorf("%q: got %q and %v, want %v at %s", c.text, got, err, c.want, c.place)
		}
	}
}

func TestGuardSeesEveryChange(t *testing.T) {
	d, err := scan(lexical.CLIF, []byte("(p a b) // c\n(q)"))
	if err != nil {
		t.Fatal(err)
	}
	for text, same := range map[string]bool{
		"( p\na b )// c \n(q)": true,
		"(p ab) // c\n(q)":     false, "(p a b) // c (q)": false, "(p a b)\n(q)": false,
		"(p a b) // c\n": false, "(p a b) // c\n(q)(r)": false,
	} {
		if err := d.compare(lexical.CLIF, []byte(text)); (err == nil) != same {
			t.Errorf("%q: got %v", text, err)
		}
	}
}

func TestDeepNestingGivesNoHugeResult(t *testing.T) {
	const depth = 5000
	got, err := Source("a.clif", []byte(strings.Repeat("(not\n", depth)+"(p)"+strings.Repeat(")", depth)))
	if err != nil || len(got) > depth*(maxIndent+10) {
		t.Errorf("got %d bytes and %v", len(got), err)
	}
}

func FuzzSource(f *testing.F) {
	paths := []string{"a.clif", "a.kif", "a.p", "a.rho", "a.acd"}
	for _, c := range layouts {
		for i, path := range paths {
			if strings.EqualFold(path, c.path) {
				f.Add(uint8(i), []byte(c.text))
			}
		}
	}
	f.Fuzz(func(t *testing.T, notation uint8, text []byte) {
		if strings.Contains(string(text), "include") {
			t.Skip("it would read other files")
		}
		path := paths[int(notation)%len(paths)]
		formatted, err := Source(path, text)
		if err == nil {
			checkFormatted(t, path, text, formatted)
		} else if !errors.Is(err, ErrSyntax) {
			t.Error(err)
		}
	})
}

package syntax

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/clreason/clreason/clif"
)

func TestTablesAsSpreadsheetsSaveThem(t *testing.T) {
	const want = "proximity(café, 'tea room', 0.6).\nproximity(1, 'a,b', 0.07).\n"
	for text, warnings := range map[string]int{
		"café,tea room,0.6\n1,\"a,b\",0.07\n":                                   0,
		"café;tea room;0,6\r\n1;a,b;,07\r\n":                                    0,
		"café,tea room,\"0,6\"\r1,\"a,b\",7E-02":                                0,
		"\uFEFFsep=;\ncafé;tea room;60%\n1;a,b;7,0 %\n":                         0,
		"a\tb\tDegree\ncafe\u0301\ttea\u00a0room\t.6\u00a0\n1\ta,b\t+0.070\n":   0,
		";;;\n\n;a;b;score;\n;café;tea room;0,6;\n;;;\n \n;1;a,b;0,07;\n;;;\n":  0,
		"a|b|weight\ncafé|tea room|0.6\na|b|weight\n1|a,b|0.07":                 0,
		"café\t\ttea room\t0.6\n1\t\t\ta,b\t0.07":                               0,
		"\ta\t\tb\tdegree\n\tcafé\t\ttea room\t0.6\n\t1\t\ta,b\t0.07":           0,
		"degree,a,b\n0.6,café,tea room\n0.07,1,\"a,b\"\n":                       0,
		"a;;b;degree\ncafé;;tea room;0,6\n1;;a,b;0,07\n":                        0,
		"a;b;degree;note\ncafé;tea room;0,6;0,3\n1;a,b;0,07\n":                  1,
		"Wort;Synonym;Grad\ncafé;tea room;0,6\n1;a,b;0,07\n":                    1,
		"Synonyms;;\nof 2024;;\n\na;b;degree\ncafé;tea room;0,6\n1;a,b;0,07\n":  2,
		"\"a\",\"b\",\"degree\"\n\"café\", \"tea room\",0.6\n1,\"'a,b'\",.07\n": 0,
	} {
		p, diagnostics := ParseProximity(nil, "WORDS.CSV", []byte(text))
		if p == nil || facts(p) != want || len(diagnostics) != warnings {
			t.Errorf("%q reads as %q; %v", text, facts(p), diagnostics)
		}
	}
}

func TestTableErrorsNameTheCause(t *testing.T) {
	for text, want := range map[string]string{
		"a,b,0,6":                   "write 0.6",
		"a;1,5;0,6":                 "write 1.5 or '1,5'",
		"0.6,a,b":                   "last column",
		"a,b,degree\n,b,0.6,0.3":    "no title",
		"a,,b,degree\na,b,c,0.6":    "no title",
		"a,b,degree\n,b,0.6":        "one is missing",
		"a b 0.6":                   "one field",
		"Synonyms\na,b,0.6":         "remove a title",
		"a;b;0,6\nb;c;0,6\nc,d,0.5": "put ';' between",
		"a,b,0.6,checked":           "4 fields",
		"a,,0.6":                    "one is missing",
		"“a”,b,0.6":                 "typographic quote",
		"a,b,O.6":                   "must be a number",
		"a,b,0.6\nc,d,high":         "must be a number",
		"a;b;1,5":                   "below 1",
		"a,b,0.6\nc,\"d\"e,0.5":     "quote is out of place",
		"a,b,60%\nb,a,0.7\n,,\n":    "first given at",
	} {
		p, diagnostics := ParseProximity(nil, "p.csv", []byte(text))
		if p != nil || len(diagnostics) != 1 || !strings.Contains(diagnostics[0].Message, want) {
			t.Errorf("%q: got %v, want %q", text, diagnostics, want)
		}
	}
}

func TestEmptyFieldBetweenTabsKeepsItsColumn(t *testing.T) {
	for _, row := range []string{"a\tb\t\t0.9", "a\t\t0.5\t0.9", "\tb\t0.5\t0.9"} {
		p, diagnostics := ParseProximity(nil, "p.tsv", []byte("first\tsecond\tdegree\tconfidence\n"+row))
		if p != nil || len(diagnostics) != 2 || !strings.Contains(diagnostics[1].Message, "one is missing") {
			t.Errorf("%q reads as %q; %v", row, facts(p), diagnostics)
		}
	}
}

func TestIncludesWrittenOnWindows(t *testing.T) {
	dir := t.TempDir()
	if err := os.Mkdir(filepath.Join(dir, "my lib"), 0o700); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(filepath.Join(dir, "my lib", "rules.RHO"), []byte("r :: a ==> b."), 0o600); err != nil {
		t.Fatal(err)
	}
	for _, name := range []string{`my lib\\rules.RHO`, `my lib\rules`, `.\\my lib/rules`} {
		p, diagnostics := ParseProgram(filepath.Join(dir, "p.rho"), []byte(":- include('"+name+"')."))
		if clif.HasErrors(diagnostics) || len(p.Clauses) != 1 {
			t.Errorf("%s: %v", name, diagnostics)
		}
	}
}

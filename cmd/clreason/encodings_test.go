package main

import (
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/unicode/norm"

	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/internal/testenv"
)

// Each format that is read gives the same result however its file was saved.
func TestFilesAsPeopleSaveThem(t *testing.T) {
	testenv.Slow(t)
	files := map[string]string{
		"no.clif":  "// Zoé\n(Café Zoé)\n(not (Café Zoé))\n",
		"yes.clif": "(Café Zoé)\n",
		"t.kif":    "; Zoé\n(Café Zoé)\n(=> (Café ?X) (Bar ?X))\n",
		"t.tq":     "; Zoé\n(query (Café Zoé))\n",
		"t.p":      "% Zoé\nfof(a, axiom, 'Café'('Zoé')).\n",
		"t.rho":    "% Zoé\nr :: café ==> thé.\n",
		"t.acd":    "% Zoé\ncafé <=> thé.\n",
		"t.csv":    "a;b;degree\ncafé;thé;0,6\n",
	}
	dir := folderWith(t, files)
	runIn(t, dir, result.Yes, "check", "yes.clif", "--save-model", "model.json")
	runIn(t, dir, result.No, "check", "no.clif", "--save-proof", "proof.json")
	encoded := func(text string, err error) string {
		if err != nil {
			t.Fatal(err)
		}
		return text
	}
	ways := map[string]func(string) string{
		"with a mark":  func(s string) string { return "\ufeff" + s },
		"CRLF":         func(s string) string { return strings.ReplaceAll(s, "\n", "\r\n") },
		"CR":           func(s string) string { return strings.ReplaceAll(s, "\n", "\r") },
		"decomposed":   norm.NFD.String,
		"Windows-1252": func(s string) string { return encoded(charmap.Windows1252.NewEncoder().String(s)) },
		"UTF-16": func(s string) string {
			return encoded(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(s))
		},
	}
	for name, c := range map[string]struct {
		args []string
		want string
	}{
		"yes.clif":   {[]string{"prove", "--goal", "(Café Zoé)"}, "proved"},
		"t.kif":      {[]string{"prove", "--goal", "(Bar Zoé)"}, "proved"},
		"t.tq":       {[]string{"prove", "t.kif"}, "proved"},
		"t.p":        {[]string{"prove", "--goal", "(Café Zoé)"}, "proved"},
		"t.rho":      {[]string{"run", "--query", "r :: café ==> i_X"}, "i_X = thé"},
		"t.acd":      {[]string{"rewrite", "--goal", "café"}, "thé"},
		"t.csv":      {[]string{"match", "café", "thé", "--cut", "0.5", "--proximity"}, "degree 0.6"},
		"model.json": {[]string{"verify", "yes.clif", "--model"}, "valid"},
		"proof.json": {[]string{"verify", "no.clif", "--proof"}, "valid"},
	} {
		for way, save := range ways {
			t.Run(name+" "+way, func(t *testing.T) {
				copied := "MY COPY OF " + strings.ToUpper(name)
				writeFile(t, filepath.Join(dir, copied), save(readFile(t, filepath.Join(dir, name))))
				wantParts(t, runIn(t, dir, result.Yes, append(c.args, copied)...), c.want)
			})
		}
	}
}

package imports_test

import (
	"os"
	"strings"
	"testing"

	"github.com/clreason/clreason/clif/imports"
)

func TestFileOfAnotherHostGetsAWarning(t *testing.T) {
	t.Chdir(t.TempDir())
	const theirs, mine = "(cl-imports http://theirs.org/core.clif) ", "(cl-imports http://mine.org/core.clif) "
	const titled = "(cl-text http://mine.org/core.clif (P))"
	for _, c := range []struct{ main, core, mappedTo, want string }{
		{main: theirs, core: titled, want: "other-host"},
		{main: theirs, core: titled, mappedTo: "absent", want: "other-host"},
		{main: mine + theirs, core: "(P)", want: "other-host"},
		{main: mine, core: "(cl-text http://mine.org/core.clif " + theirs + "(P))", want: "other-host"},
		{main: theirs, core: titled, mappedTo: "."},
		{main: theirs + theirs, core: "(cl-text core (P))"},
		{main: "(cl-imports https://WWW.mine.org/core) (cl-imports core.clif)", core: titled},
	} {
		if err := os.WriteFile("core.clif", []byte(c.core), 0o600); err != nil {
			t.Fatal(err)
		}
		loader := imports.Loader{Stdin: strings.NewReader(c.main)}
		if c.mappedTo != "" {
			loader.ImportMap = []imports.Mapping{{Prefix: "http://theirs.org/", Dir: c.mappedTo}}
		}
		theory, diagnostics := loader.Load(t.Context(), "-")
		if describe(theory, nil) != "(P)" || describe(nil, diagnostics) != c.want {
			t.Errorf("%+v gives %v", c, diagnostics)
		}
	}
}

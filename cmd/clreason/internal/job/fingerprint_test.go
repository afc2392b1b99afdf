package job

import (
	"strings"
	"testing"

	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/cmd/clreason/internal/limits"
)

func TestFingerprintTellsANumberFromItsName(t *testing.T) {
	r := Runner{Loader: new(imports.Loader), Governor: new(limits.Governor)}
	take := func(notation imports.Notation) string {
		loader := imports.Loader{From: notation, Stdin: strings.NewReader("(= -1 -2)")}
		theory, diagnostics := loader.Load(t.Context(), "-")
		if theory == nil {
			t.Fatal(diagnostics)
		}
		return r.theoryPrint(t.Context(), theory, diagnostics)
	}
	consistent, inconsistent := take(imports.CLIF), take(imports.KIF)
	if again := take(imports.CLIF); consistent == inconsistent || consistent != again {
		t.Errorf("CLIF has %s and %s, and SUO-KIF %s", consistent, again, inconsistent)
	}
}

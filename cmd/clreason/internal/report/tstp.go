package report

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/internal/terminal"
	"github.com/clreason/clreason/prover"
)

// TSTP writes the SZS status, and then the evidence in TPTP's notation. Every other line is a comment.
func TSTP(ctx context.Context, w *terminal.Writer, r *result.Check) {
	named := *r
	if named.Problem == nil {
		named.Problem = result.NewProblem(append(slices.Clip(r.Files), "goal"))
	}
	check{Check: &named}.writeSZS(w)
	if r.Result == nil {
		return
	}
	forms := map[prover.Method]string{prover.Refutation: "Refutation", prover.FiniteModel: "FiniteModel"}
	form, isEvidence := forms[r.Result.Method]
	if r.Result.DefinedModel != nil {
		for _, line := range definedModelLines(r.Result) {
			w.Line("%% %s", terminal.Clean(line))
		}
		return
	}
	if !isEvidence {
		w.Line("%% %s", terminal.Clean(cmp.Or(r.Result.Reason, "A saturation has no evidence to show.")))
		return
	}
	text, err := r.Result.MarshalTSTP(ctx)
	if err != nil {
		w.Line("%% The evidence was checked, but is not shown: %s.", terminal.Clean(err.Error()))
		return
	}
	name := terminal.Clean(named.Problem.Name)
	w.Line("%% SZS output start %s for %s\n%s\n%% SZS output end %[1]s for %[2]s",
		form, name, strings.TrimSuffix(string(text), "\n"))
}

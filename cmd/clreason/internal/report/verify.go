package report

import (
	"fmt"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/internal/terminal"
	"github.com/clreason/clreason/prover"
)

// Verify writes the verdict, each violation, and what was filled in.
func Verify(w *terminal.Writer, v *result.Verify) {
	r, colour := v.Result, style(v.Verdict())
	if r == nil {
		w.Line("%s: no verdict, because of %s", w.Paint(colour, string(result.Error)), count(len(v.Errors()), "error"))
		return
	}
	facts := seconds(v.Elapsed)
	if v.Theory != nil {
		facts = count(len(v.Theory.Axioms), "axiom") + setAsideCount(v.Theory.SetAside) + ", " + facts
	}
	w.Line("%s %s\n", w.Paint(colour, string(r.Verdict)), w.Paint(terminal.Faint, "("+facts+")"))
	labels := labelsOf(v.Theory)
	w.Paragraph("", verificationMeaning(r, labels))
	for _, a := range r.Core {
		writeVerified(w, a, "")
	}
	for _, violation := range r.Violations {
		writeVerified(w, violation.Axiom, labels.in(witnessText(violation.Witness)))
	}
	for _, u := range r.Undecided {
		writeVerified(w, u.Axiom, "not evaluated: "+u.Reason)
	}
	writeNames(w, "Completed from their definitions", r.Completed, labels)
	writeNames(w, "Empty, because they have no facts", r.Empty, labels)
	writeNames(w, "Not in the facts, so each is one more individual", r.Added, labels)
}

func verificationMeaning(r *prover.Verification, labels entityLabels) string {
	replayed := "The proof was replayed. It shows, from " + count(len(r.Core), "axiom") + ", that "
	model := "this model of " + count(r.Size, "individual")
	if r.Defined {
		model = "this model"
	}
	switch {
	case r.Claim == prover.ClaimContradiction:
		return replayed + "the theory is inconsistent."
	case r.Claim == prover.ClaimTrivial:
		return replayed + "the theory has no non-trivial model."
	case r.Claim == prover.ClaimGoal:
		return replayed + "this goal follows: " + labels.in(r.Goal.String())
	case r.Verdict == prover.Valid:
		return "Every axiom is true in " + model + "."
	case r.Verdict == prover.Unknown:
		return "No verdict: " + r.Reason + "."
	case r.Size == 0 && !r.Defined:
		return "Not a proof for this theory: " + r.Reason + "."
	case len(r.Violations) == 0:
		return "Not a model with unique names: " + r.Reason + "."
	case r.Reason != "":
		return fmt.Sprintf("False in %s: at least %s (%s).", model, count(len(r.Violations), "axiom"), r.Reason)
	}
	return fmt.Sprintf("False in %s: %s.", model, count(len(r.Violations), "axiom"))
}

func witnessText(witness []prover.Assignment) string {
	if len(witness) == 0 {
		return ""
	}
	return "false for " + strings.Join(lists.Map(witness, func(a prover.Assignment) string {
		value := strings.Join(a.Individuals, " ")
		if a.Variable.IsSequence() {
			value = "[" + value + "]"
		}
		return a.Variable.String() + " = " + value
	}), ", ")
}

func writeVerified(w *terminal.Writer, a *clif.Axiom, remark string) {
	writeAxiom(w, a)
	if remark != "" {
		w.Line("    %s", w.Paint(terminal.Yellow, terminal.Clean(remark)))
	}
}

func writeNames(w *terminal.Writer, title string, names []*term.Term, labels entityLabels) {
	if len(names) > 0 {
		w.Line("")
		w.Paragraph("", title+": "+strings.Join(lists.Map(names, labels.of), ", ")+".")
	}
}

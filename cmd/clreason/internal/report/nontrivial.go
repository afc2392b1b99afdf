// The report of check --nontrivial, and the hint that leads to it.

package report

import (
	"fmt"
	"slices"
	"strings"

	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/internal/terminal"
	"github.com/clreason/clreason/prover"
)

// writeTriviality says what a model shows about the predicates: little, if it has one individual.
func (c check) writeTriviality(w *terminal.Writer) {
	switch r := c.Result; {
	case r == nil:
	case c.Nontrivial && r.Verdict == prover.Consistent:
		w.Line("")
		w.Paragraph("", "There is a non-trivial model: "+
			"each predicate holds of some tuple of different individuals, and fails of another.")
	case c.Nontrivial && r.Verdict == prover.Inconsistent && r.Conflicts == nil:
		w.Line("\nThe ontology has no model at all, trivial or not.")
	case c.Nontrivial && r.Verdict == prover.Unknown:
		w.Line("\nThe question was whether there is a non-trivial model.")
	case r.Model != nil && r.Model.Size == 1 &&
		slices.ContainsFunc(r.Model.Relations, func(p prover.Relation) bool { return p.Arity > 0 }):
		w.Line("")
		w.Paragraph("", "A model of one individual shows little: most ontologies have one. "+
			"--nontrivial asks for a model in which every predicate holds of something and fails of something.")
	}
}

func (c check) writeConflicts(w *terminal.Writer, withProof bool) {
	r := c.Result
	if c.AnyModel == prover.Consistent {
		w.Paragraph("", "The ontology has a model, but no non-trivial one.")
	} else {
		w.Paragraph("", "The ontology has no non-trivial model. Whether it has any model is unknown.")
	}
	for _, conflict := range r.Conflicts {
		w.Line("")
		w.Paragraph("", conflictText(conflict, c.labels))
		for _, a := range conflict.Axioms {
			writeAxiom(w, a)
		}
	}
	writeReadings(w, r)
	w.Line("\nOther predicates may be forced too, so check again after a repair.")
	if c.Explanation != nil {
		writeExplanation(w, "Why, for the first", c.Explanation, c.labels)
	}
	if withProof || c.Explanation != nil && c.Explanation.Unavailable != "" {
		writeProof(w, r.Proof, c.labels)
	} else {
		w.Line("The proof for the first (%s) was checked; --proof shows it.", count(len(r.Proof), "step"))
	}
}

// conflictText is clean.
func conflictText(conflict prover.Conflict, labels entityLabels) string {
	subject := fmt.Sprintf("These %d axioms force", len(conflict.Axioms))
	switch len(conflict.Axioms) {
	case 0:
		subject = "The names alone force"
	case 1:
		subject = "This axiom forces"
	}
	return subject + " " + strings.Join(lists.Map(conflict.Demands, labels.forcedText), ", or ") + "."
}

// forcedText is the denial of a demand, as the object of "force".
func (l entityLabels) forcedText(d prover.Demand) string {
	tuple := fmt.Sprintf("tuple of %d different individuals", d.Arity)
	switch {
	case d.Arity == 1 && d.Holds:
		return l.predicateText(d) + " to hold of nothing"
	case d.Arity == 1:
		return l.predicateText(d) + " to hold of everything"
	case d.Arity == 2:
		tuple = "pair of different individuals"
	}
	if d.Holds {
		return l.predicateText(d) + " to hold of no " + tuple
	}
	return l.predicateText(d) + " to hold of every " + tuple
}

func (l entityLabels) predicateText(d prover.Demand) string {
	return fmt.Sprintf("%s/%d", l.of(d.Predicate), d.Arity)
}

// forcedBrief names the forced predicates, for a folder's row.
func (l entityLabels) forcedBrief(conflicts []prover.Conflict) string {
	const most = 4
	var names []string
	for _, conflict := range conflicts {
		for _, d := range conflict.Demands {
			if name := l.predicateText(d); !slices.Contains(names, name) {
				names = append(names, name)
			}
		}
	}
	if len(names) > most {
		names = append(names[:most], fmt.Sprintf("and %d more", len(names)-most))
	}
	return "no non-trivial model; forced: " + strings.Join(names, " ")
}

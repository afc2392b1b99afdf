package report

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/cmd/clreason/internal/classify"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/fragments"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/internal/terminal"
)

// Classification writes the sentences, the counts and the guarantee. It lists only the
// first few sentences that break a condition, unless all are asked for.
func Classification(w *terminal.Writer, c *result.Classification, all bool) {
	t := c.Theory
	switch {
	case c.Failed():
		w.Line("%s: not classified, because of %s", w.Paint(terminal.Purple, "error"), count(len(c.Errors()), "error"))
		return
	case t == nil:
		w.Line("%s: not classified: %s", w.Paint(terminal.Yellow, "unknown"), terminal.Clean(c.Reason))
		return
	}
	for _, s := range t.Sentences {
		writeClassified(w, s)
	}
	w.Line("%s, %d with markers", count(t.Total, "sentence"), len(t.Sentences))
	writeFragmentCounts(w, t.Sentences)
	if !t.FirstOrder {
		writeGuarantees(w, t, all)
	}
	w.Line("")
	writeGuarantee(w, t)
}

func writeClassified(w *terminal.Writer, s *classify.Sentence) {
	heading := w.Paint(terminal.Bold, terminal.Clean(lineOf(s.Axiom)))
	if s.Axiom.Label != "" {
		heading += "  " + terminal.Clean(s.Axiom.Label)
	}
	w.Line("%s", heading)
	text, _ := terminal.Excerpt(strings.Join(strings.Fields(s.Axiom.Text), " "), 1, w.Width()-len("  "))
	w.Line("  %s", w.Paint(terminal.Faint, text))
	item := func(style terminal.Style, name, text string) {
		const width = len("not matching")
		for _, line := range terminal.Fill(strings.Split(terminal.Clean(text), " "), " ", w.Width()-width-len("    ")) {
			w.Line("  %s  %s", w.Paint(style, fmt.Sprintf("%-*s", width, name)), line)
			name = ""
		}
	}
	if len(s.Fragments) > 0 {
		item(terminal.Green, "in", strings.Join(lists.Map(s.Fragments, fragments.Fragment.String), " "))
	} else {
		item(terminal.Red, "in", "no fragment")
	}
	for _, v := range s.Misses {
		item(terminal.Faint, "not "+v.Fragment.String(), result.ViolationText(v))
	}
	for _, f := range s.Flags {
		item(terminal.Yellow, string(f.Kind), result.FlagText(f))
	}
	if s.SetAside {
		item(terminal.Yellow, "set aside", s.Axiom.Note)
	} else if s.Axiom.Note != "" {
		item(terminal.Faint, "read", s.Axiom.Note)
	}
	w.Line("")
}

func lineOf(a *clif.Axiom) string { return a.Position.File + ":" + strconv.Itoa(a.Position.Line) }

func writeFragmentCounts(w *terminal.Writer, sentences []*classify.Sentence) {
	if len(sentences) == 0 {
		return
	}
	counts := result.CountFragments(sentences)
	var rows [][]string
	row := func(name string, n int) {
		rows = append(rows, []string{name, strconv.Itoa(n), fmt.Sprintf("%.1f%%", 100*float64(n)/float64(len(sentences)))})
	}
	for f := fragments.Linear; f <= fragments.Matching; f++ {
		if f <= fragments.UniquePrefix || counts.EquationSets > 0 {
			row(f.String(), counts.Fragments[f.String()])
		}
	}
	row("at least one", len(sentences)-counts.Fragments["none"])
	w.Table([]string{"fragment", "sentences", "share"}, rows)
	var flagged []string
	for _, kind := range result.FlagKinds {
		if n := counts.Flags[string(kind)]; n > 0 {
			flagged = append(flagged, fmt.Sprintf("%d with %s markers", n, kind))
		}
	}
	if flagged != nil {
		w.Paragraph("", "Flagged: "+strings.Join(flagged, ", ")+".")
	}
}

func guaranteeName(g classify.Guarantee) string {
	return fmt.Sprintf("Theorem %d (%s)", g.Theorem, g.Fragment)
}

func writeGuarantees(w *terminal.Writer, t *classify.Theory, all bool) {
	const few = 2
	for condition, obstacles := range t.Obstacles {
		if len(obstacles) == 0 {
			continue
		}
		w.Line("\n%s is broken by %s",
			w.Paint(terminal.Bold, classify.Condition(condition).String()), count(len(obstacles), "sentence"))
		for i, o := range obstacles {
			if i == few && !all {
				w.Line("  %s", w.Paint(terminal.Faint, fmt.Sprintf("and %d more; --all lists them", len(obstacles)-few)))
				break
			}
			indent := "  "
			words := strings.Split(terminal.Clean(lineOf(o.Axiom)+": "+result.FaultText(o.Fault)), " ")
			for _, line := range terminal.Fill(words, " ", w.Width()-len("    ")) {
				w.Line("%s%s", indent, line)
				indent = "    "
			}
		}
	}
	w.Line("")
	room := w.Width() - terminal.TableWidth(len("Theorem 5 (linear)"), 0)
	w.Table([]string{"guarantee", "in the way"}, lists.Map(classify.Guarantees, func(g classify.Guarantee) []string {
		unmet := strings.Join(lists.Map(t.Unmet(g), classify.Condition.String), ", ")
		if unmet == "" {
			unmet = "nothing: it holds"
		}
		return []string{guaranteeName(g), strings.Join(terminal.Fill(strings.Fields(unmet), " ", room), "\n")}
	}))
}

func writeGuarantee(w *terminal.Writer, t *classify.Theory) {
	say := func(style terminal.Style, name, text string) {
		w.Line("Guarantee: %s", w.Paint(style, name))
		w.Paragraph("", text)
	}
	best, holds := t.Best()
	nearest, near := t.Best(classify.NoEquality)
	switch {
	case t.FirstOrder:
		say(terminal.Green, "first-order", "With no markers, terms that unify have one most general unifier.")
	case holds && best.Theorem == 5:
		say(terminal.Green, guaranteeName(best),
			"Resolution with factoring branches finitely, and refutes the theory if it is inconsistent.")
	case holds:
		say(terminal.Green, guaranteeName(best),
			"Resolution alone branches finitely, and refutes the theory if it is inconsistent.")
	case len(t.Obstacles[classify.NoFreeMarker])+len(t.Obstacles[classify.NoExistentialMarker]) > 0:
		say(terminal.Yellow, "none",
			"A free or existential marker is an unknown sequence. No proof method is complete for all such theories.")
	case near:
		say(terminal.Yellow, "none", "The theorems leave out equality. "+
			"Apart from that, the theory meets the conditions of "+guaranteeName(nearest)+".")
	default:
		say(terminal.Yellow, "none", "An inference may have infinitely many conclusions. "+
			"The prover takes them in turn, so a search may be slower, or not end.")
	}
	if t.SetAside > 0 {
		w.Paragraph("", "This does not cover "+count(t.SetAside, "sentence")+" set aside.")
	}
}

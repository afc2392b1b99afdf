package main

import (
	"fmt"
	"io"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/clreason/clreason/internal/terminal"
)

// An outcome is how an answer compares with its row's label.
type outcome string

const (
	// decided: a verdict that is the label, or that no label contradicts.
	decided   outcome = "decided"
	undecided outcome = "undecided"
	wrong     outcome = "wrong"
	// refused: an error for input that is not known to be bad.
	refused outcome = "refused"
	// diagnosed: an error for bad input.
	diagnosed outcome = "diagnosed"
	// tolerated: bad input that was read with a warning.
	tolerated outcome = "tolerated"
	// undiagnosed: bad input that was accepted.
	undiagnosed outcome = "undiagnosed"
	failed      outcome = "failed"
)

type result struct {
	row
	answer
	// peers has an attempt for each peer that ran beside us.
	peers []attempt
}

func (r result) outcome() outcome {
	bad := r.expected == malformed || r.expected == missingImport
	switch {
	case r.failure != "":
		return failed
	case bad && r.Verdict == "error":
		return diagnosed
	case r.expected == malformed && len(r.Diagnostics) > 0, r.expected == missingImport && r.warnsOfImport():
		return tolerated
	case bad:
		return undiagnosed
	case r.Verdict == "error":
		return refused
	case r.Verdict == "unknown":
		return undecided
	case r.labelled() && r.claim() != r.expected:
		return wrong
	default:
		return decided
	}
}

// warnsOfImport reports whether an import was found only by mending its name.
func (a answer) warnsOfImport() bool {
	for _, d := range a.Diagnostics {
		if d.Severity == "warning" && d.Code == "doubled-slash" {
			return true
		}
	}
	return false
}

// claim is the verdict in the words of the tables, where everything follows from contradictory axioms.
func (a answer) claim() string {
	if a.Verdict == "contradictory-axioms" {
		return "proved"
	}
	return a.Verdict
}

func (r result) String() string {
	line := fmt.Sprintf("%s: expected %s, got %s %s %s", r.name(), r.expected, r.Verdict, r.Method, r.detail())
	return strings.TrimSpace(line)
}

func having(results []result, o outcome) []result {
	return slices.DeleteFunc(slices.Clone(results), func(r result) bool { return r.outcome() != o })
}

// writeOutcomes counts each outcome under each label.
func writeOutcomes(w *terminal.Writer, results []result) {
	byLabel := make(map[string][]result)
	for _, r := range results {
		byLabel[r.expected] = append(byLabel[r.expected], r)
	}
	header := []string{"label", "rows"}
	var columns []outcome
	for _, o := range []outcome{decided, undecided, wrong, refused, diagnosed, tolerated, undiagnosed, failed} {
		if o == wrong || o == refused || len(having(results, o)) > 0 {
			columns, header = append(columns, o), append(header, string(o))
		}
	}
	var rows [][]string
	for _, label := range slices.Sorted(maps.Keys(byLabel)) {
		cells := []string{terminal.Clean(label), strconv.Itoa(len(byLabel[label]))}
		for _, o := range columns {
			cells = append(cells, strconv.Itoa(len(having(byLabel[label], o))))
		}
		rows = append(rows, cells)
	}
	w.Table(header, rows)
}

// writeTimes sets clreason beside the peers on the well-formed rows. Only
// decided rows have a recorded time, so only those are compared.
func writeTimes(w *terminal.Writer, peers []string, results []result) {
	var all, cpu, ours, anyPeer []float64
	theirs := make(map[string][]float64)
	for _, r := range results {
		if !r.wellFormed() {
			continue
		}
		all, cpu = append(all, r.wall), append(cpu, r.cpu)
		if r.outcome() == decided {
			ours = append(ours, r.wall)
		}
		for peer, seconds := range r.seconds {
			theirs[peer] = append(theirs[peer], seconds)
		}
		if len(r.seconds) > 0 {
			anyPeer = append(anyPeer, slices.Min(slices.Collect(maps.Values(r.seconds))))
		}
	}
	if len(all) == 0 {
		return
	}
	line := func(name string, times []float64) []string {
		return []string{
			name, fmt.Sprintf("%d (%.1f%%)", len(times), 100*float64(len(times))/float64(len(all))),
			median(times), total(times),
		}
	}
	rows := [][]string{line("clreason", ours)}
	for _, peer := range peers {
		rows = append(rows, line(terminal.Clean(peer), theirs[peer]))
	}
	if len(peers) > 1 {
		rows = append(rows, line("fastest peer on each row", anyPeer))
	}
	w.Line("\nThe %d well-formed rows; times are of whole processes, on the rows that each decided:", len(all))
	w.Table([]string{"prover", "decided", "median", "total"}, rows)
	if len(peers) > 0 {
		w.Line("The peers' times are as recorded in the table, and not every peer was run on every row.")
	}
	w.Line("clreason on all %d: median %s, total %s; CPU median %s, total %s.",
		len(all), median(all), total(all), median(cpu), total(cpu))
}

func median(times []float64) string {
	n := len(times)
	if n == 0 {
		return "-"
	}
	sorted := slices.Sorted(slices.Values(times))
	return fmt.Sprintf("%.1f ms", 1000*(sorted[(n-1)/2]+sorted[n/2])/2)
}

func total(times []float64) string {
	sum := 0.0
	for _, t := range times {
		sum += t
	}
	return fmt.Sprintf("%.1f s", sum)
}

// writeLists names the rows that someone should look at.
func writeLists(w *terminal.Writer, results []result) {
	list := func(title string, listed []result) {
		if len(listed) > 0 {
			w.Line("\n%s (%d):", title, len(listed))
		}
		for _, r := range listed {
			w.Line("  %s", terminal.Clean(r.String()))
		}
	}
	wasKnown := func(r result) bool { return r.expected != open }
	list("Open rows decided", slices.DeleteFunc(having(results, decided), wasKnown))
	isAsClaimed := func(r result) bool { return r.claim() == r.Verdict }
	list("Proved from contradictory axioms", slices.DeleteFunc(having(results, decided), isAsClaimed))
	list("Labelled as bad input, but read with a warning", having(results, tolerated))
	list("Not diagnosed", having(results, undiagnosed))
	list("Refused", slices.DeleteFunc(having(results, refused), func(r result) bool { return !r.wellFormed() }))
	list("FAILED", having(results, failed))
	list("WRONG", having(results, wrong))
}

func writeTSV(w io.Writer, results []result) {
	fmt.Fprintln(w, "file\texpected\tverdict\tmethod\toutcome\tseconds\tcpu_seconds\tdetail")
	for _, r := range results {
		fmt.Fprintf(w, "%s\t%s\t%s\t%s\t%s\t%.4f\t%.4f\t%s\n",
			r.name(), r.expected, r.Verdict, r.Method, r.outcome(), r.wall, r.cpu, r.detail())
	}
}

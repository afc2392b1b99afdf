package report

// A head that takes sequences of every length is shown by its short tuples: all
// of them up to some length, so that a short tuple that is missing does not hold.
// Its automaton is exact but harder to read, and is shown on request.

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/internal/terminal"
	"github.com/clreason/clreason/prover"
)

const (
	// shortTuples is the most tuples that are listed, unless the shortest are more.
	shortTuples = 24
	// shortLength is the length after which a list that has begun ends.
	shortLength = 6
)

func (v *modelView) variadicHead(h prover.Head) string { return v.headName(h) + "/..." }

func (v *modelView) sequences() {
	v.table("free marker", "stands for", lists.Map(v.model.Sequences, func(s prover.Sequence) listing {
		return listing{terminal.Clean(s.Marker.String()), []string{v.tuple(s.Individuals)}}
	}))
}

func (v *modelView) variadicRelation(a prover.Automaton) []string {
	held := sampleOf(a, func(output int) bool { return output == 1 })
	missed := sampleOf(a, func(output int) bool { return output == 0 })
	switch {
	case len(held.tuples) == 0:
		return []string{"[no sequence]"}
	case len(missed.tuples) == 0:
		return []string{"[every sequence]"}
	case !missed.longer && !missed.cut:
		return append([]string{"[every sequence but]"}, lists.Map(missed.tuples, v.tuple)...)
	}
	return held.frame(lists.Map(held.tuples, v.tuple))
}

func (v *modelView) variadicFunction(a prover.Automaton) []string {
	if slices.Min(a.Output) == slices.Max(a.Output) {
		return []string{"[always] " + v.labels[a.Output[0]]}
	}
	all := sampleOf(a, func(int) bool { return true })
	return all.frame(lists.Map(all.tuples, func(t []int) string {
		return v.tuple(t) + " → " + v.labels[a.Value(t)] + ","
	}))
}

// A sample is the tuples up to a length on which an automaton has a wanted output.
type sample struct {
	tuples [][]int
	length int
	// longer says that there are longer ones, and cut that some of this length are left out.
	longer, cut bool
}

func (s sample) frame(items []string) []string {
	switch {
	case s.cut:
		return slices.Concat([]string{"[shortest first:]"}, items, []string{"[and more]"})
	case s.longer:
		return slices.Concat([]string{fmt.Sprintf("[up to length %d:]", s.length)}, items, []string{"[and longer ones]"})
	}
	return items
}

func sampleOf(a prover.Automaton, wanted func(output int) bool) sample {
	var s sample
	// ends[n] says, for each state, that some n steps lead from it to a wanted output.
	ends := [][]bool{lists.Map(a.Output, wanted)}
	// A shortest path repeats no state, so after a gap as long as the automaton nothing follows.
	for length, gap := 0, 0; gap <= len(a.Step); length++ {
		last := ends[length]
		if !slices.Contains(last, true) {
			break
		}
		if gap++; last[0] {
			tuples := tuplesOfLength(a, ends, 0, nil, nil)
			if len(s.tuples) > 0 && (length > shortLength || len(s.tuples)+len(tuples) > shortTuples) {
				s.length, s.longer = length-1, true
				break
			}
			if s.cut = len(tuples) > maxItems; s.cut {
				s.tuples = tuples[:maxItems]
				break
			}
			slices.SortFunc(tuples, slices.Compare)
			s.tuples, gap = append(s.tuples, tuples...), 0
		}
		ends = append(ends, lists.Map(a.Step, func(row []int) bool {
			return slices.ContainsFunc(row, func(next int) bool { return last[next] })
		}))
	}
	return s
}

// tuplesOfLength appends the tuples that go on from what has been read to a wanted
// output in len(ends)-1 steps, until there are more than maxItems.
func tuplesOfLength(a prover.Automaton, ends [][]bool, state int, read []int, found [][]int) [][]int {
	steps := len(ends) - 1
	if !ends[steps][state] || len(found) > maxItems {
		return found
	}
	if steps == 0 {
		tuple := slices.Clone(read)
		if a.Backward {
			slices.Reverse(tuple)
		}
		return append(found, tuple)
	}
	for individual, next := range a.Step[state] {
		found = tuplesOfLength(a, ends[:steps], next, append(read, individual), found)
	}
	return found
}

// writeAutomata shows the automata that say more than one word, or else says how to see them.
func writeAutomata(w *terminal.Writer, m *prover.Model, labels entityLabels, show bool) {
	varies := func(a prover.Automaton) bool { return len(a.Step) > 1 }
	if !slices.ContainsFunc(slices.Concat(m.RelationAutomata, m.FunctionAutomata), varies) {
		return
	}
	if !show {
		w.Line("")
		w.Paragraph("", "Sequences of every length were checked; --automata shows each /... in full.")
		return
	}
	v := newModelView(w, m, labels)
	for _, a := range m.RelationAutomata {
		if varies(a) {
			v.automaton(a, "relation", "holds", []string{"no", "yes"})
		}
	}
	for _, a := range m.FunctionAutomata {
		if varies(a) {
			v.automaton(a, "function", "value", v.labels)
		}
	}
}

func (v *modelView) automaton(a prover.Automaton, role, answer string, outputs []string) {
	direction := "first to last"
	if a.Backward {
		direction = "last to first"
	}
	v.w.Line("")
	v.w.Paragraph("", fmt.Sprintf("The %s %s reads its arguments from %s, starting in state 0.",
		role, v.variadicHead(a.Head), direction))

	header := append([]string{"state", answer}, lists.Map(v.labels, func(label string) string { return "on " + label })...)
	columns := lists.Map(header, func(title string) int {
		return max(terminal.Width(title), len(strconv.Itoa(len(a.Step))))
	})
	columns[1] = max(columns[1], slices.Max(lists.Map(outputs, terminal.Width)))
	if terminal.TableWidth(columns...) <= v.w.Width() {
		var rows [][]string
		for state, row := range a.Step {
			rows = append(rows, append([]string{strconv.Itoa(state), outputs[a.Output[state]]}, lists.Map(row, strconv.Itoa)...))
		}
		v.w.Table(header, rows)
		return
	}
	var rows []listing
	for state, row := range a.Step {
		l := listing{subject: fmt.Sprintf("%d (%s)", state, outputs[a.Output[state]])}
		usual := commonest(row)
		for individual, next := range row {
			if next != usual {
				l.items = append(l.items, fmt.Sprintf("%s → %d,", v.labels[individual], next))
			}
		}
		rest := "[otherwise]"
		if len(l.items) == 0 {
			rest = "[always]"
		}
		l.items = append(cut(l.items), fmt.Sprintf("%s %d", rest, usual))
		rows = append(rows, l)
	}
	v.table("state ("+answer+")", "next state", rows)
}

func commonest(numbers []int) int {
	counts, best := map[int]int{}, numbers[0]
	for _, n := range numbers {
		if counts[n]++; counts[n] > counts[best] {
			best = n
		}
	}
	return best
}

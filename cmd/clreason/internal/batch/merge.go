package batch

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/prover"
)

const conflictCode = "conflicting-results"

// A Merger puts files of results together. The zero value is empty.
type Merger struct {
	merged result.Merged
	items  map[itemKey][]record
	// order holds the keys of items as they first came.
	order []itemKey
	// cut counts the lines that were cut off.
	cut int
}

// A record is a result, with the number of the file that it came from.
type record struct {
	line
	file int
}

type runKey struct {
	command, id string
	items       int
}

// An itemKey is an item of a run or, for a result that has no place, what it is about.
type itemKey struct {
	run     runKey
	item    int
	subject string
}

func runOf(c *result.Check) runKey { return runKey{c.Place.Command, c.Place.Run, c.Place.Items} }

func subjectOf(c *result.Check) string {
	goal := ""
	if c.Goal != nil {
		goal = fmt.Sprint(c.GoalNumber, " ", c.Goal.Text)
	}
	return fmt.Sprintf("%q %q %t", c.Files, goal, c.Nontrivial)
}

func keyOf(c *result.Check) itemKey {
	if c.Place.Run == "" {
		return itemKey{subject: subjectOf(c)}
	}
	return itemKey{run: runOf(c), item: c.Place.Item}
}

func (m *Merger) note(d clif.Diagnostic) { m.merged.Notices = append(m.merged.Notices, d) }

// Read adds the results of one file.
func (m *Merger) Read(name string, r io.Reader) error {
	var lines []line
	err := scan(name, r, func(l line) {
		if l.result == nil {
			m.cut++
			m.note(cutNotice(l))
		} else {
			lines = append(lines, l)
		}
	})
	if err != nil {
		return err
	}
	if len(lines) == 0 {
		m.note(notice(clif.Position{File: name}, "no-results", "this file holds no results"))
	}
	if m.items == nil {
		m.items = map[itemKey][]record{}
	}
	m.merged.Files = append(m.merged.Files, name)
	for _, l := range m.withoutReplacedRuns(lines) {
		key := keyOf(l.result)
		if m.items[key] == nil {
			m.order = append(m.order, key)
		}
		m.items[key] = append(m.items[key], record{l, len(m.merged.Files)})
	}
	return nil
}

// withoutReplacedRuns drops each run that a later one in the same file has done
// again, as --resume does once a folder has gained or lost a file.
func (m *Merger) withoutReplacedRuns(lines []line) []line {
	type work struct{ command, files string }
	done, replaced := map[work]bool{}, map[runKey]int{}
	var runs []runKey
	works := map[runKey][]work{}
	for _, l := range slices.Backward(lines) {
		if run := runOf(l.result); run.id != "" {
			if works[run] == nil {
				runs = append(runs, run)
			}
			works[run] = append(works[run], work{command: run.command, files: fmt.Sprintf("%q", l.result.Files)})
		}
	}
	for _, run := range runs {
		if slices.ContainsFunc(works[run], func(w work) bool { return done[w] }) {
			replaced[run] = len(works[run])
		}
		for _, w := range works[run] {
			done[w] = true
		}
	}
	noted := map[runKey]bool{}
	return slices.DeleteFunc(lines, func(l line) bool {
		run := runOf(l.result)
		if replaced[run] > 0 && !noted[run] {
			noted[run] = true
			m.note(notice(l.at, "replaced-run",
				"a later run in this file, with other files, goals or flags, replaces this one; lines left out: %d", replaced[run]))
		}
		return replaced[run] > 0
	})
}

// Finish returns one result for each item, in order, and what is amiss. Call it once.
func (m *Merger) Finish() *result.Merged {
	var (
		runs    []runKey
		byRun   = map[runKey][]record{}
		earlier = map[string]record{}
	)
	for _, key := range m.order {
		chosen := m.choose(m.items[key])
		if byRun[key.run] == nil {
			runs = append(runs, key.run)
		}
		// Runs may differ in flags, so that opposite verdicts are both right.
		subject := subjectOf(chosen.result)
		if other, found := earlier[subject]; !found {
			earlier[subject] = chosen
		} else if a, b := other.result, chosen.result; decided(a) && decided(b) && opposed(a.Verdict(), b.Verdict()) {
			m.note(notice(chosen.at, "differing-runs", "%s is %s here, and %s in another run at %s",
				b.Subject(), b.Verdict(), a.Verdict(), where(other)))
		}
		byRun[key.run] = append(byRun[key.run], chosen)
	}
	for i, run := range runs {
		records := byRun[run]
		if i == 1 {
			m.note(notice(records[0].at, "several-runs",
				"the results are of %d runs, whose files, goals or flags differ; the second starts here", len(runs)))
		}
		if run.id == "" {
			m.merged.Missing += m.cut // with no places, nothing shows that a line that was cut off was made up for
		} else {
			m.findMissing(run, records)
		}
		slices.SortStableFunc(records, func(a, b record) int {
			return cmp.Or(cmp.Compare(a.result.Place.Item, b.result.Place.Item), slices.Compare(a.result.Files, b.result.Files))
		})
		for _, r := range records {
			m.merged.Results = append(m.merged.Results, r.result)
		}
	}
	return &m.merged
}

func where(r record) string { return fmt.Sprintf("%s:%d", r.at.File, r.at.Line) }

// choose returns the result that stands for all the records of one item.
func (m *Merger) choose(records []record) record {
	// One question has one answer, however old the line that gives the other.
	answers := map[string]record{}
	for _, r := range records {
		if c := r.result; decided(c) {
			if other, found := answers[c.Fingerprint]; found && opposed(other.result.Verdict(), c.Verdict()) {
				return m.conflict(other, r, "")
			}
			answers[c.Fingerprint] = r
		}
	}
	// Within a file, a line about changed sources replaces those before it.
	var standing []record
	for _, r := range records {
		for len(standing) > 0 {
			last := standing[len(standing)-1]
			// With no fingerprints, nothing shows that an old verdict still holds.
			same := last.result.Fingerprint == r.result.Fingerprint && (r.result.Fingerprint != "" || decided(r.result))
			if last.file != r.file || decided(last.result) && same {
				break
			}
			// Two folders with the same list of names look like one that was moved and edited.
			if a, b := last.result, r.result; !slices.Equal(a.Files, b.Files) && sources(a) != sources(b) {
				m.note(notice(r.at, "replaced-result", "%s takes the place of %s, which is %s at %s: "+
					"the two have one name in their runs, but other paths and sources",
					b.Subject(), a.Subject(), a.Verdict(), where(last)))
			}
			standing = standing[:len(standing)-1]
		}
		standing = append(standing, r)
	}
	best := standing[0]
	for _, r := range standing[1:] {
		if a, b := sources(best.result), sources(r.result); a != b && a != "" && b != "" {
			return m.conflict(best, r, ", from different sources")
		}
		if rank(r.result) >= rank(best.result) {
			best = r
		}
	}
	if len(standing) > 1 {
		if m.merged.Repeated == 0 {
			m.note(notice(standing[1].at, "repeated-result",
				"%s already has a result at %s; this and any further repeats count once",
				best.result.Subject(), where(standing[0])))
		}
		m.merged.Repeated += len(standing) - 1
	}
	return best
}

// sources tells apart the texts that an item had. It is "" if a limit ended the reading.
func sources(c *result.Check) string {
	if c.Fingerprint == "" && c.Verdict() == result.Error {
		return "unreadable"
	}
	if c.Fingerprint == "" && c.Theory != nil && c.Place.Run == "" {
		return "read"
	}
	return c.Fingerprint
}

// rank is higher for a result that says more.
func rank(c *result.Check) int {
	switch {
	case c.Verdict() == prover.ContradictoryAxioms:
		return 3
	case decided(c):
		return 2
	case sources(c) != "":
		return 1
	}
	return 0
}

func (m *Merger) conflict(a, b record, why string) record {
	d := notice(b.at, conflictCode, "%s is %s here, and %s at %s%s",
		b.result.Subject(), b.result.Verdict(), a.result.Verdict(), where(a), why)
	d.Severity = clif.Error
	m.note(d)
	m.merged.Conflicts++
	b.result = result.InConflict(b.result, d)
	return b
}

// findMissing names the shards of a run that lack results, given one record for each item that has one.
func (m *Merger) findMissing(run runKey, records []record) {
	const most = 10
	missing := run.items - len(records)
	if missing == 0 {
		return
	}
	m.merged.Missing += missing
	shards, have := records[len(records)-1].result.Place.Shards, map[int]int{}
	for _, r := range records {
		have[shardOf(r.result.Place.Item, shards)]++
	}
	var parts []string
	for i := 1; i <= min(shards, run.items) && shards > 1; i++ {
		switch size := (run.items-i)/shards + 1; {
		case have[i] == size:
		case len(parts) == most:
			parts, i = append(parts, "and more"), shards
		case have[i] == 0:
			parts = append(parts, fmt.Sprintf("shard %s is missing", Shard{i, shards}))
		default:
			parts = append(parts, fmt.Sprintf("shard %s has %d of %d", Shard{i, shards}, have[i], size))
		}
	}
	message := fmt.Sprintf("this run lacks %d of its %d results", missing, run.items)
	if len(parts) > 0 {
		message += ": " + strings.Join(parts, ", ")
	}
	m.note(notice(records[0].at, "missing-results", "%s", message))
}

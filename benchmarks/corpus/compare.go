package main

// This file sets the systems of one run beside each other. One rule holds for all:
// a verdict counts if the whole process took no longer than the limit.

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"time"

	"github.com/clreason/clreason/internal/terminal"
)

// What an attempt may end in, other than a verdict on the row.
const (
	unknown = "unknown"
	// void is a peer's verdict on an export that does not carry over to its source.
	void   = "void"
	broken = "error"
)

var verdicts = []string{"consistent", "inconsistent", "proved", "not-entailed"}

// An attempt is what one system made of one row.
type attempt struct {
	verdict   string
	wall, cpu float64
	note      string
}

// A contest is one row, with an attempt for each system.
type contest struct {
	name, expected string
	attempts       []attempt
}

// A comparison is a run of several systems, of which clreason is the first.
type comparison struct {
	table    string
	limit    time.Duration
	systems  []string
	contests []contest
}

func compare(table string, limit time.Duration, peers []peer, results []result) *comparison {
	c := &comparison{table: table, limit: limit, systems: []string{"clreason"}}
	for _, p := range peers {
		c.systems = append(c.systems, p.name)
	}
	for _, r := range results {
		ours := attempt{r.claim(), r.wall, r.cpu, cmp.Or(r.Method, r.detail())}
		if r.failure != "" {
			ours.verdict, ours.note = broken, r.detail()
		}
		attempts := append([]attempt{ours}, r.peers...)
		for len(attempts) < len(c.systems) {
			attempts = append(attempts, attempt{verdict: broken, note: "not run"})
		}
		c.contests = append(c.contests, contest{r.name(), r.expected, attempts})
	}
	return c
}

func (c *comparison) counts(a attempt) bool {
	return slices.Contains(verdicts, a.verdict) && a.wall <= c.limit.Seconds()
}

// deciders returns the systems that decided a row.
func (c *comparison) deciders(row contest) (systems []int) {
	for i, a := range row.attempts {
		if c.counts(a) {
			systems = append(systems, i)
		}
	}
	return systems
}

// times returns a system's times on the rows that it and all the others decided.
func (c *comparison) times(system int, others ...int) (wall, cpu []float64) {
	for _, row := range c.contests {
		missed := func(i int) bool { return !c.counts(row.attempts[i]) }
		if a := row.attempts[system]; c.counts(a) && !slices.ContainsFunc(others, missed) {
			wall, cpu = append(wall, a.wall), append(cpu, a.cpu)
		}
	}
	return wall, cpu
}

// disputed reports whether the row has two verdicts among its label and attempts, late ones too.
func (row contest) disputed() bool {
	said := []string{row.expected}
	for _, a := range row.attempts {
		said = append(said, a.verdict)
	}
	return len(slices.Compact(slices.DeleteFunc(said, func(v string) bool { return !slices.Contains(verdicts, v) }))) > 1
}

func (c *comparison) rows(keep func(contest) bool) []contest {
	return slices.DeleteFunc(slices.Clone(c.contests), func(row contest) bool { return !keep(row) })
}

// report writes the summary, and the plot unless its path is empty. It fails if a row is disputed.
func (c *comparison) report(w *terminal.Writer, plot string) error {
	c.writeCounts(w)
	c.writePairs(w)
	c.writeList(w, "Decided by a peer and not by clreason", c.rows(func(row contest) bool {
		deciders := c.deciders(row)
		return len(deciders) > 0 && deciders[0] != 0
	}))
	disputed := c.rows(contest.disputed)
	c.writeList(w, "CONTRADICTIONS", disputed)
	err := save(plot, c.writeSVG)
	if len(disputed) > 0 {
		return errors.Join(err, errWrong)
	}
	return err
}

func (c *comparison) writeCounts(w *terminal.Writer) {
	count := func(keep func(contest) bool) string { return strconv.Itoa(len(c.rows(keep))) }
	var lines [][]string
	for i, system := range c.systems {
		wall, cpu := c.times(i)
		lines = append(lines, []string{
			terminal.Clean(system), strconv.Itoa(len(wall)),
			count(func(row contest) bool { return slices.Equal(c.deciders(row), []int{i}) }),
			median(wall), median(cpu),
			count(func(row contest) bool {
				a := row.attempts[i]
				return slices.Contains(verdicts, a.verdict) && !c.counts(a)
			}),
			count(func(row contest) bool { return row.attempts[i].verdict == void }),
			count(func(row contest) bool { return row.attempts[i].verdict == broken }),
		})
	}
	w.Line("\n%d rows of %s, %s each; "+
		"times are of whole processes, on the rows that each decided:",
		len(c.contests), terminal.Clean(c.table), c.limit)
	w.Table([]string{"system", "decided", "alone", "median", "CPU median", "late", "void", "errors"}, lines)
	anyPeerDecides := func(row contest) bool { return slices.ContainsFunc(row.attempts[1:], c.counts) }
	w.Line("The peers together decide %s.", count(anyPeerDecides))
	w.Line("Not counted: late verdicts came after the limit, and void ones rest on a loss in the export.")
}

func (c *comparison) writePairs(w *terminal.Writer) {
	var lines [][]string
	for i := 1; i < len(c.systems); i++ {
		ours, ourCPU := c.times(0, i)
		theirs, theirCPU := c.times(i, 0)
		lines = append(lines, []string{
			terminal.Clean(c.systems[i]), strconv.Itoa(len(ours)),
			median(ours), median(theirs), median(ourCPU), median(theirCPU),
		})
	}
	w.Line("\nMedians on the rows that both clreason and a peer decided:")
	w.Table([]string{"peer", "rows", "ours", "theirs", "our CPU", "their CPU"}, lines)
}

func (c *comparison) writeList(w *terminal.Writer, title string, rows []contest) {
	if len(rows) > 0 {
		w.Line("\n%s (%d):", title, len(rows))
	}
	for _, row := range rows {
		line := fmt.Sprintf("%s: labelled %s", row.name, row.expected)
		for i, a := range row.attempts {
			line += fmt.Sprintf("; %s %s in %.2f s", c.systems[i], a.verdict, a.wall)
		}
		w.Line("  %s", terminal.Clean(line))
	}
}

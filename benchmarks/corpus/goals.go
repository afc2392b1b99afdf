package main

// One process proves all the goals of a file, each within its own limit. A row's
// time is that of its goal, plus all that the process took to start and to read
// the files: what it would take as a process of its own.

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"math"
	"strings"
	"time"
)

// runGoals returns an answer for each of the rows, which are goals of one file in
// ascending order. It ends the process after the last of them.
func (r runner) runGoals(ctx context.Context, arguments []string, rows []row) []answer {
	all, failure := r.readGoals(ctx, arguments, rows[len(rows)-1].goal)
	answers := make([]answer, len(rows))
	for i, row := range rows {
		switch {
		case row.goal <= len(all) && all[row.goal-1].Goal == row.goal:
			answers[i] = all[row.goal-1]
		case len(all) == 1 && all[0].Goal == 0:
			// The files were not read, which is the answer for every goal.
			answers[i] = all[0]
		default:
			answers[i].failure = fmt.Sprintf("no result for goal %d %s", row.goal, failure)
		}
	}
	return answers
}

// runConclusion says whether all the goals of a file follow. The time is that of them all.
func (r runner) runConclusion(ctx context.Context, premises []string, conclusion string) answer {
	start := time.Now()
	all, ending := r.readGoals(ctx, append([]string{"prove", "--goals", conclusion}, premises...), math.MaxInt)
	if len(all) == 0 {
		return answer{failure: "no result " + ending}
	}
	a := all[0]
	for _, next := range all {
		isProved := a.Verdict == "proved" || a.Verdict == "contradictory-axioms"
		if a.failure == "" && (next.failure != "" || isProved || next.Verdict == "not-entailed") {
			a = next
		}
	}
	if a.wall = time.Since(start).Seconds(); a.wall > r.timeout.Seconds() || strings.Contains(a.detail(), "[no-goal]") {
		a.Verdict = "unknown"
	}
	return a
}

// readGoals returns the first results, at most n, and says how the process ended.
func (r runner) readGoals(ctx context.Context, arguments []string, n int) (answers []answer, ending string) {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	command := r.command(ctx, arguments)
	var stderr bytes.Buffer
	command.Stderr = &stderr
	stdout, err := command.StdoutPipe()
	start := time.Now()
	if err == nil {
		err = command.Start()
	}
	if err != nil {
		return nil, "(" + err.Error() + ")"
	}
	watchdog := time.AfterFunc(r.timeout+grace, cancel)
	defer watchdog.Stop()
	var startup float64
	for decoder := json.NewDecoder(stdout); len(answers) < n; watchdog.Reset(r.timeout + grace) {
		var a answer
		if decoder.Decode(&a) != nil {
			break
		}
		if len(answers) == 0 {
			startup = max(time.Since(start).Seconds()-a.Seconds, 0)
		}
		if _, known := exitCodes[a.Verdict]; !known {
			a.failure = fmt.Sprintf("there is no verdict %q", a.Verdict)
		}
		a.noteFaults()
		a.wall = startup + a.Seconds
		answers = append(answers, a)
	}
	cancel()
	_ = command.Wait() // it may have been killed just now, and its state says the rest
	state := command.ProcessState
	// CPU time is known only for the whole process, so each goal gets its share.
	busy := cpuSeconds(state) / time.Since(start).Seconds()
	for i := range answers {
		answers[i].cpu = answers[i].wall * busy
	}
	return answers, fmt.Sprintf("(%s): %.200s", state, &stderr)
}

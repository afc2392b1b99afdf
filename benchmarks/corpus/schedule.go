package main

// The prover's sequential schedule is a list of strategies with a time for each. "schedule record" adds to
// a file of recorded runs, and "schedule build" makes the list from that file. Both use only the tuning
// half of each table.

import (
	"cmp"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"math"
	"os"
	"slices"
	"strconv"
	"time"

	"github.com/spf13/cobra"
)

// opening stands in the place of a strategy for a run of the whole prover, too short to reach the
// sequential schedule.
const opening = "opening"

// A trial is one recorded run.
type trial struct {
	// problem is the table's name, a colon and the row's. kind is "small" or "large", as the prover sees it.
	problem, kind, strategy string
	refuted                 bool
	// seconds is the time of the search.
	seconds float64
}

func (t trial) fields() []string {
	elapsed := strconv.FormatFloat(t.seconds, 'f', 3, 64)
	return []string{t.problem, t.kind, strconv.FormatBool(t.refuted), elapsed, t.strategy}
}

// readTrials returns none if there is no such file.
func readTrials(path string) (trials []trial, err error) {
	file, err := os.Open(path)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	} else if err != nil {
		return nil, err
	}
	defer func() { err = errors.Join(err, file.Close()) }()
	reader := csv.NewReader(file)
	reader.Comma, reader.FieldsPerRecord = '\t', 5
	records, err := reader.ReadAll()
	for i, f := range records {
		refuted, badFlag := strconv.ParseBool(f[2])
		seconds, badTime := strconv.ParseFloat(f[3], 64)
		if bad := cmp.Or(badFlag, badTime); bad != nil {
			return nil, fmt.Errorf("%s:%d: %w", path, i+1, bad)
		}
		trials = append(trials, trial{f[0], f[1], f[4], refuted, seconds})
	}
	return trials, err
}

func scheduleCommand() *cobra.Command {
	command := &cobra.Command{
		Use: "schedule", Short: "Record runs of single strategies, and build the prover's schedule from them",
	}
	var total time.Duration
	build := &cobra.Command{
		Use: "build RUNS", Short: "Write the schedule to standard output", Args: cobra.ExactArgs(1),
		RunE: func(c *cobra.Command, args []string) error {
			trials, err := readTrials(args[0])
			return errors.Join(err, writeSchedule(c.OutOrStdout(), trials, total))
		},
	}
	build.Flags().DurationVar(&total, "total", 4*time.Second, "the time of all the time slices for one kind of problem")
	command.AddCommand(recordCommand(), build)
	return command
}

func writeSchedule(out io.Writer, trials []trial, total time.Duration) error {
	for _, kind := range []string{"small", "large"} {
		for _, l := range chooseSlices(trials, kind, total.Seconds()) {
			if _, err := fmt.Fprintf(out, "%s\t%.0fms\t%s\n", kind, 1000*l.seconds, l.strategy); err != nil {
				return err
			}
		}
	}
	return nil
}

type timeSlice struct {
	strategy string
	seconds  float64
}

// A time slice gets so many times what its problems needed, and a little more, since other problems and
// machines differ.
const (
	marginFactor = 1.3
	marginTime   = 0.04
	// repeatWorth is what a problem is worth each further time that it is solved. A second way to solve it
	// is a guess at its unseen kin.
	repeatWorth = 0.2
)

// chooseSlices is greedy: it takes next the strategy and time that solve most for each second (Streeter,
// Golovin and Smith).
func chooseSlices(trials []trial, kind string, total float64) (chosen []timeSlice) {
	solved, worth := map[string][]trial{}, map[string]float64{}
	for _, t := range trials {
		if t.refuted && t.strategy != opening {
			solved[t.strategy] = append(solved[t.strategy], t)
			worth[t.problem] = 1
			if t.kind != kind {
				worth[t.problem] = repeatWorth * repeatWorth
			}
		}
	}
	for total > 0 && len(solved) > 0 {
		var best timeSlice
		var covered []trial
		bestRate := math.Inf(-1)
		for _, strategy := range slices.Sorted(maps.Keys(solved)) {
			runs, gain := solved[strategy], 0.0
			slices.SortStableFunc(runs, func(a, b trial) int { return cmp.Compare(a.seconds, b.seconds) })
			for i, t := range runs {
				seconds := marginFactor*t.seconds + marginTime
				if gain += worth[t.problem]; gain/seconds > bestRate {
					best, covered, bestRate = timeSlice{strategy, seconds}, runs[:i+1], gain/seconds
				}
			}
		}
		for _, t := range covered {
			worth[t.problem] *= repeatWorth
		}
		// A strategy that comes again has its first time slice lengthened.
		if i := slices.IndexFunc(chosen, func(l timeSlice) bool { return l.strategy == best.strategy }); i >= 0 {
			total, chosen[i].seconds = total-(best.seconds-chosen[i].seconds), best.seconds
		} else {
			total, chosen = total-best.seconds, append(chosen, best)
		}
		if solved[best.strategy] = solved[best.strategy][len(covered):]; len(solved[best.strategy]) == 0 {
			delete(solved, best.strategy)
		}
	}
	return chosen
}

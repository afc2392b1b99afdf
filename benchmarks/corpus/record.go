package main

// Recording first finds the theorems that the prover's interleaved strategies do not solve at once. It then
// tries strategies on those, mostly on the ones with few solutions so far: random ones, those that have
// succeeded elsewhere, and variations of the best.

import (
	"bufio"
	"context"
	"encoding/csv"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"sync"
	"time"

	"github.com/spf13/cobra"
	"golang.org/x/sync/errgroup"
)

const (
	// openingSeconds is the time within which a problem counts as easy.
	openingSeconds = 0.1
	// largeTheory is the number of axioms above which the prover has another schedule.
	largeTheory = 1000
)

// A subject is a problem, with what has been recorded of it.
type subject struct {
	name, kind string
	arguments  []string
	// tried holds the strategies that have been run on it, of which so many refuted it.
	tried     map[string]bool
	solutions int
}

type recorder struct {
	runner
	mutex    sync.Mutex
	out      *csv.Writer
	subjects []*subject
	// easy holds the problems that the interleaved strategies solve, or that have a model.
	easy map[string]bool
	// outcomes says, for each strategy, whether it refuted each problem that it was tried on.
	outcomes map[string]map[*subject]bool
}

func recordCommand() *cobra.Command {
	r := &recorder{easy: map[string]bool{}, outcomes: map[string]map[*subject]bool{}}
	var duration time.Duration
	command := &cobra.Command{
		Use: "record RUNS TABLE...", Short: "Add to the recorded runs", Args: cobra.MinimumNArgs(2),
		RunE: func(c *cobra.Command, args []string) error { return r.record(c.Context(), args[0], args[1:], duration) },
	}
	r.addFlags(command)
	command.Flags().IntVar(&r.parallel, "parallel", 1, "runs at once")
	command.Flags().DurationVar(&duration, "for", time.Minute, "how long to go on")
	return command
}

func (r *recorder) record(ctx context.Context, path string, tables []string, duration time.Duration) (err error) {
	if err := r.load(path, tables); err != nil {
		return err
	}
	remove, err := r.provide(ctx)
	if err != nil {
		return err
	}
	defer remove()
	file, err := os.OpenFile(path, os.O_APPEND|os.O_CREATE|os.O_WRONLY, 0o666)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, r.out.Error(), file.Close()) }()
	r.out = csv.NewWriter(file)
	r.out.Comma = '\t'

	var group errgroup.Group
	for until, i := time.Now().Add(duration), 0; i < r.parallel; i++ {
		group.Go(func() error {
			for ctx.Err() == nil && time.Now().Before(until) {
				s, strategy := r.next()
				if s == nil {
					break
				}
				t, err := r.try(ctx, s, strategy)
				if err != nil {
					return err
				}
				r.mutex.Lock()
				r.note(s, t)
				_ = r.out.Write(t.fields()) // The error is asked for at the end.
				r.out.Flush()
				r.mutex.Unlock()
			}
			return nil
		})
	}
	return group.Wait()
}

func (r *recorder) load(path string, tables []string) error {
	byName := map[string]*subject{}
	for _, tablePath := range tables {
		t, err := readTable(tablePath)
		if err != nil {
			return err
		}
		if err := os.Setenv("TPTP", filepath.Join(t.corpus, "tptp")); err != nil {
			return err
		}
		for _, row := range t.rows {
			if row.half() != tune || row.expected == "not-entailed" {
				continue
			}
			s := &subject{
				name:      filepath.Base(tablePath) + ":" + row.name(),
				arguments: slices.Concat(t.suite.command, t.files(row)), tried: map[string]bool{},
			}
			if row.goal > 0 {
				s.arguments = append(s.arguments, "--shard", fmt.Sprint(row.goal, "/1000"))
			}
			byName[s.name], r.subjects = s, append(r.subjects, s)
		}
	}
	trials, err := readTrials(path)
	for _, t := range trials {
		if s := byName[t.problem]; s != nil {
			r.note(s, t)
		}
	}
	return err
}

func (r *recorder) note(s *subject, t trial) {
	if s.tried[t.strategy] = true; t.strategy == opening {
		s.kind, r.easy[s.name] = t.kind, t.refuted && t.seconds < openingSeconds
		return
	}
	if r.outcomes[t.strategy] == nil {
		r.outcomes[t.strategy] = map[*subject]bool{}
	}
	if r.outcomes[t.strategy][s] = t.refuted; t.refuted {
		s.solutions++
	}
}

// doubt is added to the number of a strategy's runs, so that one lucky run does not make it the best.
const doubt = 8

// promising returns a weight for each strategy that has done better than the others on the same problems.
func (r *recorder) promising() map[string]float64 {
	weights := map[string]float64{}
	for strategy, outcomes := range r.outcomes {
		lead := 0.0
		for s, isRefuted := range outcomes {
			if lead -= float64(s.solutions) / float64(len(s.tried)); isRefuted {
				lead++
			}
		}
		if lead > 0 {
			weights[strategy] = math.Pow(lead/float64(len(outcomes)+doubt), 4)
		}
	}
	return weights
}

// next returns nil if every problem is easy.
func (r *recorder) next() (*subject, string) {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	var best *subject
	strategy, top := "", 0.0
	consider := func(s *subject, candidate string, weight float64) {
		if score := weight / rand.ExpFloat64(); !s.tried[candidate] && score > top {
			best, strategy, top = s, candidate, score
		}
	}
	promising := r.promising()
	fresh, isSpreading := freshStrategy(promising), len(promising) > 0 && rand.IntN(4) > 0
	for _, s := range r.subjects {
		if !s.tried[opening] {
			s.tried[opening] = true
			return s, opening
		}
		if s.kind == "" || r.easy[s.name] {
			continue
		}
		// A problem that many strategies have failed on is likely to be out of reach.
		need := 1 / float64(1+s.solutions)
		if s.solutions == 0 {
			need = 4 / float64(25+len(s.tried))
		}
		if !isSpreading {
			consider(s, fresh, need)
			continue
		}
		for candidate, weight := range promising {
			consider(s, candidate, need*weight)
		}
	}
	if best != nil {
		best.tried[strategy] = true
	}
	return best, strategy
}

// freshStrategy returns a random strategy, or more often a variation of one that has done well.
func freshStrategy(promising map[string]float64) string {
	seed, parent, top := strconv.Itoa(rand.IntN(1<<30)), "", 0.0
	for candidate, weight := range promising {
		if score := weight / rand.ExpFloat64(); score > top {
			parent, top = candidate, score
		}
	}
	if parent == "" || rand.IntN(3) == 0 {
		return "random=" + seed
	}
	return parent + ",vary=" + seed
}

func (r *recorder) try(ctx context.Context, s *subject, strategy string) (trial, error) {
	t := trial{problem: s.name, kind: s.kind, strategy: strategy}
	arguments := slices.Clip(s.arguments)
	if strategy == opening {
		output, _ := r.command(ctx, arguments).Output() // Its exit code is that of its verdict.
		var a struct {
			answer
			Axioms int `json:"axioms"`
		}
		if err := json.Unmarshal(output, &a); err != nil {
			return t, fmt.Errorf("%s: %w", s.name, err)
		}
		t.kind, t.refuted, t.seconds = "small", a.Verdict != "unknown", a.Seconds
		if a.Axioms > largeTheory {
			t.kind = "large"
		}
		return t, nil
	}
	// The process is ended as soon as the search has, since the core of its proof is of no use here.
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	command := r.command(ctx, append(arguments, "--stats", "--strategy", strategy))
	stderr, err := command.StderrPipe()
	if err == nil {
		err = command.Start()
	}
	if err != nil {
		return t, err
	}
	for lines := bufio.NewScanner(stderr); lines.Scan(); {
		if f := strings.Fields(lines.Text()); len(f) >= 5 && strings.HasPrefix(f[len(f)-1], "age=") {
			t.strategy, t.refuted = f[len(f)-1], f[0] == "refuted"
			t.seconds, err = strconv.ParseFloat(f[len(f)-4], 64)
			break
		}
	}
	cancel()
	_ = command.Wait() // It may have been killed just now.
	return t, err
}

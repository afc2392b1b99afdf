package main

// This file runs the other provers, each as a whole process on one core.

import (
	"context"
	"errors"
	"fmt"
	"math"
	"os"
	"os/exec"
	"regexp"
	"strings"
	"time"
)

// A peer is a prover that reads TPTP and answers with an SZS status.
type peer struct {
	name, program string
	// arguments come before the file. The peer's own limit lets it plan its time,
	// and ends it if the runner dies; it is the runner that holds it to the limit.
	arguments func(limit time.Duration) []string
}

// findPeers returns E and cvc5, set up for a suite.
func findPeers(s suite) ([]peer, error) {
	if s.input == inexpressible {
		return nil, errors.New("--peers: the TPTP export cannot ask this table's question")
	}
	// Problems in TPTP are theorems of mathematics, where a finite model is no help.
	// With neither option, cvc5 gives up as soon as E-matching finds no instance.
	instantiation := "--finite-model-find"
	if s.input == original {
		instantiation = "--full-saturate-quant"
	}
	peers := []peer{
		{"E", "eprover", func(limit time.Duration) []string {
			// E rounds each strategy's share down to whole seconds, and with 1 s tries none.
			// So under a short limit it starts on its schedule for 5 s.
			return []string{"--auto-schedule", "--silent", fmt.Sprintf("--cpu-limit=%.0f", max(math.Ceil(limit.Seconds()), 5))}
		}},
		{"cvc5", "cvc5", func(limit time.Duration) []string {
			return []string{"--lang=tptp", instantiation, fmt.Sprintf("--tlimit=%d", (limit + grace).Milliseconds())}
		}},
	}
	for i := range peers {
		var err error
		if peers[i].program, err = exec.LookPath(peers[i].program); err != nil {
			return nil, fmt.Errorf("--peers needs the Debian packages eprover and cvc5: %w", err)
		}
	}
	return peers, nil
}

// runPeers gives the problem to each peer in turn.
func (r runner) runPeers(ctx context.Context, p problem) ([]attempt, error) {
	file, err := os.CreateTemp("", "clreason-*.p")
	if err != nil {
		return nil, err
	}
	defer func() { _ = os.Remove(file.Name()) }()
	_, err = file.WriteString(p.Text)
	if err = errors.Join(err, file.Close()); err != nil {
		return nil, err
	}
	attempts := make([]attempt, len(r.peers))
	for i, peer := range r.peers {
		if attempts[i], err = peer.run(ctx, p, file.Name(), r.timeout); err != nil {
			return nil, err
		}
	}
	return attempts, nil
}

var szsStatus = regexp.MustCompile(`(?m)^[#%] SZS status (\w+)`)

// run returns an error only if the peer could not be started.
func (p peer) run(ctx context.Context, problem problem, file string, limit time.Duration) (attempt, error) {
	ctx, cancel := context.WithTimeout(ctx, limit)
	defer cancel()
	command := exec.CommandContext(ctx, p.program, append(p.arguments(limit), file)...)
	killWithChildren(command)
	command.WaitDelay = time.Second
	start := time.Now()
	output, err := command.CombinedOutput()
	if command.ProcessState == nil {
		return attempt{}, err
	}
	a := attempt{wall: time.Since(start).Seconds(), cpu: cpuSeconds(command.ProcessState)}
	// A schedule may print a status for each of its strategies.
	switch statuses := szsStatus.FindAllSubmatch(output, -1); {
	case len(statuses) > 0:
		a.verdict, a.note = problem.verdict(string(statuses[len(statuses)-1][1]))
	case ctx.Err() != nil:
		a.verdict, a.note = unknown, "killed at the limit"
	default:
		oneLine := strings.Join(strings.Fields(string(output)), " ")
		a.verdict, a.note = broken, fmt.Sprintf("%s: %.200s", command.ProcessState, oneLine)
	}
	return a, nil
}

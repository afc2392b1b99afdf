package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"time"
)

func (s *session) bfo(name string) string {
	return filepath.Join(s.corpus, "bfo", "common-logic", name)
}

// lint breaks and mends a line in the middle of a file, by turns. The mended line has a finding of lint.
// Each edit comes after the pause, so that it has the reasoning about the last one to interrupt.
func (s *session) lint(path string, runs int, target time.Duration) error {
	data, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	half := string(data[:len(data)/2])
	line := strings.Count(half[:strings.LastIndex(half, "\n\n")+1], "\n")
	if err := s.Open(path, string(data)); err != nil {
		return err
	}
	var times []time.Duration
	for i := range runs {
		time.Sleep(700 * time.Millisecond)
		sentence, code := fmt.Sprintf("(forall (?X ?Y) (probe%d ?X))", i), "unused-binding"
		if i%2 == 0 {
			sentence, code = sentence[:len(sentence)-1], "unclosed-parenthesis"
		}
		start := time.Now()
		if err := s.setLine(path, line, sentence); err != nil {
			return err
		}
		diagnostics, err := s.Diagnostics(path)
		times = append(times, time.Since(start))
		if err != nil || !hasCode(diagnostics, code) {
			return errors.Join(err, fmt.Errorf("%s brought no %s", sentence, code))
		}
	}
	return judge(times, target)
}

// openScenario opens a file that imports all of BFO, and waits for its model. It returns the number of a free line.
func (s *session) openScenario() (path string, line int, err error) {
	modules, _ := filepath.Glob(s.bfo("*.cl")) // The pattern is sound.
	if len(modules) == 0 {
		return "", 0, fmt.Errorf("there is no %s", s.bfo("*.cl"))
	}
	var text strings.Builder
	for _, module := range modules {
		fmt.Fprintf(&text, "(cl:imports %q)\n", filepath.ToSlash(module))
	}
	text.WriteString("(instance-of rock object now)\n(instance-of fall process then)\n(instance-of hue quality now)\n")
	path = filepath.Join(s.scratch, "scenario.clif")
	lineCount := strings.Count(text.String(), "\n")
	return path, lineCount, errors.Join(s.Open(path, text.String()+"\n"), s.expect(path, "consistent"))
}

// Each of these contradicts the scenario, by other axioms of BFO.
var contradictions = []string{
	"(instance-of rock process now)",
	"(instance-of hue role now)",
	"(not (exists-at rock now))",
	"(continuant-part-of fall rock now)",
	"(participates-in fall rock now)",
	"(inheres-in rock hue)",
	"(precedes fall fall)",
	"(not (instance-of rock continuant now))",
	"(occurrent-part-of rock fall)",
	"(proper-continuant-part-of rock rock now)",
}

// contradiction includes the server's pause in its times.
func (s *session) contradiction(runs int) error {
	path, line, err := s.openScenario()
	if err != nil {
		return err
	}
	var times []time.Duration
	for i := range runs {
		fact, start := contradictions[i%len(contradictions)], time.Now()
		if err := errors.Join(s.setLine(path, line, fact), s.awaitCore(path)); err != nil {
			return fmt.Errorf("%s: %w", fact, err)
		}
		times = append(times, time.Since(start))
		if err := errors.Join(s.setLine(path, line, ""), s.expect(path, "consistent")); err != nil {
			return err
		}
	}
	return judge(times, 2*time.Second)
}

func (s *session) awaitCore(path string) error {
	if err := s.expect(path, "inconsistent"); err != nil {
		return err
	}
	for {
		if diagnostics, err := s.Diagnostics(path); err != nil || hasCode(diagnostics, "inconsistent") {
			return err
		}
	}
}

// memory makes a thousand edits to the scenario, each with a new name. After every tenth it waits for the
// verdict, and every fifth of those is a contradiction. It compares the second hundred with the last.
func (s *session) memory(int) error {
	const edits, window, slackMiB = 1000, 100, 2
	path, line, err := s.openScenario()
	if err != nil {
		return err
	}
	var live, resident []int64
	for i := 1; i <= edits; i++ {
		sentence := fmt.Sprintf("(forall (t) (if (instance-of thing%d object t) (exists-at thing%[1]d t)))", i)
		verdict := "consistent"
		if i%50 == 20 {
			sentence, verdict = "(and "+sentence+" "+contradictions[0]+")", "inconsistent"
		}
		if err := s.setLine(path, line, sentence); err != nil {
			return err
		}
		if _, err = s.Diagnostics(path); err == nil && i%10 == 0 {
			err = s.expect(path, verdict)
		}
		if err != nil {
			return err
		}
		if i%window == 0 {
			size, err := s.resident()
			if err != nil {
				return err
			}
			live, resident = append(live, s.leastLive.Swap(-1)), append(resident, size)
		}
	}
	fmt.Printf("%d edits: for each hundred after the first, the least live heap is %d MiB, "+
		"and resident at its end %d MiB\n",
		edits, live[1:], resident[1:])
	if first, last := live[1], live[len(live)-1]; first < 0 || last < 0 || last > first+slackMiB {
		return errors.New("the live heap has grown, or was not measured")
	}
	return nil
}

// Package timing times systems as whole processes, and checks that their answers agree.
package timing

import (
	"context"
	"fmt"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"time"
)

// A System is a way to run a workload as a whole process.
type System struct {
	Name    string
	Command func(ctx context.Context, workload string, size int) *exec.Cmd
	// Answer returns what the output says, in a form that all systems share, or "".
	Answer func(output string) string
}

// Group returns an Answer that is the first group of a regular expression.
func Group(expression string) func(string) string {
	re := regexp.MustCompile(expression)
	return func(output string) string {
		if found := re.FindStringSubmatch(output); found != nil {
			return found[1]
		}
		return ""
	}
}

// Build builds clreason from the repository at root into the folder scratch, and returns its path.
func Build(ctx context.Context, root, scratch string) (string, error) {
	binary := filepath.Join(scratch, "clreason")
	build := exec.CommandContext(ctx, "go", "build", "-o", binary, "./cmd/clreason")
	build.Dir = root
	if output, err := build.CombinedOutput(); err != nil {
		return "", fmt.Errorf("building clreason: %w\n%s", err, output)
	}
	return binary, nil
}

// Maude returns the command that loads a file into Maude and gives it the input.
func Maude(ctx context.Context, file, input string) *exec.Cmd {
	// Maude reduces on the C stack, which is too small for a deep term unless the limit is raised.
	script := `ulimit -s "$(ulimit -Hs)"; exec maude -no-banner -no-advise -batch "$0"`
	c := exec.CommandContext(ctx, "sh", "-c", script, file)
	c.Stdin = strings.NewReader(input + "\nquit\n")
	return c
}

// Measure returns the answer to a workload and the median time of each system:
// elapsed time if wall is set, or else user and system time over all threads.
// The systems take turns, so that a slow spell of the machine falls on all of them.
func Measure(
	ctx context.Context, systems []System, workload string, size, runs int, wall bool,
) (answer string, medians []time.Duration, err error) {
	samples := make([][]time.Duration, len(systems))
	for range runs {
		for i, s := range systems {
			said, took, err := s.run(ctx, workload, size, wall)
			if err != nil {
				return "", nil, err
			}
			if answer != "" && said != answer {
				return "", nil, fmt.Errorf("%s: %s answers %s, but %s answered %s", workload, s.Name, said, systems[0].Name, answer)
			}
			answer, samples[i] = said, append(samples[i], took)
		}
	}
	for _, times := range samples {
		slices.Sort(times)
		medians = append(medians, times[len(times)/2])
	}
	return answer, medians, nil
}

func (s System) run(
	ctx context.Context, workload string, size int, wall bool,
) (answer string, took time.Duration, err error) {
	command, start := s.Command(ctx, workload, size), time.Now()
	output, err := command.CombinedOutput()
	took = time.Since(start)
	if err != nil {
		return "", 0, fmt.Errorf("%s in %s: %w\n%.1000s", workload, s.Name, err, output)
	}
	if !wall {
		took = command.ProcessState.UserTime() + command.ProcessState.SystemTime()
	}
	if answer = s.Answer(string(output)); answer == "" {
		return "", 0, fmt.Errorf("%s in %s gave no answer:\n%.1000s", workload, s.Name, output)
	}
	return answer, took, nil
}

package main

// The flags of run that record a derivation.

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"time"

	"github.com/spf13/cobra"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/cmd/clreason/internal/job"
	"github.com/clreason/clreason/cmd/clreason/internal/output"
	"github.com/clreason/clreason/cmd/clreason/internal/report"
	"github.com/clreason/clreason/internal/terminal"
	"github.com/clreason/clreason/rules"
)

// derivationBytes is the memory to allow for each object or result, with what it takes to show and save it.
const derivationBytes = 1200

// A recording is what the user wants done with a derivation.
type recording struct {
	view               rules.View
	html, save, expand string
	maxSize            int
}

func (c *recording) addFlags(command *cobra.Command) {
	flags := command.Flags()
	choiceFlag(command, &c.view, "derivation", "show how the answers were found, or why not: %s",
		rules.CompactView, rules.VerboseView, rules.ObjectView)
	file := func(name, usage string, path *string) {
		flags.Func(name, usage, func(value string) error {
			if *path = value; value == "" || value == "-" && name != "expand" {
				return errors.New("name a file")
			}
			return nil
		})
	}
	file("html", "write the derivation to `FILE` as a page", &c.html)
	file("save", "save the derivation in `FILE` as JSON", &c.save)
	file("expand", "go on with the derivation saved in `FILE`, in place of a program and query", &c.expand)
	flags.IntVar(&c.maxSize, "max-size", 1_000_000, "stop a derivation at `N` objects and results, or never with 0")
}

func (c *recording) wanted() bool { return c.view != "" || c.html != "" || c.save != "" }

// checkRecording finds what it can before the run, so that no long run is wasted.
func (r *runner) checkRecording(command *cobra.Command, queries int) error {
	c := &r.recording
	if c.expand != "" {
		for _, name := range []string{"query", "proximity", "ontology"} {
			if command.Flags().Changed(name) {
				return fmt.Errorf("--expand takes no --%s: the saved derivation has all that it needs", name)
			}
		}
	}
	switch {
	case c.maxSize < 0:
		return errors.New("--max-size takes a whole number, 0 or more")
	case r.write != "" && (c.wanted() || c.expand != ""):
		return errors.New("--write cannot be used with a derivation")
	case c.view != "" && r.json && c.html == "":
		return errors.New("--derivation draws text; for the derivation as JSON, use --save")
	case c.expand == "" && (c.html != "" || c.save != "") && queries != 1:
		return errors.New("--html and --save need exactly one --query")
	case c.expand == "" && c.view != "" && queries == 0:
		return errors.New("--derivation needs a --query")
	case c.html != "" && (sameFile(c.html, c.save) || sameFile(c.html, c.expand)):
		return errors.New("--html needs a file of its own")
	}
	for _, output := range []string{c.html, c.save} {
		if output == "" {
			continue
		}
		if slices.ContainsFunc(slices.Concat([]string{r.path}, r.proximity, r.ontology.paths), func(input string) bool { return sameFile(input, output) }) {
			return fmt.Errorf("%s is an input, and would be overwritten", output)
		}
		if !job.IsFolder(filepath.Dir(output)) {
			return fmt.Errorf("cannot write %s: there is no folder %s", output, filepath.Dir(output))
		}
	}
	return nil
}

func sameFile(a, b string) bool {
	x, _ := os.Stat(a) // nil, if it is missing, is the same as no other
	y, _ := os.Stat(b)
	return filepath.Clean(a) == filepath.Clean(b) || os.SameFile(x, y)
}

// expandSaved goes on with a saved derivation.
func (r *runner) expandSaved(t stint) error {
	var d *rules.Derivation
	var err error
	if !within(t.ctx, func() { d, err = loadDerivation(t.ctx, r.recording.expand) }) || t.ctx.Err() != nil {
		return r.finish(&report.Run{Reason: whileReading(t.ctx)})
	}
	if err != nil {
		place := clif.Position{File: ruleFileName(r.recording.expand)}
		return r.finish(&report.Run{Diagnostics: []clif.Diagnostic{{Position: place, Severity: clif.Error, Code: "bad-derivation", Message: err.Error()}}})
	}
	d.Expand(r.options)
	return r.derive(t, d, &report.Run{})
}

func loadDerivation(ctx context.Context, path string) (*rules.Derivation, error) {
	read := func() ([]byte, error) { return os.ReadFile(path) }
	if path == "-" {
		read = func() ([]byte, error) { return io.ReadAll(os.Stdin) }
	}
	saved, err := read()
	if cause, ok := errors.AsType[*fs.PathError](err); ok {
		return nil, fmt.Errorf("cannot read this file: %w", cause.Err)
	} else if err != nil {
		return nil, err
	}
	return rules.LoadDerivation(ctx, saved)
}

// searchTime returns the part of the time left that the search may take, so that the rest suffices to show and save its tree.
func (c *recording) searchTime(left time.Duration) time.Duration {
	parts := time.Duration(1)
	if c.view != "" {
		parts++
	}
	if c.html != "" {
		parts++
	}
	if c.save != "" {
		parts += 5
	}
	return left / parts
}

// grow gives the answers of a derivation up to the limits.
func (r *runner) grow(t stint, d *rules.Derivation, result *report.Run) error {
	c := &r.recording
	if deadline, ok := t.ctx.Deadline(); ok {
		var cancel func()
		t.ctx, cancel = context.WithTimeout(t.ctx, c.searchTime(time.Until(deadline)))
		defer cancel()
	}
	size, reason := c.maxSize, fmt.Sprintf("stopped at --max-size %d", c.maxSize)
	if fits := max(1, int(r.governor.Memory/derivationBytes)); size == 0 || fits < size {
		size, reason = fits, fmt.Sprintf("the memory limit of %s allows no larger derivation", r.governor.Memory)
	}
	d.SetMaxSize(size)
	err := r.stream(t, d, result)
	if result.Reason == rules.ErrDerivationSize.Error() {
		result.Reason = reason
	}
	return err
}

// A timedWriter fails once --timeout has ended its context. Other limits leave a file to be finished.
type timedWriter struct {
	io.Writer
	ctx context.Context
}

func (w timedWriter) Write(p []byte) (int, error) {
	if cause := context.Cause(w.ctx); errors.Is(cause, context.DeadlineExceeded) {
		return 0, cause
	}
	return w.Writer.Write(p)
}

func (r *runner) saveDerivation(t stint, d *rules.Derivation) error {
	err := output.Write(r.recording.save, func(w io.Writer) error { return d.Save(timedWriter{w, t.overtime}) })
	if !errors.Is(err, context.DeadlineExceeded) {
		return err
	}
	r.status.add(exitUnknown)
	r.messages.Line("%s was not written: --timeout came first", terminal.Clean(r.recording.save))
	return nil
}

// derive gives the answers of a derivation up to the limits, and then shows and writes it.
func (r *runner) derive(t stint, d *rules.Derivation, result *report.Run) error {
	c := &r.recording
	if err := r.grow(t, d, result); err != nil {
		return err
	}
	if t.overtime.Err() != nil && result.Reason != "" {
		r.status.add(exitUnknown)
		r.messages.Line("the derivation is not shown or written: the limit came in the middle of a step")
		return r.finish(result)
	}
	// The files come first, since a reader of the text may close its pipe.
	var errs []error
	if c.save != "" {
		errs = append(errs, r.saveDerivation(t, d))
	}
	if c.html != "" {
		errs = append(errs, output.Write(c.html, func(w io.Writer) error { return d.WriteHTML(w, cmp.Or(c.view, rules.VerboseView)) }))
	}
	if c.view != "" && !r.json {
		if result.Count > 0 {
			r.out.Line("")
		}
		errs = append(errs, d.WriteText(r.out, c.view))
		r.out.Line("")
	}
	return errors.Join(append(errs, r.finish(result))...)
}

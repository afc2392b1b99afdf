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
	"github.com/clreason/clreason/internal/job"
	"github.com/clreason/clreason/internal/limits"
	"github.com/clreason/clreason/internal/report"
	"github.com/clreason/clreason/internal/wholefile"
	"github.com/clreason/clreason/rules"
)

// An answerSource is a [rules.Search] or a [rules.Derivation].
type answerSource interface {
	Next(context.Context) (*rules.Answer, error)
	Done() bool
	Complete() bool
}

// A recording is what the user wants done with a derivation.
type recording struct {
	view               rules.View
	html, save, expand string
	maxSize            int
}

func (c *recording) addFlags(command *cobra.Command) {
	flags := command.Flags()
	flags.Func("derivation", "show how the answers were found, or why not: `compact|verbose|object`", func(value string) error {
		if c.view = rules.View(value); !slices.Contains([]rules.View{rules.CompactView, rules.VerboseView, rules.ObjectView}, c.view) {
			return errors.New("write compact, verbose or object")
		}
		return nil
	})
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

// expandSaved goes on with a saved derivation. Replaying what was saved does not count towards the timeout.
func (r *runner) expandSaved(ctx context.Context, allowed limits.Limits) error {
	timeout := allowed.Timeout
	allowed.Timeout = 0
	r.governor = limits.Enforce(ctx, allowed)
	ctx, done := r.governor.Start(ctx)
	defer done()
	d, err := loadDerivation(ctx, r.recording.expand)
	switch {
	case err != nil && ctx.Err() != nil:
		return r.finish(&report.Run{Reason: context.Cause(ctx).Error()})
	case err != nil:
		place := clif.Position{File: ruleFileName(r.recording.expand)}
		return r.finish(&report.Run{Diagnostics: []clif.Diagnostic{{Position: place, Severity: clif.Error, Code: "bad-derivation", Message: err.Error()}}})
	case timeout > 0:
		ctx, done = context.WithTimeout(ctx, time.Duration(timeout))
		defer done()
	}
	d.Expand(r.options)
	return r.derive(ctx, d, &report.Run{})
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

// derive gives the answers of a derivation up to the limits, and then shows and writes it.
func (r *runner) derive(ctx context.Context, d *rules.Derivation, result *report.Run) error {
	c := &r.recording
	d.SetMaxSize(c.maxSize)
	if err := r.stream(ctx, d, result); err != nil {
		return err
	}
	if result.Reason == rules.ErrDerivationSize.Error() {
		result.Reason = fmt.Sprintf("stopped at --max-size %d", c.maxSize)
	}
	// The files come first, since a reader of the text may close its pipe.
	var errs []error
	if c.save != "" {
		errs = append(errs, wholefile.Write(c.save, d.Save))
	}
	if c.html != "" {
		errs = append(errs, wholefile.Write(c.html, func(w io.Writer) error { return d.WriteHTML(w, cmp.Or(c.view, rules.VerboseView)) }))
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

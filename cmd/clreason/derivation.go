package main

// The flags of run that record a derivation.

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/clreason/clreason/cmd/clreason/internal/job"
	"github.com/clreason/clreason/cmd/clreason/internal/output"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/internal/terminal"
	"github.com/clreason/clreason/rules"
)

// A recording is what the user wants done with a derivation.
type recording struct {
	view       rules.View
	html, save *output.File
	expand     string
	maxSize    int
}

func (c *recording) addFlags(command *cobra.Command, s *session) {
	flags := command.Flags()
	choiceFlag(command, &c.view, "derivation", "show how the answers were found, or why not: %s",
		rules.CompactView, rules.VerboseView, rules.ObjectView)
	c.html = fileFlag(command, s, "html", output.Page, "write the derivation to `FILE` as a page")
	c.save = fileFlag(command, s, "save", output.Derivation, "save the derivation in `FILE` as JSON")
	expandUsage := "go on with the derivation saved in `FILE`, in place of a program and query"
	flags.Func("expand", expandUsage, func(path string) error {
		c.expand = path
		if path == "" {
			return errors.New("name a file")
		}
		return nil
	})
	flags.IntVar(&c.maxSize, "max-size", 1_000_000, "stop a derivation at `N` objects and results, or never with 0")
}

func (c *recording) wanted() bool {
	return c.view != "" || c.html.IsFile() || c.save.IsFile() || c.expand != ""
}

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
	case r.write.Path != "" && c.wanted():
		return errors.New("--write cannot be used with a derivation")
	case c.view != "" && r.json && !c.html.IsFile():
		return errors.New("--derivation draws text; for the derivation as JSON, use --save")
	case c.expand == "" && (c.html.IsFile() || c.save.IsFile()) && queries != 1:
		return errors.New("--html and --save need exactly one --query")
	case c.expand == "" && c.view != "" && queries == 0:
		return errors.New("--derivation needs a --query")
	}
	return nil
}

func (r *runner) saveDerivation(t job.Task, d *rules.Derivation) error {
	err := r.recording.save.Write(t.Context(), func(w io.Writer) error { return d.Save(t.Timed(w)) })
	if !errors.Is(err, context.DeadlineExceeded) {
		return err
	}
	r.status.Add(result.Unknown)
	r.messages.Line("%s was not written: --timeout came first", terminal.Clean(r.recording.save.Path))
	return nil
}

// derive gives the answers of a derivation up to the limits, and then shows and writes it.
func (r *runner) derive(t job.Task, q *job.Query) error {
	c, found := &r.recording, q.Result
	uses := job.Recording{Text: c.view != "", Page: c.html.IsFile(), Save: c.save.IsFile(), MaxSize: c.maxSize}
	d, err := q.Derive(t, uses, r.showAnswer)
	if err != nil {
		return err
	}
	if d == nil {
		r.status.Add(result.Unknown)
		r.messages.Line("the derivation is not shown or written: the limit came in the middle of a step")
		return r.finish(found)
	}
	// The files come first, since a reader of the text may close its pipe.
	errs := []error{
		r.saveDerivation(t, d),
		c.html.Write(t.Context(), func(w io.Writer) error { return d.WriteHTML(w, cmp.Or(c.view, rules.VerboseView)) }),
	}
	if c.view != "" && !r.json {
		if found.Count > 0 {
			r.out.Line("")
		}
		errs = append(errs, d.WriteText(r.out, c.view))
		r.out.Line("")
	}
	return errors.Join(append(errs, r.finish(found))...)
}

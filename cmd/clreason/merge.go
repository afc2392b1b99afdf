package main

import (
	"cmp"
	"errors"
	"io"

	"github.com/spf13/cobra"

	"github.com/clreason/clreason/cmd/clreason/internal/job"
	"github.com/clreason/clreason/cmd/clreason/internal/report"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/internal/supervise"
)

func mergeCommand(s *session) *cobra.Command {
	command := &cobra.Command{
		Use:   "merge FILE...",
		Short: "Put files of results together",
		Long: `Merge reads what check and prove wrote with --json or --resume, and gives one
summary. It says when results are missing, repeat or conflict. It reads no
ontology, and checks no evidence again. The path - is standard input.

Exit codes: 0 all consistent or proved, 1 some are not, 2 bad usage or input or
conflicting results, 3 unknown or missing results.`,
		Example: `  clreason merge results/*.jsonl
  clreason merge --html all.html 1.jsonl 2.jsonl`,
		Args: func(_ *cobra.Command, files []string) error {
			if len(files) == 0 {
				return usageError{errors.New("name the files of results, or - for standard input")}
			}
			return nil
		},
	}
	jsonFlag(command, s)
	html := htmlFlag(command, s)

	command.RunE = func(command *cobra.Command, files []string) error {
		if err := s.outputs.Protect(files...); err != nil {
			return err
		}
		ctx := command.Context()
		merged, err := job.Merge(ctx, files)
		if errors.Is(err, supervise.ErrAbandoned) {
			s.leaveUnfinished()
			s.messages.Line("nothing was merged: interrupted while the files were being read")
			return nil
		} else if err != nil {
			return err
		}
		return cmp.Or(s.showMerged(merged), html.Write(ctx, func(w io.Writer) error { return report.MergedPage(w, merged) }))
	}
	return withCI(command, s)
}

func (s *session) showMerged(m *result.Merged) error {
	width := report.VerdictWidth(m)
	for _, r := range m.Results {
		s.show(r.Errors())
		if err := s.emitQuietly(r, func() { report.MergedRow(s.out, r, width) }); err != nil {
			return err
		}
	}
	if m.Missing > 0 || len(m.Results) == 0 {
		s.leaveUnfinished()
	}
	s.show(m.Notices)
	if s.json {
		return m.WriteJSON(s.out)
	}
	report.Merged(s.out, m)
	return nil
}

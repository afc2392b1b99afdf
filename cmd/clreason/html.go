package main

import (
	"context"
	"io"
	"time"

	"github.com/spf13/cobra"

	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/cmd/clreason/internal/job"
	"github.com/clreason/clreason/cmd/clreason/internal/output"
	"github.com/clreason/clreason/cmd/clreason/internal/report"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
)

// The flag --html of check and prove.

// An htmlReport is the page that the user asked for. Without the flag, its methods do nothing.
type htmlReport struct {
	file   *output.File
	loader *imports.Loader
	table  report.PageTable
}

func htmlFlag(command *cobra.Command, s *session) *output.File {
	return fileFlag(command, s, "html", output.Page, "also write the report to `FILE` as a page")
}

// write writes the page of a run with one result.
func (h *htmlReport) write(ctx context.Context, r *result.Check) error {
	return h.file.Write(ctx, func(w io.Writer) error { return report.Page(w, job.WithExplanation(ctx, r), h.loader) })
}

// add keeps one of several results for writeTable.
func (h *htmlReport) add(r *result.Check) {
	if h.file.IsFile() {
		h.table.Add(r, h.loader)
	}
}

func (h *htmlReport) writeTable(ctx context.Context, paths []string, run series) error {
	return h.file.Write(ctx, func(w io.Writer) error {
		return h.table.WriteHTML(w, paths, run.item, run.planned, time.Since(run.start))
	})
}

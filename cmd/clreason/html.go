package main

// The flag --html of check, prove and merge.

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/cmd/clreason/internal/job"
	"github.com/clreason/clreason/cmd/clreason/internal/output"
	"github.com/clreason/clreason/cmd/clreason/internal/report"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
)

// An htmlReport is the page that the user asked for. With no path, its methods do nothing.
type htmlReport struct {
	path   string
	loader *imports.Loader
	table  report.PageTable
}

func htmlFlag(command *cobra.Command, loader *imports.Loader) *htmlReport {
	h := &htmlReport{loader: loader}
	command.Flags().Var(pathValue{&h.path, func(path string) error {
		switch {
		case path == "" || path == "-" || job.IsFolder(path):
			return errors.New("name a file")
		case !job.IsFolder(filepath.Dir(path)):
			return fmt.Errorf("there is no folder %s", filepath.Dir(path))
		case !replaceable(path):
			return errors.New("that file is not a page, and would be overwritten")
		}
		return nil
	}}, "html", "also write the report to `FILE` as a page")
	command.PreRunE = func(command *cobra.Command, _ []string) error {
		for _, name := range []string{"save-model", "save-proof", "resume"} {
			if flag := command.Flag(name); h.path != "" && flag != nil && sameFile(h.path, flag.Value.String()) {
				return errors.New("--html needs a file of its own")
			}
		}
		return nil
	}
	return h
}

// replaceable is false of a file that holds something other than a page, such as
// an import, or an ontology that followed --html by a slip.
func replaceable(path string) bool {
	info, err := os.Stat(path)
	if err != nil || !info.Mode().IsRegular() || info.Size() == 0 || slices.Contains([]string{".html", ".htm"}, strings.ToLower(filepath.Ext(path))) {
		return true
	}
	text, _ := os.ReadFile(path) // what cannot be read is not known to be a page
	return bytes.HasPrefix(text, []byte("<!doctype html>"))
}

// spare returns an error if the page would overwrite one of the inputs.
func (h *htmlReport) spare(inputs []string) error {
	if h.path != "" && slices.ContainsFunc(inputs, func(input string) bool { return sameFile(input, h.path) }) {
		return fmt.Errorf("%s is an input, and would be overwritten", h.path)
	}
	return nil
}

// write writes the page of a run with one result.
func (h *htmlReport) write(r *result.Check) error {
	return h.save(func(w io.Writer) error { return report.Page(w, r, h.loader) })
}

// add keeps one of several results for writeTable.
func (h *htmlReport) add(r *result.Check) {
	if h.path != "" {
		h.table.Add(r, h.loader)
	}
}

func (h *htmlReport) writeTable(paths []string, noun string, planned int, start time.Time) error {
	return h.save(func(w io.Writer) error { return h.table.WriteHTML(w, paths, noun, planned, time.Since(start)) })
}

func (h *htmlReport) save(fill func(io.Writer) error) error {
	if h.path == "" {
		return nil
	}
	return output.Write(h.path, fill)
}

package main

// The flags that write a run's results for a CI service.

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"

	"github.com/spf13/cobra"

	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/cmd/clreason/internal/ci"
	"github.com/clreason/clreason/cmd/clreason/internal/job"
	"github.com/clreason/clreason/cmd/clreason/internal/output"
)

// A ciFile is a file that a flag asks for.
type ciFile struct {
	flag, format, path string
	// mark is near the start of any file in the format.
	mark  string
	write func(io.Writer) error
}

// ciReports gathers the results that pass through session.emit, and writes them when the command ends.
type ciReports struct {
	sarif, junit ciFile
	run          ci.Run
}

// ciFlags gives a command --sarif and --junit. It wraps the command's Args, and from there
// its RunE, which need not be set yet.
func ciFlags(command *cobra.Command, s *session) {
	c := &ciReports{run: ci.Run{Command: command.Name()}}
	c.sarif = ciFile{flag: "sarif", format: "SARIF", mark: "sarif-", write: c.writeSARIF}
	c.junit = ciFile{flag: "junit", format: "JUnit XML", mark: "<testsuite", write: c.run.WriteJUnit}
	for _, f := range []*ciFile{&c.sarif, &c.junit} {
		command.Flags().Func(f.flag, "also write the results to `FILE` as "+f.format, func(path string) error {
			s.ci = c
			return f.set(path)
		})
	}
	validate := command.Args
	command.Args = func(command *cobra.Command, paths []string) error {
		if validate != nil {
			if err := validate(command, paths); err != nil {
				return err
			}
		}
		if s.ci == nil {
			return nil
		}
		work := command.RunE
		command.RunE = func(command *cobra.Command, paths []string) error {
			if err := work(command, paths); err != nil {
				return err
			}
			return c.finish(command, s)
		}
		return c.spare(command, paths)
	}
}

func (c *ciReports) wanted() []ciFile {
	return slices.DeleteFunc([]ciFile{c.sarif, c.junit}, func(f ciFile) bool { return f.path == "" })
}

func (f *ciFile) set(path string) error {
	switch f.path = path; {
	case path == "" || path == "-" || job.IsFolder(path):
		return errors.New("name a file")
	case !job.IsFolder(filepath.Dir(path)):
		return fmt.Errorf("there is no folder %s", filepath.Dir(path))
	}
	return f.spare(nil)
}

// spare returns an error if the file is one of the inputs, or holds something other than
// an earlier report: an import, say, or an ontology that followed the flag by a slip.
func (f *ciFile) spare(inputs []string) error {
	info, err := os.Stat(f.path)
	switch exists := err == nil; {
	case !exists || !info.Mode().IsRegular():
		return nil
	case slices.ContainsFunc(inputs, func(input string) bool { return sameFile(input, f.path) }):
		return fmt.Errorf("%s is an input, and would be overwritten", f.path)
	case info.Size() > 0 && !f.holdsReport():
		return fmt.Errorf("%s is not %s, and would be overwritten", f.path, f.format)
	}
	return nil
}

func (f *ciFile) holdsReport() bool {
	file, err := os.Open(f.path)
	if err != nil {
		return false
	}
	defer file.Close() //nolint:errcheck // it was only read
	start, _ := io.ReadAll(io.LimitReader(file, 256))
	// No ontology starts as JSON or XML does, though a comment may hold the mark.
	return bytes.IndexAny(start, "{<") == 0 && bytes.Contains(start, []byte(f.mark))
}

// spare refuses, before any work is done, a report that would overwrite an input or another output.
func (c *ciReports) spare(command *cobra.Command, paths []string) error {
	if c.sarif.path != "" && c.junit.path != "" && sameFile(c.sarif.path, c.junit.path) {
		return errors.New("--junit needs a file of its own")
	}
	for _, f := range c.wanted() {
		for _, name := range []string{"html", "save-model", "save-proof", "resume"} {
			if other := command.Flag(name); other != nil && other.Changed && sameFile(f.path, other.Value.String()) {
				return fmt.Errorf("--%s needs a file of its own", f.flag)
			}
		}
		inputs, _ := imports.Files(paths) // the command itself reports a folder that it cannot use
		if err := f.spare(inputs); err != nil {
			return err
		}
	}
	return nil
}

func (c *ciReports) finish(command *cobra.Command, s *session) error {
	c.run.Version = command.Root().Version
	switch {
	case command.Context().Err() != nil:
		c.run.Unfinished = "The run was interrupted, so results may be missing."
	case s.unfinished:
		c.run.Unfinished = "Some results of the run are missing."
	}
	_ = s.out.Flush() // the file may be standard output; the writer keeps an error for later
	var errs []error
	for _, f := range c.wanted() {
		// Only now are all inputs known, such as that of --goals.
		err := f.spare(c.run.Files())
		if err == nil {
			err = output.Write(f.path, f.write)
		}
		errs = append(errs, err)
	}
	return errors.Join(errs...)
}

func (c *ciReports) writeSARIF(w io.Writer) error {
	dir, err := os.Getwd()
	if err != nil {
		return err
	}
	return c.run.WriteSARIF(w, dir)
}

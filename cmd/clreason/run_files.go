package main

// Reading the files of a rule program.

import (
	"context"
	"errors"
	"io"
	"io/fs"
	"os"
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/cmd/clreason/internal/report"
	"github.com/clreason/clreason/internal/source"
	"github.com/clreason/clreason/rules"
)

// load reads the program, the ontology and the proximity files. If an error or a
// limit prevents that, it returns the outcome, and r is as it was.
func (r *runner) load(t stint) (failure *report.Run) {
	var program *rules.Program
	var diagnostics []clif.Diagnostic
	if !within(t.ctx, func() { program, diagnostics = r.readFiles(t.ctx) }) || t.ctx.Err() != nil {
		return &report.Run{Reason: whileReading(t.ctx)}
	}
	if clif.HasErrors(diagnostics) {
		return &report.Run{Diagnostics: diagnostics}
	}
	r.program, r.warnings = program, diagnostics
	return nil
}

func whileReading(ctx context.Context) string { return limitReached(ctx) + ", while reading" }

func (r *runner) readFiles(ctx context.Context) (*rules.Program, []clif.Diagnostic) {
	program, diagnostics := r.readProgram(ctx)
	if program == nil {
		return nil, diagnostics
	}
	program, aboutOntology := r.ontology.offer(ctx, program)
	program, aboutProximity := withProximity(program, r.proximity)
	return program, slices.Concat(diagnostics, aboutOntology, aboutProximity)
}

// withProximity adds the pairs of those files that have no error.
func withProximity(program *rules.Program, paths []string) (_ *rules.Program, diagnostics []clif.Diagnostic) {
	for _, path := range paths {
		src, more := readRuleFile(path)
		if more == nil {
			var extended *rules.Program
			if extended, more = program.WithProximity(ruleFileName(path), src); extended != nil {
				program = extended
			}
			more = append(more, warnIfEmpty(path, src)...)
		}
		diagnostics = append(diagnostics, more...)
	}
	return program, diagnostics
}

// warnIfEmpty notes what a failed export leaves, which would otherwise pass for a file with no rules or pairs.
func warnIfEmpty(path string, src []byte) []clif.Diagnostic {
	if len(src) > 0 || path == os.DevNull {
		return nil
	}
	return []clif.Diagnostic{{Position: clif.Position{File: ruleFileName(path)}, Severity: clif.Warning, Code: "empty-file", Message: "this file is empty"}}
}

func ruleFileName(path string) string {
	if path == "-" {
		return "<stdin>"
	}
	return path
}

// readRuleFile reads no more than one byte past what a reader accepts.
func readRuleFile(path string) ([]byte, []clif.Diagnostic) {
	file, err := os.Stdin, error(nil)
	if path != "-" {
		if file, err = os.Open(path); err == nil {
			defer func() { _ = file.Close() }() // it was only read
		}
	}
	var src []byte
	if err == nil {
		src, err = io.ReadAll(io.LimitReader(file, source.MaxSize+1))
	}
	if err == nil {
		return src, nil
	}
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathError.Err
	}
	message := "cannot read this file: " + err.Error()
	if errors.Is(err, fs.ErrNotExist) {
		message = "there is no such file" + source.NearestFile(path)
	}
	return nil, []clif.Diagnostic{{Position: clif.Position{File: ruleFileName(path)}, Severity: clif.Error, Code: "unreadable-file", Message: message}}
}

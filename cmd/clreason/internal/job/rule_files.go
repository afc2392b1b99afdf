package job

import (
	"cmp"
	"context"
	"errors"
	"io"
	"io/fs"
	"os"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/internal/source"
	"github.com/clreason/clreason/rules"
)

// This file reads rule programs, and the ontologies and proximity files that go with them.

// An Ontology is the input of --ontology. It may have no paths.
type Ontology struct {
	Loader *imports.Loader
	Paths  []string
}

// load reads paths with a loader of its own, so that reading again sees changes.
func (o Ontology) load(ctx context.Context, from imports.Notation, paths ...string) (*clif.Theory, []clif.Diagnostic) {
	loader := imports.Loader{
		ImportMap: o.Loader.ImportMap, SingleUniverse: o.Loader.SingleUniverse, NoSortGuards: o.Loader.NoSortGuards,
		From: from, Tables: o.Loader.Tables, Stdin: o.Loader.Stdin,
	}
	return loader.Load(ctx, paths...)
}

// theory reads the ontology, which is nil if a diagnostic is an error.
func (o Ontology) theory(ctx context.Context) (*clif.Theory, []clif.Diagnostic) {
	files, warnings, err := o.Loader.Files(o.Paths)
	if err != nil {
		return nil, unreadable(o.Paths[0], err.Error())
	}
	theory, diagnostics := o.load(ctx, o.Loader.From, files...)
	return theory, append(warnings, diagnostics...)
}

func unreadable(path, message string) []clif.Diagnostic {
	at := clif.Position{File: path}
	return []clif.Diagnostic{{Position: at, Severity: clif.Error, Code: "unreadable-file", Message: message}}
}

// parseFile gives the contents of a file to parse. If it cannot be read, the value is the zero one.
func parseFile[T any](
	path string, parse func(name string, src []byte) (T, []clif.Diagnostic),
) (value T, _ []clif.Diagnostic) {
	name := fileName(path)
	src, diagnostics := readRuleFile(path)
	if diagnostics != nil {
		return value, diagnostics
	}
	value, diagnostics = parse(name, src)
	// This is what a failed export leaves, and it would pass for a file with no rules or pairs.
	if len(src) == 0 && path != os.DevNull && !clif.HasErrors(diagnostics) {
		diagnostics = append(diagnostics, clif.Diagnostic{
			Position: clif.Position{File: name}, Severity: clif.Warning, Code: "empty-file", Message: "this file is empty",
		})
	}
	return value, diagnostics
}

// withProximity adds the pairs of those files that have no error.
func withProximity(program *rules.Program, paths []string) (_ *rules.Program, diagnostics []clif.Diagnostic) {
	for _, path := range paths {
		extended, more := parseFile(path, program.WithProximity)
		program, diagnostics = cmp.Or(extended, program), append(diagnostics, more...)
	}
	return program, diagnostics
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
	return nil, unreadable(fileName(path), message)
}

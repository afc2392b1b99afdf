package output

import (
	"bytes"
	"path/filepath"
	"slices"
	"strings"

	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/internal/convert"
)

// The kinds of output.
var (
	Page = Format{Name: "a page", Recognise: func(path string, start []byte) bool {
		return hasExtension(path, ".html", ".htm") || bytes.HasPrefix(start, []byte("<!doctype html>"))
	}}
	SARIF = Format{Name: "SARIF", Recognise: marked("{", "sarif-")}
	JUnit = Format{Name: "JUnit XML", Recognise: marked("<", "<testsuite")}
	// Evidence is a saved model or proof. One may replace the other.
	Evidence = Format{Name: "a saved model or proof", Dash: true, Recognise: func(path string, start []byte) bool {
		return hasExtension(path, ".json") || marked("{", `"size"`, `"clreason-proof"`)(path, start)
	}}
	Derivation = Format{Name: "a saved derivation", Recognise: func(path string, start []byte) bool {
		return hasExtension(path, ".json") || marked("{", `"clreason-derivation"`)(path, start)
	}}
	// An Export replaces a file that is named like an ontology only if that is an export too.
	Export = Format{Name: "an earlier export", Dash: true, Recognise: func(path string, start []byte) bool {
		line, _, _ := bytes.Cut(start, []byte("\n"))
		return !isSource(path) || bytes.Contains(line, []byte(convert.Opening))
	}}
	// Sentences have no mark, so they replace any file but a program or an ontology in another notation.
	Sentences = Format{Name: "CLIF", Dash: true, Recognise: func(path string, _ []byte) bool {
		return !isSource(path) || imports.CLIF.Claims(path)
	}}
	// Results are added to their file, whose reader refuses anything else in it.
	Results = Format{Recognise: func(string, []byte) bool { return true }}
)

// marked recognises a file that has one of the marks near its start. No ontology
// opens as JSON or XML does, though a comment may hold a mark.
func marked(opening string, marks ...string) func(string, []byte) bool {
	return func(_ string, start []byte) bool {
		return bytes.HasPrefix(start, []byte(opening)) &&
			slices.ContainsFunc(marks, func(mark string) bool { return bytes.Contains(start, []byte(mark)) })
	}
}

// isSource reports whether a file is named like an ontology or a rule program.
func isSource(path string) bool {
	return hasExtension(path, ".rho", ".acd") ||
		slices.ContainsFunc(imports.Notations(), func(n imports.Notation) bool { return n.Claims(path) })
}

func hasExtension(path string, extensions ...string) bool {
	return slices.Contains(extensions, strings.ToLower(filepath.Ext(path)))
}

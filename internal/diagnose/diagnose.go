// Package diagnose turns what a reader has found into diagnostics. It is apart from package source, which clif imports.
package diagnose

import (
	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/internal/source"
)

// Findings returns a diagnostic for each finding in a file, or nil if there is none.
func Findings(file string, findings []source.Finding) (diagnostics []clif.Diagnostic) {
	for _, f := range findings {
		diagnostics = append(diagnostics, clif.Diagnostic{
			Position: clif.Position{File: file, Line: f.Line, Column: f.Column},
			Severity: clif.Severity(f.Severity), Code: f.Code, Message: f.Message, Source: f.Source,
		})
	}
	return diagnostics
}

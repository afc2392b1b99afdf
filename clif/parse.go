package clif

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/clreason/clreason/clif/internal/source"
	"github.com/clreason/clreason/clif/internal/syntax"
)

// Parse reads the contents of a CLIF file. The name of the file is only for
// positions. The diagnostics are in the order of the file, and cover all of it.
//
// The text is never nil. If a diagnostic is an error, the text holds only the
// phrases that could be read, perhaps without their nesting, and must not be
// reasoned with.
func Parse(file string, src []byte) (*Text, []Diagnostic) {
	decoded, err := source.Decode(src)
	if err != nil {
		code := "binary-file"
		if errors.Is(err, source.ErrTooLarge) {
			code = "too-large"
		}
		return &Text{File: file}, []Diagnostic{{Position: Position{File: file}, Severity: Error, Code: code, Message: err.Error()}}
	}
	r := &reader{file: file, cursor: source.Cursor{File: decoded}}
	r.Reset()
	problems := syntax.Read(decoded, r)
	problems = append(problems, r.problems...)
	slices.SortStableFunc(problems, func(a, b syntax.Problem) int { return cmp.Compare(a.Offset, b.Offset) })

	var diagnostics []Diagnostic
	if line := decoded.Guessed; line > 0 {
		diagnostics = append(diagnostics, Diagnostic{
			Position: Position{file, line, 1}, Severity: Warning, Code: "encoding", Source: decoded.Line(line),
			Message: "this line is not UTF-8; here and below, such bytes are read as Windows-1252",
		})
	}
	errorCount := 0
	for _, p := range problems {
		d := Diagnostic{Position: r.position(p.Offset), Severity: Warning, Code: p.Code, Message: p.Message}
		d.Source = decoded.Line(d.Position.Line)
		if !p.Warning {
			d.Severity = Error
			errorCount++
		}
		if errorCount > syntax.MaxErrors {
			d.Code, d.Message = "too-many-errors", fmt.Sprintf("more than %d errors; the rest, from here on, are not listed", syntax.MaxErrors)
			diagnostics = append(diagnostics, d)
			break
		}
		diagnostics = append(diagnostics, d)
	}
	return &Text{File: file, Phrases: r.levels[0].body, source: decoded}, diagnostics
}

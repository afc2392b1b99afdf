package syntax

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/clreason/clreason/clif/internal/source"
)

// A Finding is a problem with its place worked out. Line is 0 for the whole file.
type Finding struct {
	Line, Column int
	// Severity is "error" or "warning".
	Severity              string
	Code, Message, Source string
}

// Examine decodes src and gives it to read. It returns the problems of both
// steps in the order of the file, which is nil if it could not be decoded.
func Examine(src []byte, read func(*source.File) []Problem) (*source.File, []Finding) {
	file, err := source.Decode(src)
	if err != nil {
		code := "binary-file"
		if errors.Is(err, source.ErrTooLarge) {
			code = "too-large"
		}
		return nil, []Finding{{Severity: "error", Code: code, Message: err.Error()}}
	}
	problems := read(file)
	slices.SortStableFunc(problems, func(a, b Problem) int { return cmp.Compare(a.Offset, b.Offset) })

	var findings []Finding
	if line := file.Guessed; line > 0 {
		findings = append(findings, Finding{
			Line: line, Column: 1, Severity: "warning", Code: "encoding", Source: file.Line(line),
			Message: "this line is not UTF-8; here and below, such bytes are read as Windows-1252",
		})
	}
	cursor, errorCount := source.Cursor{File: file}, 0
	for _, p := range problems {
		f := Finding{Severity: "warning", Code: p.Code, Message: p.Message}
		f.Line, f.Column = cursor.Locate(p.Offset)
		f.Source = file.Line(f.Line)
		if !p.Warning {
			f.Severity = "error"
			errorCount++
		}
		if errorCount > MaxErrors {
			f.Code, f.Message = "too-many-errors", fmt.Sprintf("more than %d errors; the rest, from here on, are not listed", MaxErrors)
			return file, append(findings, f)
		}
		findings = append(findings, f)
	}
	return file, findings
}

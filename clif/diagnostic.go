package clif

import (
	"fmt"
	"slices"
)

// A Position is a place in a file. Lines and columns count from 1, columns in
// characters. Both are 0 when the place is the file as a whole.
type Position struct {
	File   string
	Line   int
	Column int
}

// String returns file:line:column, or only the file when there is no line.
func (p Position) String() string {
	if p.Line == 0 {
		return p.File
	}
	return fmt.Sprintf("%s:%d:%d", p.File, p.Line, p.Column)
}

// Severity says whether a diagnostic stops the work.
type Severity string

// The severities.
const (
	Error   Severity = "error"
	Warning Severity = "warning"
)

// A Diagnostic is a message about a place in the input.
type Diagnostic struct {
	Position Position
	Severity Severity
	// Code names the kind of message, such as "unclosed-parenthesis". Codes are stable.
	Code    string
	Message string
	// Source is the line at Position, without its line ending, or "".
	Source string
}

// String returns the position, severity and message on one line.
func (d Diagnostic) String() string {
	return fmt.Sprintf("%s: %s: %s", d.Position, d.Severity, d.Message)
}

// HasErrors reports whether any of the diagnostics is an error.
func HasErrors(diagnostics []Diagnostic) bool {
	return slices.ContainsFunc(diagnostics, func(d Diagnostic) bool { return d.Severity == Error })
}

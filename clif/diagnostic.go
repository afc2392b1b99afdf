package clif

// A Position is a place in a file. Lines and columns count from 1, columns in
// characters. Both are 0 when the place is the file as a whole.
type Position struct {
	File   string
	Line   int
	Column int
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

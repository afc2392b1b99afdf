package source

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
)

// MaxErrors is the number of errors in a file past which no more are sought.
const MaxErrors = 100

// A Problem is an error or a warning at a byte offset of the text.
type Problem struct {
	Offset  int
	Warning bool
	Code    string
	Message string
}

// A Finding is a problem with its place worked out. Line is 0 for the whole file.
type Finding struct {
	Line, Column int
	// Severity is "error" or "warning".
	Severity              string
	Code, Message, Source string
}

// Examine decodes src and gives it to read. It returns the problems of both
// steps in the order of the file, which is nil if it could not be decoded.
func Examine(src []byte, read func(*File) []Problem) (*File, []Finding) {
	return examine(src, false, read)
}

// ExamineExact is [Examine] with [DecodeExact], for the notations of RDF and OWL.
func ExamineExact(src []byte, read func(*File) []Problem) (*File, []Finding) {
	return examine(src, true, read)
}

func examine(src []byte, exact bool, read func(*File) []Problem) (*File, []Finding) {
	file, err := decode(src, exact)
	if err != nil {
		code := "binary-file"
		if errors.Is(err, ErrTooLarge) {
			code = "too-large"
		}
		return nil, []Finding{{Severity: "error", Code: code, Message: err.Error()}}
	}
	problems := read(file)
	advice := foreignFormat(file.Text)
	if exact && startsAsRDF(file.Text) {
		advice = ""
	}
	if advice != "" && slices.ContainsFunc(problems, func(p Problem) bool { return !p.Warning }) {
		return file, []Finding{{Severity: "error", Code: "wrong-format", Message: advice}}
	}
	// In an exact text such characters are data. Its reader looks at the comments.
	if p, found := FalseLineEnd(file.Text); found && !exact {
		problems = append(problems, p)
	}
	slices.SortStableFunc(problems, func(a, b Problem) int { return cmp.Compare(a.Offset, b.Offset) })

	var findings []Finding
	if line := file.Guessed; line > 0 {
		findings = append(findings, Finding{
			Line: line, Column: 1, Severity: "warning", Code: "encoding", Source: file.Line(line),
			Message: "this line is not UTF-8; here and below, such bytes are read as Windows-1252",
		})
	}
	cursor, errorCount := Cursor{File: file}, 0
	for _, p := range problems {
		f := Finding{Severity: "warning", Code: p.Code, Message: p.Message}
		f.Line, f.Column = cursor.Locate(p.Offset)
		f.Source = file.Line(f.Line)
		if !p.Warning {
			f.Severity = "error"
			errorCount++
		}
		if errorCount > MaxErrors {
			f.Code = "too-many-errors"
			f.Message = fmt.Sprintf("more than %d errors; the rest, from here on, are not listed", MaxErrors)
			return file, append(findings, f)
		}
		findings = append(findings, f)
	}
	return file, findings
}

// Show quotes a piece of the user's text for a message: short, and with nothing
// in it that a terminal would act on.
func Show(s string) string {
	const most = 60
	count := 0
	for i := range s {
		if count++; count > most {
			return strconv.Quote(s[:i] + "…")
		}
	}
	return strconv.Quote(s)
}

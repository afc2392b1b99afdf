package clif

import (
	"context"

	"github.com/clreason/clreason/clif/internal/syntax"
	"github.com/clreason/clreason/internal/source"
)

// Parse reads the contents of a CLIF file. The name of the file is only for
// positions. The diagnostics are in the order of the file, and cover all of it.
//
// The text is never nil. If a diagnostic is an error, the text holds only the
// phrases that could be read, perhaps without their nesting, and must not be
// reasoned with.
func Parse(file string, src []byte) (*Text, []Diagnostic) {
	return ParseContext(context.Background(), file, src)
}

// ParseContext is like [Parse], but stops if ctx ends. The one diagnostic is then an
// error with the code "stopped".
func ParseContext(ctx context.Context, file string, src []byte) (*Text, []Diagnostic) {
	return ParseOutlines(ctx, file, src, func(*Phrase, Node) {})
}

// ParseOutlines is like [ParseContext], and calls visit with each phrase and its outline.
// The outline is valid only during the call; [Node.Clone] keeps it. In a file with
// errors, some of the phrases that are visited may be missing from the text.
func ParseOutlines(ctx context.Context, file string, src []byte, visit func(*Phrase, Node)) (*Text, []Diagnostic) {
	return (&reader{file: file, visit: visit}).parse(ctx, src)
}

// ParseWithNumbers is like [ParseOutlines], but reads -1, 2.5 and 1/3 as numerals unless they are quoted.
// All spellings of one number give one numeral.
func ParseWithNumbers(ctx context.Context, file string, src []byte, visit func(*Phrase, Node)) (*Text, []Diagnostic) {
	return (&reader{file: file, visit: visit, numbers: true}).parse(ctx, src)
}

func (r *reader) parse(ctx context.Context, src []byte) (*Text, []Diagnostic) {
	file := r.file
	r.Reset()
	decoded, findings := source.Examine(src, func(decoded *source.File) []syntax.Problem {
		r.cursor.File = decoded
		problems := syntax.Read(ctx, decoded, r)
		return append(problems, r.problems...)
	})
	var diagnostics []Diagnostic
	for _, f := range findings {
		diagnostics = append(diagnostics, Diagnostic{Position{file, f.Line, f.Column}, Severity(f.Severity), f.Code, f.Message, f.Source})
	}
	if err := ctx.Err(); err != nil {
		diagnostics = []Diagnostic{{Position: Position{File: file}, Severity: Error, Code: "stopped", Message: "reading was stopped: " + err.Error()}}
	}
	return &Text{File: file, Phrases: r.levels[0].body, source: decoded}, diagnostics
}

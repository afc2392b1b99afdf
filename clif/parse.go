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
	return ParseOptions{}.Parse(ctx, file, src)
}

// ParseOptions say how to read CLIF, beyond what [ParseContext] does.
type ParseOptions struct {
	// Numbers makes numerals of -1, 2.5 and 1/3, unless they are quoted. All spellings of one number give one numeral.
	Numbers bool
	// Visit, unless it is nil, is called with each phrase and its outline. The outline is valid only during the
	// call; [Node.Clone] keeps it. In a file with errors, a phrase that is visited may be missing from the text.
	Visit func(*Phrase, Node)
}

// Parse is like [ParseContext].
func (o ParseOptions) Parse(ctx context.Context, file string, src []byte) (*Text, []Diagnostic) {
	if o.Visit == nil {
		o.Visit = func(*Phrase, Node) {}
	}
	return (&reader{file: file, visit: o.Visit, numbers: o.Numbers}).parse(ctx, src)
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
		at := Position{file, f.Line, f.Column}
		diagnostics = append(diagnostics, Diagnostic{at, Severity(f.Severity), f.Code, f.Message, f.Source})
	}
	if err := ctx.Err(); err != nil {
		message := "reading was stopped: " + err.Error()
		diagnostics = []Diagnostic{{Position: Position{File: file}, Severity: Error, Code: "stopped", Message: message}}
	}
	return &Text{File: file, Phrases: r.levels[0].body, source: decoded}, diagnostics
}

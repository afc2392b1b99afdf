package source

// This file warns of the ways in which a comment of any notation can take in text
// that was meant to follow it.

import (
	"fmt"
	"strings"
	"unicode/utf8"
)

// falseLineEnds are shown as line breaks by some editors, but are only spaces to the readers.
const falseLineEnds = "\v\f\u0085\u2028\u2029"

// FalseLineEnd returns the warning for the first false line end that has text on both sides in its line.
func FalseLineEnd(text string) (warning Problem, found bool) {
	if !strings.ContainsFunc(falseLineEnds, func(r rune) bool { return strings.ContainsRune(text, r) }) {
		return Problem{}, false
	}
	offset := 0
	for line := range strings.Lines(text) {
		trimmed := strings.TrimSpace(line)
		if i := strings.IndexAny(trimmed, falseLineEnds); i >= 0 {
			r, _ := utf8.DecodeRuneInString(trimmed[i:])
			return Problem{
				Offset: offset + strings.Index(line, trimmed) + i, Warning: true, Code: "false-line-end",
				Message: fmt.Sprintf("here and below, %U may look like a line break, "+
					"but ends no line, and so no comment: replace it", r),
			}, true
		}
		offset += len(line)
	}
	return Problem{}, false
}

// NestedComment returns the warning for a token at offset that is a /* comment */ with
// the start of another in it, which shows that the first has lost its end.
func NestedComment(token string, offset int) (warning Problem, found bool) {
	inside, isBlock := strings.CutPrefix(token, "/*")
	// A path such as lib/* opens nothing.
	opensAnother := strings.Contains(inside, "\n/*") || strings.Contains(inside, " /*") ||
		strings.Contains(inside, "\t/*")
	if !isBlock || !opensAnother {
		return Problem{}, false
	}
	return Problem{
		Offset: offset, Warning: true, Code: "nested-comment",
		Message: "this comment runs on into another /*, and all that is between them is skipped: " +
			"add */ if it was meant to end earlier",
	}, true
}

package syntax

import "github.com/antlr4-go/antlr/v4"

// Characters returns text as the input of a lexer. Its indexes are byte offsets.
// Outside ASCII, a space reads as ' ' and any other printing character as '_'.
func Characters(text string) antlr.CharStream { return &characters{text: text} }

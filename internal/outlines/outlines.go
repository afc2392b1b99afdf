// Package outlines shows the statements of rule programs to the language server. As with package
// lexical, the packages that own the readers fill in the variables, and their public API stays as it is.
package outlines

import "github.com/clreason/clreason/clif"

// A Reader checks a program, and gets the files that it includes from read. In spite of errors it returns,
// for each file, a node for each statement. The node's items are its words and applications, with no regard to
// operators. Its Op is If if it defines the first of them. A word with a built-in meaning is a term.Symbol.
type Reader func(
	file string, src []byte, read func(path string) ([]byte, error),
) (map[string][]clif.Node, []clif.Diagnostic)

// Package rules sets Rules, and package rules/acd sets ACD.
var (
	Rules Reader
	ACD   Reader
)

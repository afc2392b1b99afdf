// Package grammar has the generated lexer of OWL's functional-style syntax.
package grammar

//go:generate sh generate.sh

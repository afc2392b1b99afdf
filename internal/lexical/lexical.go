// Package lexical shows the tokens of each notation to package format.
//
// The lexers are internal to the packages clif and rules, and Go lets no one package
// import both. So the packages that own them fill in the variables here, and their
// public API stays as it is.
package lexical

import "github.com/clreason/clreason/internal/source"

// A Kind is the part that a token plays in the layout of a text.
type Kind uint8

// The kinds of token.
const (
	// Other is a name, a number, a string, or any sign that has no kind of its own.
	Other Kind = iota
	// Comment is anything besides white space that the reader skips.
	Comment
	// Open and Close are parentheses or square brackets.
	Open
	Close
	// Quantifier is forall or exists, or ! or ? in TPTP.
	Quantifier
	// Connective is any other keyword that starts a sentence of CLIF or SUO-KIF.
	Connective
	// Container is a keyword of CLIF, such as cl:text, whose list holds phrases.
	Container
	// Remark is the keyword cl:comment.
	Remark
	// Infix is a binary connective of TPTP, or a sign between the parts of a rule.
	Infix
	// Comma separates arguments or conditions.
	Comma
	// Colon comes between a quantifier's variables and its body in TPTP.
	Colon
	// Stop is the full stop that ends a statement.
	Stop
)

// A Token is the bytes from Start up to End of a decoded text.
type Token struct {
	Kind       Kind
	Start, End int
}

// A Notation gives access to one reader.
type Notation struct {
	// Check returns the first syntax error in the contents of a file, with its place, or nil.
	Check func(path string, data []byte) error
	// Tokens returns the tokens and comments of a text that has passed Check.
	// Only white space lies between them.
	Tokens func(*source.File) []Token
}

// Package clif/imports sets CLIF, KIF and TPTP, package rules sets Rules, and package rules/acd sets ACD.
var (
	CLIF  Notation
	KIF   Notation
	TPTP  Notation
	Rules Notation
	ACD   Notation
)

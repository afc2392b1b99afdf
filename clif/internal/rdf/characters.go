package rdf

// Turtle takes the characters of its names from XML.

import (
	"unicode/utf8"

	"github.com/antlr4-go/antlr/v4"
)

// isLetter reports whether r may start any name.
func isLetter(r rune) bool {
	switch r {
	case 0xD7, 0xF7, 0x37E:
		return false
	}
	return 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' || 0xC0 <= r && r <= 0x2FF || 0x370 <= r && r <= 0x1FFF ||
		r == 0x200C || r == 0x200D || 0x2070 <= r && r <= 0x218F ||
		0x2C00 <= r && r <= 0x2FEF || 0x3001 <= r && r <= 0xD7FF ||
		0xF900 <= r && r <= 0xFDCF || 0xFDF0 <= r && r <= 0xFFFD || 0x10000 <= r && r <= 0xEFFFF
}

// continuesName reports whether r may stand in a name, but not start one.
func continuesName(r rune) bool {
	return r == '-' || r == '.' || '0' <= r && r <= '9' || r == 0xB7 ||
		0x300 <= r && r <= 0x36F || r == 0x203F || r == 0x2040
}

// isName reports whether s is a name of XML without a colon.
func isName(s string) bool {
	for i, r := range s {
		if !isLetter(r) && r != '_' && (i == 0 || !continuesName(r)) {
			return false
		}
	}
	return s != ""
}

// characters is the lexer's input, with byte offsets as indexes. It defines only the methods that the lexer calls.
type characters struct {
	antlr.CharStream
	text   string
	offset int
}

// What the lexer sees in place of characters beyond ASCII, as the grammar says.
const (
	otherLetter = 1 + iota
	otherInName
	otherCharacter
)

func (c *characters) LA(int) int {
	if c.offset >= len(c.text) {
		return antlr.TokenEOF
	}
	if b := c.text[c.offset]; otherCharacter <= b && b < utf8.RuneSelf {
		return int(b)
	}
	switch r, _ := utf8.DecodeRuneInString(c.text[c.offset:]); {
	case isLetter(r):
		return otherLetter
	case continuesName(r):
		return otherInName
	}
	return otherCharacter
}

func (c *characters) Consume() {
	for c.offset++; c.offset < len(c.text) && !utf8.RuneStart(c.text[c.offset]); {
		c.offset++
	}
}

func (c *characters) Index() int      { return c.offset }
func (c *characters) Seek(offset int) { c.offset = offset }
func (c *characters) Mark() int       { return -1 }
func (c *characters) Release(int)     {}

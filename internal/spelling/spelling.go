// Package spelling says how CLIF writes names and strings, and how alike two spellings are.
package spelling

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// Name returns the token that reads as the name with the given characters.
func Name(text string) string {
	if isBare(text) {
		return text
	}
	return Quote(text, '"', false)
}

// String returns the token that reads as the string with the given characters.
// It is on one line.
func String(text string) string { return Quote(text, '\'', false) }

// Comment is like [String], but keeps line breaks and tabs as they are.
func Comment(text string) string { return Quote(text, '\'', true) }

// isBare reports whether text needs no quotes to be read as that name, in any place.
func isBare(text string) bool {
	switch text {
	case "and", "or", "not", "if", "iff", "forall", "exists", "roleset:":
		return false
	}
	if strings.Trim(text, "0123456789") == "" || strings.IndexByte(`'"%;=`, text[0]) >= 0 ||
		strings.HasPrefix(text, "...") || strings.HasPrefix(text, "//") || strings.HasPrefix(text, "/*") ||
		MeantKeyword(text) != "" || StartsCurly(text) || UnescapeBare(text) != text {
		return false
	}
	for _, r := range text {
		if r == ' ' || r == '(' || r == ')' || r == utf8.RuneError || !unicode.IsPrint(r) {
			return false
		}
	}
	return norm.NFC.IsNormalString(text)
}

// StartsCurly reports whether s starts with a curly quote.
func StartsCurly(s string) bool {
	r, _ := utf8.DecodeRuneInString(s)
	return r >= '‘' && r <= '‟'
}

// Quote returns text between two marks, with escapes. It is on one line unless multiline is set.
func Quote(text string, mark rune, multiline bool) string {
	// Reading composes accents, so whatever would compose has to be escaped.
	composed := norm.NFC.IsNormalString(text)
	var b strings.Builder
	b.WriteRune(mark)
	afterEscape := false
	for _, r := range text {
		plain := unicode.IsPrint(r) || multiline && (r == '\n' || r == '\t')
		afterEscape = !plain || r >= utf8.RuneSelf && (!composed || afterEscape && unicode.IsMark(r))
		switch {
		case afterEscape && r > 0xFFFF:
			fmt.Fprintf(&b, `\U%06X`, r)
		case afterEscape:
			fmt.Fprintf(&b, `\u%04X`, r)
		case r == mark || r == '\\':
			b.WriteByte('\\')
			b.WriteRune(r)
		default:
			b.WriteRune(r)
		}
	}
	b.WriteRune(mark)
	return b.String()
}

// Unescape returns the characters that the inside of a quoted token stands for.
// A backslash that starts no escape stands for itself; stray is the offset of
// the first such, or -1.
func Unescape(inside string) (text string, stray int) {
	stray = -1
	if !strings.Contains(inside, `\`) {
		return inside, stray
	}
	var b strings.Builder
	for i := 0; i < len(inside); {
		if inside[i] == '\\' {
			if r, width := Escape(inside[i:]); width > 0 {
				b.WriteRune(r)
				i += width
				continue
			}
			if stray < 0 {
				stray = i
			}
		}
		b.WriteByte(inside[i])
		i++
	}
	return b.String(), stray
}

// UnescapeBare returns the characters of a name that has no quotes. Its only escapes are \u and \U.
func UnescapeBare(name string) string {
	if !strings.Contains(name, `\`) {
		return name
	}
	var b strings.Builder
	for i := 0; i < len(name); {
		if r, width := Escape(name[i:]); name[i] == '\\' && width > len(`\\`) {
			b.WriteRune(r)
			i += width
		} else {
			b.WriteByte(name[i])
			i++
		}
	}
	return b.String()
}

// Bracketed returns the IRI of a name such as <http://example.org/>.
func Bracketed(name string) (iri string, ok bool) {
	if len(name) < 3 || name[0] != '<' || name[len(name)-1] != '>' {
		return "", false
	}
	iri = name[1 : len(name)-1]
	return iri, strings.ContainsFunc(iri, unicode.IsLetter)
}

// Escape decodes the escape that s starts with. The width is 0 if there is none.
func Escape(s string) (r rune, width int) {
	if len(s) < 2 {
		return 0, 0
	}
	switch s[1] {
	case '\\', '\'', '"':
		return rune(s[1]), 2
	case 'u':
		width = 6
	case 'U':
		width = 8
	}
	if width == 0 || len(s) < width {
		return 0, 0
	}
	code, err := strconv.ParseUint(s[2:width], 16, 24)
	if err != nil || !utf8.ValidRune(rune(code)) {
		return 0, 0
	}
	return rune(code), width
}

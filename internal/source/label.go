package source

import (
	"strings"
	"unicode"

	"github.com/clreason/clreason/internal/lazy"
)

var (
	// bracketed finds the identifier in "parthood is transitive [abx-1]".
	bracketed = lazy.Regexp(`\[([^\s\[\]]*\pL[^\s\[\]]*)\]\.?$`)
	// leading finds the identifier in "P-A2: parthood is transitive".
	leading = lazy.Regexp(`^([^\s:]*\d[^\s:]*) ?: `)
)

// Label makes a label of a comment: its identifier if it has one, or else its first words.
func Label(comment string) (label string, identifier bool) {
	const longest = 60
	if comment == "" {
		return "", false
	}
	label = strings.Join(strings.FieldsFunc(comment, func(r rune) bool { return r == ' ' || !unicode.IsPrint(r) }), " ")
	if i := strings.LastIndexByte(label, '['); i >= 0 && bracketed().MatchString(label[i:]) {
		label, identifier = bracketed().FindStringSubmatch(label[i:])[1], true
	} else if match := leading().FindStringSubmatch(label); match != nil {
		label, identifier = match[1], true
	}
	if runes := []rune(label); len(runes) > longest {
		label = string(runes[:longest-1])
		if i := strings.LastIndexByte(label, ' '); i > len(label)/2 {
			label = label[:i]
		}
		label += "…"
	}
	return label, identifier
}

package imports

import (
	"regexp"
	"strings"
	"unicode"
)

var (
	// bracketed finds the identifier in "parthood is transitive [abx-1]".
	bracketed = regexp.MustCompile(`\[([^\s\[\]]*\pL[^\s\[\]]*)\]\.?$`)
	// leading finds the identifier in "P-A2: parthood is transitive".
	leading = regexp.MustCompile(`^([^\s:]*\d[^\s:]*) ?: `)
)

// labelOf makes a label of a comment: its identifier if it has one, or else its first words.
func labelOf(comment string) string {
	const longest = 60
	if comment == "" {
		return ""
	}
	label := strings.Join(strings.FieldsFunc(comment, func(r rune) bool { return r == ' ' || !unicode.IsPrint(r) }), " ")
	if i := strings.LastIndexByte(label, '['); i >= 0 && bracketed.MatchString(label[i:]) {
		label = bracketed.FindStringSubmatch(label[i:])[1]
	} else if match := leading.FindStringSubmatch(label); match != nil {
		label = match[1]
	}
	if runes := []rune(label); len(runes) > longest {
		label = string(runes[:longest-1])
		if i := strings.LastIndexByte(label, ' '); i > len(label)/2 {
			label = label[:i]
		}
		label += "…"
	}
	return label
}

package spelling

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

var keywords = []string{
	"text", "ttl", "module", "domain", "restrict", "imports", "prefix",
	"excludes", "indiscourse", "outdiscourse", "comment", "roleset",
}

// MeantKeyword returns the cl- or cl: keyword that name is, or is a slip away
// from. Otherwise it returns "".
func MeantKeyword(name string) string {
	if len(name) < 5 || len(name) > 20 || !strings.EqualFold(name[:2], "cl") || strings.IndexByte("-:_", name[2]) < 0 {
		return ""
	}
	prefix, rest := "cl-", strings.ToLower(name[3:])
	if name[2] == ':' {
		prefix = "cl:"
	}
	if rest == "title" {
		return prefix + "ttl"
	}
	best, least := "", 3
	for _, keyword := range keywords {
		if d := Distance(rest, keyword); d < least && (d < 2 || len(keyword) >= 7) {
			best, least = prefix+keyword, d
		}
	}
	return best
}

// Distance returns the least number of insertions, deletions, replacements and
// swaps of neighbours, on bytes, that turn a into b.
func Distance(a, b string) int {
	n := len(b) + 1
	rows := make([]int, 3*n)
	older, old, row := rows[:n], rows[n:2*n], rows[2*n:]
	for j := range row {
		row[j] = j
	}
	for i := range len(a) {
		older, old, row = old, row, older
		row[0] = i + 1
		for j := range len(b) {
			replace := old[j]
			if a[i] != b[j] {
				replace++
			}
			row[j+1] = min(replace, old[j+1]+1, row[j]+1)
			if i > 0 && j > 0 && a[i] == b[j-1] && a[i-1] == b[j] {
				row[j+1] = min(row[j+1], older[j-1]+1)
			}
		}
	}
	return row[len(b)]
}

// IsLetterName reports whether name is one letter, perhaps with a number or primes, as variables often are.
func IsLetterName(name string) bool {
	letter, width := utf8.DecodeRuneInString(name)
	return unicode.IsLetter(letter) && strings.Trim(name[width:], "0123456789_'") == ""
}

// MeantConnective returns the connective or quantifier of CLIF for which word stands
// in other notations, or in another case. Otherwise it returns "".
func MeantConnective(word string) string {
	switch word = strings.ToLower(word); word {
	case "if", "=>", "->", "-->", "==>", "implies", "→", "⇒", "⊃":
		return "if"
	case "iff", "<=>", "<->", "<-->", "<==>", "equiv", "↔", "⇔":
		return "iff"
	case "forall", "all", "for-all", "∀":
		return "forall"
	case "exists", "exist", "some", "∃":
		return "exists"
	case "and", "&", "&&", `/\`, "∧":
		return "and"
	case "or", "|", "||", `\/`, "∨":
		return "or"
	case "not", "~", "¬":
		return "not"
	}
	return ""
}

package job

import "github.com/clreason/clreason/clif/term"

// Sharing lets a small term have a text that no memory holds.
const (
	printSymbols = 10_000_000
	printBytes   = 128 << 20
)

func tooLongToPrint(s term.Substitution) bool {
	symbols, bytes := 0, 0
	for _, b := range s {
		for _, t := range b.Value {
			if symbols += min(t.Weight(), printSymbols+1); symbols > printSymbols {
				return true
			}
			for leaf := range t.Subterms() {
				if bytes += textSize(leaf); bytes > printBytes {
					return true
				}
			}
		}
	}
	return false
}

// textSize is about the length of a leaf, and 0 for an application. It spells no number.
func textSize(t *term.Term) int {
	if _, small := t.Int64(); small || t.Kind() == term.KindReal {
		return 1
	} else if t.Kind() == term.KindInteger {
		return t.BigInt().BitLen() * 3 / 10
	}
	return len(t.Text())
}

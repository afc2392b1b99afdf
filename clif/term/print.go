package term

import (
	"strconv"
	"strings"

	"github.com/clreason/clreason/internal/spelling"
)

// String returns t in CLIF notation, on one line. A name is quoted where it
// would otherwise read as something else, and characters that do not print are
// escaped. A variable, marker or symbol with no label prints as its index after
// "?", "..." or "#". String uses no recursion, so t may be of any depth.
func (t *Term) String() string {
	if t.kind != KindApplication {
		return t.token()
	}
	return Hedge{t}.String()
}

// String returns the terms of h in CLIF notation, with spaces between them.
func (h Hedge) String() string {
	var b strings.Builder
	// Each level is what is left of one list of arguments.
	levels, first := []Hedge{h}, true
	for {
		rest := &levels[len(levels)-1]
		if len(*rest) == 0 {
			if levels = levels[:len(levels)-1]; len(levels) == 0 {
				return b.String()
			}
			b.WriteByte(')')
			continue
		}
		t := (*rest)[0]
		*rest = (*rest)[1:]
		if !first {
			b.WriteByte(' ')
		}
		first = false
		for ; t.kind == KindApplication; t = t.head {
			b.WriteByte('(')
			levels = append(levels, t.Args())
		}
		b.WriteString(t.token())
	}
}

// token spells a leaf.
func (t *Term) token() string {
	switch {
	case t.kind == KindString:
		return spelling.String(t.Text())
	case t.Text() == "" && t.kind == KindVariable:
		return "?" + strconv.Itoa(t.Index())
	case t.Text() == "" && t.kind == KindMarker:
		return "..." + strconv.Itoa(t.Index())
	case t.Text() == "" && t.kind == KindSymbol:
		return "#" + strconv.Itoa(t.Index())
	case t.kind == KindName || t.kind == KindVariable || t.kind == KindSymbol:
		return spelling.Name(t.Text())
	}
	return t.Text()
}

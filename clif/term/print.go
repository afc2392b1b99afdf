package term

import (
	"strconv"
	"strings"
)

// String returns t in CLIF notation.
func (t *Term) String() string {
	switch {
	case t.kind == KindApplication:
		return "(" + append(Hedge{t.head}, t.args...).String() + ")"
	case t.text == "" && t.kind == KindVariable:
		return "?" + strconv.Itoa(t.Index())
	case t.text == "" && t.kind == KindMarker:
		return "..." + strconv.Itoa(t.Index())
	}
	return t.text
}

// String returns the terms of h in CLIF notation, with spaces between them.
func (h Hedge) String() string {
	parts := make([]string, len(h))
	for i, t := range h {
		parts[i] = t.String()
	}
	return strings.Join(parts, " ")
}

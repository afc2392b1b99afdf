package convert

import (
	"strconv"
	"strings"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/lists"
)

// TermInTPTP writes a term whose names were read from TPTP as that reader would take it.
func TermInTPTP(t *term.Term) string {
	switch t.Kind() {
	case term.KindApplication:
		return TermInTPTP(t.Head()) + "(" + strings.Join(lists.Map(t.Args(), TermInTPTP), ",") + ")"
	case term.KindVariable:
		return "X" + strconv.Itoa(t.Index()+1)
	case term.KindString:
		return `"` + strings.NewReplacer(`\`, `\\`, `"`, `\"`).Replace(t.Text()) + `"`
	case term.KindNumeral:
		if strings.HasPrefix(t.Text(), ".") {
			return "0" + t.Text()
		}
		return t.Text()
	default:
		// The reader adds this to a constant that is spelt like a function or predicate.
		return tptp.quote(strings.TrimSuffix(t.Text(), "/0"))
	}
}

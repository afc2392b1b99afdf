package lint

// The rules on the shape of one list.

import (
	"fmt"
	"strings"

	"github.com/clreason/clreason/internal/source"
)

func (p *pass) oddForms(s *sentence) {
	for _, n := range s.lists {
		head, form := n.keyword(), formOf(n, s.kif)
		if form == junction && len(n.items) == 2 {
			p.report("single-operand", s.position(n), fmt.Sprintf(
				"this %q has one operand, and so does nothing: remove it, or move its ) if it was closed early", head))
		}
		if rest, glued := strings.CutPrefix(head, "="); glued && len(n.items) == 2 && strings.Trim(rest, "<=>/!") != "" {
			p.report("glued-equals", s.position(n.items[0]), fmt.Sprintf(
				"%s is the name of a relation, so this is no equation: put a space after the =", source.Show(head)))
		}
		p.repeatedMarker(s, n)
	}
}

func (p *pass) repeatedMarker(s *sentence, n *node) {
	seen := map[string]bool{}
	for _, item := range n.items {
		if item.kind != marker {
			continue
		}
		if seen[item.text] {
			p.report("repeated-marker", s.position(item), fmt.Sprintf(
				"%s stands twice among these arguments, for the same sequence both times: if the two may differ, give each its own name", source.Show(item.text)))
			return
		}
		seen[item.text] = true
	}
}

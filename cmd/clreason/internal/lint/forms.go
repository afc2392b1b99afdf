package lint

// The rules on the shape of one list.

import (
	"fmt"
	"strings"

	"github.com/clreason/clreason/internal/source"
)

func (p *pass) oddForms(s *sentence) {
	for _, n := range s.lists {
		if p.stopped() {
			return
		}
		head := n.keyword()
		if rest, glued := strings.CutPrefix(head, "="); glued && len(n.items) == 2 && strings.Trim(rest, "<=>/!") != "" {
			p.report("glued-equals", s.position(n.items[0]), fmt.Sprintf(
				"%s is the name of a relation, so this is no equation: put a space after the =", source.Show(head)))
		}
		p.repeatedMarker(s, n)
	}
}

// singleOperands lists only the first few, since a file that a program wrote can have dozens.
func (p *pass) singleOperands() {
	const listed = 3
	var found []site
	for _, s := range p.sentences {
		for _, n := range s.lists {
			if formOf(n, s.kif) == junction && len(n.items) == 2 {
				found = append(found, site{s, n})
			}
		}
	}
	for i, at := range found[:min(len(found), listed)] {
		more := ""
		if i == listed-1 && len(found) > listed {
			more = fmt.Sprintf("; this file has %d more", len(found)-listed)
		}
		p.report("single-operand", at.position(), fmt.Sprintf(
			"this %q has one operand: remove it, or move its ) if it was closed early%s", at.node.keyword(), more))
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

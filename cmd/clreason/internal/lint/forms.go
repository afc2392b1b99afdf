package lint

// The rules on the shape of one list.

import (
	"fmt"

	"github.com/clreason/clreason/clif"
)

var singleOperand = rule{
	code: "single-operand", title: "A conjunction or disjunction has one operand",
	advice: "Remove the connective, or move its parenthesis if it was closed early.",
	file:   (*pass).singleOperands,
}

var junctions = map[clif.Op]string{clif.And: "and", clif.Or: "or"}

// singleOperands lists only the first few, since a file that a program wrote can have dozens.
func (p *pass) singleOperands() {
	const listed = 3
	var found []site
	for _, s := range p.sentences {
		for _, n := range s.lists {
			if len(n.Items) == 1 && junctions[n.Op] != "" {
				found = append(found, site{s, n.node})
			}
		}
	}
	for i, at := range found[:min(len(found), listed)] {
		more := ""
		if i == listed-1 && len(found) > listed {
			more = fmt.Sprintf("; this file has %d more", len(found)-listed)
		}
		p.report(at.position(), "this %q has one operand: remove it, or move its ) if it was closed early%s",
			junctions[at.node.Op], more)
	}
}

var repeatedMarker = rule{
	code: "repeated-marker", title: "A sequence marker stands twice among the same arguments",
	advice:   "It is the same sequence both times. If the two may differ, give each its own name.",
	sentence: (*pass).repeatedMarkers,
}

func (p *pass) repeatedMarkers(s *sentence) {
	for _, n := range s.lists {
		if n.Op != clif.Atom {
			continue
		}
		seen := map[string]bool{}
		for i := range n.Items {
			item := &n.Items[i]
			if !isMarker(item) {
				continue
			}
			if seen[item.Term.Text()] {
				p.report(s.position(item),
					"%s stands twice among these arguments, for the same sequence both times: "+
						"if the two may differ, give each its own name",
					s.show(item))
				break
			}
			seen[item.Term.Text()] = true
		}
	}
}

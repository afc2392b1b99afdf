package lint

// The rules on the free variables of SUO-KIF, which are universal whether or not
// their author thought of that.

import (
	"fmt"
	"slices"

	"github.com/clreason/clreason/internal/source"
)

func (p *pass) accidentalUniversals(s *sentence) {
	rule := s.root
	for rule.keyword() == "forall" {
		rule = rule.items[len(rule.items)-1]
	}
	for _, free := range s.bindings {
		if free.quantifier != nil || p.stopped() {
			continue
		}
		name, at := source.Show(free.name.text), free.name
		if i := slices.IndexFunc(s.bindings, func(b *binding) bool { return b.quantifier != nil && b.name.text == at.text }); i >= 0 {
			p.report("free-and-bound", s.position(at), fmt.Sprintf(
				"%s is free here, and so is not the variable that is bound at %s: move that quantifier's parentheses, or rename one of the two",
				name, p.where(s.position(s.bindings[i].name))))
			continue
		}
		if len(rule.items) != 3 {
			continue
		}
		left, right := slices.ContainsFunc(free.uses, rule.items[1].holds), slices.ContainsFunc(free.uses, rule.items[2].holds)
		switch {
		// Under a negation or in a further condition, "for all" is what is meant.
		case rule.keyword() == "=>" && !left && free.polarity == positive:
			p.report("accidental-universal", s.position(at), fmt.Sprintf(
				"%s is only in the consequent, which is thus claimed of everything: bind it with exists, or mention it in the antecedent", name))
		case rule.keyword() == "<=>" && left != right:
			p.report("accidental-universal", s.position(at), fmt.Sprintf(
				"%s is on only one side of <=>, which is thus claimed of everything: bind it on that side with exists or forall", name))
		}
	}
}

package lint

// The rules on what quantifiers bind. The loader itself reports what they fail to bind.

import (
	"fmt"
	"slices"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/internal/spelling"
)

var shadowedBinding = rule{
	code: "shadowed-binding", title: "A quantifier hides an enclosing one",
	advice:    "Rename the inner variable, or drop its binding if the two are one thing.",
	notations: notTPTP, sentence: (*pass).shadowedBindings,
}

func (p *pass) shadowedBindings(s *sentence) {
	for _, b := range s.bindings {
		// The reader reports a name that one quantifier binds twice.
		if b.hides != nil && b.hides.quantifier != b.quantifier && !p.stopped() {
			p.report(s.position(b.name),
				"this hides the %s that is bound at %s: rename it, or drop it if the two are one thing",
				s.show(b.name), p.where(s.position(b.hides.name)))
		}
	}
}

var unusedBinding = rule{
	code: "unused-binding", title: "A bound name is not used",
	advice:   "Remove the name from its quantifier, or correct its spelling in the body.",
	sentence: (*pass).unusedBindings,
}

func (p *pass) unusedBindings(s *sentence) {
	// A variable that is unused because it is hidden needs no second finding.
	hidden := map[*binding]bool{}
	for _, b := range s.bindings {
		if b.hides != nil && (b.hides.quantifier == b.quantifier || !p.off["shadowed-binding"] && !p.isTPTP()) {
			hidden[b.hides] = true
		}
	}
	for _, b := range s.bindings {
		if restricted := len(b.name.Items) > 0; len(b.uses) > 0 || restricted || hidden[b] || p.stopped() {
			continue
		}
		advice := ": remove it, or use it where it was meant"
		if meant := p.standIn(s, b); meant != nil {
			// A slip that leaves one name unused and another free is one finding.
			at := s.position(meant)
			p.findings = slices.DeleteFunc(p.findings, func(d clif.Diagnostic) bool {
				return d.Position == at && d.Code == "free-variable" && d.Severity == clif.Warning
			})
			advice = fmt.Sprintf(", while %s at %s is not bound: if they are one thing, write them alike", s.show(meant),
				p.where(at))
		}
		p.report(s.position(b.name), "%s is bound but never used%s", s.show(b.name), advice)
	}
}

// bare strips what marks a variable as one.
func bare(leaf *node) string { return strings.TrimLeft(leaf.Term.Text(), "?.") }

// standIn returns the unbound token that was probably written for the unused b, or nil.
func (p *pass) standIn(s *sentence, b *binding) *node {
	var candidates []*node
	for _, u := range s.uses {
		if p.stopped() {
			return nil
		}
		// In SUO-KIF, ?HUMAN beside Human is the usual style.
		same := bare(u.node) == bare(b.name) || !p.kif && strings.EqualFold(bare(u.node), bare(b.name))
		if same && u.arity == notApplied || p.isUnbound(s, u) || bare(u.node) == "1" && bare(b.name) == "l" {
			candidates = append(candidates, u.node)
		}
	}
	for _, free := range s.bindings {
		if free.quantifier == nil && len(free.uses) == 1 {
			candidates = append(candidates, free.name)
		}
	}
	var best *node
	least := 2 + len(b.name.Term.Text())/4
	for _, c := range candidates {
		if !holds(b.quantifier, c) || len(bare(c))+len(bare(b.name)) > 200 {
			continue
		}
		if d := spelling.Distance(strings.ToLower(bare(c)), strings.ToLower(bare(b.name))); d < least {
			best, least = c, d
		}
	}
	return best
}

// isUnbound reports whether the loader takes u for a variable that has no quantifier.
func (p *pass) isUnbound(s *sentence, u use) bool {
	return len(p.unbound) > 0 && p.unbound[s.position(u.node)]
}

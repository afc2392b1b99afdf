package lint

// The rules on what quantifiers bind, and on what they fail to bind.

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/clreason/clreason/internal/source"
	"github.com/clreason/clreason/internal/spelling"
)

func (p *pass) bindingMistakes(s *sentence) {
	// A slip that leaves one name unused and another free is one finding.
	told := map[string]bool{}
	// A variable that is unused because it is hidden needs no finding of its own.
	hidden := map[*binding]bool{}
	for _, b := range s.bindings {
		if p.stopped() {
			return
		}
		if b.hides != nil && b.hides.quantifier == b.quantifier {
			hidden[b.hides] = true // the reader reports it
		} else if b.hides != nil {
			hidden[b.hides] = p.rules.on("shadowed-binding")
			p.report("shadowed-binding", s.position(b.name), fmt.Sprintf(
				"this hides the %s that is bound at %s: rename it, or drop it if the two are one thing",
				source.Show(b.name.text), p.where(s.position(b.hides.name))))
		}
	}
	for _, b := range s.bindings {
		if len(b.uses) > 0 || b.restricted || hidden[b] || p.stopped() {
			continue
		}
		advice := ": remove it, or use it where it was meant"
		if meant := p.standIn(s, b); meant != nil {
			told[meant.text] = p.rules.on("unused-binding")
			advice = fmt.Sprintf(", while %s at %s is not bound: if they are one thing, write them alike", source.Show(meant.text), p.where(s.position(meant)))
		}
		p.report("unused-binding", s.position(b.name), source.Show(b.name.text)+" is bound but never used"+advice)
	}
	for _, u := range s.uses {
		if !u.isName() || told[u.text] || p.stopped() {
			continue
		}
		if reason := p.likeVariable(s, u); reason != "" {
			told[u.text] = true
			p.report("free-variable", s.position(u.node), fmt.Sprintf("nothing binds %s here, so it names one fixed thing; %s", source.Show(u.text), reason))
		}
	}
}

// bare strips what marks a variable as one.
func bare(name string) string { return strings.TrimLeft(name, "?@.") }

// standIn returns the unbound token that was probably written for the unused b, or nil.
func (p *pass) standIn(s *sentence, b *binding) *node {
	var candidates []*node
	for _, u := range s.uses {
		if p.stopped() {
			return nil
		}
		// In SUO-KIF, ?HUMAN beside Human is the usual style.
		same := bare(u.text) == bare(b.name.text) || !s.kif && strings.EqualFold(bare(u.text), bare(b.name.text))
		if same && u.arity == notApplied || u.isName() && p.likeVariable(s, u) != "" || u.text == "1" && b.name.text == "l" {
			candidates = append(candidates, u.node)
		}
	}
	for _, free := range s.bindings {
		if free.quantifier == nil && len(free.uses) == 1 {
			candidates = append(candidates, free.name)
		}
	}
	var best *node
	least := 2 + len(b.name.text)/4
	for _, c := range candidates {
		if !b.quantifier.holds(c) || len(c.text)+len(b.name.text) > 200 {
			continue
		}
		if d := spelling.Distance(strings.ToLower(bare(c.text)), strings.ToLower(bare(b.name.text))); d < least {
			best, least = c, d
		}
	}
	return best
}

var (
	shortName    = regexp.MustCompile(`^\pL[0-9_']*$`)
	variableName = regexp.MustCompile(`^[u-z][0-9_']*$`)
)

// likeVariable says why the free name u seems meant as a variable, or returns "".
func (p *pass) likeVariable(s *sentence, u use) string {
	if len(u.text) > 1 && u.text[0] == '?' {
		if i := slices.IndexFunc(s.bindings, func(b *binding) bool { return b.name.text == u.text }); i < 0 {
			return "in CLIF a ? does not make a variable, so bind it with forall or exists"
		}
	} else if u.arity != notApplied {
		return ""
	}
	if p.variables[u.text] || p.variables["?"+u.text] {
		for _, b := range s.bindings {
			if b.name.text == u.text {
				return fmt.Sprintf("the quantifier that binds it at %s does not reach this far, so check the parentheses", p.where(s.position(b.name)))
			}
			if b.name.text == "?"+u.text && !p.isConstant(u.text) {
				return fmt.Sprintf("did you mean %s?", source.Show(b.name.text))
			}
		}
	}
	switch {
	case s.kif, s.isFact(), p.isConstant(u.text):
		return ""
	case p.variables[u.text] && (shortName.MatchString(u.text) || p.count(u.text) <= 2):
		return "other sentences of this file bind it, so add it to a quantifier"
	case variableName.MatchString(u.text):
		return "if it is meant as a variable, add it to a quantifier"
	}
	return ""
}

// isConstant reports whether the theory states a fact about name.
func (t *theory) isConstant(name string) bool {
	return slices.ContainsFunc(t.members, func(m member) bool { return m.constants[name] })
}

package lint

// The rules on the declarations of SUO-KIF themselves.

import (
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/source"
	"github.com/clreason/clreason/internal/sumo"
)

var (
	instance = term.Name("instance")
	subclass = term.Name("subclass")
)

// declarations returns those of all files of the theory.
func (t *theory) declarations() *sumo.Signature {
	if t.signature == nil {
		var asserted []*clif.Sentence
		for _, m := range t.members {
			for _, s := range m.sentences {
				if !s.isGoal() {
					asserted = append(asserted, s.phrase.Sentence)
				}
			}
		}
		t.signature = sumo.NewSignature(asserted)
	}
	return t.signature
}

var disjointClasses = rule{
	code: "disjoint-classes", title: "A term is declared under classes that are disjoint",
	advice:    "Such an instance contradicts the ontology, and such a class is empty. Remove one of the declarations.",
	notations: onlyKIF, sentence: (*pass).disjointClasses,
}

// disjointClasses blames the later of two declarations.
func (p *pass) disjointClasses(s *sentence) {
	relation, items := head(s.root), s.root.Items
	if relation != instance && relation != subclass || s.isGoal() || len(items) != 3 || !isName(&items[1]) ||
		!isName(&items[2]) {
		return
	}
	stated := sumo.Type{Class: items[2].Term, Subclass: relation == subclass}
	types := p.declarations().Types(items[1].Term)
	for _, earlier := range types[:max(0, slices.Index(types, stated))] {
		if reason := p.conflict(stated, earlier); reason != "" && !p.stopped() {
			p.report(s.position(&items[2]), "%s is %s here, but is also declared %s, and %s", s.show(&items[1]), stated,
				earlier, reason)
			return
		}
	}
}

var undeclaredTerm = rule{
	code: "undeclared-term", title: "Nothing declares a term",
	advice:    "Declare it with instance or subclass, correct its spelling, or name the file that declares it.",
	notations: onlyKIF, file: (*pass).undeclaredTerms,
}

func (p *pass) undeclaredTerms() {
	g := p.declarations()
	if !g.HasRoot() {
		return
	}
	seen := map[*term.Term]bool{}
	var declared []string
	for _, s := range p.sentences {
		for _, u := range s.uses {
			if !isName(u.node) || seen[u.Term] || p.stopped() {
				continue
			}
			seen[u.Term] = true
			if g.Declares(u.Term) || sumo.IsBuiltIn(u.Term) || !p.off["misspelt-name"] && p.meant(s, u) != "" {
				continue
			}
			if declared == nil {
				for _, name := range g.Declared() {
					declared = append(declared, name.Text())
				}
				slices.Sort(declared)
			}
			advice := "declare it with instance or subclass, or name the file that does"
			if i := slices.IndexFunc(declared, func(name string) bool { return isSlip(u.Term.Text(), name) }); i >= 0 {
				advice = "did you mean " + source.Show(declared[i]) + "?"
			}
			p.report(s.position(u.node), "nothing declares %s: %s", s.show(u.node), advice)
		}
	}
}

package sumo

import (
	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
)

// Instance returns the atom which says that a thing is in a class.
func Instance(thing, class *term.Term) *term.Term { return term.Apply(instance, thing, class) }

// Classes returns the names that some fact makes a subclass, or gives one. A name may come several times.
func Classes(axioms []*clif.Axiom) (names []*term.Term) {
	for _, a := range axioms {
		if s := a.Sentence; s.Op == clif.Atom && s.Terms[0].Head() == subclass {
			for _, class := range s.Terms[0].Args() {
				if class.Kind() == term.KindName {
					names = append(names, class)
				}
			}
		}
	}
	return names
}

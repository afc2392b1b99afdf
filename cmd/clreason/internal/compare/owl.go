package compare

// This file says where a verdict on the translation of OWL need not be one on the ontologies.

import (
	"slices"
	"strings"

	"github.com/clreason/clreason/clif"
)

// hasAnonymous reports whether an axiom has a name that only stands for an anonymous individual of its file.
func hasAnonymous(a *clif.Axiom) bool {
	return slices.ContainsFunc(symbolsOf(a.Sentence), func(s symbol) bool {
		return strings.HasPrefix(s.name.Text(), "_:")
	})
}

// backgroundObstacle returns why conservativity cannot be decided, or "". All sides have the
// background, so a name that it mentions would pass for one of the base's, though the base lacks it.
func backgroundObstacle(base, extension *clif.Theory, background []*clif.Axiom) string {
	if len(background) == 0 {
		return ""
	}
	shared := map[key]bool{}
	for _, a := range background {
		shared[keyOf(a.Sentence)] = true
	}
	written := func(t clif.Theory) *clif.Theory {
		t.Axioms = slices.DeleteFunc(slices.Clone(t.Axioms), func(a *clif.Axiom) bool { return shared[keyOf(a.Sentence)] })
		return &t
	}
	old, used := namesOf(written(*base)), namesOf(written(*extension))
	for _, s := range symbolsOf(sentencesOf(background)...) {
		if used[s.name] && !old[s.name] && !strings.HasPrefix(s.name.Text(), "http://www.w3.org/2002/07/owl#") {
			return "what OWL takes for granted about data values, keys or large numbers involves the new name " + s.name.String()
		}
	}
	return ""
}

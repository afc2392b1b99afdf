package report

// The name of an OWL entity is its IRI, and a person is shown its label instead.

import (
	"slices"
	"strings"
	"sync"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/lazy"
	"github.com/clreason/clreason/internal/spelling"
	"github.com/clreason/clreason/internal/terminal"
)

// entityLabels returns a map from each name, as CLIF spells it, to its label, spelt as a name too. It is nil
// without OWL. Making the map reads the whole theory, and many results show no name, so that waits for the first call.
type entityLabels func() map[string]string

// labelsOf takes a theory and goals that may be nil.
func labelsOf(theory *clif.Theory, goals ...*clif.Axiom) entityLabels {
	if theory == nil || theory.Labels == nil {
		return nil
	}
	return sync.OnceValue(func() map[string]string { return usableLabels(theory, goals) })
}

// usableLabels leaves out a label that is also a name of its own in the theory or a goal, as the two would look alike.
func usableLabels(theory *clif.Theory, goals []*clif.Axiom) map[string]string {
	taken := map[string]bool{}
	for _, a := range slices.Concat(theory.Axioms, goals) {
		if a == nil || a.Sentence == nil {
			continue
		}
		for leaf := range leavesOf(a.Sentence) {
			if leaf.Kind() == term.KindName && theory.Labels[leaf] == "" {
				taken[leaf.Text()] = true
			}
		}
	}
	labels := make(map[string]string, len(theory.Labels))
	for name, label := range theory.Labels {
		if !taken[label] {
			labels[name.String()] = spelling.Name(label)
		}
	}
	return labels
}

// clifToken matches a string, a quoted name, or a bare word.
var clifToken = lazy.Regexp(`'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|[^\s()]+`)

// in returns clean text with labels for names. The text is CLIF, or prose in which punctuation may follow a name.
func (l entityLabels) in(text string) string {
	if l == nil {
		return terminal.Clean(text)
	}
	return terminal.Clean(clifToken().ReplaceAllStringFunc(text, func(token string) string {
		for _, name := range []string{token, strings.TrimRight(token, ".,:;")} {
			if label, ok := l()[name]; ok {
				return label + token[len(name):]
			}
		}
		return token
	}))
}

// of returns a clean term with labels for names.
func (l entityLabels) of(t *term.Term) string { return l.in(t.String()) }

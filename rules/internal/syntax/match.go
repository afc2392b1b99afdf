package syntax

import (
	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/internal/notation"
	"github.com/clreason/clreason/rules/internal/program"
)

const patternFile, subjectFile = "<pattern>", "<subject>"

// ParseMatch reads a matching problem as the query prox(cut) :: subject ==> pattern,
// and adds the two texts to s. The query is nil if a diagnostic is an error.
func (s Sources) ParseMatch(pattern, subject string, cut float64) (*program.Query, []clif.Diagnostic) {
	l := program.Literal{
		Position: clif.Position{File: patternFile, Line: 1, Column: 1},
		Strategy: term.Apply(term.Name("prox"), term.Real(cut)),
	}
	var named []*term.Term
	var c checker
	diagnostics := notation.Read(patternFile, []byte(pattern), func(d *notation.Document) {
		s[patternFile] = d.File()
		r := newReader(d)
		for _, n := range d.Alternatives() {
			l.Output = append(l.Output, r.matched(n))
			r.checkSide(n, false)
		}
		named = r.named
		if !r.failed {
			c.places = r.places
			c.alternatives(newModes(nil, true), l.Output, l.Position)
		}
	})
	diagnostics = s.arrange(append(diagnostics, c.diagnostics...), nil)
	diagnostics = append(diagnostics, notation.Read(subjectFile, []byte(subject), func(d *notation.Document) {
		s[subjectFile] = d.File()
		r, n := newReader(d), d.Hedge()
		l.Input = r.hedge(n, nil)
		r.checkSide(n, true)
	})...)
	if clif.HasErrors(diagnostics) {
		return nil, diagnostics
	}
	return &program.Query{Body: []program.Literal{l}, Variables: named}, diagnostics
}

// checkSide reports the words that one side of a matching problem cannot have, or most likely does not mean.
func (r *reader) checkSide(n *notation.Node, isSubject bool) {
	if n == nil {
		return
	}
	if n.Word {
		switch word := n.Symbol.Text(); {
		case isSubject && variableKinds[prefix(word)] != nil:
			r.fail(n.At, "unbound-variable",
				"%s is a variable, and a subject has none: put the pattern first, or write '%[1]s' for the name", word)
		case !isSubject && !n.Applied && looksLikePrologVariable(word):
			r.Warnf(n.At, "capital-name",
				"%s is a name here: the variables are i_%[1]s for a term and s_%[1]s for a hedge, "+
					"and '%[1]s' says that the name is meant", word)
		}
	}
	for _, a := range n.Args {
		r.checkSide(a, isSubject)
	}
}

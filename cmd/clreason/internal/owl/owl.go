// Package owl writes what has been proved about a theory's classes and properties as an ontology in OWL 2 DL.
package owl

import (
	"fmt"
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/convert"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/prover"
)

// DefaultNamespace is for users who name none.
const DefaultNamespace = "urn:clreason:export#"

// Options say how an export is written.
type Options struct {
	// Namespace comes before each name that is not an IRI. It must pass [IsIRI].
	Namespace string
	// Turtle is written in place of RDF/XML.
	Turtle bool
}

// An Export is the text, and what it lacks.
type Export struct {
	convert.Export
	// Undecided shows the first statements that were neither proved nor refuted.
	Undecided      []string
	UndecidedCount int
}

// Write returns the export of a theory's schema. If statements are undecided, reason is added to the warning.
func Write(theory *clif.Theory, signature prover.Signature, schema *prover.Schema, reason string, o Options) *Export {
	w := &writer{
		theory: theory, iris: chooseIRIs(slices.Concat(signature.Classes, signature.Properties), o.Namespace),
		isData: dataProperties(theory),
	}
	proved, forbidden := withinDL(w.expressible(schema.Proved))
	undecided := w.expressible(schema.Undecided)
	e := &Export{
		Undecided:      lists.Map(undecided, w.show),
		UndecidedCount: schema.UndecidedCount - len(schema.Undecided) + len(undecided),
	}
	e.Losses = w.losses(signature, schema, len(forbidden), e.UndecidedCount, reason)

	comments := convert.Header(theory, e.Losses)
	for _, s := range forbidden {
		comments = append(comments, "Proved, but not allowed in OWL 2 DL: "+w.show(s))
	}
	for _, s := range e.Undecided {
		comments = append(comments, "Undecided: "+s)
	}
	if more := e.UndecidedCount - len(e.Undecided); more > 0 {
		comments = append(comments, fmt.Sprintf("Undecided: %d more", more))
	}
	comments = lists.Map(comments, convert.CommentText)
	if descriptions := w.describe(signature, proved, schema.Contradiction != nil); o.Turtle {
		e.Text = turtle(comments, descriptions)
	} else {
		e.Text = rdfXML(comments, descriptions)
	}
	return e
}

type writer struct {
	theory *clif.Theory
	iris   map[*term.Term]string
	isData map[*term.Term]bool
}

func (w *writer) label(name *term.Term) string {
	if label, ok := w.theory.Labels[name]; ok {
		return label
	}
	return name.Text()
}

func (w *writer) show(s prover.Statement) string {
	show := func(name *term.Term) string { return term.Name(w.label(name)).String() }
	if s.Object == nil {
		return fmt.Sprintf("%s %s", show(s.Subject), s.Kind)
	}
	return fmt.Sprintf("%s %s %s", show(s.Subject), s.Kind, show(s.Object))
}

func (w *writer) losses(
	signature prover.Signature, schema *prover.Schema, forbidden, undecided int, reason string,
) (losses []convert.Loss) {
	add := func(code string, effect convert.Effect, message string, axioms ...*clif.Axiom) {
		places := slices.Compact(lists.Map(axioms, func(a *clif.Axiom) clif.Position { return a.Position }))
		if len(places) == 0 {
			places = []clif.Position{{File: w.theory.Files[0]}}
		}
		losses = append(losses, convert.Loss{Code: code, Effect: effect, Message: message, Places: places})
	}
	if goals := slices.Concat(w.theory.Goals, w.theory.GoalsSetAside); len(goals) > 0 {
		add("goal-dropped", convert.OtherQuestion, "OWL has no goals, so this one is left out", goals...)
	}
	if schema.Contradiction != nil {
		add("inconsistent-theory", convert.OtherQuestion,
			"this sentence is part of a contradiction, so everything follows, "+
				"and the export says only that owl:Thing is empty; clreason check shows why",
			schema.Contradiction...)
		return losses
	}
	if len(signature.Classes)+len(signature.Properties) == 0 {
		add("no-schema", convert.Weaker, "the theory has no classes and no binary relations, and the export is empty")
	} else {
		add("schema-only", convert.Weaker,
			"only the hierarchies, disjointness, domains, ranges and characteristics of properties are written")
	}
	if len(w.theory.SetAside) > 0 {
		add("set-aside", convert.Weaker, "a sentence that was set aside is not used", w.theory.SetAside...)
	}
	if forbidden > 0 {
		add("outside-owl-dl", convert.Weaker, fmt.Sprintf(
			"OWL 2 DL restricts transitive properties and those above them, and of what was proved %s only in a comment",
			statements(forbidden)))
	}
	if undecided > 0 {
		add("undecided", convert.Weaker,
			fmt.Sprintf("%s left out as neither proved nor refuted (%s)", statements(undecided), reason))
	}
	return losses
}

func statements(n int) string {
	if n == 1 {
		return "1 statement is"
	}
	return fmt.Sprintf("%d statements are", n)
}

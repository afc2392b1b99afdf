package job

// The arguments of unify are read by the CLIF parser, each as a file of its own.

import (
	"fmt"
	"slices"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/unify"
)

type problemReader struct {
	equations   []unify.Equation
	diagnostics []clif.Diagnostic
	variables   map[string]*term.Term
	// file and lines are those of the argument being read.
	file  string
	lines []string
}

func readProblem(args []string) ([]unify.Equation, []clif.Diagnostic) {
	r := problemReader{variables: map[string]*term.Term{}}
	var left *term.Term
	for i, text := range args {
		r.file, r.lines = fmt.Sprint("argument ", i+1), strings.Split(text, "\n")
		switch {
		case len(args) == 1:
			r.sentence(text)
		case i%2 == 0:
			left = r.term(text)
		default:
			r.equations = append(r.equations, unify.Equation{Left: left, Right: r.term(text)})
		}
	}
	return r.equations, r.diagnostics
}

func (r *problemReader) reject(line, column int, code, message string) {
	at := clif.Position{Line: line, Column: column}
	r.keep(clif.Diagnostic{Position: at, Severity: clif.Error, Code: code, Message: message})
}

// keep moves a diagnostic that is outside the argument to its start.
func (r *problemReader) keep(d clif.Diagnostic) {
	if d.Position.Line < 1 || d.Position.Line > len(r.lines) {
		d.Position.Line, d.Position.Column = 1, 1
	}
	d.Position.File, d.Source = r.file, r.lines[d.Position.Line-1]
	r.diagnostics = append(r.diagnostics, d)
}

// term returns nil after an error.
func (r *problemReader) term(text string) *term.Term {
	// A term is read as the argument of an atom. Lines of its own keep its columns right.
	parsed, diagnostics := clif.Parse(r.file, []byte("(term\n"+text+"\n)"))
	for i := range diagnostics {
		diagnostics[i].Position.Line--
	}
	// An application is also an atom, and alone it gets the blame for its own parentheses.
	if clif.HasErrors(diagnostics) && strings.HasPrefix(strings.TrimSpace(text), "(") {
		if _, alone := clif.Parse(r.file, []byte(text)); clif.HasErrors(alone) {
			diagnostics = alone
		}
	}
	for _, d := range diagnostics {
		if d.Code != "free-marker" {
			r.keep(d)
		}
	}
	if clif.HasErrors(diagnostics) {
		return nil
	}
	p := parsed.Phrases
	if len(p) == 1 && p[0].Sentence != nil && p[0].Sentence.Op == clif.Atom && len(p[0].Sentence.Terms[0].Args()) == 1 {
		return r.withVariables(p[0].Sentence.Terms[0].Args()[0])
	}
	r.reject(1, 1, "not-one-term", "write exactly one term in each argument")
	return nil
}

func (r *problemReader) withVariables(t *term.Term) *term.Term {
	variable := term.Variable
	switch {
	case t.Kind() == term.KindApplication:
		head, args := r.withVariables(t.Head()), slices.Clone(t.Args())
		for i, a := range args {
			args[i] = r.withVariables(a)
		}
		return term.Apply(head, args...)
	case t.Kind() == term.KindFreeMarker:
		variable = term.Marker
	case t.Kind() != term.KindName || !strings.HasPrefix(t.Text(), "?"):
		return t
	}
	if r.variables[t.Text()] == nil {
		r.variables[t.Text()] = variable(len(r.variables), t.Text())
	}
	return r.variables[t.Text()]
}

const problemForm = "write two terms, or one sentence (exists (...) (and (= l r) ...))"

func (r *problemReader) sentence(text string) {
	parsed, diagnostics := clif.Parse(r.file, []byte(text))
	for _, d := range diagnostics {
		r.keep(d)
	}
	if clif.HasErrors(diagnostics) {
		return
	}
	if len(parsed.Phrases) != 1 || parsed.Phrases[0].Kind != clif.PhraseSentence {
		r.reject(1, 1, "not-a-unification-problem", problemForm)
		return
	}
	s := parsed.Phrases[0].Sentence
	// With no quantifier, the ?x of (= ?x a) would be a name, to its author's surprise.
	if s.Op != clif.Exists || slices.ContainsFunc(s.Bindings, func(b clif.Binding) bool { return b.Restriction != nil }) {
		r.reject(s.Position.Line, s.Position.Column, "not-a-unification-problem", problemForm)
		return
	}
	r.conjuncts(s.Operands[0])
}

func (r *problemReader) conjuncts(s *clif.Sentence) {
	switch s.Op {
	case clif.Equal:
		r.equations = append(r.equations, unify.Equation{Left: s.Terms[0], Right: s.Terms[1]})
	case clif.And, clif.Commented:
		for _, operand := range s.Operands {
			r.conjuncts(operand)
		}
	default:
		r.reject(s.Position.Line, s.Position.Column, "not-a-unification-problem", problemForm)
	}
}

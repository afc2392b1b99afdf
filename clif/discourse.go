package clif

import (
	"fmt"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/source"
)

// A Declaration is one term of a cl:indiscourse or cl:outdiscourse statement.
type Declaration struct {
	Term     *term.Term
	Outside  bool
	Position Position
}

// NewDiscourse works out which names denote individuals. A name does if it is an
// argument or a side of an equation, or is declared inside. If some head is not
// a plain free name, every name does that is not declared outside. With
// singleUniverse every name does, whatever is declared.
//
// Adding a sentence can change the result, so a goal must be among the axioms.
// The diagnostics are errors, for declarations that cannot hold. They have no Source.
func NewDiscourse(axioms []*Axiom, declarations []Declaration, singleUniverse bool) (Discourse, []Diagnostic) {
	c := census{
		everyName: singleUniverse, argument: make(map[*term.Term]bool, len(axioms)),
		outside: map[*term.Term]Position{},
	}
	for _, d := range declarations {
		switch {
		case !d.Outside || singleUniverse:
		case d.Term.Kind() == term.KindApplication:
			c.fail(d.Position, fmt.Sprintf("%s cannot be outside the discourse: the value of a function is always an individual",
				source.Show(d.Term.String())))
		default:
			c.outside[d.Term] = d.Position
		}
	}
	for _, a := range axioms {
		c.sentence(a.Sentence)
	}
	for _, d := range declarations {
		if !d.Outside {
			c.use(d.Term, true, d.Position)
		}
	}
	d := Discourse{member: c.argument}
	for _, name := range c.names {
		if _, out := c.outside[name]; c.everyName && !out {
			d.member[name] = true
		}
		if d.member[name] {
			d.names = append(d.names, name)
		}
	}
	return d, c.diagnostics
}

// A census records how the names of a theory are used.
type census struct {
	// names is in the order of first use. Each is a key of argument.
	names       []*term.Term
	argument    map[*term.Term]bool
	outside     map[*term.Term]Position
	everyName   bool
	diagnostics []Diagnostic
}

func (c *census) sentence(s *Sentence) {
	for _, b := range s.Bindings {
		for _, relation := range b.Within {
			c.head(relation, s.Position)
		}
	}
	for _, t := range s.Terms {
		c.use(t, true, s.Position)
	}
	for _, operand := range s.Operands {
		c.sentence(operand)
	}
}

func (c *census) head(t *term.Term, at Position) {
	if t.Kind() == term.KindApplication || t.Kind() == term.KindVariable {
		c.everyName = true
	}
	c.use(t, false, at)
}

func (c *census) use(t *term.Term, asArgument bool, at Position) {
	switch t.Kind() {
	case term.KindApplication:
		c.head(t.Head(), at)
		for _, a := range t.Args() {
			c.use(a, true, at)
		}
	case term.KindName, term.KindNumeral, term.KindString:
		wasArgument, seen := c.argument[t]
		if wasArgument || seen && !asArgument {
			return
		}
		c.argument[t] = asArgument
		if !seen {
			c.names = append(c.names, t)
		}
		if declared, out := c.outside[t]; out && asArgument {
			c.fail(at, fmt.Sprintf("%s is an individual here, but is declared outside the discourse at %s",
				source.Show(t.Text()), declared))
		}
	default:
	}
}

func (c *census) fail(at Position, message string) {
	d := Diagnostic{Position: at, Severity: Error, Code: "outside-discourse", Message: message}
	c.diagnostics = append(c.diagnostics, d)
}

package syntax

// What these functions write reads back the same. None of them recurses.

import (
	"strings"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/internal/notation"
	"github.com/clreason/clreason/rules/internal/program"
)

var printer = notation.Printer{Reserved: isReserved}

// FormatTerm writes a term.
func FormatTerm(t *term.Term) string { return printer.Terms(term.Hedge{t}) }

// FormatHedge writes eps, the one term, or the terms in parentheses.
func FormatHedge(h term.Hedge) string {
	switch len(h) {
	case 0:
		return "eps"
	case 1:
		return printer.Terms(h)
	}
	return "(" + printer.Terms(h) + ")"
}

func formatPattern(p program.Pattern) string {
	alternatives := make([]string, len(p))
	for i, h := range p {
		alternatives[i] = FormatHedge(h)
	}
	return strings.Join(alternatives, " | ")
}

// FormatLiteral writes a condition.
func FormatLiteral(l program.Literal) string {
	switch l.Kind {
	case program.Compare, program.TypeTest:
		return FormatTerm(term.Apply(term.Name(l.Operator), l.Input...))
	case program.Order:
		return printer.Comparison(l.Operator, l.Input)
	case program.Evaluate:
		return FormatTerm(term.Apply(term.Name("is"), l.Output[0][0], l.Input[0]))
	case program.Negation:
		return FormatTerm(l.Strategy) + " :: " + FormatHedge(l.Input) + ` =\=> ` + formatPattern(l.Output)
	default:
		return FormatTerm(l.Strategy) + " :: " + FormatHedge(l.Input) + " ==> " + formatPattern(l.Output)
	}
}

// FormatClause writes a clause on one line, with its full stop.
func FormatClause(c *program.Clause) string {
	if c.Alias {
		return FormatTerm(c.Strategy) + " := " + FormatTerm(c.Body[0].Strategy) + "."
	}
	text, separator := FormatTerm(c.Strategy)+" :: "+formatPattern(c.Input)+" ==> "+FormatHedge(c.Output), " :- "
	for _, l := range c.Body {
		text, separator = text+separator+FormatLiteral(l), ", "
	}
	return text + "."
}

// show writes a term for a message, which must stay short.
func show(t *term.Term) string {
	const most = 60
	if t.Weight() > most {
		return show(t.Head()) + "(…)"
	}
	if text := []rune(FormatTerm(t)); len(text) > most {
		return string(text[:most]) + "…"
	}
	return FormatTerm(t)
}

package syntax

// The forms that only a pattern can have: V @ P, V ? T, and P | Q inside parentheses.

import (
	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/internal/arith"
	"github.com/clreason/clreason/rules/internal/matching"
	"github.com/clreason/clreason/rules/internal/notation"
	"github.com/clreason/clreason/rules/internal/program"
)

// matched reads one alternative of a pattern.
func (r *reader) matched(n *notation.Node) term.Hedge {
	r.inPattern = true
	defer func() { r.inPattern = false }()
	return r.hedge(n, nil)
}

// isForm reports whether n is such a form. Written before their arguments, the signs are ordinary names.
func isForm(n *notation.Node) bool { return n.Infix && (n.Is("|", 2) || n.Is("@", 2) || n.Is("?", 2)) }

func (r *reader) form(n *notation.Node) *term.Term {
	sign := n.Symbol.Text()
	switch {
	case !r.inPattern && sign == "|":
		r.fail(n.At, "misplaced-alternative",
			"only a pattern can have alternatives: the input of a head, or the output of a condition")
	case !r.inPattern:
		r.fail(n.At, "bad-term",
			"%s stands only in a pattern: the input of a head, or the output of a condition; "+
				"the term is written %[1]s(a, b)", sign)
	case sign == "|":
		var alternatives term.Hedge
		for ; n.Infix && n.Is("|", 2); n = n.Args[1] {
			alternatives = append(alternatives, r.group(n.Args[0]))
		}
		return term.Apply(program.Either, append(alternatives, r.group(n))...)
	case sign == "@":
		return term.Apply(program.Named, r.formVariable(n, "i_X @ f(s_)"), r.group(n.Args[1]))
	default:
		v, t := r.formVariable(n, "s_X ? integer"), r.one(n.Args[1], "a type")
		if matching.TypeTest(t) == nil {
			r.fail(n.Args[1].Offset, "bad-term",
				"a type is atom, integer, number, real, or head(f) for the terms whose symbol is f")
		}
		return term.Apply(program.Typed, v, term.Apply(program.Group, t))
	}
	return term.Hole()
}

func (r *reader) group(n *notation.Node) *term.Term {
	return term.Apply(program.Group, r.hedge(n, nil)...)
}

// formVariable reads the left side of @ or ?.
func (r *reader) formVariable(n *notation.Node, example string) *term.Term {
	if !isTermOrHedgeVariable(n.Args[0]) {
		r.fail(n.Args[0].Offset, "bad-term", "%s needs a term variable or a hedge variable before it, as in %s",
			n.Symbol.Text(), example)
	}
	return r.group(n.Args[0])
}

func isTermOrHedgeVariable(n *notation.Node) bool {
	return n.Word && (prefix(n.Symbol.Text()) == "i_" || prefix(n.Symbol.Text()) == "s_")
}

// noteColon warns of i_X : f(s_), which in Mathematica is a named pattern.
func (r *reader) noteColon(n *notation.Node) {
	left, right := n.Args[0], n.Args[1]
	if !r.inPattern || !n.Is(":", 2) || !isTermOrHedgeVariable(left) {
		return
	}
	const start = "this matches only a term with the operator : at its top, as :(A, B) does with no warning; "
	if right.Word && !right.Applied && arith.Types[right.Symbol.Text()] != nil {
		r.Warnf(n.At, "colon-pattern", start+"to give a type, write %s ? %s", left.Symbol.Text(), right.Symbol.Text())
	} else if len(right.Args) > 0 && !right.Infix {
		r.Warnf(n.At, "colon-pattern", start+"to name a pattern, write %s @ PATTERN", left.Symbol.Text())
	}
}

// alternatives reports each new variable that a match of a pattern could leave with no value.
func (c *checker) alternatives(m *modes, p program.Pattern, at clif.Position) {
	for _, h := range p {
		if !program.Extended(h) {
			continue
		}
		bound := program.Bound(h)
		for _, t := range h {
			for v := range t.Variables() {
				if i := v.Index(); bound[i] != nil || m.bound[i] != nil || m.reported[i] ||
					program.Anonymous(v) || program.IsForm(v) {
					continue
				}
				m.reported[v.Index()] = true
				c.fail(v, at, "unbound-variable",
					"%s is in only some of the alternatives inside this pattern: put it in each of them, or write %s",
					v.Text(), prefix(v.Text()))
			}
		}
	}
}

package derive

// What each object says to a reader. Terms can be huge, or exponentially larger
// than their memory, so they are cut down before they are printed.

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/terminal"
	"github.com/clreason/clreason/rules/internal/program"
	"github.com/clreason/clreason/rules/internal/syntax"
)

// The most that is shown of one hedge, and of one list of results or bindings.
const (
	maxSymbols    = 60
	maxCharacters = 400
	maxItems      = 8
)

// A describer remembers whether it has left anything out.
type describer struct{ elided bool }

// ellipsis is a variable because that prints as its label, with no quotes.
var ellipsis = term.Variable(0, "…")

func (d *describer) shorten(h term.Hedge) term.Hedge {
	budget := maxSymbols
	var cut func(h term.Hedge) term.Hedge
	cut = func(h term.Hedge) (short term.Hedge) {
		for _, t := range h {
			if budget--; budget < 0 {
				d.elided = true
				return append(short, ellipsis)
			}
			if t.Head() != nil {
				t = term.Apply(t.Head(), cut(t.Args())...)
			}
			short = append(short, t)
		}
		return short
	}
	return cut(h)
}

func (d *describer) clip(text string) string {
	if utf8.RuneCountInString(text) > maxCharacters {
		d.elided, text = true, string([]rune(text)[:maxCharacters])+"…"
	}
	return terminal.Clean(text)
}

func (d *describer) hedge(h term.Hedge) string { return d.clip(syntax.FormatHedge(d.shorten(h))) }

func (d *describer) term(t *term.Term) string { return d.hedge(term.Hedge{t}) }

func list[T any](d *describer, items []T, separator string, show func(T) string) string {
	var parts []string
	for _, item := range items[:min(len(items), maxItems)] {
		parts = append(parts, show(item))
	}
	if len(items) > maxItems {
		d.elided, parts = true, append(parts, fmt.Sprintf("… %d more", len(items)-maxItems))
	}
	return strings.Join(parts, separator)
}

func (d *describer) pattern(p program.Pattern) string { return list(d, p, " | ", d.hedge) }

func (d *describer) literal(l program.Literal) string {
	switch l.Kind {
	case program.Transform:
		return d.term(l.Strategy) + " :: " + d.hedge(l.Input) + " ==> " + d.pattern(l.Output)
	case program.Negation:
		return d.term(l.Strategy) + " :: " + d.hedge(l.Input) + ` =\=> ` + d.pattern(l.Output)
	}
	inputs := make(term.Hedge, len(l.Input))
	for i := range inputs {
		inputs[i] = d.shorten(l.Input[i : i+1])[0]
	}
	if l.Input = inputs; l.Kind == program.Evaluate {
		l.Output = program.Pattern{d.shorten(l.Output[0])}
	}
	return d.clip(syntax.FormatLiteral(l))
}

func (d *describer) body(body []program.Literal) string { return list(d, body, ", ", d.literal) }

func (d *describer) head(c *program.Clause) string {
	if c.Alias {
		return d.term(c.Strategy) + " := " + d.term(c.Body[0].Strategy)
	}
	return d.term(c.Strategy) + " :: " + d.pattern(c.Input) + " ==> " + d.hedge(c.Output)
}

func named(bindings term.Substitution) (kept term.Substitution) {
	for _, b := range bindings {
		if len(b.Variable.Text()) > len("i_") {
			kept = append(kept, b)
		}
	}
	return kept
}

func (d *describer) bindings(bindings term.Substitution) string {
	return list(d, named(bindings), ", ", func(b term.Binding) string {
		return d.clip(b.Variable.Text()) + " = " + d.hedge(b.Value)
	})
}

func formatDegree(degree float64) string { return strconv.FormatFloat(degree, 'g', -1, 64) }

func (d *describer) result(r Result) string {
	if r.Degree < 1 {
		return d.hedge(r.Hedge) + " [" + formatDegree(r.Degree) + "]"
	}
	return d.hedge(r.Hedge)
}

func (d *describer) results(results []Result) string { return list(d, results, " ; ", d.result) }

// describe returns an object as rule text, and a remark that follows it.
func (d *describer) describe(o Object, verbose bool) (text, remark string) {
	switch o.Kind {
	case Query:
		return "?- " + d.body(o.Body), ""
	case Answer:
		if remark = "answer"; o.Degree < 1 {
			remark += " of degree " + formatDegree(o.Degree)
		}
		return d.bindings(o.Bindings), remark
	case Call:
		return d.call(o, verbose)
	case Match:
		if bindings := d.bindings(o.Bindings); bindings != "" && !o.Clause.Alias {
			remark = "with " + bindings
		}
		return d.head(o.Clause), remark
	case NoMatch:
		return d.head(o.Clause), "does not match"
	case Test:
		return d.body(o.Body), d.verdict(o)
	case Negation:
		text = d.literal(program.Literal{Kind: program.Negation, Strategy: o.Strategy, Input: o.Input, Output: o.Pattern})
		switch {
		case len(o.Results) > 0:
			return text, "is false: it found the result " + d.result(o.Results[0])
		case o.Status == Success:
			return text, "holds: no result fits"
		}
		return text, "is undecided"
	case Misfit:
		return d.hedge(o.Input), "does not fit the pattern " + d.pattern(o.Pattern)
	case Rejected:
		return d.hedge(o.Input), o.Reason
	case Untried:
		return "", "not tried yet: " + o.Reason
	case Fault:
		return "", "error: " + d.clip(o.Reason)
	}
	return "", o.Reason
}

func (d *describer) call(o Object, verbose bool) (text, remark string) {
	text = d.term(o.Strategy) + " :: " + d.hedge(o.Input) + " ==> "
	switch {
	case len(o.Results) > 0:
		text += d.results(o.Results)
	case o.Pattern != nil:
		text += d.pattern(o.Pattern)
	default:
		text += "s_"
	}
	var remarks []string
	if o.Status == Failure {
		remarks = append(remarks, "has no result")
	}
	if verbose && isBuiltin(o.Strategy) && program.CheckArity(o.Strategy) == nil {
		remarks = append(remarks, d.unfolding(o.Strategy))
	}
	return text, strings.Join(remarks, "; ")
}

func (d *describer) verdict(o Object) string {
	l := o.Body[0]
	switch {
	case o.Status == Pending:
		return ""
	case l.Kind == program.Evaluate && o.holds:
		return "gives " + d.hedge(o.Input)
	case l.Kind == program.Evaluate:
		return "is false: the value is " + d.hedge(o.Input)
	}
	verdict := "is " + strconv.FormatBool(o.holds)
	if l.Kind == program.Compare && (!term.Equal(l.Input[0], o.Input[0]) || !term.Equal(l.Input[1], o.Input[1])) {
		verdict += ": " + d.term(o.Input[0]) + " " + l.Operator + " " + d.term(o.Input[1])
	}
	return verdict
}

// unfoldings define the built-in strategies. $0 is the strategy, and $1 and $2 its arguments.
var unfoldings = map[string]string{
	"id":          "the input itself",
	"prox":        "any hedge within degree $1",
	"compose":     "each strategy on the results of the one before",
	"choice":      "the results of each strategy in turn",
	"first_one":   "the first result of the first strategy that has any",
	"first_all":   "the results of the first strategy that has any",
	"nf":          "unfolds to choice(compose($1, $0), nfq($1))",
	"nfq":         "the input, if $1 has no result on it",
	"repeat":      "unfolds to choice(compose($1, $0), $2)",
	"until":       "unfolds to choice($1, compose($2, $0))",
	"iterate":     "$1, exactly $2 times",
	"closure":     "all that $1 reaches, breadth first, each once",
	"map":         "$1 on each term",
	"map1":        "$1 on each term, giving one term",
	"rewrite":     "$1 at each position in turn",
	"all_answers": "all results of $1 in one hedge",
}

func (d *describer) unfolding(strategy *term.Term) string {
	pairs := []string{"$0", d.term(strategy)}
	for i, arg := range strategy.Args()[:min(2, len(strategy.Args()))] {
		pairs = append(pairs, "$"+strconv.Itoa(i+1), d.term(arg))
	}
	return strings.NewReplacer(pairs...).Replace(unfoldings[program.Functor(strategy).Text()])
}

// fields returns an object as it is stored, with the names that a saved file uses.
func (d *describer) fields(index int, o Object) string {
	text := fmt.Sprintf("#%d %s %s", index, o.Status, o.Kind)
	field := func(name string, present bool, value func() string) {
		if present {
			text += " " + name + "={" + value() + "}"
		}
	}
	field("clause", o.Clause != nil, func() string { return d.head(o.Clause) })
	field("body", o.Body != nil, func() string { return d.body(o.Body) })
	field("strategy", o.Strategy != nil, func() string { return d.term(o.Strategy) })
	field("input", o.hasInput(), func() string { return d.hedge(o.Input) })
	field("pattern", o.Pattern != nil, func() string { return d.pattern(o.Pattern) })
	field("bindings", len(named(o.Bindings)) > 0, func() string { return d.bindings(o.Bindings) })
	field("results", o.Results != nil, func() string { return d.results(o.Results) })
	field("degree", o.Kind == Answer, func() string { return formatDegree(o.Degree) })
	field("reason", o.Reason != "", func() string { return d.clip(o.Reason) })
	return text
}

// hasInput tells an empty input from none.
func (n *Node) hasInput() bool {
	return n.Input != nil || n.Strategy != nil || n.Kind == Misfit || n.Kind == Rejected
}

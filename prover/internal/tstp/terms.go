// Package tstp writes proofs and models in TPTP's notation, for the tools of that field.
package tstp

import (
	"cmp"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/lazy"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/prover/internal/logic"
)

// ErrMarkers says that the evidence cannot be written.
var ErrMarkers = errors.New("it has sequence markers, which TPTP lacks")

// A writer gives each symbol, at each number of arguments, a word of its own.
type writer struct {
	strings.Builder
	signature *logic.Signature
	words     map[[2]int]string
	taken     map[string]bool
	err       error
}

func newWriter(signature *logic.Signature) *writer {
	w := &writer{signature: signature, words: map[[2]int]string{}, taken: map[string]bool{}}
	// The text's own names have first choice.
	for _, symbol := range signature.Symbols {
		if symbol.Name != nil && symbol.Origin != logic.Each && symbol.Arity != logic.Variadic {
			w.word(symbol, symbol.Arity)
		}
	}
	return w
}

func (w *writer) line(format string, args ...any) { fmt.Fprintf(w, format+"\n", args...) }

var isLowerWord = lazy.Regexp(`^[a-z][a-zA-Z0-9_]*$`)

// quoted writes any character outside printable ASCII as \\u{N}, and a backslash before u{ likewise, so
// that different texts stay different.
func quoted(text string, quote rune) string {
	var b strings.Builder
	for i, r := range text {
		switch {
		case r < ' ' || r > '~' || strings.HasPrefix(text[i:], `\u{`):
			fmt.Fprintf(&b, `\\u{%x}`, r)
		case r == quote || r == '\\':
			b.WriteString(`\` + string(r))
		default:
			b.WriteRune(r)
		}
	}
	return string(quote) + b.String() + string(quote)
}

func atomicWord(text string) string {
	if isLowerWord().MatchString(text) {
		return text
	}
	return quoted(cmp.Or(text, " "), '\'')
}

// fresh returns the spelling of a text, or else of one with a number after it, that nothing has yet.
func (w *writer) fresh(text string, spell func(string) string) string {
	word := spell(text)
	for n := 1; w.taken[word]; n++ {
		word = spell(text + "_" + strconv.Itoa(n))
	}
	w.taken[word] = true
	return word
}

func distinctObject(text string) string { return quoted(text, '"') }

func (w *writer) word(symbol *logic.Symbol, arity int) string {
	key := [2]int{symbol.Term.Index(), arity}
	switch {
	case w.words[key] != "":
	case symbol.Origin == logic.Value: // Only distinct objects are individuals that all tools know to differ.
		w.words[key] = w.fresh(symbol.Name.Text(), distinctObject)
	case symbol.Name != nil:
		w.words[key] = w.fresh(symbol.Name.Text(), atomicWord)
	default:
		w.words[key] = w.fresh(symbol.Term.Text(), atomicWord)
	}
	return w.words[key]
}

func applied(word string, args []string) string {
	if len(args) == 0 {
		return word
	}
	return word + "(" + strings.Join(args, ",") + ")"
}

func (w *writer) term(t *term.Term) string {
	if t.IsSequence() {
		w.err = ErrMarkers
	}
	if t.Head() == nil {
		return "X" + strconv.Itoa(t.Index())
	}
	return applied(w.word(w.signature.Of(t), len(t.Args())), lists.Map(t.Args(), w.term))
}

func (w *writer) literal(l logic.Literal) string {
	switch {
	case l.IsEquation() && l.Negative:
		return w.term(l.Left) + " != " + w.term(l.Right)
	case l.IsEquation():
		return w.term(l.Left) + " = " + w.term(l.Right)
	case l.Negative:
		return "~" + w.term(l.Left)
	}
	return w.term(l.Left)
}

func joined(parts []string, connective, ifNone string) string {
	switch len(parts) {
	case 0:
		return ifNone
	case 1:
		return parts[0]
	}
	return "(" + strings.Join(parts, " "+connective+" ") + ")"
}

func quantified(quantifier string, variables []string, body string) string {
	if len(variables) == 0 {
		return body
	}
	return "(" + quantifier + " [" + strings.Join(variables, ",") + "] : (" + body + "))"
}

func (w *writer) clause(c logic.Clause) string { return joined(lists.Map(c, w.literal), "|", "$false") }

// formula writes an instance of f. The values have only variables that are bound above f, which it does not
// bind again.
func (w *writer) formula(f *logic.Formula, values term.Substitution) string {
	operands := func(values term.Substitution) []string {
		return lists.Map(f.Operands, func(g *logic.Formula) string { return w.formula(g, values) })
	}
	switch f.Op {
	case logic.Lit:
		return w.literal(f.Literal.Instance(values))
	case logic.And:
		return joined(operands(values), "&", "$true")
	case logic.Or:
		return joined(operands(values), "|", "$false")
	case logic.Iff:
		return joined(operands(values), "<=>", "")
	default:
		return quantified(map[logic.Op]string{logic.Forall: "!", logic.Exists: "?"}[f.Op],
			[]string{w.term(f.Variable)}, operands(values)[0])
	}
}

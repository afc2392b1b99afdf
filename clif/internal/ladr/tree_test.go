package ladr

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/clreason/clreason/clif/internal/ladr/grammar"
	"github.com/clreason/clreason/clif/internal/syntax"
	"github.com/clreason/clreason/internal/lists"
)

func (t *tree) prefixForm() string {
	if len(t.args) == 0 {
		return t.symbol
	}
	return t.symbol + "(" + strings.Join(lists.Map(t.args, (*tree).prefixForm), ",") + ")"
}

// group is the one item in parentheses that the random runs have.
const group = "(a)"

// readings returns every tree that the manual's table of types allows for a run, by trying each item as the root.
func readings(operators map[string]operator, run []string, most int) (all []string) {
	switch {
	case len(run) == 0:
		return nil
	case len(run) == 1 && run[0] == group:
		return []string{"a"}
	case len(run) == 1 && (most == highestPrecedence || !strings.HasPrefix(string(operators[run[0]].fixity), "p")):
		return run
	case len(run) == 2 && run[0] != group && run[1] == group:
		all = append(all, run[0]+group)
	case run[0] == "all" && len(run) > 2 && most >= quantifierPrecedence && (run[1] == "a" || run[1] == "v" || run[1] == "all" || run[1] == group):
		for _, body := range readings(operators, run[2:], quantifierPrecedence) {
			all = append(all, "all("+strings.Trim(run[1], "()")+","+body+")")
		}
	}
	for i, symbol := range run {
		o := operators[symbol]
		// Prolog's names for the types: an operand y may have the operator's own precedence.
		shape := map[fixity]string{
			infix: "xfx", infixLeft: "yfx", infixRight: "xfy", prefix: " fy", prefixParen: " fx", postfix: "yf ", postfixParen: "xf ",
		}[o.fixity]
		if shape == "" || o.precedence > most {
			continue
		}
		side := func(letter byte, part []string) []string {
			if letter == ' ' {
				return make([]string, 1-min(len(part), 1))
			}
			return readings(operators, part, o.precedence-int('y'-letter))
		}
		for _, left := range side(shape[0], run[:i]) {
			for _, right := range side(shape[2], run[i+1:]) {
				all = append(all, symbol+"("+strings.Trim(left+","+right, ",")+")")
			}
		}
	}
	return all
}

func TestOperatorsAgainstBruteForce(t *testing.T) {
	r := &reader{declarations: defaults()}
	for symbol, o := range map[string]operator{"+": {450, infixLeft}, "~": {600, prefixParen}, "!": {760, postfixParen}, "?": {785, prefix}} {
		r.set(symbol, o)
	}
	symbols := strings.Fields("a a a a a a (a) (a) v all all - - ' & | -> = * + + ~ ! ?")
	random, read := rand.New(rand.NewPCG(1, 2)), 0
	for range 40000 {
		run := make([]string, 1+random.IntN(7))
		var tokens []syntax.Token
		for i := range run {
			run[i] = symbols[random.IntN(len(symbols))]
			switch {
			case run[i] == group:
				tokens = append(tokens, syntax.Token{Kind: grammar.LADRLexerOPEN, Text: "("},
					syntax.Token{Kind: grammar.LADRLexerORDINARY, Text: "a"}, syntax.Token{Kind: grammar.LADRLexerCLOSE, Text: ")"})
			case isSpecial(run[i]):
				tokens = append(tokens, syntax.Token{Kind: grammar.LADRLexerSPECIAL, Text: run[i]})
			default:
				tokens = append(tokens, syntax.Token{Kind: grammar.LADRLexerORDINARY, Text: run[i]})
			}
		}
		got := ""
		r.attempt(func() {
			got = r.parse(append(tokens, syntax.Token{Kind: grammar.LADRLexerSTOP, Text: "."})).prefixForm()
		})
		want := slices.Compact(readings(r.operators, run, highestPrecedence))
		// A constant called all makes some runs ambiguous. Those may be refused, and are otherwise read with a quantifier.
		if got != "" {
			read++
		} else if len(want) == 0 || slices.Contains(run, "all") {
			continue
		}
		if len(want) == 0 || got != want[0] && (!slices.Contains(run, "all") || !slices.Contains(want, got)) {
			t.Fatalf("%v is read as %q, and its readings are %q", run, got, want)
		}
	}
	if read < 4000 {
		t.Errorf("only %d runs were read", read)
	}
}

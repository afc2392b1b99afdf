package tptp

// This file handles the words that start with $, whose meaning TPTP itself defines.

import (
	"fmt"
	"slices"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/internal/inequations"
	"github.com/clreason/clreason/clif/internal/tptp/grammar"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/source"
	"github.com/clreason/clreason/internal/spelling"
)

var (
	definedFormulas = []string{"$true", "$false", "$distinct"}
	// unsupported are the other predicates and functions of TPTP.
	unsupported = []string{
		"$less", "$lesseq", "$greater", "$greatereq", "$is_int", "$is_rat", "$equal", "$answer", "$ite", "$let",
		"$uminus", "$sum", "$difference", "$product", "$quotient", "$quotient_e", "$quotient_t", "$quotient_f",
		"$remainder_e", "$remainder_t", "$remainder_f", "$floor", "$ceiling", "$truncate", "$round", "$abs",
		"$to_int", "$to_rat", "$to_real",
	}
)

// refuseDefined reports a word with $ that is not read where it stands.
func (r *reader) refuseDefined(t antlr.Token) {
	word := t.GetText()
	switch {
	case slices.Contains(definedFormulas, word):
		r.fail(t.GetStart(), "expected-name", word+" is a formula, and cannot be a term")
	case slices.Contains(unsupported, word) || strings.HasPrefix(word, "$$"):
		r.fail(t.GetStart(), "unsupported-symbol",
			source.Show(word)+" is not supported: of the words that start with $, only $true, $false and $distinct are read")
	default:
		advice := "a symbol of your own needs another initial, or single quotes"
		if nearest, slip := spelling.Nearest(word, slices.Concat(definedFormulas, unsupported)); slip {
			advice = "did you mean " + nearest + "?"
		}
		r.fail(t.GetStart(), "unknown-keyword",
			fmt.Sprintf("TPTP has no predicate or function %s: %s", source.Show(word), advice))
	}
}

func (r *reader) distinct(c grammar.ITermContext, at clif.Position) *clif.Sentence {
	if len(c.GetArguments()) == 0 {
		r.fail(c.GetHead().GetStart(), "operand-count", "$distinct needs the terms that differ, as in $distinct(a, b)")
	}
	height := r.outline.Height()
	r.place(term.Name(c.GetHead().GetText()), c.GetHead())
	var terms []*term.Term
	for _, argument := range c.GetArguments() {
		terms = append(terms, r.term(argument))
	}
	r.group(clif.Atom, height, c)
	return inequations.Between(terms, at, &r.bindings)
}

package tptp

// This file handles the words that start with $, whose meaning TPTP itself defines.

import (
	"fmt"
	"slices"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/clreason/clreason/clif"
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
	parts := r.differ(nil, terms, at)
	if len(parts) == 1 {
		return parts[0]
	}
	return compound(clif.And, at, parts...)
}

// mostPairwise is the greatest number of terms for which each pair gets an inequation.
const mostPairwise = 32

// differ appends sentences which say that no two of the terms are equal. A long list is cut
// in two: the terms of each half differ, and nothing is in both halves. That needs no new
// symbol, holds under a negation too, and takes n log n equations where all pairs take n².
func (r *reader) differ(parts []*clif.Sentence, terms []*term.Term, at clif.Position) []*clif.Sentence {
	equation := func(s, t *term.Term) *clif.Sentence {
		return &clif.Sentence{Op: clif.Equal, Terms: []*term.Term{s, t}, Position: at}
	}
	if len(terms) <= mostPairwise {
		for i, s := range terms {
			for _, t := range terms[i+1:] {
				parts = append(parts, compound(clif.Not, at, equation(s, t)))
			}
		}
		return parts
	}
	x := term.Variable(r.bindings, "X")
	r.bindings++
	both := compound(clif.And, at)
	for half := range slices.Chunk(terms, (len(terms)+1)/2) {
		among := compound(clif.Or, at)
		for _, t := range half {
			among.Operands = append(among.Operands, equation(x, t))
		}
		parts, both.Operands = r.differ(parts, half, at), append(both.Operands, among)
	}
	disjoint := compound(clif.Forall, at, compound(clif.Not, at, both))
	disjoint.Bindings = []clif.Binding{{Variable: x}}
	return append(parts, disjoint)
}

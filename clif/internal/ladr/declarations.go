package ladr

// This file keeps what op and redeclare have said: how a symbol is written, and what it means.

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/clreason/clreason/internal/source"
)

// A fixity is the type of an operator, as op spells it.
type fixity string

const (
	infix        fixity = "infix"
	infixLeft    fixity = "infix_left"
	infixRight   fixity = "infix_right"
	prefix       fixity = "prefix"
	prefixParen  fixity = "prefix_paren"
	postfix      fixity = "postfix"
	postfixParen fixity = "postfix_paren"
	ordinary     fixity = "ordinary"
)

var fixities = []fixity{infix, infixLeft, infixRight, prefix, prefixParen, postfix, postfixParen, ordinary}

// An operator with a lower precedence binds more closely. The zero value is no operator.
type operator struct {
	precedence int
	fixity     fixity
}

const (
	quantifierPrecedence = 750
	highestPrecedence    = 998
	// longestOperator bounds the search for a symbol in a run of special characters.
	longestOperator = 32
)

func (o operator) isPrefix() bool  { return o.fixity == prefix || o.fixity == prefixParen }
func (o operator) isPostfix() bool { return o.fixity == postfix || o.fixity == postfixParen }
func (o operator) follows() bool   { return o.fixity != "" && !o.isPrefix() }

// left and right return the highest precedence that an operand on that side may have.
func (o operator) left() int  { return o.limit(infixLeft, postfix) }
func (o operator) right() int { return o.limit(infixRight, prefix) }

func (o operator) limit(repeating ...fixity) int {
	if slices.Contains(repeating, o.fixity) {
		return o.precedence
	}
	return o.precedence - 1
}

// An operation is a built-in meaning, as redeclare spells it.
type operation string

const (
	truth               operation = "true"
	falsity             operation = "false"
	negation            operation = "negation"
	disjunction         operation = "disjunction"
	conjunction         operation = "conjunction"
	implication         operation = "implication"
	backwardImplication operation = "backward_implication"
	equivalence         operation = "equivalence"
	universal           operation = "universal_quantification"
	existential         operation = "existential_quantification"
	equality            operation = "equality"
	inequality          operation = "negated_equality"
	attribute           operation = "attribute"
)

type declarations struct {
	operators map[string]operator
	// levels counts the operators of each precedence and fixity.
	levels map[operator]int
	// symbols gives the symbol of each operation, and meanings is its inverse.
	symbols  map[operation]string
	meanings map[string]operation
}

func defaults() declarations {
	d := declarations{
		operators: map[string]operator{}, levels: map[operator]int{}, meanings: map[string]operation{},
		symbols: map[operation]string{
			truth: "$T", falsity: "$F", negation: "-", disjunction: "|", conjunction: "&",
			implication: "->", backwardImplication: "<-", equivalence: "<->",
			universal: "all", existential: "exists", equality: "=", inequality: "!=", attribute: "#",
		},
	}
	for meaning, symbol := range d.symbols {
		d.meanings[symbol] = meaning
	}
	for o, symbols := range map[operator]string{
		{810, infixRight}: "#",
		{800, infix}:      "<-> -> <-",
		{790, infixRight}: "| ||",
		{780, infixRight}: "& &&",
		{700, infix}:      "= != == !== < <= > >= @< @<= @> @>=",
		{500, infix}:      `+ * @ / \ ^ v`,
		{350, prefix}:     "-",
		{300, postfix}:    "'",
	} {
		for symbol := range strings.FieldsSeq(symbols) {
			d.set(symbol, o)
		}
	}
	return d
}

func (d *declarations) set(symbol string, o operator) {
	d.levels[d.operators[symbol]]--
	d.levels[o]++
	d.operators[symbol] = o
}

// firstSymbol returns the longest declared symbol that a run of special characters starts with, or
// else its first character.
func (d *declarations) firstSymbol(run string) string {
	for n := min(len(run), longestOperator); n > 1; n-- {
		if d.operators[run[:n]].fixity != "" || d.meanings[run[:n]] != "" {
			return run[:n]
		}
	}
	return run[:1]
}

// op obeys op(precedence, type, symbols) and op(ordinary, symbols).
func (d *declarations) op(command *tree) {
	args := command.args
	kind, symbols := args[len(args)-2], args[len(args)-1]
	o := operator{fixity: fixity(kind.word())}
	if !slices.Contains(fixities, o.fixity) {
		refuse(kind.start, "bad-declaration", "the type of an operator is one of %v", fixities)
	}
	if len(args) == 3 {
		o.precedence, _ = strconv.Atoi(args[0].word())
	}
	if o.fixity == ordinary {
		o = operator{}
	} else if o.precedence < 1 || o.precedence > highestPrecedence {
		refuse(args[0].start, "bad-declaration", "op needs a precedence from 1 to %d first", highestPrecedence)
	}
	list, isList := symbols.elements()
	if !isList {
		list = []*tree{symbols}
	}
	for _, t := range list {
		d.set(declared(t), o)
	}
	// With one type for each precedence, no formula has two readings.
	for _, other := range fixities {
		if other != o.fixity && d.levels[operator{o.precedence, other}] > 0 {
			refuse(command.start, "bad-declaration",
				"the precedence %d already has operators of the type %s, and can have only one type: choose another number",
				o.precedence, other)
		}
	}
}

// redeclare obeys redeclare(operation, symbol). The old symbol stays an operator, with no meaning.
func (d *declarations) redeclare(command *tree) {
	meaning, symbol := operation(command.args[0].word()), declared(command.args[1])
	old, known := d.symbols[meaning]
	if !known {
		operations := slices.Sorted(maps.Keys(d.symbols))
		refuse(command.args[0].start, "bad-declaration", "the operation to redeclare is one of %v", operations)
	}
	if other := d.meanings[symbol]; other != "" && other != meaning {
		refuse(command.args[1].start, "bad-declaration", "%s already stands for %s", source.Show(symbol), other)
	}
	delete(d.meanings, old)
	d.symbols[meaning], d.meanings[symbol] = symbol, meaning
	if o := d.operators[old]; o.fixity != "" {
		d.set(symbol, o)
	}
}

// declared returns the symbol that an argument of op or redeclare names.
func declared(t *tree) string {
	symbol := unquoted(t.word())
	switch {
	case symbol == "":
		refuse(t.start, "bad-declaration",
			`one symbol must stand here: put it in "quotes" if it has several special characters`)
	case len(symbol) > longestOperator:
		refuse(t.start, "bad-declaration", "this operator is longer than the limit of %d characters", longestOperator)
	case len(symbol) > 1 && (strings.Trim(symbol, "-") == "" || strings.Trim(symbol, "'") == ""):
		refuse(t.start, "bad-declaration", "%s cannot be an operator, since it is %s repeated",
			source.Show(symbol), symbol[:1])
	}
	return symbol
}

func unquoted(symbol string) string { return strings.Trim(symbol, `"`) }

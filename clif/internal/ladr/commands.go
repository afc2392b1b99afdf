package ladr

// This file follows the structure of the input: commands, conditional blocks and lists.

import (
	"fmt"
	"slices"
	"strings"

	"github.com/clreason/clreason/clif/internal/ladr/grammar"
	"github.com/clreason/clreason/clif/internal/syntax"
	"github.com/clreason/clreason/internal/source"
	"github.com/clreason/clreason/internal/spelling"
)

// A purpose is what the members of a list are for.
type purpose uint8

const (
	noList purpose = iota
	assumptions
	goals
	// distinct is Mace4's list of lists of terms that differ.
	distinct
	// guidance asserts nothing: hints, weights and their kin.
	guidance
)

const (
	endOfList   = "end_of_list"
	prologStyle = "prolog_style_variables"
)

// input is the state between statements.
type input struct {
	// list is the purpose of the open list, which starts at listStart.
	list      purpose
	listStart int
	// blocks has the start of each open if. The innermost of them, as many as skipped, are not for Prover9.
	blocks  []int
	skipped int
	// prolog says that free variables start with a capital.
	prolog  bool
	members []member
	// astray says that the last statement was no command and in no list.
	astray bool
	// unsupported says that a flag has changed the language, so that further errors would mislead.
	unsupported bool
}

type member struct {
	*tree
	purpose purpose
}

// statement takes the tokens up to a full stop. It parses only those that can matter.
func (r *reader) statement(tokens []syntax.Token) {
	in := &r.input
	switch last := syntax.At(tokens, len(tokens)-2); {
	case in.skipped > 0:
		r.skip(tokens)
	case in.list == noList:
		r.command(tokens)
	case last.Text == endOfList:
		in.list = noList
		if len(tokens) > 2 {
			refuse(syntax.End(&tokens[len(tokens)-3]), "missing-stop", "a full stop is missing before end_of_list")
		}
	case opensList(tokens):
		r.unclosedList()
		r.command(tokens)
	case in.list != guidance:
		in.members = append(in.members, member{r.parse(tokens), in.list})
	}
}

// argument returns the a of a statement w(a), and otherwise "".
func argument(tokens []syntax.Token) string {
	if len(tokens) != 5 || tokens[1].Kind != grammar.LADRLexerOPEN || tokens[3].Kind != grammar.LADRLexerCLOSE {
		return ""
	}
	return tokens[2].Text
}

// opensList reports whether a statement inside a list is surely meant to start another.
func opensList(tokens []syntax.Token) bool {
	word, name := tokens[0].Text, argument(tokens)
	return (word == "formulas" || word == "clauses") && formulaLists[name] != noList ||
		word == "list" && name == "distinct"
}

func (r *reader) unclosedList() {
	r.fail(r.input.listStart, "unclosed-list", "this list is never closed with end_of_list")
	r.input.list = noList
}

func (r *reader) endOfInput() {
	if r.input.list != noList {
		r.unclosedList()
	}
	if blocks := r.input.blocks; len(blocks) > 0 {
		r.fail(blocks[len(blocks)-1], "unclosed-block", "this if is never closed with end_if")
	}
}

// skip passes over a statement of a block for another program.
func (r *reader) skip(tokens []syntax.Token) {
	in, first, name := &r.input, &tokens[0], argument(tokens)
	switch word := first.Text; {
	case word == "if" && name != "":
		in.blocks, in.skipped = append(in.blocks, first.Start), in.skipped+1
	case word == "end_if" && len(tokens) == 2:
		in.blocks, in.skipped = in.blocks[:len(in.blocks)-1], in.skipped-1
	case word == "formulas" || word == "clauses" || word == "op" || word == "redeclare" ||
		name == "distinct" || name == prologStyle || slices.Contains(evaluating, name):
		r.warnOnce(first.Start, "skipped-block",
			"this is not read, since its block is not for Prover9, but it changes the problem; "+
				"move it out of the block if it should count")
	}
}

// commands gives the numbers of arguments that each may have.
var commands = map[string][]int{
	"formulas": {1}, "clauses": {1}, "list": {1}, "terms": {1}, "if": {1}, "end_if": {0},
	"op": {2, 3}, "redeclare": {2}, "set": {1}, "clear": {1}, "assign": {2}, "assoc_comm": {1}, "commutative": {1},
	"lex": {1}, "function_order": {1}, "predicate_order": {1}, "skolem": {1},
}

func (r *reader) command(tokens []syntax.Token) {
	in, first := &r.input, &tokens[0]
	wasAstray := in.astray
	if in.astray = commands[first.Text] == nil; in.astray {
		if !wasAstray { // One error says it all, where the head of a list is wrong or missing.
			unknownCommand(first)
		}
		return
	}
	t := r.parse(tokens)
	if t.symbol != first.Text || !slices.Contains(commands[t.symbol], len(t.args)) {
		refuse(t.start, "bad-command", "this is not the form of the command %s", first.Text)
	}
	switch t.symbol {
	case "formulas", "clauses":
		r.openList(t, r.formulasFor)
	case "list", "terms":
		r.openList(t, termsFor)
	case "if":
		in.blocks = append(in.blocks, t.start)
		if t.args[0].word() != "Prover9" {
			in.skipped = 1
		}
	case "end_if":
		if len(in.blocks) == 0 {
			refuse(t.start, "bad-command", "this end_if has no if")
		}
		in.blocks = in.blocks[:len(in.blocks)-1]
	case "op":
		r.convention(tokens)
		r.op(t)
	case "redeclare":
		r.convention(tokens)
		if meaning := operation(t.args[0].word()); (meaning == equality || meaning == inequality) && len(in.members) > 0 {
			refuse(t.start, "bad-declaration", "%s can be redeclared only before the first formula", meaning)
		}
		r.redeclare(t)
	case "set", "clear":
		r.flag(t, tokens)
	case "assoc_comm", "commutative":
		r.warnOnce(t.start, "skipped-command",
			t.symbol+" asserts nothing: state such a law as an assumption, as in x + y = y + x")
	}
}

func unknownCommand(t *syntax.Token) {
	advice := "a formula stands between formulas(assumptions). or formulas(goals). and end_of_list."
	switch nearest, slip := spelling.Nearest(t.Text, []string{"formulas", "assign", "clear", "redeclare", "end_if"}); {
	case t.Text == endOfList:
		advice = "no list is open here"
	case t.Text == "formula_list":
		advice = "this is Otter's notation; write formulas"
	case slip:
		advice = "did you mean " + nearest + "?"
	}
	refuse(t.Start, "unknown-command", "%s starts no command: %s", source.Show(t.Text), advice)
}

// openList leaves a list open even if its name is refused, so that its members give no further errors.
func (r *reader) openList(head *tree, purposeOf func(name *tree) purpose) {
	r.input.list, r.input.listStart = guidance, head.start
	r.input.list = purposeOf(head.args[0])
}

var formulaLists = map[string]purpose{
	"assumptions": assumptions, "sos": assumptions, "usable": assumptions, "demodulators": assumptions,
	"goals": goals, "hints": guidance,
}

func (r *reader) formulasFor(name *tree) purpose {
	if known := formulaLists[name.word()]; known != noList {
		return known
	}
	// Mace4 would assume these, which is far from what their author meant.
	nearest, slip := spelling.Nearest(name.symbol, []string{"goals", "hints"})
	if slip || strings.HasPrefix(name.symbol, "conjecture") {
		if !slip {
			nearest = "goals"
		}
		refuse(name.start, "unknown-list", "there is no list %s: did you mean %s?", source.Show(name.symbol), nearest)
	}
	r.warnOnce(name.start, "unknown-list", fmt.Sprintf(
		"Prover9 has no list %s; here and below, the formulas of such a list are assumed, as Mace4 does",
		source.Show(name.symbol)))
	return assumptions
}

var guidingLists = []string{"weights", "kbo_weights", "actions", "interpretations", "given_selection", "keep", "delete"}

func termsFor(name *tree) purpose {
	switch {
	case name.word() == "distinct":
		return distinct
	case formulaLists[name.word()] != noList:
		refuse(name.start, "unknown-list", "this is Otter's notation: write formulas(%s)", name.symbol)
	case !slices.Contains(guidingLists, name.word()):
		refuse(name.start, "unknown-list", "there is no list of terms %s: write distinct or one of %v",
			source.Show(name.symbol), guidingLists)
	}
	return guidance
}

// evaluating are the flags that build operations into Prover9 or Mace4.
var evaluating = []string{"arithmetic", "integer_ring", "order_domain", "production", "eval_rewrite"}

// flag obeys the flags that change what formulas mean. The others only steer a search.
func (r *reader) flag(command *tree, tokens []syntax.Token) {
	name, set := command.args[0], command.symbol == "set"
	switch _, slip := spelling.Nearest(name.symbol, []string{prologStyle}); {
	case name.word() == prologStyle:
		if set != r.input.prolog {
			r.convention(tokens)
		}
		r.input.prolog = set
	case slip:
		refuse(name.start, "bad-command", "there is no flag %s: did you mean %s?", source.Show(name.symbol), prologStyle)
	case set && slices.Contains(evaluating, name.word()):
		r.input.unsupported = true
		refuse(name.start, "unsupported-option",
			"set(%s) is not supported: it gives symbols such as + and < a meaning that is not first-order", name.symbol)
	}
}

func (r *reader) convention(tokens []syntax.Token) {
	var command strings.Builder
	for _, t := range tokens[:len(tokens)-1] {
		command.WriteString(unquoted(t.Text))
	}
	r.result.Conventions = append(r.result.Conventions, Convention{command.String(), r.position(tokens[0].Start)})
}

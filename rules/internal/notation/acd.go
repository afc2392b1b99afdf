package notation

// What is particular to ACD text: its punctuation, the parts of its rules, and the words for its errors.

import (
	"slices"
	"strings"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/internal/notation/grammar"
)

// Cons links an ACD list, which ends in [List]: [a, b] is '[|]'(a, '[|]'(b, [])).
var Cons = term.Name("[|]")

const (
	atSign, simplifies = grammar.RulesParserAT, grammar.RulesParserSIMPLIFIES
	within, pipe       = grammar.RulesParserWITHIN, grammar.RulesParserPIPE
)

var acdTypes = map[string]int{
	"@": atSign, "<=>": simplifies, `\`: within, "|": pipe,
	"::": grammar.RulesLexerSYMBOL, ":=": grammar.RulesLexerSYMBOL, `=\=>`: grammar.RulesLexerSYMBOL,
}

// retype corrects the token that the lexer has just read from start. A dollar takes
// the word after it. Tildes that end a row of signs, as in ~~a and a/\~b, are left
// to be tokens of their own, and it returns their number.
func retype(input *characters, start, kind int) (corrected, tildes int) {
	text := input.text[start:input.offset]
	if kind == grammar.RulesLexerSYMBOL {
		kept := max(len(strings.TrimRight(text, "~")), 1)
		text, tildes, input.offset = text[:kept], len(text)-kept, start+kept
	}
	for text == "$" && isWord("_"+string(rune(input.LA(1)))) && input.offset < len(input.text) {
		input.Consume()
	}
	if corrected, ok := acdTypes[text]; ok {
		return corrected, tildes
	}
	if text == "==>" {
		return gives, tildes
	}
	return kind, tildes
}

// isACDSymbol reports whether retype leaves text in one piece, and as a name.
func isACDSymbol(text string) bool {
	if word, ok := strings.CutPrefix(text, "$"); ok && isWord(word) {
		return true
	}
	return isSigns(text) && acdTypes[text] == 0 && (text == "~" || !strings.HasSuffix(text, "~"))
}

// An ACDRule is Name @ Context \ Head <=> Guard | Body, or the same with ==>. A part that is left out is nil.
type ACDRule struct {
	Name, Context, Head, Guard, Body *Node
	Propagates                       bool
	// Offset is where the rule starts, and Within where its backslash is.
	Offset, Within int
}

// ACDProgram reads the whole text as directives and rules, and gives every directive to obey.
// The function that it returns reads the rules that are grammatical, once ac is complete.
func (d *Document) ACDProgram(ac map[string]bool, obey func(directive *Node)) (rules func() []ACDRule) {
	d.dialect, d.ac = acd, ac
	all := slices.Collect(statements(d, "rule", (*grammar.RulesParser).AcdStatement))
	for _, s := range all {
		if s.GetDirective() == nil {
			continue
		}
		if n := d.Term(s.GetDirective()); n != nil {
			obey(n)
		}
	}
	return func() []ACDRule { return d.acdRules(all) }
}

func (d *Document) acdRules(all []grammar.IAcdStatementContext) []ACDRule {
	var rules []ACDRule
	for _, s := range all {
		if s.GetDirective() != nil {
			continue
		}
		sound := true
		part := func(t grammar.ITermContext) *Node {
			n := d.Term(t)
			sound = sound && n != nil
			return n
		}
		r := ACDRule{Offset: d.Offset(s.GetStart()), Propagates: s.GetArrow().GetTokenType() == gives}
		r.Head = part(s.GetFirst())
		if s.GetNamed() != nil {
			r.Name, r.Head = r.Head, part(s.GetNamed())
		}
		if s.GetHead() != nil {
			r.Context, r.Head, r.Within = r.Head, part(s.GetHead()), d.Offset(s.GetWithin())
		}
		r.Body = part(s.GetRight())
		if s.GetGuarded() != nil {
			r.Guard, r.Body = r.Body, part(s.GetGuarded())
		}
		if sound {
			rules = append(rules, r)
		}
	}
	return rules
}

// ACDGoal reads the whole text as one term. It returns nil after reporting an error.
func (d *Document) ACDGoal(ac map[string]bool) *Node {
	d.dialect, d.ac = acd, ac
	d.scan()
	if g, ok := parse(d, d.tokens, "goal", (*grammar.RulesParser).AcdGoal); ok {
		return d.Term(g.GetGoal())
	}
	return nil
}

// explainSign reports signs that stand where an operand should.
func (d *Document) explainSign(t *token, isPrefix bool) {
	text := d.text(t)
	switch _, isInfix := d.operator(text, d.ac[text]); {
	case isPrefix:
		d.Errorf(int(t.end), "syntax", "a term is missing after %s", d.show(t))
	case isInfix:
		d.Errorf(int(t.start), "syntax", "a term is missing before %s", d.show(t))
	case d.lookalikes[text] != "":
		d.Errorf(int(t.start), "syntax", "%s is not an operator: write %s", d.show(t), d.lookalikes[text])
	default:
		d.Errorf(int(t.start), "syntax",
			"%s is not an operator: two operators need a space between them, "+
				"and signs that are a name need parentheses", d.show(t))
	}
}

// explainACD reports the token t that could not follow those before it. It returns
// false for an error in the brackets or a missing term, which both languages word alike.
func (d *Document) explainACD(s site, before []token, t *token, what string) bool {
	last := &before[len(before)-1]
	has := func(kinds ...int32) bool {
		return slices.ContainsFunc(before, func(t token) bool { return slices.Contains(kinds, t.kind) })
	}
	var bracket *token
	if n := len(s.brackets); n > 0 {
		bracket = s.brackets[n-1]
	}
	report := func(format string, args ...any) bool {
		d.Errorf(int(t.start), "syntax", format, args...)
		return true
	}
	inBody := has(simplifies, gives)
	switch inList := bracket != nil && bracket.kind == openList; {
	case last.kind == pipe && t.kind == pipe:
		return report(`a disjunction is written \/`)
	case last.kind == gives || last == bracket && t.kind == pipe:
		return report("a term is missing after %s", d.show(last))
	case last.kind == end || !last.endsTerm():
		return false
	case inList && (t.kind == pipe || t.kind == comma):
		return report("a list has one term after its |, as in [A, B | Rest]")
	case bracket != nil && t.kind == pipe && inBody && len(s.brackets) == 1 &&
		!slices.ContainsFunc(before, func(p token) bool { return p.kind == pipe }):
		d.Errorf(int(bracket.start), "unclosed-parenthesis",
			`this %s is not closed before the | at %s; a disjunction is written \/`, d.show(bracket), d.where(t))
		return true
	case t.kind == pipe:
		return report(`| may only end a guard or start the tail of a list; a disjunction is written \/`)
	case bracket != nil || t.kind == closing || t.kind == closingList:
		return false
	case t.kind == comma:
		return report(`a conjunction is written /\, not with a comma`)
	case what == "goal":
		return report("%s cannot stand in a goal, which is one term; rules go in the program's file", d.show(t))
	case inBody || before[0].kind == neck:
		end := last.end
		if s.gap != nil && t.kind != grammar.RulesLexerEND {
			end = s.gap.end
		} else if t.kind != grammar.RulesLexerEND && t.kind != neck {
			return report("a full stop is missing before the rule that this %s belongs to", d.show(t))
		}
		d.Errorf(int(end), "missing-full-stop", "a full stop is missing here")
		return true
	case t.kind == end || t.kind == neck:
		return report("expected <=> or ==> and a body here, as in head <=> body")
	case t.kind == within || t.kind == atSign:
		return report(`%s cannot stand here: a rule is name @ context \ head <=> guard | body`, d.show(t))
	}
	return false
}

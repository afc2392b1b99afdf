package notation

// A syntax error is put in words from the token that the grammar could not take,
// the one before it, and the brackets that are open there.

import (
	"fmt"

	"github.com/clreason/clreason/internal/source"
	"github.com/clreason/clreason/rules/internal/notation/grammar"
)

const (
	open, closing         = grammar.RulesLexerOPEN, grammar.RulesLexerCLOSE
	openList, closingList = grammar.RulesLexerOPEN_LIST, grammar.RulesLexerCLOSE_LIST
	comma, bar, end       = grammar.RulesLexerCOMMA, grammar.RulesLexerBAR, grammar.RulesLexerEND
	neck, apply, defines  = grammar.RulesLexerNECK, grammar.RulesLexerAPPLY, grammar.RulesLexerDEFINES
	gives, givesNot       = grammar.RulesLexerGIVES, grammar.RulesLexerGIVES_NOT
)

func (t *token) endsTerm() bool { return t.value != nil || t.kind == closing || t.kind == closingList }

func (d *Document) show(t *token) string { return source.Show(d.text(t)) }

func (d *Document) line(t *token) int { return d.Position(int(t.start)).Line }

// A site is what the tokens before an error have left unfinished.
type site struct {
	brackets []*token
	// connective is the last of :- :: := ==> =\=> and the commas between literals.
	connective *token
	inBody     bool
	// gap is the last token that ends a line and a term, where the next line starts another.
	gap *token
}

func (d *Document) survey(tokens []token) (s site) {
	for i := range tokens {
		t := &tokens[i]
		if i > 0 && len(s.brackets) == 0 && t.kind == grammar.RulesLexerWORD &&
			tokens[i-1].endsTerm() && d.line(&tokens[i-1]) < d.line(t) {
			s.gap = &tokens[i-1]
		}
		switch t.kind {
		case open, openList:
			s.brackets = append(s.brackets, t)
		case closing, closingList:
			s.brackets = s.brackets[:len(s.brackets)-1]
		case neck, apply, defines, gives, givesNot, comma:
			if len(s.brackets) == 0 {
				s.connective, s.gap, s.inBody = t, nil, s.inBody || t.kind == neck
			}
		}
	}
	return s
}

func (d *Document) explain(tokens []token, at int, what string) {
	if len(tokens) == 0 {
		d.Errorf(0, "syntax", "the %s is empty", what)
		return
	}
	if at == 0 {
		d.Errorf(int(tokens[0].start), "syntax", "a %s cannot start with %s", what, d.show(&tokens[0]))
		return
	}
	last := &tokens[at-1]
	t := &token{kind: end, start: last.end, end: last.end}
	if at < len(tokens) {
		t = &tokens[at]
	}
	s := d.survey(tokens[:at])
	if d.dialect == acd && d.explainACD(s, tokens[:at], t, what) {
		return
	}
	offset, code, message := d.blame(s, last, t, what)
	d.Errorf(int(offset), code, "%s", message)
}

// blame returns the error for the token t that could not follow last. At the end of the text, t is an empty
// full stop.
func (d *Document) blame(s site, last, t *token, what string) (offset int32, code, message string) {
	here := func(format string, args ...any) (int32, string, string) {
		return t.start, "syntax", fmt.Sprintf(format, args...)
	}
	var bracket *token
	if n := len(s.brackets); n > 0 {
		bracket = s.brackets[n-1]
	}
	after := int32(0)
	if s.connective != nil {
		after = s.connective.kind
	}
	closes, arrow := t.kind == closing || t.kind == closingList, t.kind == gives || t.kind == givesNot
	switch {
	case last.kind == end:
		return here("the %s ended at the full stop before this", what)
	case !last.endsTerm() && last != bracket:
		if last.kind == apply || last.kind == gives || last.kind == givesNot {
			return here("a hedge is missing after %s; the empty one is written eps", d.show(last))
		}
		return here("a term is missing after %s", d.show(last))
	case bracket != nil && t.kind == bar && bracket.kind == openList:
		return here("a list has no | here: a hedge variable takes the rest, as in [i_First, s_Rest]; " +
			"alternatives need parentheses, as in [(a | b)]")
	case bracket != nil && d.dialect == rho && bracket.index > 0 && d.text(&d.tokens[bracket.index-1]) == `\+`:
		return d.tokens[bracket.index-1].start, "syntax", PrologNegation
	case bracket != nil && closes:
		return here("%s does not match the %s at %s", d.show(t), d.show(bracket), d.where(bracket))
	case bracket != nil && t.kind == comma:
		return here("a term is missing before this comma")
	case bracket != nil && t.kind == end:
		return bracket.start, "unclosed-parenthesis",
			fmt.Sprintf("this %s is not closed before the end of the %s", d.show(bracket), what)
	case bracket != nil:
		return bracket.start, "unclosed-parenthesis",
			fmt.Sprintf("this %s is not closed before the %s at %s", d.show(bracket), d.show(t), d.where(t))
	case closes:
		return t.start, "extra-parenthesis", fmt.Sprintf("this %s closes nothing", d.show(t))
	case what == "hedge":
		return here("%s cannot stand in a hedge", d.show(t))
	case after == apply && t.kind == comma:
		return here("expected ==> here; a hedge of several terms needs parentheses around it")
	case after == apply:
		return here("expected ==> and a result here, as in strategy :: input ==> output")
	case s.gap != nil && (what != "clause" || s.inBody && t.kind == apply):
		return s.gap.end, "syntax", "a comma or a full stop is missing here"
	case s.gap != nil:
		return s.gap.end, "missing-full-stop", "a full stop is missing at the end of this clause"
	case t.kind == end:
		return t.start, "missing-full-stop", "a full stop is missing at the end of this clause"
	case arrow && after != gives && after != givesNot:
		return here("%s needs a strategy before its input, as in strategy :: input ==> output", d.show(t))
	case t.kind == comma && after == gives:
		return here("a hedge of several terms needs parentheses around it, and conditions start with :-")
	case t.kind == apply:
		return here("a comma or a full stop is missing before the strategy of this ::")
	case t.kind == neck && what == "query":
		return here("a query has no :-, only conditions with commas between them; clauses go in the program's file")
	}
	return here("%s cannot stand here", d.show(t))
}

func (d *Document) where(t *token) string {
	p := d.Position(int(t.start))
	return fmt.Sprintf("line %d, column %d", p.Line, p.Column)
}

package syntax

// This file puts a failure of the parser into words. A failure is one token, and
// what it means follows from the list that holds it: the rule that the list was
// being read by, its keyword, and the token's place in it.

import (
	"fmt"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/clreason/clreason/clif/internal/grammar"
	"github.com/clreason/clreason/internal/source"
	"github.com/clreason/clreason/internal/spelling"
)

// A site is the list in which a failure lies.
type site struct {
	*document
	// list and at are the indexes of the opening parenthesis and of the failure.
	list, at int
	// found is the kind of the token at the failure.
	found kind
	// place counts the items before the failure, and length all of them.
	place, length int
	rule          antlr.ParserRuleContext
}

func (d *document) explain(f *failure, phrase span) Problem {
	s := site{document: d, at: min(f.at, phrase.to-1), found: closing, rule: f.rule}
	if f.at < phrase.to {
		s.found = d.kind(f.at)
	}
	for s.list = min(f.at, phrase.to) - 1; s.list > phrase.from && d.kind(s.list) != open; s.list-- {
		if s.place++; d.kind(s.list) == closing {
			s.list = int(d.tokens[s.list].match)
		}
	}
	s.list = max(s.list, phrase.from)
	s.length = s.place
	for i := f.at; i < phrase.to && d.kind(i) != closing; i++ {
		s.length++
		i = max(i, int(d.tokens[i].match))
	}
	return d.notation.explain(s, phrase)
}

func (s site) explainCLIF(phrase span) Problem {
	// A keyword in a text comes before the word that shows the text to be broken.
	last := min(s.at, phrase.to-1)
	if s.found.isKeyword() {
		last = phrase.to - 1
	}
	if p, found := s.brokenString(phrase.from, last); found {
		return p
	}
	for s.rule.GetStart().GetTokenIndex() > s.list || s.rule.GetRuleIndex() == grammar.CLIFParserRULE_form {
		parent, ok := s.rule.GetParent().(antlr.ParserRuleContext)
		if !ok {
			break
		}
		s.rule = parent
	}
	switch s.rule.GetRuleIndex() {
	case grammar.CLIFParserRULE_bindings, grammar.CLIFParserRULE_binding:
		return s.inBindings()
	case grammar.CLIFParserRULE_commented:
		return s.inCommentedName()
	case grammar.CLIFParserRULE_role:
		return s.errorAt(s.list, "operand-count", "a role is a name and one term, such as (agent john)")
	}
	if s.place == 0 {
		return s.atHead()
	}
	p := s.atOperand()
	if k := s.kind(s.list + 1); k != equals && k != not && k != forall && k.startsSentence() && s.onlyNames() {
		p.Message += fmt.Sprintf(`; if %s is meant as the name of a relation, write it in double quotes: "%[1]s"`,
			s.text(s.list+1))
	}
	return p
}

// onlyNames reports whether the list has operands, and all of them could be the arguments of a simple atom.
func (s site) onlyNames() bool {
	for i := s.list + 2; i <= s.list+s.length; i++ {
		if k := s.kind(i); k == open || k.isKeyword() {
			return false
		}
	}
	return s.length > 1
}

// inCommentedName explains a list that stands where a name should.
func (s site) inCommentedName() Problem {
	switch {
	case s.kind(s.list+1) == comment:
		return s.errorAt(s.list, "operand-count", "a comment here must wrap exactly one name: (cl-comment 'text' NAME)")
	case s.kind(s.list - 1).isKeyword():
		return s.errorAt(s.list-2, "expected-name", fmt.Sprintf("%s must be followed by a name", s.text(s.list-1)))
	case s.kind(s.list-1) == open:
		s.list--
		return s.notBinding()
	}
	return s.errorAt(s.list, "expected-name", fmt.Sprintf("%s stands where a name should", s.show(s.list)))
}

// spacedName explains the words from i up to end, if they go on with the name of a text or module on its line.
func (d *document) spacedName(i int) (p Problem, end int, found bool) {
	if k := d.kind(i - 2); d.kind(i-3) != open || d.kind(i-1) != name || k != text && k != title && k != module {
		return Problem{}, 0, false
	}
	for end = i; end < len(d.tokens) && d.kind(end) != open && d.kind(end) != closing && d.line(end) == d.line(i-1); {
		end++
	}
	// A keyword before a list has lost its parenthesis.
	if end == i || d.kind(i).isKeyword() && end == i+1 {
		return Problem{}, 0, false
	}
	words := d.file.Text[d.tokens[i-1].start:d.tokens[end-1].end]
	return d.errorAt(i, "expected-sentence", fmt.Sprintf(
		"%s takes one name, and a name with spaces needs double quotes: write %s",
		d.text(i-2), source.Show(words))), end, true
}

func (s site) inBindings() Problem {
	switch {
	case s.found == numeral:
		message := fmt.Sprintf("%s cannot be bound: only a name or a sequence marker can", s.show(s.at))
		return s.errorAt(s.at, "bad-binding", message)
	case s.found.isKeyword() && s.place == 0:
		return s.errorAt(s.list, "bad-binding", fmt.Sprintf(
			"%s stands where the bound names should: the list of them, such as (x y), is missing or is not closed",
			s.show(s.list)))
	case s.found.isKeyword():
		return s.reserved()
	}
	return s.notBinding()
}

func (s site) notBinding() Problem {
	return s.errorAt(s.list, "bad-binding", fmt.Sprintf(
		"%s is not a binding: write a name, or a name and its restriction, as in (forall (x (y Person)) ...)",
		s.show(s.list)))
}

func (s site) reserved() Problem {
	return s.errorAt(s.at, "reserved-word", fmt.Sprintf(
		"%s is a keyword, and must directly follow a (; as a name it needs double quotes", s.show(s.at)))
}

func (s site) atHead() Problem {
	switch {
	case s.found == closing:
		return s.errorAt(s.list, "empty-list", "() is empty: a sentence or term needs a keyword or a name after the (")
	case s.found == marker:
		message := fmt.Sprintf("the sequence marker %s can only be an argument, not a relation or function", s.show(s.at))
		return s.errorAt(s.at, "misplaced-marker", message)
	case s.found == roleSet:
		return s.errorAt(s.list, "misplaced-role-set", "a role set must be the only argument of an atom")
	case s.rule.GetRuleIndex() != grammar.CLIFParserRULE_term || !s.found.startsSentence():
		return s.errorAt(s.list, "misplaced-phrase", fmt.Sprintf(
			"%s cannot stand inside a sentence: move it out, or close the sentence before it", s.show(s.list)))
	case s.kind(s.list-1) == open:
		return s.errorAt(s.list-1, "sentence-as-term", fmt.Sprintf(
			"this ( is directly followed by the sentence %s: remove the extra pair of parentheses, "+
				"or add the missing keyword, such as and",
			s.show(s.list)))
	}
	if s.kind(s.list-2) == open && s.text(s.list-1) == "that" {
		return s.errorAt(s.list, "sentence-as-term",
			"(that SENTENCE) belongs to IKL, an extension of CLIF that is not read: in CLIF a sentence cannot be an argument")
	}
	// Any of the atoms and terms around the sentence may be a misspelt connective.
	holder := -1
	for rule := s.rule; rule != nil; rule, _ = rule.GetParent().(antlr.ParserRuleContext) {
		start := rule.GetStart().GetTokenIndex()
		if start >= s.list || s.kind(start) != open {
			continue
		}
		if holder < 0 {
			holder = start
		}
		if s.kind(start + 1).isKeyword() {
			break
		}
		if meant := meantConnective(s.text(start + 1)); meant != "" {
			message := fmt.Sprintf("%s is not a keyword of CLIF: did you mean %s?", s.show(start+1), meant)
			return s.errorAt(start+1, "unknown-keyword", message)
		}
	}
	if holder < 0 {
		holder = s.list
	}
	return s.errorAt(s.list, "sentence-as-term", fmt.Sprintf(
		"the sentence %s is an argument of %s on line %d, which takes only terms: is a ) missing before it, or a connective?",
		s.show(s.list), s.show(holder), s.line(holder)))
}

func meantConnective(word string) string {
	if keyword := spelling.MeantKeyword(word); keyword != "" {
		return keyword
	}
	if connective := spelling.MeantConnective(word); connective != "" {
		return connective
	}
	word = strings.ToLower(word)
	for _, keyword := range []string{"forall", "exists", "iff", "and", "not"} {
		if len(word) >= 3 && len(word) < 10 && spelling.Distance(word, keyword) <= len(keyword)/3 {
			return keyword
		}
	}
	return ""
}

func (s site) atOperand() Problem {
	keyword := s.kind(s.list + 1)
	if s.found.isKeyword() {
		return s.reserved()
	}
	switch keyword {
	case equals:
		if s.length == 3 {
			message := fmt.Sprintf("the sequence marker %s cannot be a side of an equation", s.show(s.at))
			return s.errorAt(s.at, "misplaced-marker", message)
		}
		if s.length == 2 && s.kind(s.list+2) == open {
			advice := fmt.Sprintf(": add the other, or remove the parentheses of %s if it holds both", s.show(s.list+2))
			return s.count("two terms", advice)
		}
		return s.count("two terms", "")
	case not:
		return s.connective(1, "one sentence")
	case implies, iff:
		return s.connective(2, "two sentences")
	case forall, exists:
		return s.quantifier()
	case comment:
		return s.comment()
	case imports:
		return s.count("one name", "; a name with spaces or parentheses needs double quotes")
	case prefix:
		return s.count("a prefix and the IRI that it stands for", "")
	case roleSet:
		return s.errorAt(s.at, "operand-count", "a role set holds pairs, such as (agent john)")
	case and, or:
		return s.notSentence()
	case text, title, module, restrict:
		if s.place == 1 {
			return s.errorAt(s.list, "expected-name", fmt.Sprintf("%s must be followed by a name", s.text(s.list+1)))
		}
		return s.notSentence()
	default:
		message := fmt.Sprintf("%s cannot stand in %s, which takes only terms", s.show(s.at), s.show(s.list))
		return s.errorAt(s.at, "misplaced-marker", message)
	}
}

func (s site) count(wanted, advice string) Problem {
	message := fmt.Sprintf("%s takes %s, but here has %d%s", s.show(s.list+1), wanted, s.length-1, advice)
	return s.errorAt(s.list, "operand-count", message)
}

func (s site) connective(operands int, wanted string) Problem {
	switch {
	case s.found == closing:
		return s.count(wanted, ": one is missing, or a ) is misplaced"+s.byIndentation(s.list, s.at))
	case s.found == open:
		advice := fmt.Sprintf(": the first too many is %s on line %d; is an (and ...) missing, or a ) misplaced?",
			s.show(s.at), s.line(s.at))
		return s.count(wanted, advice)
	case s.place > operands:
		return s.count(wanted, fmt.Sprintf(": %s on line %d is one too many", s.show(s.at), s.line(s.at)))
	}
	return s.notSentence()
}

func (s site) notSentence() Problem {
	advice := "a sentence is in parentheses, such as (P x)"
	if s.found == name && s.kind(s.at+1) == open && s.tokens[s.at].end == s.tokens[s.at+1].start {
		advice = "the relation goes inside the parentheses, as in (P x)"
	}
	message := fmt.Sprintf("%s needs a sentence here, not %s: %s", s.show(s.list+1), s.show(s.at), advice)
	return s.errorAt(s.at, "expected-sentence", message)
}

func (s site) quantifier() Problem {
	keyword := s.text(s.list + 1)
	switch {
	case s.place == 1 && s.length == 4 && s.kind(s.at+1) == open:
		return s.errorAt(s.at, "guarded-quantifier", fmt.Sprintf(
			"a guard before the bound names has no agreed meaning: restrict each name instead, as in (%s ((x G)) ...)", keyword))
	case s.place == 1:
		message := fmt.Sprintf("%s needs its bound names in parentheses, as in (%[1]s (x y) ...)", keyword)
		return s.errorAt(s.at, "bad-binding", message)
	case s.found == closing:
		return s.errorAt(s.list, "operand-count", fmt.Sprintf(
			"%s takes a list of bound names and then a sentence, but one of the two is missing", s.show(s.list+1)))
	case s.found == open:
		return s.errorAt(s.list, "operand-count", fmt.Sprintf(
			"%s takes one sentence after its bound names, but here has %d: "+
				"the first too many is %s on line %d; is a connective missing, or a ) misplaced?",
			s.show(s.list+1), s.length-2, s.show(s.at), s.line(s.at)))
	case s.place > 2:
		message := fmt.Sprintf("%s follows the one sentence that %s takes", s.show(s.at), s.show(s.list+1))
		return s.errorAt(s.at, "operand-count", message)
	}
	return s.notSentence()
}

func (s site) comment() Problem {
	switch {
	case s.place == 1:
		message := fmt.Sprintf("the text of a comment goes in quotes: (%s 'like this')", s.text(s.list+1))
		return s.errorAt(s.at, "expected-string", message)
	case s.rule.GetRuleIndex() == grammar.CLIFParserRULE_term:
		return s.errorAt(s.list, "operand-count",
			"a comment among arguments must wrap exactly one term: (cl-comment 'text' TERM)")
	case s.found == closing || s.found == open:
		return s.errorAt(s.list, "operand-count",
			"a comment inside a sentence must wrap exactly one sentence: (cl-comment 'text' SENTENCE)")
	}
	message := fmt.Sprintf(`%s follows the text of the comment: put it inside the quotes, where a quote is written \'`,
		s.show(s.at))
	return s.errorAt(s.at, "expected-sentence", message)
}

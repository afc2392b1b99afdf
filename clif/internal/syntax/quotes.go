package syntax

// This file handles slips in quoting. One is read, with a warning, only where no
// sentence can be taken for text by that.

import (
	"fmt"
	"strings"
	"unicode/utf8"
)

// NoBreakSpace returns the warning for the first no-break space in a quoted token
// that starts at offset, if it has one.
func NoBreakSpace(token string, offset int) (warning Problem, found bool) {
	i := strings.IndexAny(token, "\u00a0\u2007\u202f")
	return Problem{
		Offset: offset + i, Warning: true, Code: "no-break-space",
		Message: "here and below, a no-break space between quotes is kept, so the text differs from one with a plain space",
	}, i >= 0
}

func (s *scanner) checkSpaces(start int) {
	if p, found := NoBreakSpace(s.input.text[start:s.input.offset], start); found {
		s.warnOnce(p.Offset, p.Code, p.Message)
	}
}

const curlyComment = "this comment is in curly quotes; CLIF has only straight ones: 'like this'"

// curly reconsiders a name of CLIF that starts with a curly quote.
func (s *scanner) curly(start int) kind {
	if !s.afterCommentKeyword() {
		s.warnOnce(start, "curly-name",
			`a curly quote is part of a name, and quotes nothing: write 'a string' or "a name" with straight ones`)
		return name
	}
	rest := s.input.text[start:]
	end := closingQuote(rest[:min(len(rest), 1<<16)], "’”'\"")
	if end == 0 || leavesSentence(rest[:end]) {
		s.unclosedCurly(start, "'")
		return quoted
	}
	s.input.Seek(start + end)
	s.warnOnce(start, "curly-quotes", curlyComment)
	return quoted
}

// curlyString reads a string of SUO-KIF that a word processor has put in curly quotes.
func (s *scanner) curlyString(start int) {
	rest, depth := s.input.text[start:], 1
	for i, r := range rest {
		if r == '"' || strings.HasPrefix(rest[i:], "\n(") {
			break
		}
		if i > 0 && r == '“' {
			depth++
		} else if i > 0 && r == '”' {
			depth--
		}
		if depth > 0 {
			continue
		}
		if leavesSentence(rest[:i]) {
			break
		}
		s.input.Seek(start + i + len("”"))
		s.warnOnce(start, "curly-quotes", `this string is in curly quotes; SUO-KIF has only straight ones: "like this"`)
		return
	}
	s.unclosedCurly(start, `"`)
}

// leavesSentence reports whether text seems to run out of its own sentence and into another.
func leavesSentence(text string) bool {
	depth := 0
	for i, c := range []byte(text) {
		switch c {
		case '(':
			depth++
		case ')':
			if depth--; depth < 0 {
				return strings.Contains(text[i:], "(")
			}
		}
	}
	return false
}

// checkRunaway warns of a quoted text that has lost its closing quote, and ends at a later one,
// such as that of x'. It has a line that ends its own sentence, and then one that starts another.
func (s *scanner) checkRunaway(start int) {
	text := s.input.text[start:s.input.offset]
	if !strings.Contains(text, "\n") {
		return
	}
	depth, left := 0, false
	for line := range strings.Lines(text) {
		if line = strings.TrimSpace(line); left && strings.HasPrefix(line, "(") {
			s.warnOnce(start, "runaway-quote", fmt.Sprintf(
				"this quoted text goes on for %d lines, and takes in what look like sentences: "+
					"add the closing %c if it was meant to end earlier",
				strings.Count(text, "\n")+1, text[0]))
			return
		}
		closed := strings.Count(line, ")") - strings.Count(line, "(")
		depth -= closed
		left = left || closed > 0 && depth < 0 && strings.HasSuffix(line, ")")
	}
}

func (s *scanner) unclosedCurly(start int, straight string) {
	line, _, _ := strings.Cut(s.input.text[start:], "\n")
	s.input.Seek(start + len(strings.TrimRight(line, ") \t")))
	message := fmt.Sprintf("it is not clear where this curly quote ends: use straight ones, %slike this%[1]s", straight)
	s.fail(start, "unclosed-quote", message)
}

// closingQuote returns the offset after the first of the given quote marks that
// only white space separates from a parenthesis, or 0. It does not look past the
// start of another comment.
func closingQuote(s, marks string) int {
	for i, r := range s {
		if strings.HasPrefix(s[i:], "(cl-") || strings.HasPrefix(s[i:], "(cl:") {
			break
		}
		if i == 0 || !strings.ContainsRune(marks, r) {
			continue
		}
		end := i + utf8.RuneLen(r)
		if after := strings.TrimLeft(s[end:], " \t\n"); after != "" && (after[0] == '(' || after[0] == ')') {
			return end
		}
	}
	return 0
}

// unclosedQuote ends the quoted text with its line, less the parentheses there.
func (s *scanner) unclosedQuote(start int) kind {
	line, _, _ := strings.Cut(s.input.text[start:], "\n")
	line = strings.TrimRight(line, ") \t")
	s.input.Seek(start + len(line))
	advice := "add the closing " + line[:1]
	if strings.HasSuffix(line, "’") || strings.HasSuffix(line, "”") {
		if s.afterCommentKeyword() && !strings.ContainsAny(line, "()") {
			s.warnOnce(start, "curly-quotes", curlyComment)
			return quoted
		}
		advice = "replace the curly quote at its end by a straight " + line[:1]
	}
	s.fail(start, "unclosed-quote", "this quoted text never ends: "+advice)
	return enclosed
}

// checkComment looks at what follows the text of a comment. A word there means
// that the text did not end where its author thought.
func (s *scanner) checkComment(start int) {
	all, end := s.input.text, s.input.offset
	after := strings.TrimLeftFunc(all[end:], isSpace)
	if s.lists[len(s.lists)-1].inTerm || after == "" || strings.IndexByte("()/%;", after[0]) >= 0 {
		return
	}
	before := strings.TrimRightFunc(all[start:end-1], isSpace)
	if strings.HasSuffix(before, "(cl-comment") || strings.HasSuffix(before, "(cl:comment") {
		s.unclosedQuote(start)
	} else if more := closingQuote(all[end-1:], all[start:start+1]); more > 0 {
		s.input.Seek(end - 1 + more)
		if strings.ContainsAny(all[start:s.input.offset], "()") {
			message := fmt.Sprintf(`this %c ends the comment too early: write \%[1]c for one inside a comment`, all[start])
			s.fail(end-1, "quote-in-text", message)
		} else {
			message := fmt.Sprintf(`here and below, this %c is read as part of the comment, but other tools need \%[1]c`,
				all[start])
			s.warnOnce(end-1, "quote-in-comment", message)
		}
	}
}

// brokenString looks among the tokens for a word that touches a string of CLIF,
// which is nearly always the rest of that string.
func (d *document) brokenString(from, to int) (Problem, bool) {
	for i := from; i < min(to, len(d.tokens)-1); i++ {
		next := d.tokens[i+1]
		if d.kind(i) == quoted && d.text(i)[0] == '\'' && next.start == d.tokens[i].end &&
			next.kind != open && next.kind != closing {
			message := `this ' ends the string too early: write \' for one inside a string`
			return Problem{Offset: int(next.start) - 1, Code: "quote-in-text", Message: message}, true
		}
	}
	return Problem{}, false
}

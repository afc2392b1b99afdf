package syntax

// This file cuts a broken file into phrases. A parenthesis that is missing from
// one sentence takes its partner from the text around it, so pairing alone would
// blame the first line of the file. But authors start each phrase on a line of
// its own, no further right than the one before, and that shows where a phrase
// was meant to end. Pairing still wins wherever it gives a grammatical phrase.

import (
	"fmt"
	"strings"

	"github.com/clreason/clreason/internal/source"
)

// A container is a phrase that holds others, and is still open.
type container struct {
	index int
	// flat says that its phrases are not indented, so that indentation does not show its end.
	flat, seen bool
	// reopened says that its own closing parenthesis was taken to be surplus.
	reopened bool
}

// A survey is one pass over a broken file.
type survey struct {
	*document
	// lastOpen is the index of the last token that is not a closing parenthesis.
	lastOpen int
	// missing and surplus count the parentheses that are not yet accounted for.
	missing, surplus int
	// blamed counts the missing parentheses that the pass found in sentences.
	blamed     int
	containers []container
	sound      []span
	errors     []Problem
}

// diagnose reports the errors of a file that is not grammatical, and gives the
// listener the phrases that are.
func (d *document) diagnose(listener listener) {
	d.indents = make([]int32, len(d.tokens))
	base := survey{document: d}
	balance, previous := 0, int32(0)
	for i, t := range d.tokens {
		base.indents[i] = -1
		if gap := d.file.Text[previous:t.start]; i == 0 || strings.Contains(gap, "\n") {
			base.indents[i] = int32(width(gap[strings.LastIndexByte(gap, '\n')+1:]))
		}
		previous = t.end
		if t.kind == closing {
			balance--
			continue
		}
		base.lastOpen = i
		if t.kind == open {
			balance++
		}
	}
	s := base
	s.run(max(balance, 0), max(-balance, 0))
	// A missing parenthesis and a surplus one hide each other in the count.
	if blamed := s.blamed; blamed > max(balance, 0) {
		s = base
		s.run(blamed, blamed-balance)
	}
	if len(s.errors) == 0 {
		// Whatever the layout suggests, a file that the grammar rejects has an error.
		message := "the parentheses of this file do not pair up as its layout suggests"
		s.errors = append(s.errors, d.errorAt(len(d.tokens)-1, "syntax", message))
	}
	d.problems = append(d.problems, s.errors...)
	for _, phrase := range s.sound {
		d.parser.run(phrase, listener)
	}
}

// width measures text on a screen with tab stops every eight columns.
func width(s string) int {
	w := 0
	for _, r := range s {
		if w++; r == '\t' {
			w = (w + 7) / 8 * 8
		}
	}
	return w
}

func (d *document) column(i int) int {
	if d.indents[i] >= 0 {
		return int(d.indents[i])
	}
	// Layout says nothing about a line that is longer than any screen.
	start := int(d.tokens[i].start)
	before := d.file.Text[max(0, start-256):start]
	return width(before[strings.LastIndexByte(before, '\n')+1:])
}

func (s *survey) report(i int, code, message string) {
	s.errors = append(s.errors, s.errorAt(i, code, message))
}

func (s *survey) run(missing, surplus int) {
	s.missing, s.surplus = missing, surplus
	for i := 0; i < len(s.tokens); {
		if len(s.errors) > source.MaxErrors {
			return
		}
		if s.kind(i) == closing {
			i = s.closers(i)
			continue
		}
		if s.kind(i) != open {
			i = s.stray(i)
			continue
		}
		for s.missing > 0 && len(s.containers) > 0 && s.endsBefore(s.containers[len(s.containers)-1], i) {
			s.unclosedContainer()
		}
		if top := len(s.containers) - 1; top >= 0 && !s.containers[top].seen {
			c := &s.containers[top]
			c.seen, c.flat = true, s.indents[i] >= 0 && s.column(i) <= s.column(c.index)
		}
		if body, ok := s.header(i); ok {
			s.check(span{i, body, 1})
			s.containers = append(s.containers, container{index: i})
			i = body
		} else {
			i = s.phrase(i)
		}
	}
	for len(s.containers) > 0 {
		s.unclosedContainer()
	}
}

func (s *survey) unclosedContainer() {
	c := s.containers[len(s.containers)-1]
	s.containers, s.missing = s.containers[:len(s.containers)-1], s.missing-1
	s.report(c.index, "unclosed-parenthesis", s.show(c.index)+" is never closed: add a ) after its last sentence")
}

// check parses a span, and keeps it or reports its error.
func (s *survey) check(phrase span) {
	if f := s.parser.run(phrase, nil); f != nil {
		s.errors = append(s.errors, s.explain(f, phrase))
	} else {
		s.sound = append(s.sound, phrase)
	}
}

// header reports whether a container opens at i, and where its phrases start.
func (s *survey) header(i int) (body int, ok bool) {
	k, body := s.kind(i+1), min(i+2, len(s.tokens))
	if next := s.kind(body); next == open && s.tokens[body].match >= 0 &&
		(k == restrict || s.commentedName(body) && k != text) {
		body = int(s.tokens[body].match) + 1
	} else if next != open && next != closing && next != none {
		body++
	}
	if k != comment || s.kind(body) != open {
		return body, k.holdsPhrases()
	}
	if s.indents[body] >= 0 && s.column(body) <= s.column(i) && s.missing > 0 {
		return body, false
	}
	second := int(s.tokens[body].match) + 1
	return body, s.kind(body+1).holdsPhrases() || s.kind(body+1) == prefix ||
		second > 0 && s.kind(second) == open && int(s.indents[second]) == s.column(body) && s.column(body) > s.column(i)
}

// commentedName reports whether the list at i is a comment that ends in a name.
func (d *document) commentedName(i int) bool {
	for d.kind(i) == open && d.kind(i+1) == comment {
		if i += 3; d.kind(i) == name || d.kind(i) == enclosed {
			return true
		}
	}
	return false
}

// endsBefore reports whether the layout has c end before token i.
func (s *survey) endsBefore(c container, i int) bool {
	switch {
	case i >= len(s.tokens):
		return true
	case s.indents[i] < 0 || !c.seen || c.reopened:
		return false
	case c.flat:
		return s.kind(i+1) == s.kind(c.index+1) && s.column(i) <= s.column(c.index)
	}
	return s.column(i) <= s.column(c.index)
}

// ending counts the containers that the layout has end before the first token
// from i on that is not a closing parenthesis. It also returns that token.
func (s *survey) ending(i int) (count, next int) {
	for next = i; s.kind(next) == closing; {
		next++
	}
	for count < len(s.containers) && s.endsBefore(s.containers[len(s.containers)-1-count], next) {
		count++
	}
	return count, next
}

// closers handles a run of closing parentheses between phrases.
func (s *survey) closers(i int) int {
	due, next := s.ending(i)
	if top := len(s.containers) - 1; top > 0 && !s.containers[top].seen {
		due = max(due, 1) // an empty text inside another is taken at its word
	}
	extra := max(min(next-i-due, s.surplus), next-i-len(s.containers), 0)
	s.containers = s.containers[:len(s.containers)-(next-i-extra)]
	if extra > 0 {
		s.surplus -= extra
		message := "this ) closes nothing: delete it"
		if top := len(s.containers) - 1; top >= 0 && !s.containers[top].seen {
			s.containers[top].reopened = true
			message = fmt.Sprintf("this ) closes %s before its sentences: delete it", s.show(s.containers[top].index))
		} else if s.indents[i] < 0 && s.kind(i-1) == closing && s.tokens[i-1].match >= 0 {
			message = fmt.Sprintf("the sentence that starts on line %d has %s too many",
				s.line(int(s.tokens[i-1].match)), parentheses(extra))
		} else {
			i = next - extra
			if extra > 1 {
				message = fmt.Sprintf("there are %s too many here", parentheses(extra))
			}
		}
		s.report(i, "surplus-parenthesis", message)
	}
	return next
}

// stray reports words between phrases, once for all up to the next phrase.
func (s *survey) stray(i int) int {
	if p, end, found := s.spacedName(i); found {
		s.errors = append(s.errors, p)
		return end
	}
	end, balance := i, 0
	for ; end < len(s.tokens) && (end == i || s.indents[end] < 0 || s.kind(end) != open && s.kind(end) != closing); end++ {
		if s.kind(end) == open {
			balance++
		} else if s.kind(end) == closing {
			if balance == 0 && s.surplus <= 0 {
				break
			}
			balance--
		}
	}
	s.missing -= max(balance, 0)
	if s.kind(i).isKeyword() || s.kind(i) == name && s.kind(i+1) == open && s.tokens[i].end == s.tokens[i+1].start {
		message := s.show(i) + " needs a ( before it"
		if word := s.text(i); word == "fof" || word == "cnf" || word == "include" {
			message = s.show(i) + " starts a statement of TPTP: give the file the extension .p, or use --from tptp"
		}
		s.report(i, "expected-sentence", message)
		// Its operands follow, on lines that are indented further.
		for end < len(s.tokens) && (s.indents[end] < 0 || s.column(end) > s.column(i)) {
			end++
		}
		if s.kind(i) == text || s.kind(i) == title {
			s.containers = append(s.containers, container{index: max(i-1, 0), flat: true, seen: true})
			s.surplus--
			return end
		}
		return s.dropSurplus(i, end, 1)
	}
	s.report(i, "expected-sentence", fmt.Sprintf(
		"%s stands outside any sentence: a sentence is in parentheses, and a remark %s", s.show(i), s.notation.remark))
	return s.dropSurplus(i, end, max(-balance, 0))
}

// dropSurplus skips the broken tokens from i to end, of which up to most closing
// parentheses are surplus. It leaves any others to close containers.
func (s *survey) dropSurplus(i, end, most int) int {
	over := max(-s.balance(i, end), 0)
	extra := min(over, most)
	s.surplus -= extra
	for ; over > extra && s.kind(end-1) == closing; over-- {
		end--
	}
	return end
}

func (s *survey) balance(from, to int) int {
	n := 0
	for _, t := range s.tokens[from:to] {
		switch t.kind {
		case open:
			n++
		case closing:
			n--
		default:
		}
	}
	return n
}

// boundary returns the first token from j on where the layout has the phrase at i end.
func (s *survey) boundary(i, j int) int {
	column := s.column(i)
	for ; j < len(s.tokens); j++ {
		k := s.kind(j)
		if s.indents[j] >= 0 && int(s.indents[j]) <= column && (k == open || k == closing) ||
			k == open && s.kind(j+1).startsOnlyText() && s.kind(i+1) != comment {
			break
		}
	}
	return j
}

// phrase handles the phrase that opens at i, and returns where the next one starts.
func (s *survey) phrase(i int) int {
	paired := span{from: i, to: int(s.tokens[i].match) + 1}
	// Layout says nothing about sound phrases that share a line.
	if paired.to > 0 && s.kind(paired.to) == open && s.indents[paired.to] < 0 && s.parser.run(paired, nil) == nil {
		s.sound = append(s.sound, paired)
		return paired.to
	}
	end := s.boundary(i, i+1)
	if paired.to == 0 || paired.to > end {
		return s.overlong(paired, end)
	}
	next := paired.to
	for next < end && s.kind(next) == closing {
		next++
	}
	if next < end && s.surplus > 0 && (s.indents[next] < 0 || s.column(next) > s.column(i)) {
		due, _ := s.ending(end)
		if extra := min(-s.balance(i, end)-due, s.surplus); extra > 0 || s.kind(end) == closing && s.balance(i, end) < 0 {
			extra = max(extra, 1)
			if p, found := s.brokenString(i, end); found {
				s.errors = append(s.errors, p)
				return s.dropSurplus(i, end, extra)
			}
			s.report(paired.to-1, "surplus-parenthesis", fmt.Sprintf(
				"this ) ends the sentence that starts on line %d, which goes on after it: "+
					"the sentence has %s too many, here or earlier",
				s.line(i), parentheses(extra)))
			return s.dropSurplus(i, end, extra)
		}
	}
	s.check(paired)
	return paired.to
}

// overlong handles a phrase whose pairing goes past end, where its layout ends it.
func (s *survey) overlong(paired span, end int) int {
	i := paired.from
	// A phrase that takes one of the file's last parentheses may have robbed a container.
	robs := paired.to == 0 || s.missing > 0 && paired.to > s.lastOpen && len(s.tokens)-paired.to < len(s.containers)
	if paired.to == 0 {
		paired.to = len(s.tokens)
	}
	f := s.parser.run(paired, nil)
	switch {
	case !robs && f == nil:
		s.sound = append(s.sound, paired)
		return paired.to
	case !robs && s.missing <= 0 && (f.at != end || s.kind(end) == closing),
		!robs && f.at > end && s.boundary(i, f.at) != f.at:
		s.errors = append(s.errors, s.explain(f, paired))
		return paired.to
	case f != nil && f.at > end && s.parser.run(span{i, end, s.balance(i, end)}, nil) != nil:
		// The phrase is not indented: the grammar accepted the line that seemed to follow it.
		end = s.boundary(i, min(f.at, len(s.tokens)))
	}
	lacking := max(s.balance(i, end), 1)
	s.missing -= lacking
	s.blamed += lacking
	message := fmt.Sprintf("%s is never closed: it lacks %s%s", s.show(i), parentheses(lacking), s.hint(i, end, lacking))
	s.report(i, "unclosed-parenthesis", message)
	return end
}

// hint says where in an unclosed phrase the parentheses seem to belong.
func (s *survey) hint(i, end, lacking int) string {
	f := s.parser.run(span{i, end, lacking}, nil)
	limit := end
	if f != nil {
		limit = min(end, f.at+1)
	}
	if hint := s.byIndentation(i, limit); hint != "" {
		return hint
	}
	if f != nil && f.at < end {
		return ", at or before " + s.where(f.at)
	}
	return fmt.Sprintf(", by the end of line %d", s.line(end-1))
}

// byIndentation names the first list inside the one at i that is still open where
// a line lines up with it, as its sibling would. It returns "" if there is none.
func (d *document) byIndentation(i, end int) string {
	var lists []int
	for j := i; j < end; j++ {
		if d.kind(j) == closing && len(lists) > 0 {
			lists = lists[:len(lists)-1]
		} else if d.kind(j) == open {
			if top := len(lists) - 1; top > 0 && int(d.indents[j]) == d.column(lists[top]) && !d.unindented(lists[top]) {
				return fmt.Sprintf("; by its indentation, %s on line %d should be closed before line %d",
					d.show(lists[top]), d.line(lists[top]), d.line(j))
			}
			lists = append(lists, j)
		}
	}
	return ""
}

// unindented reports whether even the first operand of a connective lines up with it.
func (d *document) unindented(list int) bool {
	return d.kind(list+1).isKeyword() && int(d.indents[list+2]) == d.column(list)
}

func parentheses(n int) string {
	if n == 1 {
		return "one closing parenthesis"
	}
	return fmt.Sprintf("%d closing parentheses", n)
}

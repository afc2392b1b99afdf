package syntax

// Hets annotates a phrase of CLIF on the line where it ends: %(name)% labels it, and
// %implied makes it a goal. The scanner skips these, and the reader applies them.

import "strings"

// Annotations are those that follow one phrase.
type Annotations struct {
	Label   string
	Implied bool
	// length counts the bytes that they take, with the spaces before them.
	length int
}

// AnnotationsAt returns those that text starts with.
func AnnotationsAt(text string) (found Annotations) {
	for {
		rest, next := skipSpaces(text[found.length:]), found
		if after, ok := strings.CutPrefix(rest, "%implied"); ok {
			rest, next.Implied = after, true
		} else if after, ok := strings.CutPrefix(rest, "%("); ok {
			end := strings.IndexAny(after, "%\n")
			if end < 1 || !strings.HasPrefix(after[end-1:], ")%") {
				return found
			}
			rest, next.Label = after[end+1:], after[:end-1]
		} else {
			return found
		}
		// With words after it, it is the start of a remark.
		if after := skipSpaces(rest); after != "" && !strings.ContainsAny(after[:1], "\n()%;/") {
			return found
		}
		found, found.length = next, len(text)-len(rest)
	}
}

func skipSpaces(text string) string {
	return strings.TrimLeftFunc(text, func(r rune) bool { return r != '\n' && isSpace(r) })
}

// MisplacedImplied returns the error for an %implied that marks no sentence.
func MisplacedImplied(offset int) Problem {
	return Problem{
		Offset: offset, Code: "misplaced-annotation",
		Message: "%implied marks a goal, and must directly follow a whole sentence, on the line where that ends",
	}
}

// annotations skips those at start, where a sentence or a phrase could stand, and reports whether there were any.
func (s *scanner) annotations(start int) bool {
	a := AnnotationsAt(s.input.text[start:])
	last := len(s.tokens) - 1
	switch {
	case a.length == 0:
		return false
	case s.kind(last) == closing && skipSpaces(s.input.text[s.tokens[last].end:start]) == "" && s.amongPhrases(last):
	case a.Implied:
		s.problems = append(s.problems, MisplacedImplied(start))
	default:
		return false
	}
	s.input.Seek(start + a.length)
	return true
}

// amongPhrases reports whether the closing parenthesis at i ends a phrase that can have annotations.
func (s *scanner) amongPhrases(i int) bool {
	if k := s.kind(int(s.tokens[i].match) + 1); k == prefix || k == excludes {
		return false
	}
	if len(s.lists) == 0 {
		return true
	}
	// The first list in a restriction or a titling may be its term or its name.
	top := s.lists[len(s.lists)-1]
	k := s.kind(top.index + 1)
	return !top.inSentence && (top.length > 2 || k == text)
}

package word

// Each test here is false only of a system that has no solution.

import "slices"

// countsBalance asks whether the sides of all equations can have equal lengths, and equally many of each letter.
func (s *system) countsBalance() bool {
	letters, _ := symbolsOf(s.equations...)
	width := len(s.powers) + 1
	rows, room := make([]row, len(s.equations)), make([]int, width*len(s.equations))
	for _, counted := range append(Word{anyLetter}, letters...) {
		clear(room)
		for i, e := range s.equations {
			rows[i] = room[i*width:][:width]
			for side, sign := range [...]int{1, -1} {
				for _, x := range e[side] {
					// An unknown is what a variable has beyond the one that it is known to have.
					has := counted == anyLetter || s.letterOf(x) == counted
					if has {
						rows[i][width-1] += sign
					}
					if x.isVariable() && (has || s.letterOf(x) == anyLetter) {
						rows[i][x.number()] += sign
					}
				}
			}
		}
		switch {
		case mayAllHold(rows):
		case counted == anyLetter:
			return s.fail(byLength)
		default:
			return s.fail(byLetters)
		}
	}
	return true
}

// shapesMeet reads each occurrence of a variable as a new one. The sides are then regular expressions, and
// must share a word.
func (s *system) shapesMeet(e Equation) bool {
	isOpen := func(x Symbol) bool { return s.letterOf(x) == anyLetter }
	if slices.ContainsFunc(e[0], isOpen) && slices.ContainsFunc(e[1], isOpen) {
		return true // Each can take up whatever the other has in the middle.
	}
	// meet[i][j] says that some word is read with its last letter in symbol i of the left side and symbol j
	// of the right.
	above, meet := make([]bool, len(e[1])+1), make([]bool, len(e[1])+1)
	above[0] = true
	for _, x := range e[0] {
		meet[0] = false
		for j, y := range e[1] {
			agree := isOpen(x) || isOpen(y) || s.letterOf(x) == s.letterOf(y)
			meet[j+1] = agree && (above[j] || meet[j] && x.isVariable() || above[j+1] && y.isVariable())
		}
		above, meet = meet, above
	}
	return above[len(e[1])]
}

// maxOneVariableLength bounds an equation that oneVariableFits decides, which takes cubic time.
const maxOneVariableLength = 100

// oneVariableFits decides a cancelled equation X… = uX… with no other variable, and is true of any other.
//
// X is a prefix of uuu…. If X occurs more often on one side, its length is at most the number n of letters.
// If not, its kth occurrences on the two sides are at most n apart. So in a solution longer than n+|u| they
// overlap in a whole period, and to cut that out of each gives a shorter solution.
func (s *system) oneVariableFits(e Equation) bool {
	if !e[0][0].isVariable() {
		e = Equation{e[1], e[0]}
	}
	x := e[0][0]
	isOther := func(y Symbol) bool { return y.isVariable() && y != x }
	period := slices.Index(e[1], x)
	if period <= 0 || e.size() > maxOneVariableLength || slices.ContainsFunc(e[0], isOther) ||
		slices.ContainsFunc(e[1], isOther) {
		return true
	}
	var value Word
	for len(value) < e.size()+period {
		if value = append(value, e[1][len(value)%period]); slices.Equal(e[0].replace(x, value), e[1].replace(x, value)) {
			return true
		}
	}
	return false
}

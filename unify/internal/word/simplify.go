package word

// The rules here need no choice, and keep every solution in which no variable is empty.
// None makes the sides of an equation longer under such a solution, which is what [Descent] needs.

import (
	"cmp"
	"slices"
	"strings"
)

// Arguments is a set of ways in which a system was simplified or refuted.
type Arguments uint16

const (
	byClash Arguments = 1 << iota
	byLength
	byLetters
	bySplitting
	byPeriod
	byShape
	byOneVariable
	byDescent
	// ByRecompression is the argument of [Recompression].
	ByRecompression
)

func (a Arguments) String() string {
	var names []string
	all := [...]string{
		"clash", "length", "letters", "split", "period", "regular", "one-variable", "descent", "recompression",
	}
	for i, name := range all {
		if a&(1<<i) != 0 {
			names = append(names, name)
		}
	}
	return strings.Join(names, ", ")
}

// anyLetter stands for a letter that is not known.
const anyLetter Symbol = -1

// maxSystemLength bounds the symbols that elimination may lead to.
const maxSystemLength = 4000

// A system is equations whose variables are not empty.
type system struct {
	equations []Equation
	// powers has, for each variable, the letter of which it is a power, or anyLetter.
	powers []Symbol
	used   Arguments
}

func (s *system) fail(by Arguments) bool {
	s.used |= by
	return false
}

// letterOf returns the letter of which the symbol is a power, or anyLetter.
func (s *system) letterOf(x Symbol) Symbol {
	if x.isVariable() {
		return s.powers[x.number()]
	}
	return x
}

// restrict notes that each symbol is a power of the letter, and reports whether that can be.
func (s *system) restrict(letter Symbol, symbols ...Symbol) bool {
	for _, x := range symbols {
		if known := s.letterOf(x); known == anyLetter {
			s.powers[x.number()] = letter
		} else if known != letter {
			return s.fail(byPeriod)
		}
	}
	return true
}

// bind gives a variable a value, in which it may stand for its own rest.
func (s *system) bind(x Symbol, value Word) bool {
	s.equations = replaced(s.equations, x, value)
	return s.letterOf(x) == anyLetter || s.restrict(s.letterOf(x), value...)
}

// simplify reports false if it finds that there is no solution.
func (s *system) simplify() bool {
	for again := true; again; again = s.splitAtEqualLengths() {
		for i := 0; i < len(s.equations); {
			changed, ok := s.simplifyOne(i)
			if i++; !ok {
				return false
			} else if changed {
				i = 0
			}
		}
		if !s.countsBalance() {
			return false
		}
	}
	for _, e := range s.equations {
		if !s.shapesMeet(e) {
			return s.fail(byShape)
		}
		if !s.oneVariableFits(e) {
			return s.fail(byOneVariable)
		}
	}
	return true
}

func (s *system) simplifyOne(i int) (changed, ok bool) {
	e := s.equations[i].cancelled()
	if s.equations[i] = e; e.size() == 0 {
		s.equations = slices.Delete(s.equations, i, i+1)
		return true, true
	}
	if len(e[0]) == 0 || len(e[1]) == 0 {
		return false, s.fail(byLength)
	}
	for _, at := range ends {
		if a, b := s.letterOf(e[0].at(at, 0)), s.letterOf(e[1].at(at, 0)); a != b && a != anyLetter && b != anyLetter {
			return false, s.fail(byClash)
		}
	}
	for _, e := range [...]Equation{e, {e[1], e[0]}} {
		if x := e[0][0]; len(e[0]) == 1 && x.isVariable() && sizeOf(s.equations)*len(e[1]) <= maxSystemLength {
			if slices.Contains(e[1], x) {
				return false, s.fail(byLength)
			}
			return true, s.bind(x, e[1])
		}
		for _, at := range ends {
			if letter := s.periodOf(e, at); letter != anyLetter {
				s.used |= byPeriod
				return true, s.restrict(letter, e[0].at(at, 0))
			}
		}
	}
	for _, at := range ends {
		if s.compareBlocks(i, at) || s.cancelCommuting(i, at) {
			s.used |= byPeriod
			return true, true
		}
	}
	return false, true
}

// periodOf returns a if the equation reads X… = aᵏX… from the end, and that is news.
// X is then a prefix of aᵏX, and so a power of a. Otherwise it returns anyLetter.
func (s *system) periodOf(e Equation, at end) Symbol {
	x, letter := e[0].at(at, 0), s.letterOf(e[1].at(at, 0))
	if s.letterOf(x) != anyLetter || letter == anyLetter {
		return anyLetter
	}
	if n := s.block(e[1], at, letter); n < len(e[1]) && e[1].at(at, n) != x {
		return anyLetter
	}
	return letter
}

// block returns how many symbols at the end are powers of the letter.
func (s *system) block(w Word, at end, letter Symbol) (n int) {
	for n < len(w) && s.letterOf(w.at(at, n)) == letter {
		n++
	}
	return n
}

// split replaces an equation by two, where so many symbols at the end of each side are known to be equally long.
func (s *system) split(i int, at end, left, right int) {
	var outer, inner Equation
	outer[0], inner[0] = s.equations[i][0].cut(at, left)
	outer[1], inner[1] = s.equations[i][1].cut(at, right)
	s.equations[i], s.equations = outer, append(s.equations, inner)
	s.used |= bySplitting
}

// compareBlocks uses that powers of one letter commute. It cancels a symbol that the blocks at
// an end of both sides have. Failing that, it splits the blocks off if both are known to be maximal.
func (s *system) compareBlocks(i int, at end) bool {
	e := s.equations[i]
	letter := s.letterOf(e[0].at(at, 0))
	if letter == anyLetter {
		return false
	}
	var blocks, rests Equation
	maximal := true
	for side, w := range e {
		blocks[side], rests[side] = w.cut(at, s.block(w, at, letter))
		maximal = maximal && (len(rests[side]) == 0 || s.letterOf(rests[side].at(at, 0)) != anyLetter)
	}
	if s.cancelInBlocks(i, at, blocks, rests) {
		return true
	}
	if maximal && rests.size() > 0 {
		s.split(i, at, len(blocks[0]), len(blocks[1]))
		return true
	}
	return false
}

// cancelInBlocks cancels a symbol that both blocks have. The symbols of the blocks must commute.
func (s *system) cancelInBlocks(i int, at end, blocks, rests Equation) bool {
	for j, x := range blocks[0] {
		if k := slices.Index(blocks[1], x); k >= 0 {
			s.equations[i][0] = joined(at, slices.Concat(blocks[0][:j], blocks[0][j+1:]), rests[0])
			s.equations[i][1] = joined(at, slices.Concat(blocks[1][:k], blocks[1][k+1:]), rests[1])
			return true
		}
	}
	return false
}

// cancelCommuting is like compareBlocks for the two variables at an end, if another equation has nothing but those.
// They are then powers of one word (the defect theorem).
func (s *system) cancelCommuting(i int, at end) bool {
	e := s.equations[i]
	x, y := e[0].at(at, 0), e[1].at(at, 0)
	isOther := func(z Symbol) bool { return z != x && z != y }
	for j, other := range s.equations {
		if j == i || slices.ContainsFunc(other[0], isOther) || slices.ContainsFunc(other[1], isOther) ||
			slices.Equal(other[0], other[1]) {
			continue
		}
		var blocks, rests Equation
		for side, w := range e {
			n := 0
			for n < len(w) && !isOther(w.at(at, n)) {
				n++
			}
			blocks[side], rests[side] = w.cut(at, n)
		}
		return s.cancelInBlocks(i, at, blocks, rests)
	}
	return false
}

// canonical puts the equations in an order, numbers the variables as they come, and returns a key.
func (s *system) canonical() string {
	compare := func(a, b Word) int {
		return cmp.Or(len(a)-len(b), slices.CompareFunc(a, b, func(x, y Symbol) int {
			return cmp.Compare(max(x, anyLetter), max(y, anyLetter))
		}))
	}
	for i, e := range s.equations {
		if compare(e[0], e[1]) > 0 {
			s.equations[i] = Equation{e[1], e[0]}
		}
	}
	slices.SortStableFunc(s.equations, func(a, b Equation) int {
		return cmp.Or(compare(a[0], b[0]), compare(a[1], b[1]))
	})
	s.equations = slices.CompactFunc(s.equations, func(a, b Equation) bool {
		return slices.Equal(a[0], b[0]) && slices.Equal(a[1], b[1])
	})

	names, powers := make(Word, len(s.powers)), Word{}
	s.equations = renamed(s.equations, func(x Symbol) Symbol {
		if !x.isVariable() {
			return x
		}
		if names[x.number()] == 0 {
			names[x.number()], powers = Variable(len(powers)), append(powers, s.letterOf(x))
		}
		return names[x.number()]
	})
	s.powers = powers
	return string(appendKey(appendKey(nil, s.equations), []Equation{{powers}}))
}

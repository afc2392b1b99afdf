package word

// Recompression (Jeż, "Recompression: a simple and powerful technique for word equations") changes
// the letters of a system and of its unknown solution together. Two phases alternate:
//
//   - Blocks (blocks.go). Each maximal run of one letter becomes a new letter.
//   - Pairs (pairs.go). The letters are divided into left and right ones, and each left letter with
//     a right one after it becomes a new letter.
//
// A run or pair may lie partly inside the value of a variable. So a phase first guesses what each value starts and
// ends with, and moves that out into the equations. A new letter has the highest rank of those that it stands for.
//
// It is sound: to spell the new letters out, and put back what was moved, turns any solution into one of
// the system before.
//
// It is complete. Take a solution, with all letters erased that the equations lack. One of the guesses is
// true of it, and gives a system with a solution that is no longer. In the phase of blocks it gets strictly
// shorter, since both sides then start with a letter, which cancels. So from a solvable system some path
// leads to the empty one.
//
// It terminates. Let there be n occurrences of variables, which never grow in number, and m sides. The two
// phases move out at most 4n letters. After that of blocks, neighbouring letters differ, so that of pairs
// can pick a division that covers a quarter of all neighbours. A system of L letters has at least L−n−m
// such, and so one round leaves at most ¾(L+2n) + (n+m)/4 + 2n. That is less than L once L exceeds 15n+m.
// Up to the names of the letters there are finitely many systems below that bound, each has finitely many
// guesses, and none is searched twice.

import "slices"

// maxStates bounds the systems that a recompression holds.
const maxStates = 1 << 21

// A Recompression decides a problem.
type Recompression struct {
	limits []int
	// counting lets it drop a system whose lengths or letters do not balance, which only saves time.
	counting bool
	seen     map[string]bool
	waiting  queue[*state]
	// guesses are the steps that are left of the phase in progress, the next one last.
	guesses        []func()
	solved, gaveUp bool
}

// A state is a system, in which variables may be empty, before a phase.
type state struct {
	equations []Equation
	ranks     []int
	atPairs   bool
}

// NewRecompression prepares a search. It uses no other argument than recompression, unless counting is set.
func NewRecompression(problem Problem, counting bool) *Recompression {
	r := &Recompression{counting: counting, seen: map[string]bool{}}
	for _, v := range problem.Variables {
		r.limits = append(r.limits, v.Limit)
	}
	letters, variables := symbolsOf(problem.Equations...)
	start := state{equations: problem.Equations, ranks: append(slices.Clip(problem.Ranks), 0)}
	letters = append(letters, Symbol(len(problem.Ranks)))
	// A variable that is not empty gives up its first letter.
	r.forEach(variables, start.equations, func(x Symbol) (values []Word) {
		if !problem.Variables[x.number()].NonEmpty {
			return []Word{{x}}
		}
		for _, a := range r.permitted(&start, letters, x) {
			values = append(values, Word{a, x})
		}
		return values
	}, nil, func(equations []Equation) { r.add(state{equations: equations, ranks: start.ranks}) })
	return r
}

// Step makes one guess.
func (r *Recompression) Step() Answer {
	switch n := len(r.guesses) - 1; {
	case r.solved:
		return Solvable
	case r.gaveUp || len(r.seen) > maxStates:
		return Undecided
	case n >= 0:
		guess := r.guesses[n]
		r.guesses = r.guesses[:n]
		guess()
	case r.waiting.size == 0:
		return Unsolvable
	default:
		if s, _ := r.waiting.pop(); s.atPairs {
			r.compressPairs(s)
		} else {
			r.compressBlocks(s)
		}
	}
	return Open
}

// permitted returns those of the letters that the variable may have.
func (r *Recompression) permitted(s *state, letters Word, x Symbol) Word {
	return slices.DeleteFunc(slices.Clone(letters), func(a Symbol) bool { return s.ranks[a] >= r.limits[x.number()] })
}

// forEach guesses a value for each of the variables that still occurs, and then goes on. It leaves a guess
// after which the sides of an equation end in different letters; letterOf, unless nil, says which letter a
// symbol is a run of.
func (r *Recompression) forEach(
	variables Word, equations []Equation, values func(x Symbol) []Word, letterOf func(Symbol) Symbol,
	then func([]Equation),
) {
	if slices.ContainsFunc(equations, func(e Equation) bool { return e.clashes(letterOf) }) {
		return
	}
	if len(variables) == 0 {
		then(equations)
		return
	}
	for _, value := range values(variables[0]) {
		r.guesses = append(r.guesses, func() {
			r.forEach(variables[1:], replaced(equations, variables[0], value), values, letterOf, then)
		})
	}
}

func (e Equation) clashes(letterOf func(Symbol) Symbol) bool {
	if e = e.cancelled(); len(e[0]) == 0 || len(e[1]) == 0 {
		return slices.ContainsFunc(slices.Concat(e[0], e[1]), func(s Symbol) bool { return !s.isVariable() })
	}
	return slices.ContainsFunc(ends[:], func(at end) bool {
		a, b := e[0].at(at, 0), e[1].at(at, 0)
		return !a.isVariable() && !b.isVariable() && (letterOf == nil || letterOf(a) != letterOf(b))
	})
}

// add cancels what it can, numbers the letters as they come, and queues the state if it is new.
func (r *Recompression) add(s state) {
	var open []Equation
	for _, e := range s.equations {
		if e = e.cancelled(); e.clashes(nil) {
			return
		} else if e.size() > 0 {
			open = append(open, e)
		}
	}
	letters, _ := symbolsOf(open...)
	if r.solved = len(letters) == 0; r.solved { // All variables can be empty.
		r.guesses = nil
		return
	}
	ranks, rankWord := make([]int, len(letters)), make(Word, len(letters))
	for i, a := range letters {
		ranks[i], rankWord[i] = s.ranks[a], Symbol(s.ranks[a])
	}
	s.ranks, s.equations = ranks, renamed(open, func(x Symbol) Symbol {
		if x.isVariable() {
			return x
		}
		return Symbol(slices.Index(letters, x))
	})
	phase := []byte{0}
	if s.atPairs {
		phase[0] = 1
	}
	key := string(appendKey(appendKey(phase, s.equations), []Equation{{rankWord}}))
	if !r.seen[key] && (!r.counting || r.lettersBalance(&s)) {
		r.seen[key] = true
		r.waiting.push(&s, sizeOf(s.equations))
	}
}

// lettersBalance asks, for each letter, whether the sides of all equations can have equally many.
func (r *Recompression) lettersBalance(s *state) bool {
	for a, rank := range s.ranks {
		rows := make([]row, len(s.equations))
		for i, e := range s.equations {
			rows[i] = make(row, len(r.limits)+1)
			for side, sign := range [...]int{1, -1} {
				for _, x := range e[side] {
					if x == Symbol(a) {
						rows[i][len(r.limits)] += sign
					} else if x.isVariable() && rank < r.limits[x.number()] {
						rows[i][x.number()] += sign
					}
				}
			}
		}
		if !mayAllHold(rows) {
			return false
		}
	}
	return true
}

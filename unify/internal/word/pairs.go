package word

import "slices"

// compressPairs guesses whether each variable starts with a right letter, ends with a left one, and has more.
// Once those letters are moved out, no pair of a left and a right letter lies across the end of a value.
func (r *Recompression) compressPairs(s *state) {
	letters, variables := symbolsOf(s.equations...)
	isLeft := divide(s.equations, len(s.ranks))
	r.forEach(variables, s.equations, func(x Symbol) (values []Word) {
		starts, finishes := []Word{nil}, []Word{nil}
		for _, a := range r.permitted(s, letters, x) {
			if isLeft[a] {
				finishes = append(finishes, Word{a})
			} else {
				starts = append(starts, Word{a})
			}
		}
		for _, start := range starts {
			for _, finish := range finishes {
				values = append(values, slices.Concat(start, Word{x}, finish), slices.Concat(start, finish))
			}
		}
		return values
	}, nil, func(equations []Equation) {
		next, pairs := state{ranks: slices.Clone(s.ranks)}, map[[2]Symbol]Symbol{}
		for _, e := range equations {
			var compressed Equation
			for side, w := range e {
				for i := 0; i < len(w); i++ {
					x := w[i]
					if i+1 < len(w) && !x.isVariable() && !w[i+1].isVariable() && isLeft[x] && !isLeft[w[i+1]] {
						pair := [2]Symbol{x, w[i+1]}
						if _, known := pairs[pair]; !known {
							pairs[pair] = Symbol(len(next.ranks))
							next.ranks = append(next.ranks, max(s.ranks[x], s.ranks[w[i+1]]))
						}
						x, i = pairs[pair], i+1
					}
					compressed[side] = append(compressed[side], x)
				}
			}
			next.equations = append(next.equations, compressed)
		}
		r.add(next)
	})
}

// divide returns a division of the letters under which a quarter or more of the neighbours that differ are
// a left and a right letter. Each letter goes opposite most of its earlier neighbours, which parts half of
// them. The better of the two ways round covers half of those.
func divide(equations []Equation, letters int) (isLeft []bool) {
	var neighbours [][2]Symbol
	for _, e := range equations {
		for _, w := range e {
			for i := 1; i < len(w); i++ {
				if !w[i-1].isVariable() && !w[i].isVariable() {
					neighbours = append(neighbours, [2]Symbol{w[i-1], w[i]})
				}
			}
		}
	}
	isLeft = make([]bool, letters)
	vote := func(yes bool) int {
		if yes {
			return 1
		}
		return -1
	}
	for a := range Symbol(letters) {
		left := 0
		for _, pair := range neighbours {
			if other := min(pair[0], pair[1]); max(pair[0], pair[1]) == a && other < a {
				left += vote(!isLeft[other])
			}
		}
		isLeft[a] = left >= 0
	}
	forwards := 0
	for _, pair := range neighbours {
		if isLeft[pair[0]] != isLeft[pair[1]] {
			forwards += vote(isLeft[pair[0]])
		}
	}
	for a := range isLeft {
		isLeft[a] = isLeft[a] == (forwards >= 0)
	}
	return isLeft
}

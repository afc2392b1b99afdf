package word

// A variable gives up the runs that it starts and ends with. Their lengths are unknown, so that of a block
// is a linear form. The phase guesses which blocks of one letter are equally long, and keeps a guess if
// those equations have a solution in the natural numbers. Blocks that are guessed to differ need not: that
// loses no soundness.

import "slices"

// A block is a maximal run of one letter.
type block struct {
	letter Symbol
	length row
}

// blocks is the phase for one state. Variable number v starts with a run of length 1 + unknown 2v, and ends
// with one of 1 + unknown 2v+1.
type blocks struct {
	*Recompression
	from *state
}

// run returns the symbol, past the state's letters, for a run of a letter whose length is an unknown.
func (b blocks) run(letter Symbol, unknown int) Symbol {
	return letter + Symbol((1+unknown)*len(b.from.ranks))
}

func (b blocks) letterOf(run Symbol) Symbol { return run % Symbol(len(b.from.ranks)) }

func (r *Recompression) compressBlocks(s *state) {
	b := blocks{r, s}
	letters, variables := symbolsOf(s.equations...)
	r.forEach(variables, s.equations, func(x Symbol) []Word {
		values, permitted := []Word{nil}, r.permitted(s, letters, x)
		for _, first := range permitted {
			start := b.run(first, 2*x.number())
			values = append(values, Word{start})
			for _, last := range permitted {
				finish := b.run(last, 2*x.number()+1)
				if values = append(values, Word{start, x, finish}); first != last {
					values = append(values, Word{start, finish})
				}
			}
		}
		return values
	}, b.letterOf, b.gather)
}

// gather writes each block as its number in a list. Those that meet at the end of an equation are equal,
// with no guess.
func (b blocks) gather(equations []Equation) {
	var list []block
	var equal []row
	gathered := make([]Equation, len(equations))
	for i, e := range equations {
		e = Equation{b.gatherWord(e[0], &list), b.gatherWord(e[1], &list)}
		for _, at := range ends {
			for e = e.cancelled(); len(e[0]) > 0 && len(e[1]) > 0; e = e.cancelled() {
				x, y := e[0].at(at, 0), e[1].at(at, 0)
				if x.isVariable() || y.isVariable() {
					break
				}
				if list[x].letter != list[y].letter {
					return
				}
				equal = append(equal, difference(list[x].length, list[y].length))
				_, e[0] = e[0].cut(at, 1)
				_, e[1] = e[1].cut(at, 1)
			}
		}
		if gathered[i] = e; e.clashes(nil) {
			return
		}
	}
	left, _ := symbolsOf(gathered...)
	b.ifSolvable(newLinearSearch(equal), func() { b.classify(gathered, list, left, nil, equal) })
}

// ifSolvable goes on with a search for a while, and leaves the rest of it as a further step.
func (b blocks) ifSolvable(search *linearSearch, then func()) {
	for range 32 {
		switch search.step() {
		case Open:
			continue
		case Solvable:
			then()
		case Undecided:
			b.gaveUp = true
		case Unsolvable:
		}
		return
	}
	b.guesses = append(b.guesses, func() { b.ifSolvable(search, then) })
}

func (b blocks) gatherWord(w Word, list *[]block) (gathered Word) {
	for len(w) > 0 {
		if w[0].isVariable() {
			gathered, w = append(gathered, w[0]), w[1:]
			continue
		}
		next := block{b.letterOf(w[0]), make(row, 2*len(b.limits)+1)}
		for ; len(w) > 0 && !w[0].isVariable() && b.letterOf(w[0]) == next.letter; w = w[1:] {
			if next.length[len(next.length)-1]++; w[0] != next.letter {
				next.length[int(w[0])/len(b.from.ranks)-1]++
			}
		}
		i := slices.IndexFunc(*list, func(old block) bool {
			return old.letter == next.letter && slices.Equal(old.length, next.length)
		})
		if i < 0 {
			i, *list = len(*list), append(*list, next)
		}
		gathered = append(gathered, Symbol(i))
	}
	return gathered
}

func difference(a, b row) row {
	d := slices.Clone(a)
	for i := range d {
		d[i] -= b[i]
	}
	return d
}

// classify guesses for each block that is left whether it equals an earlier one, which then takes its place.
func (b blocks) classify(equations []Equation, list []block, left, earlier Word, equal []row) {
	if len(left) == 0 {
		next := state{equations: equations, atPairs: true}
		for _, each := range list {
			next.ranks = append(next.ranks, b.from.ranks[each.letter])
		}
		b.add(next)
		return
	}
	x := left[0]
	b.guesses = append(b.guesses, func() {
		b.classify(equations, list, left[1:], append(slices.Clip(earlier), x), equal)
	})
	for _, y := range earlier {
		if list[x].letter == list[y].letter {
			b.guesses = append(b.guesses, func() {
				more := append(slices.Clip(equal), difference(list[x].length, list[y].length))
				b.ifSolvable(newLinearSearch(more), func() {
					b.classify(replaced(equations, x, Word{y}), list, left[1:], earlier, more)
				})
			})
		}
	}
}

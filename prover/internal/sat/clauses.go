package sat

// Clauses lie end to end in one arena, each a header followed by its literals,
// of which the first two are watched. A binary clause lives in its two watches
// alone, except under tracing, where it needs a header to name its source.

import (
	"cmp"
	"slices"
)

// A ref is the place of a clause in the arena or, if negative, stands for a
// binary clause. As a reason it is then the bitwise complement of the other literal.
type ref int32

const (
	noClause ref = 0
	binary   ref = -1
)

// The words of a header.
const (
	sizeWord   = iota
	glueWord   // the literal block distance (LBD) of a learned clause, 0 for an input clause
	usedWord   // how many more reductions the clause survives, or dropped
	resumeWord // where the last search for a new watch ended
	sourceWord // the clause's step in the trace
	headerSize
)

const (
	dropped = -1
	// Learned clauses up to coreGlue are kept for good, and up to tierGlue for longer.
	coreGlue = 2
	tierGlue = 6
)

// A watch has a blocker, another literal of the clause. While that is true the
// clause need not be read.
type watch struct {
	blocker Lit
	clause  ref
}

func (s *Solver) literals(c ref) []Lit {
	return s.arena[c+headerSize : c+headerSize+ref(s.arena[c+sizeWord])]
}

// attach stores a clause of two or more literals, and returns it as the reason for its first.
func (s *Solver) attach(literals []Lit, glue int, source step) ref {
	c, reason := binary, ^ref(literals[1])
	if len(literals) > 2 || s.trace != nil {
		c = ref(len(s.arena))
		reason = c
		if need := headerSize + len(literals); cap(s.arena)-len(s.arena) < need {
			s.arena = slices.Grow(s.arena, need+len(s.arena))
		}
		s.arena = append(s.arena, Lit(len(literals)), Lit(glue), 1, 2, Lit(source))
		s.arena = append(s.arena, literals...)
		if glue > coreGlue {
			s.learned = append(s.learned, c)
		}
	}
	s.watch(literals[0], watch{literals[1], c})
	s.watch(literals[1], watch{literals[0], c})
	return reason
}

func (s *Solver) watch(l Lit, w watch) {
	if len(s.watches[l]) == cap(s.watches[l]) {
		s.growWatches(l)
	}
	s.watches[l] = append(s.watches[l], w)
}

// growWatches cuts short lists from a slab, since most literals never have a long one.
func (s *Solver) growWatches(l Lit) {
	old := s.watches[l]
	size := max(4, 2*cap(old))
	s.watched += size
	if size > 16 {
		s.watched -= cap(old)
		s.watches[l] = append(make([]watch, 0, size), old...)
		return
	}
	if len(s.slab) < size {
		s.slab = make([]watch, min(max(s.watched, 64), 8192))
	}
	s.watches[l], s.slab = append(s.slab[:0:size], old...), s.slab[size:]
}

// propagate assigns every literal that a clause forces. It returns a clause
// that has become false, or noClause.
func (s *Solver) propagate() ref {
	values, arena := s.values, s.arena
	for s.head < len(s.trail) {
		falsified := s.trail[s.head].Not()
		s.head++
		list := s.watches[falsified]
		s.work += 1 + len(list)>>2
		kept := 0
	visit:
		for i := 0; i < len(list); i++ {
			w := list[i]
			list[kept] = w
			kept++
			if values[w.blocker] == yes {
				continue
			}
			forced, reason := w.blocker, ^ref(falsified)
			if w.clause != binary {
				header := arena[w.clause : w.clause+headerSize]
				c := arena[w.clause+headerSize:][:header[sizeWord]]
				forced, reason = c[0]^c[1]^falsified, w.clause
				list[kept-1].blocker = forced
				if values[forced] == yes {
					continue
				}
				k := int(header[resumeWord])
				for range len(c) - 2 {
					if l := c[k]; values[l] != no {
						c[0], c[1], c[k] = forced, l, falsified
						header[resumeWord] = Lit(k)
						s.watch(l, watch{forced, w.clause})
						kept--
						continue visit
					}
					if k++; k == len(c) {
						k = 2
					}
				}
			}
			if values[forced] == no {
				s.watches[falsified] = append(list[:kept], list[i+1:]...)
				s.clash = [2]Lit{forced, falsified}
				return w.clause
			}
			s.assign(forced, reason)
		}
		s.watches[falsified] = s.watches[falsified][:kept]
	}
	return noClause
}

// reduce drops the worse three quarters of the learned clauses that no recent conflict
// has used. It runs at level 0, where no reason is read again.
func (s *Solver) reduce() {
	var idle []ref
	for _, c := range s.learned {
		if s.arena[c+usedWord] > 0 {
			s.arena[c+usedWord]--
		} else if s.arena[c+glueWord] > coreGlue {
			idle = append(idle, c)
		}
	}
	slices.SortFunc(idle, func(a, b ref) int {
		return cmp.Or(cmp.Compare(s.arena[b+glueWord], s.arena[a+glueWord]),
			cmp.Compare(s.arena[b+sizeWord], s.arena[a+sizeWord]), cmp.Compare(a, b))
	})
	for _, c := range idle[:len(idle)*3/4] {
		s.arena[c+usedWord] = dropped
	}
	s.collect()
}

// collect compacts the arena, leaving out dropped and satisfied clauses, and watches the rest afresh.
func (s *Solver) collect() {
	for l, list := range s.watches {
		s.watches[l] = slices.DeleteFunc(list, func(w watch) bool {
			return w.clause != binary || s.values[w.blocker] == yes
		})
	}
	s.learned = s.learned[:0]
	end := ref(1)
	for c := ref(1); int(c) < len(s.arena); {
		literals := s.literals(c)
		next := c + headerSize + ref(len(literals))
		if s.arena[c+usedWord] != dropped && !slices.ContainsFunc(literals, s.Implied) {
			s.watch(literals[0], watch{literals[1], end})
			s.watch(literals[1], watch{literals[0], end})
			if s.arena[c+glueWord] > coreGlue {
				s.learned = append(s.learned, end)
			}
			end += ref(copy(s.arena[end:], s.arena[c:next]))
		}
		c = next
	}
	s.work += len(s.arena) / 8
	s.arena = s.arena[:end]
}

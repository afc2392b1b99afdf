// Package hierarchy keeps what has been shown about the inclusions between classes, which are numbered from 0.
// It is told only what has been checked, and adds only what follows by transitivity.
package hierarchy

import (
	"maps"
	"slices"
)

// A Hierarchy is what is known so far. A reason is a sorted list of the axioms that a proof uses.
type Hierarchy struct {
	classes []class
	// Uppers is the number of classes, from the first, of which it is asked whether they include others.
	Uppers int
	// Changes counts what has been learned.
	Changes int
}

type class struct {
	// above has the classes that it is proved to be in, itself among them.
	above map[int]bool
	// links has the reason for each inclusion with a proof of its own. below lists the classes that have one to this.
	links map[int][]int
	below []int
	// possible is nil until an instance has been seen. It then has the classes that every such instance was in.
	possible map[int]bool
	// outside has single classes that a model has shown it not to be in.
	outside     map[int]bool
	hasInstance bool
	isEmpty     bool
	whyEmpty    []int
}

// New returns a hierarchy of n classes, of which nothing is known.
func New(n int) *Hierarchy {
	h := &Hierarchy{classes: make([]class, n), Uppers: n}
	for c := range h.classes {
		h.classes[c].above = map[int]bool{c: true}
	}
	return h
}

// Include notes that every instance of c is one of d.
func (h *Hierarchy) Include(c, d int, reason []int) {
	if h.classes[c].links == nil {
		h.classes[c].links = map[int][]int{}
	}
	h.Changes++
	h.classes[c].links[d], h.classes[d].below = reason, append(h.classes[d].below, c)
	for stack := []int{c}; len(stack) > 0; {
		lower := &h.classes[stack[len(stack)-1]]
		stack = stack[:len(stack)-1]
		if !lower.above[d] {
			maps.Copy(lower.above, h.classes[d].above)
			stack = append(stack, lower.below...)
		}
	}
	if h.classes[d].isEmpty {
		h.Empty(c, union(reason, h.classes[d].whyEmpty))
	}
}

// Empty notes that c has no instance in any model.
func (h *Hierarchy) Empty(c int, reason []int) {
	if k := &h.classes[c]; !k.isEmpty {
		h.Changes++
		k.isEmpty, k.whyEmpty = true, reason
		for _, lower := range k.below {
			h.Empty(lower, union(reason, h.classes[lower].links[c]))
		}
	}
}

// Instance notes that in some model one thing is in these classes, which are sorted, and in no others.
func (h *Hierarchy) Instance(classes []int) {
	uppers, _ := slices.BinarySearch(classes, h.Uppers)
	for _, c := range classes {
		k := &h.classes[c]
		before := len(k.possible)
		if k.possible == nil {
			k.possible = map[int]bool{c: true}
			for _, d := range classes[:uppers] {
				k.possible[d] = true
			}
		} else if len(k.possible) > len(k.above) {
			maps.DeleteFunc(k.possible, func(d int, _ bool) bool { _, in := slices.BinarySearch(classes, d); return !in })
		}
		k.hasInstance = true
		if len(k.possible) != before {
			h.Changes++
		}
	}
}

// Nothing stands for a class with no instances: c is included in it exactly if c is empty.
const Nothing = -1

// Separate notes that in some model something is in c and not in d.
func (h *Hierarchy) Separate(c, d int) {
	h.Changes++
	for upper := range h.classes[c].above {
		k := &h.classes[upper]
		if k.outside == nil {
			k.outside = map[int]bool{}
		}
		k.hasInstance, k.outside[d] = true, true
	}
}

// ForgetModels takes back all that rests on a model.
func (h *Hierarchy) ForgetModels() {
	for c := range h.classes {
		k := &h.classes[c]
		k.possible, k.outside, k.hasInstance = nil, nil, false
	}
}

// IsEmpty reports whether c is proved to be empty, and why.
func (h *Hierarchy) IsEmpty(c int) (reason []int, isEmpty bool) {
	return h.classes[c].whyEmpty, h.classes[c].isEmpty
}

// Includes reports whether c is proved to be in d.
func (h *Hierarchy) Includes(c, d int) bool { return h.classes[c].above[d] }

// HasInstance reports whether c has one in some model.
func (h *Hierarchy) HasInstance(c int) bool { return h.classes[c].hasInstance }

// IsNarrowed reports whether an instance of c has been seen with all its classes, so that few inclusions are open.
func (h *Hierarchy) IsNarrowed(c int) bool { return h.classes[c].possible != nil }

// Depth returns the number of classes that c is proved to be in.
func (h *Hierarchy) Depth(c int) int { return len(h.classes[c].above) }

// IsOpen reports whether it is neither proved nor refuted that c is included in d, which may be Nothing.
func (h *Hierarchy) IsOpen(c, d int) bool {
	switch k := &h.classes[c]; {
	case k.isEmpty:
		return false
	case d == Nothing:
		return !k.hasInstance
	case d >= h.Uppers, k.hasInstance && h.classes[d].isEmpty:
		return false
	default:
		return !k.above[d] && !k.outside[d] && (k.possible == nil || k.possible[d])
	}
}

// Open returns, in order, the classes of which it is open whether they include c.
// It leaves out the empty ones, since that is the question whether c is empty.
func (h *Hierarchy) Open(c int) (open []int) {
	add := func(d int) {
		if h.IsOpen(c, d) && !h.classes[d].isEmpty {
			open = append(open, d)
		}
	}
	if possible := h.classes[c].possible; possible != nil {
		for d := range possible {
			add(d)
		}
		slices.Sort(open)
	} else if !h.classes[c].isEmpty {
		for d := range h.Uppers {
			add(d)
		}
	}
	return open
}

// Neighbours returns, in order, the other classes that are proved equivalent to c, and those directly above it.
func (h *Hierarchy) Neighbours(c int) (equivalents, parents []int) {
	var strict []int
	for _, d := range slices.Sorted(maps.Keys(h.classes[c].above)) {
		if !h.classes[d].above[c] {
			strict = append(strict, d)
		} else if d != c {
			equivalents = append(equivalents, d)
		}
	}
	// Whatever lies between is at or above a link that leaves c's equivalents.
	var next []int
	for _, e := range append([]int{c}, equivalents...) {
		for d := range h.classes[e].links {
			if !h.classes[d].above[c] {
				next = append(next, d)
			}
		}
	}
	return equivalents, slices.DeleteFunc(strict, func(d int) bool {
		return slices.ContainsFunc(next, func(between int) bool {
			return h.classes[between].above[d] && !h.classes[d].above[between]
		})
	})
}

// Reason returns the axioms of a shortest chain of proofs that c is included in d.
func (h *Hierarchy) Reason(c, d int) []int {
	reasons := map[int][]int{c: nil}
	for queue := []int{c}; len(queue) > 0 && queue[0] != d; queue = queue[1:] {
		links := h.classes[queue[0]].links
		for _, upper := range slices.Sorted(maps.Keys(links)) {
			if _, seen := reasons[upper]; !seen && h.classes[upper].above[d] {
				reasons[upper], queue = union(reasons[queue[0]], links[upper]), append(queue, upper)
			}
		}
	}
	return reasons[d]
}

func union(a, b []int) []int {
	return slices.Compact(slices.Sorted(slices.Values(slices.Concat(a, b))))
}

// CountOpen returns the number of pairs that [Hierarchy.Open] gives for all classes, without listing them.
func (h *Hierarchy) CountOpen() (count int) {
	inhabitable := 0
	for _, k := range h.classes[:h.Uppers] {
		if !k.isEmpty {
			inhabitable++
		}
	}
	for c, k := range h.classes {
		if k.possible != nil || k.isEmpty {
			count += len(h.Open(c))
			continue
		}
		count += inhabitable - len(k.above)
		if c >= h.Uppers {
			count++ // It is above itself, but is not among the uppers.
		}
		for d := range k.outside {
			if d != Nothing && !h.classes[d].isEmpty {
				count--
			}
		}
	}
	return count
}

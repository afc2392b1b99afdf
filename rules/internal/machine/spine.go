package machine

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
)

// Structural recursion goes down a chain of one constructor and builds a chain on the
// way up, as append and unary addition do. Each direction has a loop of its own,
// which leaves the machine as the general steps would.

// descends reports whether the body of c starts by calling c's strategy with one argument replaced by
// a part of itself, where c alone can match that argument's constructor, and has no other condition.
func (c *clause) descends(own *strategy) bool {
	s := c.body.direct
	if s == nil || s.last || s.filter != 0 || s.strategy != own || s.template.term != c.name || c.functor == nil ||
		len(c.guard) > 0 || c.wideSlots > 0 || len(s.input.each) != len(c.head) {
		return false
	}
	for i, p := range c.head {
		arg := s.input.each[i]
		switch {
		case arg.form != variable:
			return false
		case i != c.column && p.form == variable && arg.slot == p.slot:
		case i == c.column && (p.form == wrapper && arg.slot == p.slot || p.form == pair && arg.slot == p.second):
		default:
			return false
		}
	}
	return !slices.ContainsFunc(own.clauses, func(d *clause) bool {
		return d != c && (d.functor == nil || d.column != c.column || d.functor == c.functor)
	})
}

// descend uses c, which descends, for as long as it matches m.args and the stacks have room.
// It returns the next free frame and term slot.
func (m *Machine) descend(c *clause, index, termBase, wideBase int32) (int32, int32) {
	p, args, landing, start := &c.head[c.column], m.args, c.body.direct.landing, index
	arity := 1
	if p.form == pair {
		arity = 2
	}
	frames, terms, t := m.frames, m.terms, args[c.column]
	room := min(len(frames)-int(index), m.maxDepth-m.depth)
	for ; room > 0 && t.Head() == p.name && len(t.Args()) == arity && int(termBase+c.termSlots) <= len(terms); room-- {
		slots, parts := terms[termBase:], t.Args()
		t = parts[arity-1]
		if slots[p.slot] = parts[0]; arity == 2 {
			slots[p.second] = t
		}
		for i := range c.head {
			if i != c.column {
				slots[c.head[i].slot] = args[i]
			}
		}
		f := &frames[index]
		f.next, f.frame, f.single = landing, index-1, false
		f.termBase, f.termTop, f.wideBase, f.wideTop = termBase, termBase+c.termSlots, wideBase, wideBase
		index, termBase = index+1, termBase+c.termSlots
	}
	args[c.column] = t
	m.depth += int(index - start)
	return index, termBase
}

// ascend takes the result of f up through the frames that receive it at one landing and
// return it wrapped by output. It returns the last frame that it has reached, and the result of that.
func (m *Machine) ascend(output *template, f *frame, result *term.Term) (*frame, *term.Term) {
	frames, terms, landing := m.frames, m.terms, f.next
	if output.form == wrapper {
		n := 0
		for ; f.next == landing; n++ {
			f = &frames[f.frame]
		}
		return f, term.Iterate(output.term, n, result)
	}
	var items [72]*term.Term
	n := 0
	for ; f.next == landing && n < len(items); n++ {
		f = &frames[f.frame]
		items[n] = terms[int(f.termBase)+output.slot]
	}
	return f, term.Prepend(output.term, items[:n], result)
}

// wraps reports whether the template is a constructor around the slot, with at most one other slot before it.
func (t *template) wraps(slot int) bool {
	return t.form == wrapper && t.slot == slot || t.form == pair && t.second == slot && t.slot != slot
}

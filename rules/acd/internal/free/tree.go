package free

// The left sides of a symbol are compiled as a matrix of patterns, after Maranget,
// "Compiling Pattern Matching to Good Decision Trees". The column that is tested next
// is the first that the first row needs. A tree can be exponentially larger than its
// rules. Where it grows too much, the rules are split, and one tree is tried after another.

import (
	"maps"
	"slices"

	"github.com/clreason/clreason/clif/term"
)

type compiler struct {
	*Program
	// rules holds those of each symbol.
	rules [][]*Rule
	// stuck is the instruction that gives up on the symbol in hand.
	stuck int32
	// budget is how much more work the tree in hand may take.
	budget int
}

// A row is a rule with the patterns that it has yet to match.
type row struct {
	*Rule
	// open holds the patterns that need a switch, and settled the variables and numbers.
	open, settled []column
}

// A column is a pattern and the register that it must match.
type column struct {
	register int32
	pattern  *term.Term
}

// jumps lists the instructions whose target is not known yet.
type jumps []int32

func (c *compiler) isDefined(s int32) bool { return c.rules[s] != nil || c.symbols[s].operation != nil }

func (c *compiler) here() int32 { return int32(len(c.code)) }

func (c *compiler) emit(in instruction) int32 {
	c.frameSize = max(c.frameSize, in.dest+max(c.symbols[in.symbol].arity, inlineOperands))
	c.code, c.budget = append(c.code, in), c.budget-1
	return c.here() - 1
}

func (c *compiler) patch(from jumps, target int32) {
	for _, i := range from {
		c.code[i].target = target
	}
}

func (c *compiler) function(s int32) {
	arity := c.symbols[s].arity
	c.stuck = c.emit(instruction{op: opStuck, symbol: s, n: arity, dest: arity})
	c.symbols[s].entry = c.here()
	if c.rules[s] == nil {
		c.emit(instruction{op: opOperate, symbol: s, n: arity, dest: arity, target: c.stuck})
		return
	}
	rows := make([]row, len(c.rules[s]))
	for i, r := range c.rules[s] {
		rows[i] = row{Rule: r}.with(r.Head.Args(), 0)
	}
	c.patch(c.trees(rows, arity), c.stuck)
}

// with returns the row with more patterns, for the registers from first on.
func (r row) with(patterns term.Hedge, first int32) row {
	r.open, r.settled = slices.Clip(r.open), slices.Clip(r.settled)
	for i, p := range patterns {
		if col := (column{first + int32(i), p}); p.Kind() == term.KindVariable || isNumber(p) {
			r.settled = append(r.settled, col)
		} else {
			r.open = append(r.open, col)
		}
	}
	return r
}

// growth is how many times larger than its rules a tree may be.
const growth = 16

// trees emits one tree for the rows if that fits the budget, and otherwise trees for each half.
// Like tree, it returns the jumps that are taken if no row applies.
func (c *compiler) trees(rows []row, top int32) jumps {
	code, cases, operands, literals, tests := len(c.code), len(c.cases), len(c.operands), len(c.literals), len(c.tests)
	c.budget = 0
	for _, r := range rows {
		c.budget += growth * (r.Head.Weight() + r.Body.Weight() + growth)
	}
	if len(rows) == 1 {
		return c.single(rows[0], top)
	}
	if failures := c.tree(rows, top); c.budget >= 0 {
		return failures
	}
	c.code, c.cases, c.operands = c.code[:code], c.cases[:cases], c.operands[:operands]
	c.literals, c.tests = c.literals[:literals], c.tests[:tests]
	failures := c.trees(rows[:len(rows)/2], top)
	c.patch(failures, c.here())
	return c.trees(rows[len(rows)/2:], top)
}

// single emits the code for one row, in time that is linear in its size.
func (c *compiler) single(r row, top int32) (failures jumps) {
	for len(r.open) > 0 {
		next := r.open[0]
		s, args := c.symbolOf(next.pattern), next.pattern.Args()
		failures = append(failures,
			c.emit(instruction{op: opSwitch, a: next.register, dest: top, symbol: s, n: 1, c: int32(len(c.cases))}))
		c.cases = append(c.cases, branch{c.here(), int32(len(args))})
		more := row{}.with(args, top)
		r.open, r.settled = append(r.open[1:], more.open...), append(r.settled, more.settled...)
		top += int32(len(args))
	}
	return append(failures, c.leaf(r, top)...)
}

// tree emits the decision tree for the rows. The registers from top on are free.
// If the budget runs out, the code is of no use.
func (c *compiler) tree(rows []row, top int32) (failures jumps) {
	for len(rows) > 0 && c.budget >= 0 {
		c.patch(failures, c.here())
		if len(rows[0].open) > 0 {
			return c.branchOn(rows[0].open[0].register, rows, top)
		}
		if failures, rows = c.leaf(rows[0], top), rows[1:]; failures == nil {
			break
		}
	}
	return failures
}

// branchOn emits a switch on a register, and the trees below it.
func (c *compiler) branchOn(register int32, rows []row, top int32) (failures jumps) {
	// A row that takes any value in the register goes into every case.
	var others []row
	cases := map[int32][]row{}
	for _, r := range rows {
		if c.budget -= 1 + len(r.open)/growth + len(r.settled)/growth; c.budget < 0 {
			return nil
		}
		i := slices.IndexFunc(r.open, func(col column) bool { return col.register == register })
		if i < 0 {
			others, c.budget = append(others, r), c.budget-len(cases)
			for s := range cases {
				cases[s] = append(cases[s], r)
			}
			continue
		}
		pattern := r.open[i].pattern
		s := c.symbolOf(pattern)
		if cases[s] == nil {
			cases[s], c.budget = slices.Clone(others), c.budget-len(others)
		}
		r.open = slices.Concat(r.open[:i], r.open[i+1:])
		cases[s] = append(cases[s], r.with(pattern.Args(), top))
	}
	symbols := slices.Sorted(maps.Keys(cases))
	for len(symbols) > 0 {
		// A table has a place for each symbol in its range, so a wide gap starts another.
		n := 1
		for n < len(symbols) && symbols[n]-symbols[n-1] <= 4*growth {
			n++
		}
		first, table := symbols[0], int32(len(c.cases))
		width := symbols[n-1] - first + 1
		missed := c.emit(instruction{op: opSwitch, a: register, dest: top, symbol: first, n: width, c: table})
		c.cases = append(c.cases, make([]branch, width)...)
		for _, s := range symbols[:n] {
			arity := c.symbols[s].arity
			c.cases[table+s-first] = branch{c.here(), arity}
			failures = append(failures, c.tree(cases[s], top+arity)...)
		}
		if symbols = symbols[n:]; len(symbols) == 0 && len(others) == 0 {
			return append(failures, missed)
		}
		c.code[missed].target = c.here()
	}
	return append(failures, c.tree(others, top)...)
}

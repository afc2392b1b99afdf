package derive

// A view chooses objects, and a long one keeps only its start and its end: the end
// is where a run failed or stopped.

import (
	"fmt"
	"slices"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/internal/terminal"
)

// A View is a way to show a tree.
type View string

// The views.
const (
	Compact View = "compact"
	Verbose View = "verbose"
	Objects View = "object"
)

// A row is an object that a view shows.
type row struct {
	index, level int
	// parent is the row above it, or -1.
	parent int
	last   bool
}

func (v View) rows(tree []Object) []row {
	var rows []row
	// under[i] is the row that the children of object i go under, or hidden.
	const hidden = -2
	under := make([]int, len(tree))
	for i, o := range tree {
		parent, level := -1, 0
		if i > 0 {
			parent = under[o.Parent]
		}
		under[i] = parent
		if parent == hidden || v == Compact && isDetail(tree, o) {
			under[i] = hidden
			continue
		}
		if v == Compact && isUnfolding(tree, o) {
			continue
		}
		if parent >= 0 {
			level = rows[parent].level + 1
		}
		under[i], rows = len(rows), append(rows, row{index: i, level: level, parent: parent})
	}
	hasLater := make([]bool, len(rows)+1)
	for i, r := range slices.Backward(rows) {
		rows[i].last, hasLater[r.parent+1] = !hasLater[r.parent+1], true
	}
	return rows
}

// isDetail reports whether the compact view leaves out o and all under it. A call that has
// a result needs no word on its failed clauses, unless the query has no answer.
func isDetail(tree []Object, o Object) bool {
	switch o.Kind {
	case Test:
		return o.Status == Success && !o.Open
	case Match, NoMatch:
		return o.Status == Failure && tree[o.Parent].Status == Success && tree[0].Status == Success
	}
	return false
}

// isUnfolding reports whether the compact view puts the children of o in its place.
func isUnfolding(tree []Object, o Object) bool {
	switch o.Kind {
	case Match:
		return o.Clause.Alias || o.Status == Success
	case Call:
		above := tree[o.Parent]
		written := o.Pattern != nil && (above.Kind != Match || !above.Clause.Alias)
		plumbing := isBuiltin(o.Strategy) && o.Strategy.Head() != prox || slices.ContainsFunc(o.children, isAlias)
		return !written && plumbing && len(o.children) > 0
	}
	return false
}

func isAlias(n *Node) bool { return n.Kind == Match && n.Clause.Alias }

// A line is a row in words, or with no status a note on what is left out.
type line struct {
	row
	status              Status
	text, remark, place string
}

// lines returns at most about limit lines.
func (v View) lines(d *describer, tree []Object, rows []row, limit int) []line {
	var lines []line
	for i := 0; i < len(rows); i++ {
		if len(rows) > limit && i == limit/2 {
			gap := len(rows) - limit
			lines = append(lines, line{
				row:    row{level: min(rows[i].level, rows[i+gap].level), parent: -1},
				remark: fmt.Sprintf("%d lines are left out here", gap),
			})
			i, d.elided = i+gap, true
		}
		o := tree[rows[i].index]
		l := line{row: rows[i], status: o.Status}
		if v == Objects {
			l.text = d.fields(l.index, o)
		} else {
			l.text, l.remark = d.describe(o, v == Verbose)
		}
		if place := v.place(tree, o); place.Line > 0 {
			l.place = d.clip(fmt.Sprintf("%s:%d", place.File, place.Line))
		}
		lines = append(lines, l)
	}
	return lines
}

// place returns where o was written, if that tells the reader anything.
func (v View) place(tree []Object, o Object) clif.Position {
	switch {
	case v == Objects || o.Kind == Match || o.Kind == NoMatch || o.Kind == Fault:
		return o.Position
	case o.Kind == Call && v == Compact:
		// This view has no line for the clause that gave the results, so the call names it.
		for _, n := range o.children {
			if n.Kind == Match && n.holds && len(n.Results) == len(o.Results) {
				return n.Position
			}
		}
	case o.Kind != Cutoff && o.Kind != Rejected && o.Parent > 0:
		if above := tree[o.Parent]; above.Kind == Match && !above.Clause.Alias {
			return o.Position
		}
	}
	return clif.Position{}
}

var marks = map[Status]string{Success: "✓", Failure: "✗", Pending: "?", "": "⋮"}

const (
	maxTextLines  = 2000
	maxTextLevels = 16
	elisionNote   = "… and ⋮ mark where long terms, lists and runs of lines are cut short. " +
		"A saved derivation has them in full."
)

// WriteText draws the derivation so far. Below maxTextLevels, a number in brackets stands for the indentation.
func (r *Run) WriteText(w *terminal.Writer, v View) {
	var d describer
	tree := r.Tree()
	rows := v.rows(tree)
	// above[i] is the deepest row, at or above row i, whose guide is drawn.
	above := make([]int, len(rows))
	for i, r := range rows {
		above[i] = i
		if r.level > maxTextLevels {
			above[i] = above[r.parent]
		}
	}
	styles := map[Status]terminal.Style{
		Success: terminal.Green, Failure: terminal.Red, Pending: terminal.Yellow, "": terminal.Faint,
	}
	for _, l := range v.lines(&d, tree, rows, maxTextLines) {
		guide := "├─ "
		switch {
		case l.parent < 0:
			guide = ""
		case l.level > maxTextLevels:
			guide = fmt.Sprintf("[%d] ", l.level)
		case l.last:
			guide = "└─ "
		}
		for i := l.parent; i > 0; i = rows[i].parent {
			if i = above[i]; rows[i].last {
				guide = "   " + guide
			} else {
				guide = "│  " + guide
			}
		}
		var parts []string
		if l.text != "" {
			parts = append(parts, l.text)
		}
		if l.remark != "" {
			parts = append(parts, w.Paint(terminal.Faint, l.remark))
		}
		if l.place != "" {
			parts = append(parts, w.Paint(terminal.Faint, "("+l.place+")"))
		}
		mark := w.Paint(styles[l.status], marks[l.status]) + " "
		if v == Objects && l.status != "" {
			mark = ""
		}
		w.Line("%s%s%s", w.Paint(terminal.Faint, guide), mark, strings.Join(parts, "  "))
	}
	if d.elided {
		w.Line("%s", w.Paint(terminal.Faint, elisionNote))
	}
}

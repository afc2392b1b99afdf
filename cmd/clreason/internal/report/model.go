package report

// A model is shown in the user's names. An individual is called by the first
// name that denotes it, or else #n, where n is its number in the JSON. Each table
// takes its shortest faithful form: a list, the exceptions, a grid, or one word.

import (
	"fmt"
	"iter"
	"slices"
	"strconv"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/internal/terminal"
	"github.com/clreason/clreason/prover"
)

const (
	// defaultValue is a function's value where it has no entry.
	defaultValue = 0
	// maxItems is the length at which a list is cut short.
	maxItems = 60
	// maxDescribed is that length for the individuals with no name, which the tables do not explain.
	maxDescribed = 200
	// shortList is the length up to which a plain list reads better than a
	// grid, a list of exceptions or a default.
	shortList = 8
	// longestName is the number of characters after which a name is cut short, where it could be repeated.
	longestName = 200
	// minColumn keeps lists readable beside a very long name.
	minColumn = 30
)

type modelView struct {
	w        *terminal.Writer
	model    *prover.Model
	entities entityLabels
	// mark begins the label of an individual with no name, and none of the user's names.
	mark string
	// names and labels are clean, and indexed by individual.
	names  [][]string
	labels []string
}

// A listing is one row of a table: a subject, and items to fill lines with.
type listing struct {
	subject string
	items   []string
}

// writeModel writes the finite model of a result. The goal may be nil.
func writeModel(w *terminal.Writer, r *prover.Result, goal *clif.Axiom, entities entityLabels) {
	v := newModelView(w, r.Model, entities)
	for _, paragraph := range v.lead(r, goal) {
		w.Line("")
		w.Paragraph("", paragraph)
	}
	v.individuals()
	v.aliases()
	v.sequences()
	v.relations()
	v.functions()
}

func newModelView(w *terminal.Writer, m *prover.Model, entities entityLabels) *modelView {
	v := &modelView{
		w: w, model: m, entities: entities, mark: "#", names: make([][]string, m.Size), labels: make([]string, m.Size),
	}
	avoid := func(name string) {
		for strings.HasPrefix(name, v.mark) {
			v.mark += "#"
		}
	}
	for _, d := range m.Names {
		v.names[d.Individual] = append(v.names[d.Individual], entities.of(d.Name))
		avoid(entities.of(d.Name))
	}
	for h := range heads(m) {
		if h.Name != nil {
			avoid(entities.of(h.Name))
		}
	}
	for i, names := range v.names {
		v.labels[i] = v.mark + strconv.Itoa(i)
		if len(names) > 0 && len(names[0]) > longestName {
			v.labels[i] = cutShort(names[0], longestName/10) + v.labels[i]
			v.names[i] = slices.Insert(names, 0, v.labels[i])
		} else if len(names) > 0 {
			v.labels[i] = names[0]
		}
	}
	return v
}

func heads(m *prover.Model) iter.Seq[prover.Head] {
	return slices.Values(slices.Concat(
		lists.Map(m.Relations, func(r prover.Relation) prover.Head { return r.Head }),
		lists.Map(m.Functions, func(f prover.Function) prover.Head { return f.Head }),
		lists.Map(slices.Concat(m.RelationAutomata, m.FunctionAutomata), func(a prover.Automaton) prover.Head {
			return a.Head
		})))
}

// individuals lists those that have a class and no name apart, each with what it is.
func (v *modelView) individuals() {
	var plain, described []string
	for i, label := range v.labels {
		if text := v.described(i); text != label {
			described = append(described, text+";")
		} else {
			plain = append(plain, label)
		}
	}
	title := "Individuals:"
	if v.list(title, plain); len(described) > 0 {
		described[len(described)-1] = strings.TrimSuffix(described[len(described)-1], ";")
		described = cutAt(described, maxDescribed)
		if len(plain) > 0 {
			title = " "
		} else {
			v.w.Line("")
		}
		v.w.Line("%s", strings.Join(terminal.Fill(append([]string{title}, described...), " ", v.w.Width()-2), "\n  "))
	}
	if slices.ContainsFunc(v.names, func(names []string) bool { return len(names) == 0 }) {
		v.w.Line("%s", v.w.Paint(terminal.Faint, "("+v.mark+" marks an individual that has no name)"))
	}
}

func (v *modelView) aliases() {
	var aliases []listing
	for i, names := range v.names {
		if len(names) > 1 {
			aliases = append(aliases, listing{v.labels[i], cut(names[1:])})
		}
	}
	v.table("individual", "is also called", aliases)
}

func (v *modelView) relations() {
	var (
		rows  []listing
		empty []string
		grids []prover.Relation
	)
	for _, r := range v.model.Relations {
		held, all := len(r.Tuples), v.tupleCount(r.Arity)
		row := listing{subject: v.head(r.Head, r.Arity)}
		switch {
		case held == 0:
			empty = append(empty, row.subject)
			continue
		case r.Arity == 0:
			row.items = []string{"()"}
		case held == all && v.model.Size > 1:
			row.items = []string{"[" + everything(r.Arity) + "]"}
		case held > shortList && all-held <= min(shortList, held/2):
			row.items = append([]string{"[" + everything(r.Arity) + " but]"}, lists.Map(v.complement(r), v.tuple)...)
		case held > shortList && r.Arity == 2 && v.gridFits(row.subject, false):
			grids = append(grids, r)
			continue
		default:
			row.items = cut(lists.Map(r.Tuples, v.tuple))
		}
		rows = append(rows, row)
	}
	for _, a := range v.model.RelationAutomata {
		rows = append(rows, listing{v.variadicHead(a.Head), v.variadicRelation(a)})
	}
	v.table("relation", "holds of", rows)
	for _, r := range grids {
		cells := v.cells("·")
		for _, t := range r.Tuples {
			cells[t[0]][1+t[1]] = "✓"
		}
		v.grid(v.head(r.Head, 2), "holds of (row column) at each ✓", cells)
	}
	v.list("Relations that hold of nothing:", empty)
}

func (v *modelView) functions() {
	var (
		rows  []listing
		grids []prover.Function
	)
	for _, f := range v.model.Functions {
		row := listing{subject: v.head(f.Head, f.Arity)}
		entries, all := f.Entries, v.tupleCount(f.Arity)
		if all <= shortList {
			entries = v.spellOut(f)
		}
		value, constant := constantValue(entries, all)
		switch {
		case constant && all > 1:
			row.items = []string{"[always] " + v.labels[value]}
		case all > shortList && f.Arity == 2 && v.gridFits(row.subject, true):
			grids = append(grids, f)
			continue
		default:
			row.items = cut(lists.Map(entries, func(e prover.Entry) string {
				return v.tuple(e.Arguments) + " → " + v.labels[e.Value]
			}))
			if len(entries) < all {
				row.items = append(row.items, "[otherwise] "+v.labels[defaultValue])
			}
			for i := range len(row.items) - 1 {
				row.items[i] += ","
			}
		}
		rows = append(rows, row)
	}
	for _, a := range v.model.FunctionAutomata {
		rows = append(rows, listing{v.variadicHead(a.Head), v.variadicFunction(a)})
	}
	v.table("function", "values", rows)
	for _, f := range grids {
		cells := v.cells(v.labels[defaultValue])
		for _, e := range f.Entries {
			cells[e.Arguments[0]][1+e.Arguments[1]] = v.labels[e.Value]
		}
		v.grid(v.head(f.Head, 2), "has these values at (row column)", cells)
	}
}

// constantValue returns the only value of a function on all tuples, if it has only one.
func constantValue(entries []prover.Entry, all int) (value int, ok bool) {
	value = defaultValue
	if len(entries) == all {
		value = entries[0].Value
	}
	return value, !slices.ContainsFunc(entries, func(e prover.Entry) bool { return e.Value != value })
}

func everything(arity int) string {
	switch arity {
	case 1:
		return "everything"
	case 2:
		return "every pair"
	default:
		return "every tuple"
	}
}

// tupleCount returns the number of tuples of a length, or a number beyond the
// size of any table.
func (v *modelView) tupleCount(arity int) int {
	const beyond = 1 << 30
	n := 1
	for range arity {
		if n > beyond/v.model.Size {
			return beyond
		}
		n *= v.model.Size
	}
	return n
}

// rank returns the place of a tuple in lexicographic order; unrank is its inverse.
func (v *modelView) rank(tuple []int) int {
	n := 0
	for _, individual := range tuple {
		n = n*v.model.Size + individual
	}
	return n
}

func (v *modelView) unrank(n, arity int) []int {
	tuple := make([]int, arity)
	for i := arity - 1; i >= 0; i-- {
		tuple[i], n = n%v.model.Size, n/v.model.Size
	}
	return tuple
}

func (v *modelView) complement(r prover.Relation) [][]int {
	holds := make([]bool, v.tupleCount(r.Arity))
	for _, t := range r.Tuples {
		holds[v.rank(t)] = true
	}
	var tuples [][]int
	for n, held := range holds {
		if !held {
			tuples = append(tuples, v.unrank(n, r.Arity))
		}
	}
	return tuples
}

func (v *modelView) spellOut(f prover.Function) []prover.Entry {
	entries := make([]prover.Entry, v.tupleCount(f.Arity))
	for n := range entries {
		entries[n] = prover.Entry{Arguments: v.unrank(n, f.Arity), Value: defaultValue}
	}
	for _, e := range f.Entries {
		entries[v.rank(e.Arguments)].Value = e.Value
	}
	return entries
}

func (v *modelView) head(h prover.Head, arity int) string {
	return fmt.Sprintf("%s/%d", v.headName(h), arity)
}

func (v *modelView) headName(h prover.Head) string {
	if h.Name == nil {
		return v.labels[h.Individual]
	}
	return v.entities.of(h.Name)
}

func (v *modelView) tuple(t []int) string {
	if len(t) == 1 {
		return v.labels[t[0]]
	}
	return "(" + strings.Join(lists.Map(t, func(i int) string { return v.labels[i] }), " ") + ")"
}

func cut(items []string) []string { return cutAt(items, maxItems) }

func cutAt(items []string, most int) []string {
	if len(items) <= most {
		return items
	}
	return append(items[:most:most], fmt.Sprintf("[and %d more: --json has all]", len(items)-most))
}

func (v *modelView) list(title string, items []string) {
	if len(items) == 0 {
		return
	}
	const indent = "  "
	lines := terminal.Fill(append([]string{title}, cut(items)...), " ", v.w.Width()-len(indent))
	v.w.Line("\n%s", strings.Join(lines, "\n"+indent))
}

func (v *modelView) table(subject, predicate string, listings []listing) {
	if len(listings) == 0 {
		return
	}
	widest := len(subject)
	for _, l := range listings {
		widest = max(widest, terminal.Width(l.subject))
	}
	room := max(v.w.Width()-terminal.TableWidth(widest, 0), minColumn)
	v.w.Line("")
	v.w.Table([]string{subject, predicate}, lists.Map(listings, func(l listing) []string {
		return []string{l.subject, strings.Join(terminal.Fill(l.items, " ", room), "\n")}
	}))
}

// gridFits reports whether a grid is narrow enough. Its cells hold labels if
// valued is set, and otherwise one character.
func (v *modelView) gridFits(head string, valued bool) bool {
	columns := lists.Map(v.labels, terminal.Width)
	widest := slices.Max(columns)
	if valued {
		columns = slices.Repeat([]int{widest}, len(columns))
	}
	return terminal.TableWidth(append(columns, max(widest, terminal.Width(head)))...) <= v.w.Width()
}

// cells returns the rows of a grid: a label, and then blank for each individual.
func (v *modelView) cells(blank string) [][]string {
	return lists.Map(v.labels, func(label string) []string {
		return append([]string{label}, slices.Repeat([]string{blank}, v.model.Size)...)
	})
}

func (v *modelView) grid(head, caption string, cells [][]string) {
	v.w.Line("\n%s %s:", head, caption)
	v.w.Table(append([]string{head}, v.labels...), cells)
}

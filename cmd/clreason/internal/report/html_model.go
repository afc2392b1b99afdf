package report

import (
	"fmt"
	"slices"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/internal/page"
	"github.com/clreason/clreason/internal/terminal"
	"github.com/clreason/clreason/prover"
)

const (
	// maxIndividualsDrawn and maxRelationsDrawn are the sizes beyond which there are only tables.
	maxIndividualsDrawn = 40
	maxRelationsDrawn   = 100
	// maxTuplesShown is the length at which a page's list is cut short.
	maxTuplesShown = 2000
)

type modelFigure struct {
	Lead        []string
	Explorer    *page.Explorer
	Individuals []string
	// Mark begins the label of an individual with no name, if there is one.
	Mark     string
	Drawings []*page.Drawing
	// Undrawn says why binary relations are not drawn, if some are not.
	Undrawn string
	Tables  []modelTable
	Empty   []string
}

type modelTable struct {
	Subject, Predicate string
	Rows               []modelRow
}

type modelRow struct {
	Subject, Items string
	// Folded sums up items that are too many to show at first.
	Folded string
}

func newModelRow(subject string, items []string, gap string) modelRow {
	row := modelRow{Subject: subject}
	if len(items) > maxItems {
		row.Folded = count(len(items), "item")
	}
	row.Items = strings.Join(cutAt(items, maxTuplesShown), gap)
	return row
}

// newModelFigure is nil unless the result has a finite model. The goal may be nil.
func newModelFigure(r *prover.Result, goal *clif.Axiom, entities entityLabels) *modelFigure {
	m := r.Model
	if m == nil {
		return nil
	}
	v := newModelView(nil, m, entities)
	var marked []int
	if goal != nil {
		marked = v.involved(r.Counterexample, goal)
	}
	f := &modelFigure{Lead: v.lead(r, goal), Explorer: newExplorer(v, marked)}
	for i := range m.Size {
		f.Individuals = append(f.Individuals, v.described(i))
	}
	var aliases, sequences, relations, functions []modelRow
	for i, names := range v.names {
		if len(names) == 0 {
			f.Mark = v.mark
		} else if len(names) > 1 {
			aliases = append(aliases, newModelRow(v.labels[i], names[1:], " "))
		}
	}
	for _, s := range m.Sequences {
		sequences = append(sequences, modelRow{Subject: terminal.Clean(s.Marker.String()), Items: v.tuple(s.Individuals)})
	}
	for _, r := range m.Relations {
		if len(r.Tuples) == 0 {
			f.Empty = append(f.Empty, v.head(r.Head, r.Arity))
			continue
		}
		relations = append(relations, newModelRow(v.head(r.Head, r.Arity), lists.Map(r.Tuples, v.tuple), " "))
		if r.Arity == 2 {
			f.draw(v, r)
		}
	}
	for _, a := range m.RelationAutomata {
		relations = append(relations, newModelRow(v.variadicHead(a.Head), v.variadicRelation(a), " "))
	}
	for _, function := range m.Functions {
		entries, all := function.Entries, v.tupleCount(function.Arity)
		if all <= shortList {
			entries = v.spellOut(function)
		}
		items := lists.Map(entries, func(e prover.Entry) string { return v.tuple(e.Arguments) + " → " + v.labels[e.Value] })
		if len(entries) == 0 {
			items = []string{"[always] " + v.labels[defaultValue]}
		} else if len(entries) < all {
			items = append(items, "[otherwise] "+v.labels[defaultValue])
		}
		functions = append(functions, newModelRow(v.head(function.Head, function.Arity), items, ", "))
	}
	for _, a := range m.FunctionAutomata {
		functions = append(functions, newModelRow(v.variadicHead(a.Head), v.variadicFunction(a), " "))
	}
	f.Tables = slices.DeleteFunc([]modelTable{
		{"individual", "is also called", aliases},
		{"free marker", "stands for", sequences},
		{"relation", "holds of", relations},
		{"function", "values", functions},
	}, func(t modelTable) bool { return len(t.Rows) == 0 })
	return f
}

func (f *modelFigure) draw(v *modelView, r prover.Relation) {
	switch {
	case v.model.Size > maxIndividualsDrawn:
		f.Undrawn = fmt.Sprintf("With more than %d individuals, whole relations are not drawn.", maxIndividualsDrawn)
	case len(f.Drawings) == maxRelationsDrawn:
		f.Undrawn = fmt.Sprintf("Only the first %d binary relations are drawn.", maxRelationsDrawn)
	default:
		f.Drawings = append(f.Drawings, page.Graph{
			Title: v.head(r.Head, r.Arity),
			Nodes: lists.Map(v.labels, func(label string) page.Node { return page.Node{Label: label, Title: label} }),
			Edges: lists.Map(r.Tuples, func(t []int) page.Edge { return page.Edge{From: t[0], To: t[1]} }),
		}.Ring())
	}
}

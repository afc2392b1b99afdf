package report

// The figure and the table of a page that show which file imports which.

import (
	"github.com/clreason/clreason/internal/page"
	"github.com/clreason/clreason/internal/terminal"
)

const (
	// Imports that are more than maxImportsDrawn, or take more pixels than maxImportsWidth, are only listed.
	maxImportsWidth = 4000
	maxImportsDrawn = 250
)

type importFigure struct {
	Drawing *page.Drawing
	Rows    []importRow
	Marked  bool
}

type importRow struct {
	File         string
	Axioms, Used int
	Imports      []string
}

// importFigure is nil if no file imports another.
func (c check) importFigure() *importFigure {
	if c.Theory == nil || len(c.Theory.Imports) == 0 {
		return nil
	}
	axioms, used := map[string]int{}, map[string]int{}
	for _, a := range c.Theory.Axioms {
		axioms[a.Position.File]++
	}
	if c.Result != nil {
		for _, a := range c.Result.Core {
			used[a.Position.File]++
		}
	}
	files := c.Theory.Files
	labels, place := shortNames(files), map[string]int{}
	for i, file := range files {
		place[file] = i
	}
	f, graph := &importFigure{Marked: len(used) > 0}, page.Graph{Title: "The import graph"}
	for i, file := range files {
		row := importRow{File: terminal.Clean(file), Axioms: axioms[file], Used: used[file]}
		title := row.File + " (" + count(row.Axioms, "axiom") + ")"
		graph.Nodes = append(graph.Nodes, page.Node{Label: labels[i], Title: title, Marked: row.Used > 0})
		for _, imported := range c.Theory.Imports[file] {
			row.Imports = append(row.Imports, labels[place[imported]])
			graph.Edges = append(graph.Edges, page.Edge{From: i, To: place[imported]})
		}
		f.Rows = append(f.Rows, row)
	}
	if len(graph.Edges) <= maxImportsDrawn {
		if d := graph.Layers(); d.Width <= maxImportsWidth {
			f.Drawing = d
		}
	}
	return f
}

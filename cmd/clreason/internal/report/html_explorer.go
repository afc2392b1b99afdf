package report

import (
	"fmt"
	"slices"

	"github.com/clreason/clreason/internal/page"
)

// maxFactsExplored is the number of facts beyond which a page leaves tables out of its explorer.
const maxFactsExplored = 200_000

// newExplorer starts at the first of the marked individuals.
func newExplorer(v *modelView, marked []int) *page.Explorer {
	e := &page.Explorer{Marked: marked}
	for i, label := range v.labels {
		e.Individuals = append(e.Individuals, page.Individual{Label: label, Class: v.class(i), Names: v.names[i]})
	}
	room, omitted := maxFactsExplored, len(v.model.RelationAutomata)+len(v.model.FunctionAutomata)
	fits := func(facts int) bool {
		if facts > room {
			omitted++
			return false
		}
		room -= facts
		return facts > 0
	}
	for _, r := range v.model.Relations {
		if fits(len(r.Tuples)) {
			e.Tables = append(e.Tables, page.Facts{Subject: v.head(r.Head, r.Arity), Head: v.headName(r.Head), Rows: r.Tuples})
		}
	}
	for _, f := range v.model.Functions {
		if !fits(v.tupleCount(f.Arity)) {
			continue
		}
		table := page.Facts{Subject: v.head(f.Head, f.Arity), Head: v.headName(f.Head), IsFunction: true}
		for _, entry := range v.spellOut(f) {
			table.Rows = append(table.Rows, append(slices.Clip(entry.Arguments), entry.Value))
		}
		e.Tables = append(e.Tables, table)
	}
	if omitted > 0 {
		e.Notice = fmt.Sprintf("Left out here, as too large or infinite: %s. See the tables below.", count(omitted, "table"))
	}
	return e
}

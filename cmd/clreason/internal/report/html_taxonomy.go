package report

// A taxonomy as a page.

import (
	_ "embed"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/internal/page"
	"github.com/clreason/clreason/internal/terminal"
	"github.com/clreason/clreason/prover"
)

var (
	//go:embed html_taxonomy.tmpl
	taxonomyParts string

	taxonomyPage = page.New[*taxonomyView](htmlParts + taxonomyParts)
)

const (
	// With more classes than mostUnfolded, only the first levelsUnfolded levels of the tree are open at first.
	mostUnfolded, levelsUnfolded = 150, 2
	// mostExplained bounds the inferred links whose axioms are quoted.
	mostExplained = 2000
)

type taxonomyView struct {
	Verdict                       prover.Verdict
	Tone, Subject, Facts, Meaning string
	Hint, Flag                    string
	Errors, Warnings              []message
	Core                          []excerpt
	Empty                         []reasonView
	Tree                          page.Tree
	Inferred                      []reasonView
	// Unexplained counts the inferred links that Inferred lacks.
	Unexplained int
	Undecided   string
	Questions   []string
}

// A reasonView is a claim about a class, with the axioms that it follows from.
type reasonView struct {
	ID, Class, Claim string
	Folded           bool
	Axioms           []excerpt
}

// TaxonomyPage writes the hierarchy and its reasons as one page.
func TaxonomyPage(w io.Writer, r *result.Taxonomy, lines Sources) error {
	t, sources := taxonomy{r}, newPageSources(lines, r.Theory)
	v := &taxonomyView{
		Verdict: t.Verdict(), Tone: tone(t.Verdict()), Subject: heading(t.Files),
		Facts: t.facts(), Meaning: terminal.Clean(t.meaning()),
		Hint: t.hint(), Flag: terminal.Clean(result.PatternFlag(t.Suggestion)),
	}
	v.Errors, v.Warnings = newMessages(t.Diagnostics)
	switch f := t.Found; {
	case f == nil:
	case f.Contradiction != nil:
		v.Core = newExcerpts(f.Contradiction.Core, sources)
	default:
		for _, class := range t.emptyClasses() {
			e := f.Classes[class].Empty
			v.Empty = append(v.Empty, reasonView{
				fmt.Sprint("empty-", class), t.label(class), t.whyEmpty(class),
				e.Through != nil, newExcerpts(e.Core, sources),
			})
		}
		v.Tree = lists.Map(t.tree(), func(n *classNode) *page.Branch { return v.branch(t, n, 1, sources) })
		v.Undecided, v.Questions = t.undecided()
	}
	return taxonomyPage.Write(w, string(v.Verdict)+": "+v.Subject, v)
}

func (v *taxonomyView) branch(t taxonomy, n *classNode, level int, sources pageSources) *page.Branch {
	remarks := t.remarks(n)
	b := &page.Branch{
		Text: t.text(n), Label: "class", Remark: strings.Join(remarks, ", "),
		Folded: level >= levelsUnfolded && len(t.Found.Classes) > mostUnfolded,
	}
	if remarks != nil {
		b.Tone, b.Mark, b.Label, b.Link = "open", "∴", "inferred", v.explain(t, n, sources)
	}
	if name := t.Found.Classes[n.members[0]].Name; t.Label(n.members[0]) != name.String() {
		b.Place = terminal.Clean(name.Text())
	}
	id := fmt.Sprint("class-", n.members[0])
	if n.elsewhere {
		b.Folded, b.Children = true, page.Tree{{Label: "link", Remark: "its subclasses are shown elsewhere", Link: id}}
	} else if n.children != nil {
		b.ID = id
		b.Children = lists.Map(n.children, func(child *classNode) *page.Branch {
			return v.branch(t, child, level+1, sources)
		})
	}
	return b
}

// explain adds the reason for what is inferred about a line, and returns its ID.
func (v *taxonomyView) explain(t taxonomy, n *classNode, sources pageSources) string {
	if len(v.Inferred) == mostExplained {
		v.Unexplained++
		return ""
	}
	var claims []string
	var axioms []*clif.Axiom
	add := func(relation string, l prover.Link) {
		if l.Inferred {
			claims = append(claims, relation+" "+t.label(l.To))
			isListed := func(a *clif.Axiom) bool { return slices.Contains(axioms, a) }
			axioms = append(axioms, slices.DeleteFunc(slices.Clone(l.Axioms), isListed)...)
		}
	}
	if n.link != nil {
		add("is under", *n.link)
	}
	for _, l := range t.Found.Classes[n.members[0]].Equivalents {
		add("is equivalent to", l)
	}
	id := fmt.Sprint("inferred-", len(v.Inferred))
	claim := strings.Join(claims, " and ") + ", by " + count(len(axioms), "axiom") + "."
	v.Inferred = append(v.Inferred, reasonView{id, t.label(n.members[0]), claim, true, newExcerpts(axioms, sources)})
	return id
}

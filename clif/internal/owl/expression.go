// Package owl reads OWL 2 in four syntaxes, and translates it into sentences under the direct semantics.
//
// Each syntax is read into expressions, which are the functional-style syntax as a tree. RDF gets
// there only once all files are known, since what a triple means depends on declarations in any of them.
package owl

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/clreason/clreason/clif/internal/owl/datatype"
	"github.com/clreason/clreason/clif/internal/rdf"
	"github.com/clreason/clreason/internal/lists"
)

// An expression is a construct with its items or, if it has no name, a leaf. A number is a literal with no datatype.
type expression struct {
	name   string
	items  []*expression
	leaf   rdf.Node
	offset int32
}

// group is the name of the bare parentheses in HasKey.
const group = "("

func construct(name string, items ...*expression) *expression {
	return &expression{name: name, items: items}
}

func leaf(n rdf.Node) *expression { return &expression{leaf: n} }

// named takes an IRI, which may have one of the four usual prefixes.
func named(iri string) rdf.Node { return rdf.Node{Kind: rdf.IRI, Value: datatype.Long(iri)} }

func (e *expression) isIRI() bool { return e.name == "" && e.leaf.Kind == rdf.IRI }

func (e *expression) is(iri string) bool { return e.name == "" && e.leaf == named(iri) }

// key is the same for expressions of the same structure.
func (e *expression) key() string {
	if e.name == "" {
		return fmt.Sprintf("%d%q%s@%s", e.leaf.Kind, e.leaf.Value, e.leaf.Datatype, e.leaf.Language)
	}
	return e.name + "(" + strings.Join(lists.Map(e.items, (*expression).key), " ") + ")"
}

func (e *expression) walk(visit func(*expression)) {
	visit(e)
	for _, item := range e.items {
		item.walk(visit)
	}
}

// putInOrder sorts the items that form a set, so that the syntax of a file leaves no trace in its sentences.
func (e *expression) putInOrder() {
	for _, item := range e.items {
		item.putInOrder()
	}
	switch s := signatures[e.name]; {
	case e.name == "DisjointUnion":
		slices.SortFunc(e.items[1:], compare)
	case s.isSet:
		slices.SortFunc(e.items, compare)
	}
}

func compare(a, b *expression) int {
	return cmp.Or(
		strings.Compare(a.name, b.name), strings.Compare(a.leaf.Value, b.leaf.Value),
		strings.Compare(a.leaf.Datatype, b.leaf.Datatype), slices.CompareFunc(a.items, b.items, compare))
}

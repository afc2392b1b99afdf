// OWL/XML, whose elements are the constructs of the functional-style syntax, with a few changes of form.

package owl

import (
	"cmp"
	"context"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/clreason/clreason/clif/internal/owl/datatype"
	"github.com/clreason/clreason/clif/internal/rdf"
	"github.com/clreason/clreason/internal/source"
)

// An element is open, or has just been closed.
type element struct {
	xml.StartElement
	base   string
	text   strings.Builder
	items  []*expression
	offset int32
}

func (e *element) attribute(name string) (value string, ok bool) {
	i := slices.IndexFunc(e.Attr, func(a xml.Attr) bool { return a.Name.Local == name && a.Name.Space != "xmlns" })
	if i < 0 {
		return "", false
	}
	return e.Attr[i].Value, true
}

type xmlReader struct {
	namespace
	*Document
}

func (d *Document) readXML(ctx context.Context, file *source.File, base string) []source.Problem {
	r := xmlReader{namespace{prefixes: map[string]string{}}, d}
	open := []*element{{base: base}}
	for decoder := rdf.NewDecoder(file); r.fault == nil && ctx.Err() == nil; {
		offset, top := int32(decoder.InputOffset()), open[len(open)-1] //nolint:gosec // A file is at most source.MaxSize.
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			r.fail(offset, "bad-xml", err.Error())
		}
		switch t := token.(type) {
		case xml.StartElement:
			e := &element{StartElement: t.Copy(), base: top.base, offset: offset}
			if own, ok := e.attribute("base"); ok {
				e.base = rdf.Resolve(e.base, own)
			}
			if open = append(open, e); len(open) > maxDepth {
				r.fail(offset, "too-deep", fmt.Sprintf("this element is nested deeper than the limit of %d", maxDepth))
			}
		case xml.CharData:
			top.text.Write(t)
		case xml.EndElement:
			open = open[:len(open)-1]
			r.close(top, open[len(open)-1], len(open))
		}
	}
	return r.problems()
}

func (r *xmlReader) close(e, parent *element, depth int) {
	name, text := e.Name.Local, strings.TrimSpace(e.text.String())
	add := func(items ...*expression) { parent.items = append(parent.items, items...) }
	at := func(n rdf.Node) *expression { return &expression{leaf: n, offset: e.offset} }
	iri := func(full string) *expression { return at(rdf.Node{Kind: rdf.IRI, Value: full}) }
	value := func(attribute string) string { v, _ := e.attribute(attribute); return v }
	switch {
	case e.Name.Space != datatype.OWL:
		r.fail(e.offset, "bad-owl", fmt.Sprintf("the element %s is not in OWL's namespace", source.Show(name)))
	case name == "Literal":
		n := rdf.Node{Kind: rdf.Literal, Value: e.text.String(), Language: strings.ToLower(value("lang"))}
		if n.Datatype = cmp.Or(value("datatypeIRI"), datatype.RDF+"PlainLiteral"); n.Datatype == datatype.RDF+"PlainLiteral" {
			n.Datatype = map[bool]string{true: datatype.XSD + "string", false: datatype.RDF + "langString"}[n.Language == ""]
		}
		add(at(n))
	case name == "IRI":
		add(iri(rdf.Resolve(e.base, text)))
	case name == "AbbreviatedIRI":
		add(iri(r.expand(text, e.offset)))
	case name == "Import":
		add(&expression{name: name, items: []*expression{iri(rdf.Resolve(e.base, text))}, offset: e.offset})
	case text != "":
		r.fail(e.offset, "bad-owl", fmt.Sprintf("the element %s takes no text", source.Show(name)))
	case depth == 1:
		isAbsent := func(iri string) bool { return iri == "" }
		r.IRIs = slices.DeleteFunc([]string{value("ontologyIRI"), value("versionIRI")}, isAbsent)
		for _, item := range e.items {
			r.take(item)
		}
	case name == "Prefix":
		r.prefixes[value("name")] = value("IRI")
	case name == "AnonymousIndividual":
		add(at(rdf.Node{Kind: rdf.Blank, Value: value("nodeID")}))
	case name == "FacetRestriction":
		add(iri(value("facet")))
		add(e.items...)
	case signatures[name].sort == entitySort, name == "Variable":
		entity := &expression{name: name, items: []*expression{iri(r.entity(e))}, offset: e.offset}
		// Only these need to know of what kind it is.
		if name != "Variable" && parent.Name.Local != "Declaration" && parent.Name.Local != "HasKey" {
			entity = entity.items[0]
		}
		add(entity)
	case name == "Annotation" && depth > 2:
	case name == "BuiltInAtom":
		add(&expression{name: name, items: append([]*expression{iri(r.entity(e))}, e.items...), offset: e.offset})
	case name == "HasKey":
		add(&expression{name: name, items: keyItems(e.items), offset: e.offset})
	default:
		if n, ok := e.attribute("cardinality"); ok && n != "" && strings.Trim(n, "0123456789") == "" {
			e.items = slices.Insert(e.items, 0, at(rdf.Node{Kind: rdf.Literal, Value: n}))
		}
		add(&expression{name: name, items: e.items, offset: e.offset})
	}
}

func (r *xmlReader) entity(e *element) string {
	if short, ok := e.attribute("abbreviatedIRI"); ok {
		return r.expand(short, e.offset)
	}
	full, ok := e.attribute("IRI")
	if !ok {
		r.fail(e.offset, "bad-owl", e.Name.Local+" needs the attribute IRI or abbreviatedIRI")
	}
	return rdf.Resolve(e.base, full)
}

// keyItems puts the properties of a key into their two groups.
func keyItems(items []*expression) []*expression {
	out := []*expression{construct(group), construct(group)}
	for i, item := range items {
		place := map[bool]int{true: 1}[item.name == "DataProperty"]
		if signatures[item.name].sort == entitySort {
			item = item.items[0]
		}
		if i == 0 {
			out = append(out, item)
		} else {
			out[place].items = append(out[place].items, item)
		}
	}
	return slices.Concat(out[2:], out[:2])
}

package rdf

// This file follows the grammar in section 7 of "RDF 1.1 XML Syntax". Node elements
// and property elements take turns, and there is a function for each.

import (
	"context"
	"encoding/xml"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/internal/source"
)

// ParseXML is like [ParseTurtle], for RDF/XML.
func ParseXML(ctx context.Context, name, base string, data []byte) (*Graph, []clif.Diagnostic) {
	r := &xmlReader{builder: newBuilder(len(data)), ctx: ctx, identifiers: map[string]bool{}}
	file, diagnostics := ExamineXML(name, data, func(file *source.File) []source.Problem {
		r.decoder = NewDecoder(file)
		r.document(&element{base: base})
		if fault, ok := errors.AsType[*Error](r.err); ok {
			return append(r.problems, fault.Problem)
		}
		return r.problems
	})
	return &Graph{Triples: r.Triples, Prefixes: r.Prefixes, Source: file}, diagnostics
}

type xmlReader struct {
	builder
	ctx     context.Context
	decoder *Decoder
	// err is why there are no more tokens.
	err    error
	tokens int
	// identifiers holds the IRIs that rdf:ID has given.
	identifiers map[string]bool
}

// An element is a start tag, with what it inherits.
type element struct {
	name           string
	written        xml.Name
	offset         int
	base, language string
	// The attributes that belong to the syntax are nil if they are missing.
	id, about, nodeID, resource, datatype, parseType *string
	properties                                       []attribute
}

type attribute struct{ name, value string }

// token returns the next token and its offset, or nil if reading has stopped.
func (r *xmlReader) token() (t xml.Token, offset int) {
	if r.tokens++; r.tokens%256 == 0 && r.err == nil {
		r.err = r.ctx.Err()
	}
	if r.err != nil || r.exhausted() {
		return nil, 0
	}
	offset = r.decoder.offset()
	t, r.err = r.decoder.Token()
	return t, offset
}

// child returns the next element inside parent, or nil at its end, and the text before that.
func (r *xmlReader) child(parent *element) (e *element, text []byte) {
	for {
		switch t, offset := r.token(); t := t.(type) {
		case xml.StartElement:
			return r.element(t, offset, parent), text
		case xml.CharData:
			text = append(text, t...)
		case xml.EndElement, nil:
			return nil, text
		}
	}
}

// nextElement is like child, where no text may stand.
func (r *xmlReader) nextElement(parent *element) *element {
	start := r.decoder.offset()
	e, text := r.child(parent)
	if !blank(text) {
		r.strayText(text, start)
	}
	return e
}

func (r *xmlReader) strayText(text []byte, offset int) {
	r.invalid(r.decoder.skipSpaces(offset),
		"the text %s cannot stand here: a literal is the whole content of a property's element",
		source.Show(strings.Trim(string(text), spaces)))
}

func (r *xmlReader) invalid(offset int, format string, arguments ...any) {
	r.fail(offset, "invalid-rdf", fmt.Sprintf(format, arguments...))
}

func (r *xmlReader) element(t xml.StartElement, offset int, parent *element) *element {
	e := &element{
		name: r.name(t.Name.Space+t.Name.Local, offset).Value, written: r.decoder.written.Name,
		offset: offset, base: parent.base, language: parent.language,
	}
	if t.Name.Space == "" {
		r.invalid(offset, "the element %s has no namespace, and so no IRI: give it a prefix", showName(e.written))
	}
	for i := range t.Attr {
		r.attribute(e, &t.Attr[i], r.decoder.written.Attr[i].Name)
	}
	return e
}

func (r *xmlReader) attribute(e *element, a *xml.Attr, written xml.Name) {
	if prefix, ok := declaredPrefix(written); ok {
		r.declare(prefix, a.Value)
		return
	}
	name := a.Name.Space + a.Name.Local
	switch {
	case a.Name == xml.Name{Space: xmlNS, Local: "base"}:
		e.base = r.resolve(e, a.Value).Value
		return
	case a.Name == xml.Name{Space: xmlNS, Local: "lang"}:
		e.language = strings.ToLower(a.Value)
		return
	case strings.HasPrefix(strings.ToLower(qualified(written)), "xml"):
		return // XML reserves these names.
	case a.Name.Space == "":
		switch name {
		case "ID", "about", "resource", "parseType", "type": // as the first RDF allowed
			name = rdfNS + name
		default:
			r.invalid(e.offset, "the attribute %s has no namespace, and so no IRI: give it a prefix", showName(written))
			return
		}
	}
	switch slot := e.slot(name); {
	case slot != nil && *slot != nil:
		r.invalid(e.offset, "this element has the attribute %s twice", showName(written))
	case slot != nil:
		*slot = &a.Value
	case isSyntax(name) || name == rdfNS+"Description" || name == rdfNS+"li":
		r.invalid(e.offset, "%s cannot be an attribute", showName(written))
	default:
		e.properties = append(e.properties, attribute{r.name(name, e.offset).Value, a.Value})
	}
}

// slot returns the field for an attribute of the syntax, or nil.
func (e *element) slot(name string) **string {
	switch name {
	case rdfNS + "ID":
		return &e.id
	case rdfNS + "about":
		return &e.about
	case rdfNS + "nodeID":
		return &e.nodeID
	case rdfNS + "resource":
		return &e.resource
	case rdfNS + "datatype":
		return &e.datatype
	case rdfNS + "parseType":
		return &e.parseType
	}
	return nil
}

// isSyntax reports whether a name belongs, or once belonged, to the syntax, and so names no class or property.
func isSyntax(name string) bool {
	switch name {
	case rdfNS + "RDF", rdfNS + "aboutEach", rdfNS + "aboutEachPrefix", rdfNS + "bagID":
		return true
	}
	return new(element).slot(name) != nil
}

func count(attributes ...*string) (n int) {
	for _, a := range attributes {
		if a != nil {
			n++
		}
	}
	return n
}

func (r *xmlReader) resolve(e *element, reference string) Node {
	if r.exhausted() {
		return Node{}
	}
	return r.name(Resolve(e.base, reference), e.offset)
}

func (r *xmlReader) document(outside *element) {
	root := r.nextElement(outside)
	switch {
	case root == nil:
		return
	case root.name == "http://www.w3.org/1999/xhtmlhtml":
		r.fail(root.offset, "wrong-format", "this is a web page: download the raw file, not the page that shows it")
		return
	case root.name != rdfNS+"RDF":
		r.describe(r.subject(root), root)
	default:
		if count(root.id, root.about, root.nodeID, root.resource, root.datatype, root.parseType) > 0 {
			r.invalid(root.offset, "%s describes nothing itself: move its attributes to an element inside it",
				showName(root.written))
		} else if len(root.properties) > 0 {
			r.warnOnce(source.Problem{Offset: root.offset, Code: "ignored-attribute", Message: fmt.Sprintf(
				"the attribute %s says nothing on this element, and is skipped", source.Show(root.properties[0].name))})
		}
		for e := r.nextElement(root); e != nil; e = r.nextElement(root) {
			r.describe(r.subject(e), e)
		}
	}
	r.nextElement(outside) // The decoder checks the rest.
}

// subject returns the node that a node element describes.
func (r *xmlReader) subject(e *element) Node {
	switch {
	case isSyntax(e.name) || e.name == rdfNS+"li":
		r.invalid(e.offset, "%s cannot stand here: a class or rdf:Description must", showName(e.written))
	case count(e.resource, e.datatype, e.parseType) > 0:
		r.invalid(e.offset, "%s stands where a class does, and so cannot have rdf:resource, rdf:datatype or rdf:parseType",
			showName(e.written))
	case count(e.id, e.about, e.nodeID) > 1:
		r.invalid(e.offset, "an element may have only one of rdf:about, rdf:ID and rdf:nodeID")
	case e.about != nil:
		return r.resolve(e, *e.about)
	case e.id != nil:
		return r.identifier(e)
	case e.nodeID != nil:
		return r.labelled(e)
	}
	return r.fresh()
}

func (r *xmlReader) identifier(e *element) Node {
	node := r.resolve(e, "#"+*e.id)
	if !isName(*e.id) {
		r.invalid(e.offset, "the rdf:ID %s is not a name of XML: use rdf:about, with # before it", source.Show(*e.id))
	} else if r.identifiers[node.Value] {
		r.invalid(e.offset, "the rdf:ID %s is given twice: to say more of it, use rdf:about, with # before it",
			source.Show(*e.id))
	}
	r.identifiers[node.Value] = true
	return node
}

func (r *xmlReader) labelled(e *element) Node {
	if !isName(*e.nodeID) {
		r.invalid(e.offset, "the rdf:nodeID %s is not a name of XML: start with a letter, and use no colon or space",
			source.Show(*e.nodeID))
	}
	return Node{Kind: Blank, Value: *e.nodeID}
}

// describe reads the rest of a node element.
func (r *xmlReader) describe(subject Node, e *element) {
	if e.name != rdfNS+"Description" {
		r.add(subject, iri(rdfNS+"type"), iri(e.name), e.offset)
	}
	r.propertyAttributes(subject, e)
	r.propertyElements(subject, e)
}

func (r *xmlReader) propertyAttributes(subject Node, e *element) {
	for _, a := range e.properties {
		object := plain(a.value, e.language)
		if a.name == rdfNS+"type" {
			object = r.resolve(e, a.value)
		}
		r.add(subject, iri(a.name), object, e.offset)
	}
}

func (r *xmlReader) propertyElements(subject Node, parent *element) {
	members := 0
	for e := r.nextElement(parent); e != nil; e = r.nextElement(parent) {
		if e.name == rdfNS+"li" {
			members++
			e.name = rdfNS + "_" + strconv.Itoa(members)
		}
		first := len(r.Triples)
		r.property(subject, e)
		if e.id != nil {
			r.reify(r.identifier(e), r.Triples[first], e.offset)
		}
	}
}

// property reads the rest of a property element. The first triple that it adds is the element's own.
func (r *xmlReader) property(subject Node, e *element) {
	// refers says that the attributes give the object.
	refers := count(e.resource, e.nodeID) > 0 || len(e.properties) > 0
	switch {
	case isSyntax(e.name) || e.name == rdfNS+"Description":
		r.invalid(e.offset, "%s cannot stand here: a property must", showName(e.written))
	case e.about != nil:
		r.invalid(e.offset, "%s stands where a property does, and so cannot have rdf:about: use rdf:resource",
			showName(e.written))
	case count(e.resource, e.nodeID, e.datatype, e.parseType) > 1:
		r.invalid(e.offset, "an element may have only one of rdf:resource, rdf:nodeID, rdf:datatype and rdf:parseType")
	case refers && count(e.datatype, e.parseType) > 0:
		r.invalid(e.offset, "an element with rdf:datatype or rdf:parseType cannot have the attribute %s",
			source.Show(e.properties[0].name))
	}
	if e.parseType != nil {
		r.parsed(subject, e)
		return
	}
	start := r.decoder.offset()
	switch child, text := r.child(e); {
	case child != nil:
		if !blank(text) {
			r.strayText(text, start)
		} else if refers || e.datatype != nil {
			r.invalid(e.offset, "%s has an element for its value, and so cannot have these attributes", showName(e.written))
		}
		r.nested(subject, e, child)
	case refers:
		if !blank(text) {
			r.invalid(e.offset, "the attributes of %s give its value, and so it cannot hold text too", showName(e.written))
		}
		object := r.referent(e)
		r.add(subject, iri(e.name), object, e.offset)
		r.propertyAttributes(object, e)
	case e.datatype != nil:
		r.add(subject, iri(e.name), typed(string(text), r.resolve(e, *e.datatype).Value), e.offset)
	default:
		r.add(subject, iri(e.name), plain(string(text), e.language), e.offset)
	}
}

func (r *xmlReader) referent(e *element) Node {
	switch {
	case e.resource != nil:
		return r.resolve(e, *e.resource)
	case e.nodeID != nil:
		return r.labelled(e)
	}
	return r.fresh()
}

// nested reads the rest of a property element whose value is the node element child.
func (r *xmlReader) nested(subject Node, e, child *element) {
	for child != nil {
		object := r.subject(child)
		r.add(subject, iri(e.name), object, e.offset)
		r.describe(object, child)
		if child = r.nextElement(e); child != nil {
			r.invalid(child.offset, `this is a second value in %s: `+
				`repeat the property or, for a list, add rdf:parseType="Collection"`, showName(e.written))
		}
	}
}

// parsed reads the rest of a property element with an rdf:parseType.
func (r *xmlReader) parsed(subject Node, e *element) {
	switch *e.parseType {
	case "Resource":
		object := r.fresh()
		r.add(subject, iri(e.name), object, e.offset)
		r.propertyElements(object, e)
	case "Collection":
		list, offset := collection{&r.builder, subject, iri(e.name)}, e.offset
		for member := r.nextElement(e); member != nil; member = r.nextElement(e) {
			cell, object := list.cell(offset), r.subject(member)
			r.add(cell, iri(rdfNS+"first"), object, member.offset)
			r.describe(object, member)
			offset = member.offset
		}
		list.end(offset)
	default:
		if *e.parseType != "Literal" {
			r.warnOnce(source.Problem{Offset: e.offset, Code: "unknown-parse-type", Message: fmt.Sprintf(
				"the rdf:parseType %s is not Collection, Resource or Literal, so the content is read as a literal",
				source.Show(*e.parseType))})
		}
		r.add(subject, iri(e.name), typed(r.xmlLiteral(), rdfNS+"XMLLiteral"), e.offset)
	}
}

func (r *xmlReader) reify(statement Node, t Triple, offset int) {
	r.add(statement, iri(rdfNS+"type"), iri(rdfNS+"Statement"), offset)
	r.add(statement, iri(rdfNS+"subject"), t.Subject, offset)
	r.add(statement, iri(rdfNS+"predicate"), t.Predicate, offset)
	r.add(statement, iri(rdfNS+"object"), t.Object, offset)
}

// Package rdf reads Turtle and RDF/XML into triples, as RDF 1.1 defines them. It gives
// them no meaning, and opens neither files nor addresses.
//
// IRIs and literals keep every character that their author wrote.
package rdf

import (
	"fmt"
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/internal/diagnose"
	"github.com/clreason/clreason/internal/source"
)

// MaxDepth is the limit on the nesting of brackets in Turtle, and of elements in XML.
const MaxDepth = 2000

const (
	rdfNS = "http://www.w3.org/1999/02/22-rdf-syntax-ns#"
	xsdNS = "http://www.w3.org/2001/XMLSchema#"
)

// A Kind is a kind of node.
type Kind uint8

// The kinds of node.
const (
	IRI Kind = iota
	Blank
	Literal
)

// A Node is a subject, a predicate or an object. Equal nodes are the same.
type Node struct {
	Kind Kind
	// Value is the IRI, the lexical form, or a label that is unique within the document.
	// The label is the author's, or else # and a number.
	Value string
	// Datatype is set for every literal: to xsd:string or rdf:langString if the author gave none.
	Datatype string
	// Language is in lower case.
	Language string
}

// A Triple is one statement.
type Triple struct {
	Subject, Predicate, Object Node
	// Offset is the byte of the graph's Source.Text at which the object, or its property element, starts.
	Offset int32
}

// A Graph is the triples of one document.
type Graph struct {
	// Triples is in the order of the document, and repeats what that repeats.
	Triples []Triple
	// Prefixes maps each prefix, without its colon, to the first namespace that was declared for it.
	Prefixes map[string]string
	// Source is nil if the bytes could not be decoded.
	Source *source.File
}

// Examine decodes data, as [source.DecodeExact] does, and gives it to read. It returns
// the problems of both steps in the order of the file, which is nil if it could not be decoded.
// For XML, use [ExamineXML].
func Examine(name string, data []byte, read func(*source.File) []source.Problem) (*source.File, []clif.Diagnostic) {
	file, findings := source.ExamineExact(data, read)
	return file, diagnose.Findings(name, findings)
}

func iri(value string) Node             { return Node{Kind: IRI, Value: value} }
func typed(value, datatype string) Node { return Node{Kind: Literal, Value: value, Datatype: datatype} }

func plain(value, language string) Node {
	if language == "" {
		return typed(value, xsdNS+"string")
	}
	return Node{Kind: Literal, Value: value, Datatype: rdfNS + "langString", Language: strings.ToLower(language)}
}

// A builder collects what either reader finds.
type builder struct {
	Graph
	problems []source.Problem
	errors   int
	warned   map[string]bool
	blanks   int
	// iris holds one copy of each IRI, and room is the number of bytes left for more.
	iris map[string]string
	room int
}

func newBuilder(size int) builder {
	return builder{
		Graph:  Graph{Prefixes: map[string]string{}},
		warned: map[string]bool{}, iris: map[string]string{}, room: expansionLimit(size),
	}
}

// expansionLimit is the number of bytes that abbreviations may stand for, in a file of the given size.
func expansionLimit(size int) int { return int(min(16<<20+32*int64(size), 1<<30)) }

func (b *builder) add(subject, predicate, object Node, offset int) {
	b.Triples = append(b.Triples, Triple{subject, predicate, object, int32(offset)})
}

func (b *builder) fresh() Node {
	b.blanks++
	return Node{Kind: Blank, Value: "#" + strconv.Itoa(b.blanks)}
}

func (b *builder) declare(prefix, namespace string) {
	if _, known := b.Prefixes[prefix]; !known {
		b.Prefixes[prefix] = namespace
	}
}

// name returns the node of an IRI that was written at offset.
func (b *builder) name(value string, offset int) Node {
	if known, ok := b.iris[value]; ok {
		return iri(known)
	}
	b.iris[value] = value
	b.spend(len(value), offset)
	if !norm.NFC.IsNormalString(value) {
		b.warnOnce(source.Problem{Offset: offset, Code: "unnormalized-iri", Message: fmt.Sprintf(
			"the IRI %s is not in Unicode's normal form C, and so differs from one that looks the same: "+
				"save the file in that form",
			source.Show(value))})
	}
	return iri(value)
}

// spend counts text that is built from a prefix or a base, since a long one that is often used could fill the memory.
func (b *builder) spend(size, offset int) {
	if b.room >= 0 && b.room < size {
		b.fail(offset, "too-large", "the IRIs of this file, written out, exceed the limit of 16 MiB plus 32 times its size")
	}
	b.room = max(b.room-size, -1)
}

func (b *builder) fail(offset int, code, message string) {
	if !b.exhausted() {
		b.errors++
		b.problems = append(b.problems, source.Problem{Offset: offset, Code: code, Message: message})
	}
}

func (b *builder) warnOnce(p source.Problem) {
	if !b.warned[p.Code] {
		b.warned[p.Code], p.Warning = true, true
		b.problems = append(b.problems, p)
	}
}

// exhausted reports whether reading should stop.
func (b *builder) exhausted() bool { return b.errors > source.MaxErrors || b.room < 0 }

// A collection builds a list of RDF, as the object of a subject and a predicate.
type collection struct {
	*builder
	subject, predicate Node
}

// cell adds a cell to the list. The caller gives it its rdf:first.
func (c *collection) cell(offset int) Node {
	cell := c.fresh()
	c.add(c.subject, c.predicate, cell, offset)
	c.subject, c.predicate = cell, iri(rdfNS+"rest")
	return cell
}

func (c *collection) end(offset int) { c.add(c.subject, c.predicate, iri(rdfNS+"nil"), offset) }

package rdf

// This file turns the statements of Turtle into triples.

import (
	"context"
	"fmt"
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/antlr4-go/antlr/v4"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/internal/rdf/grammar"
	"github.com/clreason/clreason/internal/source"
)

// ParseTurtle reads Turtle or N-Triples. The name is only for positions, and base is the
// IRI of the document. The graph is never nil, but must not be used if a diagnostic is
// an error. If ctx ends first, ParseTurtle stops, and its results mean nothing.
func ParseTurtle(ctx context.Context, name, base string, data []byte) (*Graph, []clif.Diagnostic) {
	r := &turtleReader{builder: newBuilder(len(data)), ctx: ctx, base: base, namespaces: map[string]string{}}
	file, diagnostics := Examine(name, data, func(file *source.File) []source.Problem {
		r.read(file.Text)
		return r.problems
	})
	return &Graph{Triples: r.Triples, Prefixes: r.Prefixes, Source: file}, diagnostics
}

type turtleReader struct {
	builder
	ctx        context.Context
	base       string
	namespaces map[string]string
}

func (r *turtleReader) statement(s grammar.IStatementContext) {
	switch {
	case s.GetLabel() != nil:
		prefix := strings.TrimSuffix(s.GetLabel().GetText(), ":")
		r.namespaces[prefix] = r.iri(s.GetAddress()).Value
		r.declare(prefix, r.namespaces[prefix])
	case s.GetAddress() != nil:
		r.base = r.iri(s.GetAddress()).Value
	default:
		term := s.GetSubject()
		subject := r.node(term)
		if start := term.GetAtom().GetStart(); subject.Kind == Literal {
			r.fail(start, "unexpected-token", "a literal cannot be the subject of a statement")
		} else if s.GetSaid() == nil && term.GetSaid() == nil {
			r.fail(start, "unexpected-token", "a property and an object must follow this subject")
		}
		r.describe(subject, term)
		r.properties(subject, s.GetSaid())
	}
}

func (r *turtleReader) properties(subject Node, said grammar.IPropertiesContext) {
	if said == nil {
		return
	}
	for _, property := range said.GetItems() {
		predicate := r.iri(property.GetVerb())
		for _, object := range property.GetObjects() {
			r.object(subject, predicate, object)
		}
	}
}

func (r *turtleReader) object(subject, predicate Node, term grammar.ITermContext) {
	object := r.node(term)
	r.add(subject, predicate, object, term.GetAtom().GetStart())
	r.describe(object, term)
}

// describe adds the triples inside the brackets of a term, whose node is given.
func (r *turtleReader) describe(node Node, term grammar.ITermContext) {
	r.properties(node, term.GetSaid())
	members := term.GetMembers()
	if len(members) == 0 {
		return
	}
	r.object(node, iri(rdfNS+"first"), members[0])
	rest := collection{&r.builder, node, iri(rdfNS + "rest")}
	for _, member := range members[1:] {
		r.object(rest.cell(member.GetAtom().GetStart()), iri(rdfNS+"first"), member)
	}
	rest.end(term.GetStop().GetStart())
}

func (r *turtleReader) node(term grammar.ITermContext) Node {
	atom := term.GetAtom()
	switch text := atom.GetText(); atom.GetTokenType() {
	case grammar.TurtleLexerBLANK:
		return Node{Kind: Blank, Value: text[len("_:"):]}
	case grammar.TurtleLexerOPEN_BLANK:
		return r.fresh()
	case grammar.TurtleLexerOPEN_LIST:
		if len(term.GetMembers()) == 0 {
			return iri(rdfNS + "nil")
		}
		return r.fresh()
	case grammar.TurtleLexerINTEGER:
		return typed(text, xsdNS+"integer")
	case grammar.TurtleLexerDECIMAL:
		return typed(text, xsdNS+"decimal")
	case grammar.TurtleLexerDOUBLE:
		return typed(text, xsdNS+"double")
	case grammar.TurtleLexerBOOLEAN:
		return typed(text, xsdNS+"boolean")
	case grammar.TurtleLexerSTRING:
		return r.literal(term, 1)
	case grammar.TurtleLexerLONG_STRING:
		return r.literal(term, 3)
	}
	return r.iri(atom)
}

func (r *turtleReader) literal(term grammar.ITermContext, quotes int) Node {
	text := term.GetAtom().GetText()
	value := r.unescape(text[quotes:len(text)-quotes], term.GetAtom().GetStart()+quotes, true)
	switch {
	case term.GetDatatype() != nil:
		return typed(value, r.iri(term.GetDatatype()).Value)
	case term.GetLanguage() != nil:
		return plain(value, term.GetLanguage().GetText()[1:])
	}
	return plain(value, "")
}

func (r *turtleReader) iri(t antlr.Token) Node {
	text, start := t.GetText(), t.GetStart()
	switch {
	case r.exhausted():
		return Node{}
	case t.GetTokenType() == grammar.TurtleLexerA:
		return iri(rdfNS + "type")
	case t.GetTokenType() == grammar.TurtleLexerIRI:
		known := r.errors
		reference := r.unescape(text[1:len(text)-1], start+1, false)
		if i := strings.IndexFunc(reference, forbiddenInIRI); i >= 0 && r.errors == known {
			message := fmt.Sprintf("an IRI cannot hold %s: write %%%02X", source.Show(reference[i:i+1]), reference[i])
			r.fail(start, "invalid-iri", message)
		}
		return r.name(Resolve(r.base, reference), start)
	}
	prefix, local, _ := strings.Cut(text, ":")
	namespace, declared := r.namespaces[prefix]
	if !declared {
		message := fmt.Sprintf("the prefix %s is not declared: add an @prefix line above its first use",
			source.Show(prefix+":"))
		r.fail(start, "undeclared-prefix", message)
		r.namespaces[prefix] = "" // One error says it all.
	}
	return r.name(namespace+strings.ReplaceAll(local, `\`, ""), start)
}

func forbiddenInIRI(c rune) bool {
	switch c {
	case '<', '>', '"', '{', '}', '|', '^', '`', '\\':
		return true
	}
	return c <= ' '
}

// unescape returns what the inside of a string or an IRI stands for. It starts at offset.
func (r *turtleReader) unescape(text string, offset int, inString bool) string {
	if !strings.Contains(text, `\`) {
		return text
	}
	var b strings.Builder
	for rest := text; ; {
		i := strings.IndexByte(rest, '\\')
		if i < 0 {
			return b.String() + rest
		}
		b.WriteString(rest[:i])
		rest = rest[i:]
		c, length := escape(rest, inString)
		if length == 0 {
			advice := `in an IRI, a backslash must start the code of a character, such as \u00E9`
			if inString {
				advice = `this backslash starts neither an escape, such as \n, nor the code of a character, such as \u00E9: ` +
					`write \\ for a backslash`
			}
			r.fail(offset+len(text)-len(rest), "invalid-escape", advice)
			return text
		}
		b.WriteRune(c)
		rest = rest[length:]
	}
}

// escape reads the escape at the start of s. Its length is 0 if there is none.
func escape(s string, inString bool) (c rune, length int) {
	if len(s) > 1 && inString {
		if i := strings.IndexByte(`tbnrf"'\`, s[1]); i >= 0 {
			return rune("\t\b\n\r\f\"'\\"[i]), 2
		}
	}
	c, length = codePoint(s)
	// Programs in Java write a character beyond U+FFFF as its two halves in UTF-16.
	if low, more := codePoint(s[length:]); utf16.DecodeRune(c, low) != utf8.RuneError {
		return utf16.DecodeRune(c, low), length + more
	}
	if !utf8.ValidRune(c) {
		return 0, 0
	}
	return c, length
}

func codePoint(s string) (c rune, length int) {
	switch {
	case strings.HasPrefix(s, `\u`) && len(s) >= 6:
		length = 6
	case strings.HasPrefix(s, `\U`) && len(s) >= 10:
		length = 10
	default:
		return 0, 0
	}
	code, err := strconv.ParseUint(s[2:length], 16, 31)
	if err != nil {
		return 0, 0
	}
	return rune(code), length
}

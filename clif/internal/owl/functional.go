// The functional-style syntax.

package owl

import (
	"context"
	"fmt"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/clreason/clreason/clif/internal/owl/datatype"
	"github.com/clreason/clreason/clif/internal/owl/grammar"
	"github.com/clreason/clreason/clif/internal/rdf"
	"github.com/clreason/clreason/clif/internal/syntax"
	"github.com/clreason/clreason/internal/source"
)

type token struct {
	kind   int
	text   string
	offset int32
}

// A namespace turns names into IRIs. It keeps its first fault, after which the reading ends.
type namespace struct {
	base     string
	prefixes map[string]string
	fault    *source.Problem
}

func (n *namespace) fail(offset int32, code, message string) {
	if n.fault == nil {
		n.fault = &source.Problem{Offset: int(offset), Code: code, Message: message}
	}
}

func (n *namespace) problems() []source.Problem {
	if n.fault == nil {
		return nil
	}
	return []source.Problem{*n.fault}
}

func (n *namespace) expand(name string, offset int32) string {
	prefix, local, hasColon := strings.Cut(name, ":")
	if start, ok := n.prefixes[prefix]; ok && hasColon {
		return start + local
	} else if long := datatype.Long(name); long != name {
		return long
	}
	if !hasColon {
		message := fmt.Sprintf("%s is neither a keyword before a parenthesis nor a name with a prefix", source.Show(name))
		n.fail(offset, "bad-owl", message)
	}
	n.fail(offset, "undeclared-prefix", fmt.Sprintf("the prefix %s is not declared", source.Show(prefix+":")))
	return name
}

type functionalReader struct {
	namespace
	next    func() token
	current token
}

func (d *Document) readFunctional(ctx context.Context, file *source.File, base string) []source.Problem {
	input := syntax.Characters(file.Text)
	lexer := grammar.NewOWL(input)
	r := &functionalReader{namespace: namespace{base: base, prefixes: map[string]string{}}}
	r.next = func() token {
		for input.Index() < len(file.Text) && r.fault == nil && ctx.Err() == nil {
			start := input.Index()
			kind := lexer.Interpreter.Match(input, antlr.LexerDefaultMode)
			if kind != grammar.OWLSPACE && kind != grammar.OWLCOMMENT {
				return token{kind, file.Text[start:input.Index()], int32(start)} //nolint:gosec // A file is at most source.MaxSize.
			}
		}
		return token{kind: antlr.TokenEOF, offset: int32(len(file.Text))} //nolint:gosec // as above
	}
	for r.take(); r.current.text == "Prefix"; {
		r.take()
		r.expect(grammar.OWLOPEN, "(")
		prefix := r.expect(grammar.OWLWORD, "a prefix such as owl:")
		r.expect(grammar.OWLEQUALS, "=")
		r.prefixes[strings.TrimSuffix(prefix.text, ":")] = r.iri(r.expect(grammar.OWLIRI, "an IRI in angle brackets"))
		r.expect(grammar.OWLCLOSE, ")")
	}
	if r.current.text != "Ontology" {
		r.fail(r.current.offset, "bad-owl", "expected Prefix or Ontology here")
	}
	ontology := r.item(0)
	if r.expect(antlr.TokenEOF, "the end of the file"); r.fault != nil {
		return r.problems()
	}
	for i, e := range ontology.items {
		if e.isIRI() && i == len(d.IRIs) && i < 2 {
			d.IRIs = append(d.IRIs, e.leaf.Value)
		} else {
			d.take(e)
		}
	}
	return nil
}

func (r *functionalReader) take() token {
	t := r.current
	r.current = r.next()
	return t
}

func (r *functionalReader) expect(kind int, what string) token {
	if r.current.kind != kind {
		r.fail(r.current.offset, "bad-owl", "expected "+what+" here")
	}
	return r.take()
}

func (r *functionalReader) iri(t token) string {
	if t.kind == grammar.OWLIRI {
		return rdf.Resolve(r.base, strings.Trim(t.text, "<>"))
	}
	return r.expand(t.text, t.offset)
}

func (r *functionalReader) item(depth int) *expression {
	t := r.take()
	e := &expression{offset: t.offset}
	isKeyword := t.kind == grammar.OWLWORD && r.current.kind == grammar.OWLOPEN && !strings.Contains(t.text, ":")
	switch {
	case depth > maxDepth:
		r.fail(t.offset, "too-deep", fmt.Sprintf("this expression is nested deeper than the limit of %d", maxDepth))
	case t.kind == grammar.OWLOPEN:
		e.name = group
		r.items(e, depth)
	case isKeyword:
		e.name = t.text
		r.take()
		r.items(e, depth)
	case t.kind == grammar.OWLSTRING:
		e.leaf = r.literal(t)
	case t.kind == grammar.OWLWORD && strings.HasPrefix(t.text, "_:"):
		e.leaf = rdf.Node{Kind: rdf.Blank, Value: t.text[2:]}
	case t.kind == grammar.OWLWORD && strings.Trim(t.text, "0123456789") == "":
		e.leaf = rdf.Node{Kind: rdf.Literal, Value: t.text}
	case t.kind == grammar.OWLWORD, t.kind == grammar.OWLIRI:
		e.leaf = rdf.Node{Kind: rdf.IRI, Value: r.iri(t)}
	case t.text == `"`:
		r.fail(t.offset, "bad-owl", `this string is never closed, or has a \ before something other than " and \`)
	default:
		r.fail(t.offset, "bad-owl", source.Show(t.text)+" cannot stand here")
	}
	return e
}

// items leaves out annotations, except those of the ontology itself.
func (r *functionalReader) items(e *expression, depth int) {
	for r.current.kind != grammar.OWLCLOSE && r.fault == nil {
		if r.current.kind == antlr.TokenEOF {
			r.fail(e.offset, "unclosed-parenthesis", "this parenthesis is never closed")
		} else if item := r.item(depth + 1); item.name != "Annotation" || depth == 0 {
			e.items = append(e.items, item)
		}
	}
	r.take()
}

var unescape = strings.NewReplacer(`\"`, `"`, `\\`, `\`)

func (r *functionalReader) literal(t token) rdf.Node {
	n := rdf.Node{Kind: rdf.Literal, Value: unescape.Replace(t.text[1 : len(t.text)-1]), Datatype: datatype.XSD + "string"}
	switch r.current.kind {
	case grammar.OWLLANGUAGE:
		n.Datatype, n.Language = datatype.RDF+"langString", strings.ToLower(r.take().text[1:])
	case grammar.OWLCARETS:
		r.take()
		n.Datatype = r.iri(r.take())
	}
	return n
}

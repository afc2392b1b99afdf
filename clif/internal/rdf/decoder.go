package rdf

// Package encoding/xml finds the tokens. This file adds what it leaves out of XML:
// the checks on namespaces, attributes and the root, and the spaces in attributes.

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/clreason/clreason/internal/source"
)

const (
	xmlNS  = "http://www.w3.org/XML/1998/namespace"
	spaces = " \t\r\n"
)

// An Error is a fault that ends the reading of XML.
type Error struct{ source.Problem }

func (e *Error) Error() string { return e.Message }

func errorAt(offset int, code, format string, arguments ...any) *Error {
	return &Error{source.Problem{Offset: offset, Code: code, Message: fmt.Sprintf(format, arguments...)}}
}

// A Decoder reads the tokens of one XML document. It expands the entities that the
// document itself defines, within a limit, and refuses all others.
type Decoder struct {
	file *source.File
	text string
	// raw reads text from skipped on.
	raw     *xml.Decoder
	skipped int
	// inAttribute holds the entities as they read in the value of an attribute.
	inAttribute map[string]string
	open        []openElement
	// namespaces holds the declarations in force for each prefix, the innermost last.
	namespaces map[string][]string
	// written is the last start tag, with prefixes for namespaces.
	written       xml.StartElement
	rooted, typed bool
	err           error
}

type openElement struct {
	written, resolved xml.Name
	offset            int
	declared          []string
}

// NewDecoder returns a decoder of a file, which should come from [ExamineXML].
func NewDecoder(file *source.File) *Decoder {
	// The text is decoded already, so its declaration has nothing more to say.
	skipped := len(declaration().FindString(file.Text))
	return &Decoder{
		file: file, text: file.Text, skipped: skipped, raw: xml.NewDecoder(strings.NewReader(file.Text[skipped:])),
		namespaces: map[string][]string{"xml": {xmlNS}},
	}
}

// InputOffset returns the byte of the text at which the last token ended, and the next starts.
func (d *Decoder) InputOffset() int64 { return int64(d.offset()) }

func (d *Decoder) offset() int { return d.skipped + int(d.raw.InputOffset()) }

// Token is like that of [xml.Decoder].
// Its error is [io.EOF] at the end of a well-formed document, and else an [*Error].
func (d *Decoder) Token() (xml.Token, error) {
	if d.err != nil {
		return nil, d.err
	}
	var t xml.Token
	if t, d.err = d.next(); d.err != nil {
		return nil, d.err
	}
	return t, nil
}

func (d *Decoder) next() (xml.Token, error) {
	start := d.offset()
	t, err := d.raw.RawToken()
	if err != nil {
		return nil, d.explain(err, start)
	}
	switch t := t.(type) {
	case xml.StartElement:
		return d.start(t, start)
	case xml.EndElement:
		return d.end(t, start)
	case xml.CharData:
		if len(d.open) == 0 && !blank(t) {
			return nil, errorAt(d.skipSpaces(start), "invalid-xml", "text cannot stand outside the outermost element")
		}
	case xml.Directive:
		if d.rooted || d.typed || !strings.HasPrefix(d.text[start:], "<!DOCTYPE") {
			return nil, errorAt(start, "invalid-xml",
				"<! must start a comment, a CDATA section or, before the first element, one DOCTYPE")
		}
		d.typed = true
		return t, d.doctype(start, d.offset())
	}
	return t, nil
}

func blank(text []byte) bool {
	for _, c := range text {
		if c > ' ' {
			return false
		}
	}
	return true
}

func (d *Decoder) skipSpaces(offset int) int {
	return len(d.text) - len(strings.TrimLeft(d.text[offset:], spaces))
}

// explain words an error of encoding/xml in the token at start.
func (d *Decoder) explain(err error, start int) error {
	switch {
	case errors.Is(err, io.EOF) && len(d.open) > 0:
		e := d.open[len(d.open)-1]
		return errorAt(e.offset, "unclosed-element", "the file ends before this element, %s, is closed", showName(e.written))
	case errors.Is(err, io.EOF) && !d.rooted:
		return errorAt(start, "invalid-xml", "this file has no element of XML")
	case errors.Is(err, io.EOF):
		return io.EOF
	}
	syntax, ok := errors.AsType[*xml.SyntaxError](err)
	if !ok {
		return errorAt(start, "invalid-xml", "the declaration <?xml ... ?> must be the first thing in the file")
	}
	if entity, ok := strings.CutPrefix(syntax.Msg, "invalid character entity "); ok {
		offset := start + max(0, strings.LastIndexByte(d.text[start:d.offset()], '&'))
		switch {
		case !strings.HasSuffix(entity, ";"):
			return errorAt(offset, "invalid-xml", "& starts an entity in XML: write &amp; for the sign itself")
		case strings.HasPrefix(entity, "&#"):
			return errorAt(offset, "invalid-xml", "%s is not the code of a character", source.Show(entity))
		}
		return errorAt(offset, "undeclared-entity", "the entity %s is not declared in this file's DOCTYPE",
			source.Show(entity))
	}
	if strings.HasPrefix(syntax.Msg, "unexpected EOF") {
		return errorAt(start, "invalid-xml", "the file ends before this tag, comment or section is closed")
	}
	offset := max(start, d.offset()-1)
	for offset > start && d.text[offset]&0xC0 == 0x80 {
		offset--
	}
	message, quoted, found := strings.Cut(syntax.Msg, ": ")
	if found {
		message += " " + source.Show(quoted)
	} else if strings.HasPrefix(message, "invalid characters between") {
		message = "an end tag holds only a name"
	}
	return errorAt(offset, "invalid-xml", "this is not well-formed XML: %s", message)
}

func qualified(written xml.Name) string {
	if written.Space == "" {
		return written.Local
	}
	return written.Space + ":" + written.Local
}

func showName(written xml.Name) string { return source.Show(qualified(written)) }

// declaredPrefix returns the prefix that an attribute declares, if it does. The default namespace has "".
func declaredPrefix(attribute xml.Name) (prefix string, ok bool) {
	if attribute.Space == "xmlns" {
		return attribute.Local, true
	}
	return "", attribute == xml.Name{Local: "xmlns"}
}

func (d *Decoder) start(t xml.StartElement, offset int) (xml.Token, error) {
	switch {
	case len(d.open) == 0 && d.rooted:
		return nil, errorAt(offset, "invalid-xml", "a file of XML has one outermost element, and this is a second")
	case len(d.open) == MaxDepth:
		return nil, errorAt(offset, "too-deep", "elements are nested deeper than the limit of %d", MaxDepth)
	}
	d.rooted, d.written = true, d.normalize(t, offset)
	e := openElement{written: t.Name, offset: offset}
	for _, a := range d.written.Attr {
		if prefix, ok := declaredPrefix(a.Name); ok {
			d.namespaces[prefix] = append(d.namespaces[prefix], a.Value)
			e.declared = append(e.declared, prefix)
		}
	}
	var err error
	if e.resolved, err = d.resolve(t.Name, offset); err != nil {
		return nil, err
	}
	d.open = append(d.open, e)
	resolved := xml.StartElement{Name: e.resolved, Attr: make([]xml.Attr, len(d.written.Attr))}
	seen := map[xml.Name]bool{}
	for i, a := range d.written.Attr {
		if a.Name.Space != "" && a.Name.Space != "xmlns" {
			if a.Name, err = d.resolve(a.Name, offset); err != nil {
				return nil, err
			}
		}
		if seen[a.Name] {
			return nil, errorAt(offset, "invalid-xml", "this element has the attribute %s twice",
				showName(d.written.Attr[i].Name))
		}
		seen[a.Name], resolved.Attr[i] = true, a
	}
	return resolved, nil
}

// normalize turns line ends and tabs in attributes into spaces. Those that are written
// as codes, such as &#10;, must stay. So it changes the text of the tag, and reads it again.
func (d *Decoder) normalize(t xml.StartElement, offset int) xml.StartElement {
	for _, a := range t.Attr {
		if strings.ContainsAny(a.Value, "\t\n") {
			again := xml.NewDecoder(strings.NewReader(flatten(d.text[offset:d.offset()])))
			again.Entity = d.inAttribute
			token, _ := again.RawToken()
			if flat, ok := token.(xml.StartElement); ok {
				return flat
			}
		}
	}
	return t
}

func flatten(text string) string {
	return strings.Map(func(c rune) rune {
		if c == '\t' || c == '\n' {
			return ' '
		}
		return c
	}, withNewlines(text))
}

// withNewlines ends lines as XML reads them.
func withNewlines(text string) string {
	return strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
}

func (d *Decoder) namespace(prefix string) string {
	if all := d.namespaces[prefix]; len(all) > 0 {
		return all[len(all)-1]
	}
	return ""
}

func (d *Decoder) resolve(written xml.Name, offset int) (xml.Name, error) {
	namespace := d.namespace(written.Space)
	if namespace == "" && written.Space != "" {
		return written, errorAt(offset, "undeclared-prefix",
			"the prefix of %s is not declared: add an xmlns attribute for it", showName(written))
	}
	return xml.Name{Space: namespace, Local: written.Local}, nil
}

func (d *Decoder) end(t xml.EndElement, offset int) (xml.Token, error) {
	if len(d.open) == 0 {
		return nil, errorAt(offset, "invalid-xml", "this tag closes %s, which is not open", showName(t.Name))
	}
	e := d.open[len(d.open)-1]
	if e.written != t.Name {
		line, _ := d.file.Locate(e.offset)
		return nil, errorAt(offset, "unclosed-element", "this tag closes %s, but %s of line %d is still open",
			showName(t.Name), showName(e.written), line)
	}
	for _, prefix := range e.declared {
		d.namespaces[prefix] = d.namespaces[prefix][:len(d.namespaces[prefix])-1]
	}
	d.open = d.open[:len(d.open)-1]
	return xml.EndElement{Name: e.resolved}, nil
}

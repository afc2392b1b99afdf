package rdf

// This file reads the DOCTYPE of XML, for its entities. An entity is text that the
// document itself gives. What all uses of entities add is counted before any is expanded.

import (
	"iter"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/clreason/clreason/internal/lazy"
	"github.com/clreason/clreason/internal/source"
)

// maxEntityDepth is the limit on entities that are defined by other entities.
const maxEntityDepth = 40

var (
	doctypeHead = lazy.Regexp(`^<!DOCTYPE\s+[^\s\[>]+\s*(SYSTEM|PUBLIC|\[)?`)
	entityHead  = lazy.Regexp(`^<!ENTITY\s+(%\s+)?([^\s"'<>&;%]+)\s+(?:(SYSTEM|PUBLIC)|("[^"]*"|'[^']*')\s*>)`)
	// withoutEffect matches what changes nothing in the document. An ATTLIST with quotes gives a default.
	withoutEffect = lazy.Regexp(`^(?s:<!--.*?-->|<\?.*?\?>|<!(?:ELEMENT|ATTLIST)\s[^"'%>]*>|` +
		`<!NOTATION\s(?:[^"'>]|"[^"]*"|'[^']*')*>)`)
)

var predefined = [...]struct{ name, text string }{{"lt", "<"}, {"gt", ">"}, {"amp", "&"}, {"apos", "'"}, {"quot", `"`}}

type entity struct {
	offset int
	// value is as it is written, and text what it stands for, once it is expanded.
	value, text string
	expanded    bool
}

type entities struct {
	byName map[string]*entity
	// room is the number of bytes that entities may still add.
	room int
}

// doctype reads the DOCTYPE between two offsets, and hands the entities that are used to the decoder.
func (d *Decoder) doctype(start, end int) error {
	all := entities{byName: map[string]*entity{}, room: expansionLimit(len(d.text))}
	for _, p := range predefined {
		all.byName[p.name] = &entity{text: p.text, expanded: true}
	}
	head := doctypeHead().FindStringSubmatch(d.text[start:end])
	switch {
	case head == nil:
		return errorAt(start, "invalid-xml", "a name must follow DOCTYPE")
	case head[1] == "":
		return nil
	case head[1] != "[":
		return errorAt(start, "external-entity",
			"this DOCTYPE refers to another file, which is never read: declare the entities here, or delete it")
	}
	for at := d.skipSpaces(start + len(head[0])); at < end && d.text[at] != ']'; {
		length, err := all.declare(d.text[at:end], at)
		if err != nil {
			return err
		}
		at = d.skipSpaces(at + length)
	}
	d.raw.Entity, d.inAttribute = map[string]string{}, map[string]string{}
	for at, name := range references(d.text[end:]) {
		if all.byName[name] == nil {
			continue // If this is no comment, the decoder will complain.
		}
		text, err := all.use(name, end+at, 0)
		if err != nil {
			return err
		}
		if _, known := d.raw.Entity[name]; !known {
			d.raw.Entity[name], d.inAttribute[name] = text, flatten(text)
		}
	}
	return nil
}

// declare reads the declaration at the start of text, and returns its length.
func (all *entities) declare(text string, offset int) (int, error) {
	if skipped := withoutEffect().FindString(text); skipped != "" {
		return len(skipped), nil
	}
	match := entityHead().FindStringSubmatch(text)
	switch {
	case text[0] == '%':
		return 0, errorAt(offset, "unsupported-xml", "parameter entities are not supported: write the declarations out")
	case strings.HasPrefix(text, "<!ATTLIST"):
		return 0, errorAt(offset, "unsupported-xml", "defaults for attributes are not supported: write the attributes out")
	case match == nil:
		return 0, errorAt(offset, "invalid-xml",
			`this is no declaration: write <!ENTITY name "text">, and end the DOCTYPE with ]>`)
	case match[3] != "":
		return 0, errorAt(offset, "external-entity",
			"the entity %s refers to a file or an address, which is never read: put its text here", source.Show(match[2]))
	}
	// The first declaration of a name counts.
	if name, quoted := match[2], match[4]; match[1] == "" && all.byName[name] == nil {
		all.byName[name] = &entity{offset: offset, value: quoted[1 : len(quoted)-1]}
	}
	return len(match[0]), nil
}

// references yields the offset and the name of each &name; in text.
func references(text string) iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		for at := 0; ; {
			i := strings.IndexByte(text[at:], '&')
			if i < 0 {
				return
			}
			at += i + 1
			if n := strings.IndexAny(text[at:], ";& <"); n > 0 && text[at+n] == ';' && !yield(at-1, text[at:at+n]) {
				return
			}
		}
	}
}

// use returns the text of an entity that is used at offset, inside depth others.
func (all *entities) use(name string, offset, depth int) (string, error) {
	e := all.byName[name]
	switch {
	case e == nil:
		return "", errorAt(offset, "undeclared-entity", "the entity %s is not declared in this file's DOCTYPE",
			source.Show("&"+name+";"))
	case depth == maxEntityDepth:
		return "", errorAt(e.offset, "entity-limit",
			"the entity %s is defined by itself, or entities are nested deeper than the limit of %d",
			source.Show(name), maxEntityDepth)
	case !e.expanded:
		if err := all.expand(e, depth); err != nil {
			return "", err
		}
	}
	if all.room -= len(e.text); all.room < 0 {
		return "", errorAt(offset, "entity-limit",
			"the entities of this file, written out, exceed the limit of 16 MiB plus 32 times its size")
	}
	return e.text, nil
}

// expand follows XML in taking two passes: codes are replaced when an entity is declared,
// and the result is read like any text when it is used. So &#38;#38; stands for &.
func (all *entities) expand(e *entity, depth int) error {
	value, _ := replaceReferences(withNewlines(e.value), func(name string) (string, error) {
		if c, ok := character(name); ok {
			return c, nil
		}
		return "&" + name + ";", nil
	})
	if strings.Contains(value, "<") {
		return errorAt(e.offset, "unsupported-xml",
			"an entity that holds elements is not supported: write them where it is used")
	}
	text, err := replaceReferences(value, func(name string) (string, error) {
		if c, ok := character(name); ok {
			return c, nil
		}
		return all.use(name, e.offset, depth+1)
	})
	e.text, e.expanded = text, true
	return err
}

func replaceReferences(text string, replace func(name string) (string, error)) (string, error) {
	var b strings.Builder
	copied := 0
	for at, name := range references(text) {
		replacement, err := replace(name)
		if err != nil {
			return "", err
		}
		b.WriteString(text[copied:at])
		b.WriteString(replacement)
		copied = at + len(name) + len("&;")
	}
	return b.String() + text[copied:], nil
}

// character returns what a name such as #233 or #xE9 stands for.
func character(name string) (string, bool) {
	digits, isCode := strings.CutPrefix(name, "#")
	base := 10
	if hexadecimal, ok := strings.CutPrefix(digits, "x"); ok {
		digits, base = hexadecimal, 16
	}
	code, err := strconv.ParseUint(digits, base, 31)
	return string(rune(code)), isCode && err == nil && utf8.ValidRune(rune(code))
}

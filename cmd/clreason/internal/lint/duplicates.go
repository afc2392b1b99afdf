package lint

// The rules on sentences that are stated twice.

import (
	"slices"
	"strconv"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
)

// keyOf writes a sentence with each variable as the number of its binding.
func keyOf(s *sentence) string {
	var key strings.Builder
	var write func(*node)
	write = func(n *node) {
		switch {
		case n.kind == list:
			key.WriteByte('(')
			for _, item := range n.items {
				write(item)
			}
			key.WriteByte(')')
		case n.binding != nil && n.kind == marker:
			key.WriteString("@" + strconv.Itoa(n.binding.number))
		case n.binding != nil:
			key.WriteString("?" + strconv.Itoa(n.binding.number))
		default:
			if !n.isName() {
				key.WriteByte('#')
				key.WriteByte('0' + byte(n.kind))
			}
			key.WriteString(" " + strconv.Itoa(len(n.text)) + ":" + n.text)
		}
	}
	write(s.root)
	if !s.kif && strings.Contains(s.phrase.Source, ":") {
		// A name may have a prefix, which only the reader expands.
		for _, name := range namesOf(s.phrase.Sentence, nil) {
			key.WriteString(" " + name)
		}
	}
	return key.String()
}

func (p *pass) duplicate(s *sentence) {
	repeats := func(first *sentence) {
		p.report("duplicate-axiom", s.phrase.Position, "this repeats the sentence at "+p.where(first.phrase.Position)+": remove one, or change what was meant to differ")
	}
	if first := p.firsts[s.key]; first != s {
		repeats(first)
		return
	}
	// A sentence that is imported into a module means something else there.
	if slices.ContainsFunc(p.members, func(m member) bool { return m.restrictsImport }) {
		return
	}
	for _, m := range p.members {
		first := m.firsts[s.key]
		switch {
		case first == s:
			return
		case first == nil, m.kif != p.kif:
		case !m.Imported:
			repeats(first)
			return
		case p.rules.on("imported-axiom"):
			p.report("imported-axiom", s.phrase.Position, "this sentence is already imported from "+p.where(first.phrase.Position)+": it can be removed here")
			return
		}
	}
}

func namesOf(s *clif.Sentence, names []string) []string {
	for _, t := range s.Terms {
		for part := range t.Subterms() {
			if part.Kind() == term.KindName {
				names = append(names, part.Text())
			}
		}
	}
	for _, operand := range s.Operands {
		names = namesOf(operand, names)
	}
	return names
}

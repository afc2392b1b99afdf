package lint

// The rules on sentences and labels that are stated twice.

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/internal/source"
)

// keyOf writes a sentence with each variable as the number of its binding.
func keyOf(s *sentence) string {
	key := []byte{byte(s.phrase.Kind)}
	var write func(*node)
	write = func(n *node) {
		switch b := s.bindingOf[n]; {
		case n.Term == nil:
			key = append(key, '(', byte(n.Op))
		case b != nil:
			key = strconv.AppendInt(append(key, '?', byte(n.Term.Kind())), int64(b.number), 10)
		default:
			key = strconv.AppendInt(append(key, ' ', byte(n.Term.Kind())), int64(len(n.Term.Text())), 10)
			key = append(append(key, ':'), n.Term.Text()...)
		}
		for i := range n.Items {
			write(&n.Items[i])
		}
		key = append(key, ')')
	}
	write(s.root)
	return string(key)
}

var duplicateAxiom = rule{
	code: "duplicate-axiom", title: "A sentence is stated twice",
	advice:    "Remove one, or change what was meant to differ.",
	notations: notTPTP,
	sentence: func(p *pass, s *sentence) {
		if first, imported := p.original(s); first != nil && !imported {
			p.report(s.phrase.Position, "this repeats the sentence at %s: remove one, or change what was meant to differ",
				p.where(first.phrase.Position))
		}
	},
}

var importedAxiom = rule{
	code: "imported-axiom", title: "A sentence repeats one that is imported",
	advice:    "It can be removed from this file.",
	notations: notTPTP,
	sentence: func(p *pass, s *sentence) {
		if first, imported := p.original(s); imported {
			p.report(s.phrase.Position, "this sentence is already imported from %s: it can be removed here",
				p.where(first.phrase.Position))
		}
	},
}

// original returns the sentence that s repeats, or nil.
func (p *pass) original(s *sentence) (first *sentence, imported bool) {
	if first := p.firsts[s.key]; first != s {
		return first, false
	}
	// A sentence that is imported into a module means something else there.
	if slices.ContainsFunc(p.members, func(m member) bool { return m.restrictsImport }) {
		return nil, false
	}
	for _, m := range p.members {
		switch first := m.firsts[s.key]; {
		case first == s:
			return nil, false
		case first == nil, m.Notation != p.Notation, m.Imported && p.off["imported-axiom"]:
		default:
			return first, m.Imported
		}
	}
	return nil, false
}

var duplicateLabel = rule{
	code: "duplicate-label", title: "Two sentences have one label",
	advice: "Reports name a sentence by its label. Give each its own.",
	file:   (*pass).duplicateLabels,
}

// A label is an identifier, and the phrase that gives it to one sentence or more.
type label struct {
	text string
	at   clif.Position
}

// label takes note of any label that the first of the phrases gives.
func (f *file) label(phrases []*clif.Phrase) {
	switch p := phrases[0]; {
	case p.Sentence != nil && p.Name != "":
		f.labels = append(f.labels, label{p.Name, p.Position})
	case p.Kind == clif.PhraseComment && (len(p.Body) > 0 || len(phrases) > 1 && phrases[1].Sentence != nil):
		if text, identifier := source.Label(p.Name); identifier {
			f.labels = append(f.labels, label{text, p.Position})
		}
	}
}

// duplicateLabels keeps to one file, since many number their axioms from 1.
func (p *pass) duplicateLabels() {
	places := map[string][]clif.Position{}
	for _, l := range p.labels {
		places[l.text] = append(places[l.text], l.at)
	}
	for _, l := range p.labels {
		all, more := places[l.text], ""
		if len(all) < 2 || l.at != all[1] {
			continue
		}
		if len(all) > 2 {
			more = fmt.Sprintf(", and of %d later ones", len(all)-2)
		}
		p.report(l.at, "the label %s is also that of the sentence at %s%s: give each its own", source.Show(l.text),
			p.where(all[0]), more)
	}
}

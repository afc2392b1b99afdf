package lint

// This file indexes one file. The index is shared by all theories that import it.

import (
	"context"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/imports"
)

// A site is a node with the sentence that holds it.
type site struct {
	sentence *sentence
	node     *node
}

func (s site) position() clif.Position { return s.sentence.position(s.node) }

// A tally counts the uses of a name at one arity.
type tally struct {
	arity, count int
	first        site
}

type file struct {
	kif       bool
	sentences []*sentence
	// names has the tallies of each free name, in the order of first use.
	names map[string][]tally
	// variables holds every spelling that a quantifier binds.
	variables map[string]bool
	// constants holds the arguments of facts.
	constants map[string]bool
	// declared holds the arities that SUO-KIF declares.
	declared map[string]tally
	// firsts gives the first sentence with each key.
	firsts          map[string]*sentence
	titles, imports []*clif.Phrase
	// restrictsImport says that a module or restriction changes the meaning of an import.
	restrictsImport bool
}

// newFile returns nil if ctx ends first.
func newFile(ctx context.Context, source imports.Source) *file {
	f := &file{
		kif: source.Notation == imports.KIF, names: map[string][]tally{}, variables: map[string]bool{},
		constants: map[string]bool{}, declared: map[string]tally{}, firsts: map[string]*sentence{},
	}
	if f.kif || source.Notation == imports.CLIF {
		f.read(ctx, source.Text.Phrases, "")
	}
	if ctx.Err() != nil {
		return nil
	}
	return f
}

// read indexes phrases. The scope stands for the modules and restrictions around them.
func (f *file) read(ctx context.Context, phrases []*clif.Phrase, scope string) {
	for _, p := range phrases {
		if ctx.Err() != nil {
			return
		}
		inner := scope
		switch p.Kind {
		case clif.PhraseSentence:
			f.add(newSentence(p, f.kif), scope)
		case clif.PhraseTitle:
			f.titles = append(f.titles, p)
		case clif.PhraseImport:
			f.imports, f.restrictsImport = append(f.imports, p), f.restrictsImport || scope != ""
		case clif.PhraseModule:
			inner += p.Name + "\n"
		case clif.PhraseRestrict:
			inner += p.Terms[0].String() + "\n"
		}
		f.read(ctx, p.Body, inner)
	}
}

func (f *file) add(s *sentence, scope string) {
	f.sentences = append(f.sentences, s)
	if s.key = scope + keyOf(s); f.firsts[s.key] == nil {
		f.firsts[s.key] = s
	}
	for _, b := range s.bindings {
		f.variables[b.name.text] = true
	}
	for _, u := range s.uses {
		if !u.isName() {
			continue
		}
		f.names[u.text] = merge(f.names[u.text], tally{u.arity, 1, site{s, u.node}})
		if u.arity == notApplied && s.isFact() {
			f.constants[u.text] = true
		}
	}
	if name, arity, ok := declaration(s); ok && f.declared[name].arity != anyArity {
		f.declared[name] = tally{arity: arity, first: site{s, s.root}}
	}
}

func merge(tallies []tally, t tally) []tally {
	for i := range tallies {
		if tallies[i].arity == t.arity {
			tallies[i].count += t.count
			return tallies
		}
	}
	return append(tallies, t)
}

package lint

// This file indexes one file. The index is shared by all theories that import it.

import (
	"cmp"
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
	// relation and function are the first uses of each kind. Their sentence is nil if there is none.
	relation, function site
}

type file struct {
	kif       bool
	position  func(offset int32) clif.Position
	outlines  map[*clif.Phrase]node
	sentences []*sentence
	// names has the tallies of each free name, in the order of first use.
	names map[string][]tally
	// constants holds the arguments of facts.
	constants map[string]bool
	// declared holds the arities that SUO-KIF declares.
	declared map[string]tally
	// firsts gives the first sentence with each key.
	firsts          map[string]*sentence
	titles, imports []*clif.Phrase
	// labels holds the identifiers that comments and annotations give, in order.
	labels []label
	// restrictsImport says that a module or restriction changes the meaning of an import.
	restrictsImport bool
}

// newFile returns nil if ctx ends first.
func newFile(ctx context.Context, source imports.Source) *file {
	f := &file{
		kif: source.Notation == imports.KIF, position: source.Position, outlines: source.Outlines,
		names:     map[string][]tally{},
		constants: map[string]bool{}, declared: map[string]tally{}, firsts: map[string]*sentence{},
	}
	f.read(ctx, source.Text.Phrases, "")
	if ctx.Err() != nil {
		return nil
	}
	return f
}

// read indexes phrases. The scope stands for the modules and restrictions around them.
func (f *file) read(ctx context.Context, phrases []*clif.Phrase, scope string) {
	for i, p := range phrases {
		if ctx.Err() != nil {
			return
		}
		f.label(phrases[i:])
		inner := scope
		switch p.Kind {
		case clif.PhraseSentence, clif.PhraseGoal:
			f.add(newSentence(f, p, f.outlines[p]), scope)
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
	for _, u := range s.uses {
		if !isName(u.node) {
			continue
		}
		name, t := u.Term.Text(), tally{arity: u.arity, count: 1, first: site{s, u.node}}
		switch {
		case u.relation:
			t.relation = t.first
		case u.arity != notApplied:
			t.function = t.first
		case s.isFact():
			f.constants[name] = true
		}
		f.names[name] = merge(f.names[name], t)
	}
	if name, arity, ok := declaredArity(s); ok && f.declared[name].arity != anyArity {
		f.declared[name] = tally{arity: arity, first: site{s, s.root}}
	}
}

func merge(tallies []tally, t tally) []tally {
	for i := range tallies {
		if known := &tallies[i]; known.arity == t.arity {
			known.count += t.count
			known.relation, known.function = cmp.Or(known.relation, t.relation), cmp.Or(known.function, t.function)
			return tallies
		}
	}
	return append(tallies, t)
}

package lsp

// This file finds the files that share a name. Two files do if both have it and some theory has both. So the
// importers of a file matter as much as its imports, and they can only be found by reading the workspace.

import (
	"bytes"
	"context"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"
	"unicode/utf8"

	"go.lsp.dev/protocol"

	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/clif/term"
)

// mostEntries bounds the walk through a workspace, which may be a whole home folder.
const mostEntries = 100_000

// folders returns those of the workspace, and the document's own if it is in none of them.
func (v view) folders() []string {
	folders := v.server.client.folders
	if !within(folders, v.text.identity) {
		return append(slices.Clip(folders), filepath.Dir(v.text.identity))
	}
	return folders
}

func within(folders []string, path string) bool {
	return slices.ContainsFunc(folders, func(folder string) bool {
		way, err := filepath.Rel(folder, path)
		return err == nil && filepath.IsLocal(way)
	})
}

// isKin reports whether a file's name shows that it could be in one theory or program with the document.
func (v view) isKin(path string) bool {
	if v.program != nil {
		return programLanguage(path) == v.program
	}
	return slices.ContainsFunc(languages, func(l language) bool { return l.notation.Claims(path) })
}

// candidates returns the open files and those in the folders that are kin to the document, each once.
func (v view) candidates(ctx context.Context, s *snapshot) ([]*text, error) {
	var texts []*text
	seen, entries := map[string]bool{v.text.identity: true}, 0
	add := func(path string) {
		if !v.isKin(path) {
			return
		}
		if t, err := s.text(path); err == nil && !seen[t.identity] {
			seen[t.identity], texts = true, append(texts, t)
		}
	}
	for _, t := range s.unsaved {
		add(t.path)
	}
	for _, folder := range v.folders() {
		err := filepath.WalkDir(folder, func(path string, entry fs.DirEntry, err error) error {
			switch entries++; {
			case entries > mostEntries:
				return refusal("%s has too many files to search: open a smaller folder as the workspace", folder)
			case err != nil,
				entry.IsDir() && path != folder && (strings.HasPrefix(entry.Name(), ".") || entry.Name() == "node_modules"):
				return fs.SkipDir
			case !entry.IsDir():
				add(path)
			}
			return ctx.Err()
		})
		if err != nil {
			return nil, err
		}
	}
	return texts, nil
}

// mayMention reports whether a text may have a name. It looks for the last plain word in the name,
// which only an escape, a prefix or another encoding can hide.
func mayMention(t *text, name string) bool {
	last := name[len(strings.TrimRightFunc(name, func(r rune) bool { return r < utf8.RuneSelf && isWordRune(r) })):]
	return !t.isUTF8() ||
		slices.ContainsFunc([]string{last, `\u`, `\U`, "cl:prefix", "cl-prefix"}, func(sign string) bool {
			return bytes.Contains(t.data, []byte(sign))
		})
}

// A relative is a theory or a program that shares a name with the document.
type relative struct {
	*analysis
	*closure
}

// relatives starts from own, which has the name. Of the other files it reads those for which isWanted holds,
// and returns those that are not related as others.
func (v view) relatives(
	ctx context.Context,
	own relative,
	name *term.Term,
	isWanted func(*text) bool,
) (found, others []relative, _ error) {
	texts, err := v.candidates(ctx, own.snapshot)
	if err != nil {
		return nil, nil, err
	}
	for _, t := range texts {
		if !isWanted(t) {
			continue
		}
		a := own.snapshot.analyse(t)
		c, err := a.read(ctx)
		if err != nil {
			return nil, nil, err
		}
		others = append(others, relative{a, c})
	}
	// shared holds the files that have the name. SUO-KIF has no imports, so there the folder stands for the theory.
	shared, has := map[string]bool{}, map[string]bool{}
	keys := func(f *file) []string {
		if f.source != nil && f.source.Notation == imports.KIF {
			return []string{f.identity, filepath.Dir(f.identity)}
		}
		return []string{f.identity}
	}
	found = []relative{own}
	for done := 0; done < len(found); {
		for _, r := range found[done:] {
			for _, f := range r.files {
				if _, known := has[f.identity]; !known {
					has[f.identity] = f.has(name)
				}
				for _, key := range keys(f) {
					shared[key] = shared[key] || has[f.identity]
				}
			}
		}
		done = len(found)
		others = slices.DeleteFunc(others, func(r relative) bool {
			isRelated := slices.ContainsFunc(r.files, func(f *file) bool {
				return slices.ContainsFunc(keys(f), func(key string) bool { return shared[key] })
			})
			if isRelated {
				found = append(found, r)
			}
			return isRelated
		})
	}
	return found, others, nil
}

func (f *file) has(name *term.Term) bool {
	return mayMention(f.text, name.Text()) &&
		slices.ContainsFunc(f.index().occurrences, func(o occurrence) bool { return o.term == name })
}

// filesOf returns each file once.
func filesOf(relatives []relative) (files []*file) {
	seen := map[string]bool{}
	for _, r := range relatives {
		for _, f := range r.files {
			if !seen[f.identity] {
				seen[f.identity], files = true, append(files, f)
			}
		}
	}
	return files
}

// afresh reads the document in a snapshot of its own, so that what a search reads is up to date, and is not kept.
func (v view) afresh(ctx context.Context, p protocol.Position) (relative, *occurrence, error) {
	a := v.latest.with(v.text).analyse(v.text)
	c, o, err := a.occurrenceAt(ctx, p)
	return relative{a, c}, o, err
}

func (v view) references(ctx context.Context, p *protocol.ReferenceParams) (locations []protocol.Location, err error) {
	own, o, err := v.afresh(ctx, p.Position)
	if o == nil {
		return nil, err
	}
	relatives := []relative{own}
	if !o.isLocal() {
		relatives, _, err = v.relatives(ctx, own, o.term, func(t *text) bool { return mayMention(t, o.term.Text()) })
		if err != nil {
			return nil, err
		}
	}
	for _, other := range occurrencesOf(*o, filesOf(relatives)...) {
		if p.Context.IncludeDeclaration || !other.isDefinition() && other.role != asBinding {
			locations = append(locations, other.location())
		}
	}
	return locations, nil
}

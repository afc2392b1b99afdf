package imports

// This file finds what each import refers to. All files are read before any
// import is looked up by title, so the order of imports does not matter.

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/internal/source"
)

// A unit is what can be imported: a titled text of a file, or, with no title, the whole file.
type unit struct {
	file  *file
	title *clif.Phrase
}

// A closure is the files of one theory.
type closure struct {
	loader     *Loader
	files      []*file
	byIdentity map[string]*file
	byTitle    map[string][]unit
	targets    map[*clif.Phrase]unit
	// deferred holds the titled texts that are asserted only where they are imported.
	deferred map[*clif.Phrase]bool
	// firstIRI holds, for a file with no IRI among its titles, the first by which it was imported.
	firstIRI    map[*file]string
	diagnostics []clif.Diagnostic
	// asking says that the sentences of the first file are not axioms, but goals.
	asking bool
	goals  []Goal
	// problem is nil if no file is in TPTP.
	problem *problem
	// catalogs holds, by folder, where its catalog says that ontologies are.
	catalogs map[string]map[string]place
}

func newClosure(l *Loader) *closure {
	return &closure{
		loader: l, byIdentity: map[string]*file{}, byTitle: map[string][]unit{},
		targets: map[*clif.Phrase]unit{}, deferred: map[*clif.Phrase]bool{}, firstIRI: map[*file]string{},
		catalogs: map[string]map[string]place{},
	}
}

// gather reads the files at paths and the loader's Axioms, which it returns, and all that they import.
func (c *closure) gather(ctx context.Context, paths []string) (roots []*file) {
	for i, path := range slices.Concat(paths, c.loader.Axioms) {
		notation := c.loader.NotationOf(path)
		if i >= len(paths) {
			notation = cmp.Or(notationShown(path), notation)
		}
		f := c.add(ctx, path, notation)
		if f == nil {
			return nil
		}
		roots = append(roots, f)
	}
	for i := 0; i < len(c.files); i++ {
		importer := c.files[i]
		c.include(ctx, importer)
		for _, r := range importer.imports {
			if ctx.Err() != nil {
				return nil
			}
			path, notation, ok := c.find(ctx, importer, r.phrase.Name)
			if !ok {
				continue
			}
			if _, rest, _ := strings.Cut(r.phrase.Name, "://"); strings.Contains(rest, "//") {
				c.report(clif.Diagnostic{
					Position: r.phrase.Position, Severity: clif.Warning, Code: "doubled-slash",
					Message: "the path of this import has a doubled slash, which is read as one; other tools may not find it",
				})
			}
			// A file that imports one of its own titles means that text, not all of itself.
			switch f := c.add(ctx, path, notation); {
			case f == nil:
				return nil
			case f != importer || len(c.ownTitles(importer, r.phrase.Name)) == 0:
				c.targets[r.phrase] = unit{file: f}
				c.checkHost(r.phrase, path, f)
			}
		}
	}
	for _, f := range c.files {
		for _, r := range f.imports {
			if _, found := c.targets[r.phrase]; !found && ctx.Err() == nil {
				c.findTitle(f, r.phrase)
			}
		}
		c.deferTitles(f)
	}
	c.checkSelections(ctx)
	c.warnOfSlips()
	c.warnOfUnreadFiles()
	return roots
}

// add returns nil if ctx ends.
func (c *closure) add(ctx context.Context, path string, notation Notation) *file {
	f := c.loader.open(ctx, path, notation)
	if f == nil {
		return nil
	}
	if known := c.byIdentity[f.identity]; known != nil {
		return known
	}
	c.byIdentity[f.identity], c.files = f, append(c.files, f)
	c.diagnostics = append(c.diagnostics, f.diagnostics...)
	for _, title := range f.titles {
		c.byTitle[title.Name] = append(c.byTitle[title.Name], unit{f, title})
	}
	return f
}

func (c *closure) ownTitles(f *file, name string) []unit {
	return slices.DeleteFunc(slices.Clone(c.byTitle[name]), func(u unit) bool { return u.file != f })
}

func (c *closure) findTitle(importer *file, p *clif.Phrase) {
	units := c.ownTitles(importer, p.Name)
	if len(units) == 0 {
		units = c.byTitle[p.Name]
	}
	switch len(units) {
	case 0:
		message := fmt.Sprintf("cannot find the import %q", p.Name)
		if importer.owl != nil {
			message += "; imports are never fetched, so put its file in this folder, " +
				"list it in " + catalogName + ", or use --import-map"
		} else if len(c.diagnostics) < source.MaxErrors {
			message += c.suggest(importer, p.Name)
		}
		c.fail(p.Position, "missing-import", message)
	case 1:
		c.targets[p] = units[0]
	default:
		c.fail(p.Position, "ambiguous-import", fmt.Sprintf(
			"the import %q is the title of more than one text: at %s and at %s",
			p.Name, units[0].title.Position, units[1].title.Position))
	}
}

// deferTitles marks the titled texts of f that another of its texts imports.
// Texts that lead to each other, and that nothing else leads to, are not marked:
// they form a source component of the graph, and none would be asserted. A text
// leads to those that it imports, and to the unmarked ones that it holds.
func (c *closure) deferTitles(f *file) {
	next, previous := map[*clif.Phrase][]*clif.Phrase{}, map[*clif.Phrase][]*clif.Phrase{}
	link := func(from, to *clif.Phrase) {
		next[from], previous[to] = append(next[from], to), append(previous[to], from)
	}
	for _, r := range f.imports {
		if target := c.targets[r.phrase]; target.file == f && target.title != nil {
			link(r.holder, target.title)
			c.deferred[target.title] = true
		}
	}
	if len(next) == 0 {
		return
	}
	// A text that loses its mark gains an edge, which can make a larger source component.
	unmarked := slices.DeleteFunc(slices.Clone(f.titles), func(p *clif.Phrase) bool { return c.deferred[p] })
	for {
		for _, title := range unmarked {
			delete(c.deferred, title)
			link(f.holders[title], title)
		}
		sources := inSourceComponents(append([]*clif.Phrase{nil}, f.titles...), next, previous)
		if unmarked = slices.DeleteFunc(sources, func(p *clif.Phrase) bool { return !c.deferred[p] }); len(unmarked) == 0 {
			return
		}
	}
}

// inSourceComponents returns the texts in the components that no edge enters. As
// in Kosaraju's algorithm: of the texts not yet reached, the one that a depth-first
// search finishes last lies in such a component.
func inSourceComponents(texts []*clif.Phrase, next, previous map[*clif.Phrase][]*clif.Phrase) (sources []*clif.Phrase) {
	var finished []*clif.Phrase
	seen := map[*clif.Phrase]bool{}
	for _, text := range texts {
		search(text, next, seen, func(p *clif.Phrase) { finished = append(finished, p) })
	}
	reached, listed := map[*clif.Phrase]bool{}, map[*clif.Phrase]bool{}
	for _, text := range slices.Backward(finished) {
		if !reached[text] {
			search(text, previous, listed, func(p *clif.Phrase) { sources = append(sources, p) })
			search(text, next, reached, func(*clif.Phrase) {})
		}
	}
	return sources
}

// search calls finish on the unseen texts that p leads to, in post-order.
func search(
	p *clif.Phrase, edges map[*clif.Phrase][]*clif.Phrase, seen map[*clif.Phrase]bool, finish func(*clif.Phrase),
) {
	if seen[p] {
		return
	}
	seen[p] = true
	for _, next := range edges[p] {
		search(next, edges, seen, finish)
	}
	finish(p)
}

func (c *closure) fail(at clif.Position, code, message string) {
	c.report(clif.Diagnostic{Position: at, Severity: clif.Error, Code: code, Message: message})
}

// report adds a diagnostic, with its source line.
func (c *closure) report(d clif.Diagnostic) {
	if i := slices.IndexFunc(c.files, func(f *file) bool { return f.text.File == d.Position.File }); i >= 0 {
		d.Source = c.files[i].line(d.Position.Line)
	}
	c.diagnostics = append(c.diagnostics, d)
}

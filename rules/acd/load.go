package acd

// A program can be in several files. An operator is AC in all of them, and a guard can call the
// rules of any. So every file is opened, and its directives obeyed, before any rule is read.

import (
	"path/filepath"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/source"
	"github.com/clreason/clreason/rules/internal/notation"
)

type loader struct {
	*Program
	// files lists those found so far, and byPath has them by their real paths.
	files  []*file
	byPath map[string]*file
	// incomplete says that a file could not be read, so any rule may exist.
	incomplete bool
	// contents reads an included file.
	contents func(path string) ([]byte, error)
}

type file struct {
	name string
	src  []byte
	// reader is nil if src is not text.
	reader *reader
	// rules is nil once they have been added to the program.
	rules       func() []notation.ACDRule
	includes    []include
	diagnostics []clif.Diagnostic
}

type include struct {
	offset int
	file   *file
}

// load gives p the rules of its file, whose text is src, and of those that it includes.
func load(p *Program, src []byte, contents func(string) ([]byte, error)) (_ []*file, diagnostics []clif.Diagnostic) {
	top := &file{name: p.file, src: src}
	l := &loader{
		Program: p, files: []*file{top}, byPath: map[string]*file{source.RealPath(p.file): top}, contents: contents,
	}
	l.open(0)
	for _, f := range l.files {
		diagnostics = append(diagnostics, f.diagnostics...)
	}
	return l.files, diagnostics
}

// open opens the files from the given one on, and reads the rules while all can still take errors.
func (l *loader) open(next int) {
	if next == len(l.files) {
		l.addRules(l.files[0])
		l.checkCalls()
		return
	}
	f := l.files[next]
	f.diagnostics = notation.Read(f.name, f.src, func(d *notation.Document) {
		f.reader = &reader{Document: d, ac: l.ac}
		f.rules = d.ACDProgram(l.ac, func(n *notation.Node) {
			if n.Is("include", 1) {
				l.include(f, n)
			} else {
				f.reader.declare(n)
			}
		})
		l.open(next + 1)
	})
	if f.reader == nil {
		l.incomplete = true
		l.open(next + 1)
	}
}

func (l *loader) include(from *file, directive *notation.Node) {
	n := bare(directive.Args[0])
	if !isAtom(n) && (n.Symbol == nil || n.Symbol.Kind() != term.KindString || n.Applied) {
		l.incomplete = true
		from.reader.Errorf(n.Offset, "bad-directive", "the name of a file goes in quotes, as in :- include('logic.acd')")
		return
	}
	path := locate(filepath.Dir(from.name), n.Symbol.Text())
	f := l.byPath[source.RealPath(path)]
	if f == nil {
		src, err := source.ReadIncluded(path, l.contents)
		if err != nil {
			l.incomplete = true
			from.reader.Errorf(n.At, "missing-include", "cannot include %s: %v", source.Show(n.Symbol.Text()), err)
			return
		}
		f = &file{name: path, src: src}
		l.files, l.byPath[source.RealPath(path)] = append(l.files, f), f
	}
	from.includes = append(from.includes, include{directive.Offset, f})
}

// addRules adds the rules of f in written order, with those of an included file where it is first named.
func (l *loader) addRules(f *file) {
	if f.rules == nil {
		return
	}
	rules, includes := f.rules(), f.includes
	f.rules = nil
	for _, written := range rules {
		for ; len(includes) > 0 && includes[0].offset < written.Offset; includes = includes[1:] {
			l.addRules(includes[0].file)
		}
		l.rules, l.places = append(l.rules, f.reader.rule(written)), append(l.places, f.reader.Position(written.Offset))
	}
	for _, i := range includes {
		l.addRules(i.file)
	}
}

func (l *loader) checkCalls() {
	if l.incomplete {
		return
	}
	defined := map[functor]bool{}
	for _, r := range l.rules {
		defined[functorOf(r.Head)] = true
	}
	for _, f := range l.files {
		f.reader.checkCalls(defined)
	}
}

// locate returns the path of an included file, whose extension may be left out.
func locate(dir, name string) string {
	path := filepath.FromSlash(name)
	if !filepath.IsAbs(path) {
		path = filepath.Join(dir, path)
	}
	if !source.IsFile(path) && source.IsFile(path+".acd") {
		return path + ".acd"
	}
	return path
}

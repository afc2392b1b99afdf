package syntax

// A loader reads the statements of a program. An included file is read in place, and only once.

import (
	"os"
	"path/filepath"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/lazy"
	"github.com/clreason/clreason/internal/source"
	"github.com/clreason/clreason/rules/internal/notation"
	"github.com/clreason/clreason/rules/internal/program"
)

type loader struct {
	program *program.Program
	// places has an entry for each clause.
	places  []places
	sources Sources
	// files lists the names in the order of reading, and seen holds their real paths.
	files []string
	seen  map[string]bool
	// factsOnly says that this is a proximity file.
	factsOnly bool
	// alone says that no other file may be read.
	alone bool
	// stated says where each pair of close symbols was first given.
	stated map[[2]string]clif.Position
	// incomplete says that a file could not be read, so any strategy may be defined.
	incomplete  bool
	diagnostics []clif.Diagnostic
	// contents reads an included file. outlines is nil unless they are wanted.
	contents func(path string) ([]byte, error)
	outlines map[string][]clif.Node
}

func newLoader(s Sources) *loader {
	return &loader{
		program: new(program.Program), sources: s, seen: map[string]bool{}, stated: map[[2]string]clif.Position{},
		contents: os.ReadFile,
	}
}

func (l *loader) read(file string, src []byte) {
	l.files, l.seen[source.RealPath(file)] = append(l.files, file), true
	diagnostics := notation.Read(file, src, func(d *notation.Document) {
		l.sources[file] = d.File()
		for s := range d.Statements() {
			r, head := newReader(d), s.GetHead()
			switch {
			case head == nil:
				l.directive(r, file, r.tree(s.GetDirective()))
			case head.GetArrow() == nil && head.GetDefinition() == nil:
				l.fact(r, r.tree(head.GetLeft()), s.GetConditions() != nil)
			case l.factsOnly:
				r.fail(r.Offset(head.GetStart()), "bad-proximity",
					"a proximity file holds only facts such as proximity(a, b, 0.6), and no rules")
			default:
				if c := r.clause(s); !r.failed {
					l.program.Clauses, l.places = append(l.program.Clauses, c), append(l.places, r.places)
				}
			}
		}
		if l.outlines != nil {
			l.outlines[file] = d.Outlines(isVariable, isBuiltIn)
		}
	})
	l.incomplete = l.incomplete || l.sources[file] == nil
	l.diagnostics = append(l.diagnostics, diagnostics...)
}

func (l *loader) directive(r *reader, file string, n *notation.Node) {
	if n == nil {
		return
	}
	var name *term.Term
	if n.Is("include", 1) && len(n.Args[0].Args) == 0 {
		name = n.Args[0].Symbol
	}
	if name == nil || name.Kind() != term.KindName && name.Kind() != term.KindString {
		l.incomplete = l.incomplete || n.Is("include", 1)
		r.fail(n.Offset, "bad-directive", "the only directive is :- include('file'), with the name in quotes")
		return
	}
	if l.alone {
		r.fail(n.Offset, "bad-directive", "no file can be included here")
		return
	}
	path := locate(filepath.Dir(file), name.Text())
	if l.seen[source.RealPath(path)] {
		return
	}
	src, err := source.ReadIncluded(path, l.contents)
	if err != nil {
		l.incomplete = true
		r.fail(n.Args[0].At, "missing-include", "cannot include %s: %v", source.Show(name.Text()), err)
		return
	}
	l.read(path, src)
}

// windowsPath makes slashes of backslashes, also of those that were taken for escapes, as in 'lib\rules'.
var windowsPath = strings.NewReplacer(`\`, "/", "\n", "/n", "\r", "/r", "\t", "/t")

// locate returns the file that an include names, or else the path where it is missing.
func locate(dir, name string) (path string) {
	for _, spelt := range []string{name, windowsPath.Replace(name)} {
		if path = filepath.FromSlash(spelt); !filepath.IsAbs(path) {
			path = filepath.Join(dir, path)
		}
		for _, extension := range []string{"", ".rho", ".RHO"} {
			if source.IsFile(path + extension) {
				return path + extension
			}
		}
	}
	return path
}

var lineStart = lazy.Regexp(`(?m)(?:^|\.\s)\s*'?([\pL\pN_-]+)`)

// lineStarts returns the names that a clause with a syntax error may have been meant to define.
func (s Sources) lineStarts() map[string]bool {
	names := map[string]bool{}
	for _, file := range s {
		for _, match := range lineStart().FindAllStringSubmatch(file.Text, -1) {
			names[match[1]] = true
		}
	}
	return names
}

// Package imports turns CLIF, SUO-KIF and TPTP files into a theory: it follows their
// imports, and spells out modules, restrictions, sorts and other abbreviations.
// It reads only local files, and never fetches anything.
package imports

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"sync"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/internal/ladr"
	"github.com/clreason/clreason/clif/internal/owl"
	"github.com/clreason/clreason/clif/internal/slips"
	"github.com/clreason/clreason/clif/internal/tptp"
	"github.com/clreason/clreason/internal/supervise"
)

// A Mapping says that an import whose name starts with Prefix is the file at the
// rest of that name under Dir.
type Mapping struct{ Prefix, Dir string }

// A Loader loads theories. It parses each file once, and does not notice later
// changes to it. The zero value is ready for use, and is safe for concurrent use
// as long as its fields stay as they are.
type Loader struct {
	// ImportMap is tried before any other place, longest prefix first.
	ImportMap []Mapping
	// SingleUniverse puts every name in the domain of discourse.
	SingleUniverse bool
	// Arithmetic gives numbers their usual meaning: see [clif.Theory.Arithmetic]. In CLIF, -1 and 2.5 are then numerals.
	Arithmetic bool
	// UniqueNames makes different names denote different things: see [clif.Theory.UniqueNames].
	UniqueNames bool
	// From is the notation of the files that are given to Load. If it is empty, and
	// for imported files, a name that ends in .kif or .tq means KIF, one that ends in
	// .p, .ax or .tptp means TPTP, .in or .p9 LADR, .csv or .tsv CSV, and any other CLIF.
	// What TPTP includes is TPTP. CSV does not apply to a file whose name shows another notation.
	From Notation
	// Axioms are files that every theory has besides those given to Load. Their
	// names show their notations, and only where one does not is that From.
	Axioms []string
	// AnnotationAxioms are annotation properties of OWL, by IRI or label, whose values are read as axioms in CLIF or TPTP.
	AnnotationAxioms []string
	// Tables say how to read files of CSV. Where several apply to a file, one that names it wins, and otherwise the last.
	Tables []Table
	// NoSortGuards leaves the sentences of SUO-KIF as they are written, whatever
	// sorts are declared.
	NoSortGuards bool
	// KeepOutlines makes [Loader.Sources] give the outline of each phrase, at a cost in memory.
	KeepOutlines bool
	// Stdin is what the path "-" reads. If it is nil, that is os.Stdin.
	Stdin io.Reader

	mutex sync.Mutex
	files map[request]*file
	// streams holds what a pipe gave, until it is parsed: a pipe cannot be read again.
	streams map[string]*stream
	// listings holds the files under each folder that was searched for a suggestion.
	listings map[string][]string
	// ontologies is by the first axiom that OWL implies in a theory.
	ontologies map[*clif.Axiom]background
	// source and earlier are nil unless the loader comes from [Loader.Revise]. They never change.
	source  func(path string) ([]byte, error)
	earlier map[request]*file
}

// A request is a file to be read in one notation.
type request struct {
	path     string
	notation Notation
}

// stdinName is the file name in the positions of what was read from Stdin.
const stdinName = "<stdin>"

// A file is a parsed file. Its fields, but for waiting, are set before ready is closed, and never change.
type file struct {
	ready chan struct{}
	// waiting counts the calls that want the file, under the Loader's mutex, and stop ends its reading.
	waiting int
	stop    context.CancelFunc
	// path is as the user or the importer spelt it, and identity is the same for all spellings.
	path, identity string
	notation       Notation
	// reader is nil if the file could not be read.
	reader *reader
	text   *clif.Text
	// line returns a line of the file by its number, and position the place of an offset.
	line     func(int) string
	position func(int32) clif.Position
	// needs are the files that a .tq file names.
	needs []*clif.Phrase
	// slips is nil if the file could not be read.
	slips *slips.File
	// question says that the file is a goal or a query, and open that it is a query.
	question, open bool
	// arithmetic is that of the Loader.
	arithmetic bool
	// tables are those of the Loader.
	tables []Table
	// outlines is nil unless the loader keeps them.
	outlines    map[*clif.Phrase]clif.Node
	diagnostics []clif.Diagnostic
	titles      []*clif.Phrase
	// holders gives the innermost titled text around each titled text, or nil.
	holders map[*clif.Phrase]*clif.Phrase
	imports []reference
	// tptp and ladr are nil in any other notation.
	tptp *tptp.Text
	ladr *ladr.Text
	// owl is nil in any other notation.
	owl *owl.Document
	// formulas shows those of TPTP as phrases. It is nil unless the loader keeps outlines.
	formulas *clif.Text
	// data is what a revised loader has parsed. same is the earlier file that it took instead, or nil.
	data []byte
	same *file
}

// A reference is an import, and the innermost titled text that holds it, or nil.
type reference struct{ phrase, holder *clif.Phrase }

// Load returns the theory that the files assert together with their imports.
// The path "-" stands for Stdin. The theory is nil if any diagnostic is an error.
// If ctx ends first, the one diagnostic is an error with the code "stopped".
//
// Theories from one Loader share sentences, which the caller must not change.
func (l *Loader) Load(ctx context.Context, paths ...string) (*clif.Theory, []clif.Diagnostic) {
	return newClosure(l).load(ctx, paths)
}

func (c *closure) load(ctx context.Context, paths []string) (*clif.Theory, []clif.Diagnostic) {
	_, theory, failure := c.build(ctx, paths)
	switch {
	case failure != nil:
		return nil, failure
	case clif.HasErrors(c.diagnostics):
		return nil, c.diagnostics
	}
	return theory, c.diagnostics
}

func internalError(name string, fault error) clif.Diagnostic {
	return clif.Diagnostic{
		Position: clif.Position{File: name}, Severity: clif.Error, Code: "internal-error",
		Message: "a fault in clreason, not in this file, prevents reading it; please report it: " + fault.Error(),
	}
}

// build gathers the files and, if they have no errors, asserts them. It gives up the
// moment that ctx ends. After that or a panic it returns one diagnostic, and the closure must not be used.
func (c *closure) build(ctx context.Context, paths []string) ([]*file, *clif.Theory, []clif.Diagnostic) {
	var (
		roots  []*file
		theory *clif.Theory
	)
	fault := supervise.Run(ctx, func() {
		if roots = c.gather(ctx, paths); ctx.Err() == nil && !clif.HasErrors(c.diagnostics) {
			theory = c.assert(ctx, roots)
		}
	})
	name := ""
	if len(paths) > 0 {
		name = paths[0]
	}
	switch {
	case ctx.Err() != nil:
		return nil, nil, []clif.Diagnostic{{
			Position: clif.Position{File: name}, Severity: clif.Error, Code: "stopped",
			Message: fmt.Sprint("reading was stopped: ", cmp.Or(context.Cause(ctx), ctx.Err())),
		}}
	case fault != nil:
		return nil, nil, []clif.Diagnostic{internalError(name, fault)}
	}
	return roots, theory, nil
}

func (f *file) index(phrases []*clif.Phrase, holder *clif.Phrase) {
	for _, p := range phrases {
		switch p.Kind {
		case clif.PhraseImport:
			f.imports = append(f.imports, reference{p, holder})
		case clif.PhraseTitle:
			if f.holders == nil {
				f.holders = map[*clif.Phrase]*clif.Phrase{}
			}
			f.titles, f.holders[p] = append(f.titles, p), holder
			f.index(p.Body, p)
		default:
			f.index(p.Body, holder)
		}
	}
}

package rules

import (
	"context"
	"fmt"
	"io"

	"github.com/clreason/clreason/internal/terminal"
	"github.com/clreason/clreason/rules/internal/derive"
	"github.com/clreason/clreason/rules/internal/horn"
)

// A View is a way to show a [Derivation].
type View string

// The views.
const (
	// CompactView shows the rules that applied and the reasons for failures.
	CompactView View = View(derive.Compact)
	// VerboseView adds every clause tried, and unfolds aliases and built-in strategies.
	VerboseView View = View(derive.Verbose)
	// ObjectView shows every object with its fields.
	ObjectView View = View(derive.Objects)
)

// ErrDerivationSize says that a [Derivation] has grown to the size that [Derivation.SetMaxSize] allows.
var ErrDerivationSize = derive.ErrSize

// A Derivation is a search that records what it does. It gives the answers of a
// [Search] in the same order, more slowly, and in memory that grows with each step.
// It can be shown or saved at any point, with what it has yet to try as pending
// objects. It is for one goroutine.
type Derivation struct {
	run *derive.Run
	// search has no machine. It serves for its query and its record of distinct answers.
	search Search
	given  int
}

// Derive starts a derivation. The work is done in [Derivation.Next].
func (q *Query) Derive(options Options) *Derivation {
	d := &Derivation{run: derive.New(q.program.program, q.query, options.MaxDepth), search: Search{query: q}}
	if q.program.dialect != nil {
		d.run.CLIFNames = append([]string{}, q.names...)
	}
	d.Expand(options)
	return d
}

// LoadDerivation reads what [Derivation.Save] wrote, and needs no other file. It
// replays the saved steps, which ctx can interrupt.
func LoadDerivation(ctx context.Context, saved []byte) (*Derivation, error) {
	run, err := derive.Load(ctx, saved)
	if err != nil {
		return nil, err
	}
	q := &Query{query: run.Query(), program: &Program{program: run.Program()}, names: run.CLIFNames}
	if q.names != nil {
		q.program.dialect = new(horn.Dialect) // it reads no query, and only makes answers CLIF
	}
	return &Derivation{run: run, search: Search{query: q}}, nil
}

// Expand makes d a derivation under other options. [Derivation.Next] starts again
// at the first answer, and leads to the tree that one run under them would give.
// The work so far is kept unless the change of depth limit bears on it.
func (d *Derivation) Expand(options Options) {
	d.run, d.given, d.search.seen = d.run.WithMaxDepth(options.MaxDepth), 0, nil
	if options.Distinct {
		d.search.seen = map[uint64][]Answer{}
	}
}

// SetMaxSize makes Next stop once the tree holds so many objects and results. At first it is 0, which is no limit.
func (d *Derivation) SetMaxSize(size int) { d.run.MaxSize = size }

// Next returns the next answer, or nil if there is none. An [*Error] ends the
// derivation. After [ErrDerivationSize] or an error of ctx it can go on.
func (d *Derivation) Next(ctx context.Context) (*Answer, error) {
	for {
		found, err := d.run.Answer(ctx, d.given)
		if found == nil {
			return nil, d.search.query.explain(err)
		}
		d.given++
		if a := d.search.query.answer(found); d.search.seen == nil || d.search.isNew(a) {
			return a, nil
		}
	}
}

// Done reports whether it is known that Next has no more to give.
func (d *Derivation) Done() bool { return d.run.Exhausted() && d.given == d.run.Found() }

// Complete reports whether every answer has been given: d is done, and MaxDepth cut nothing off.
func (d *Derivation) Complete() bool { return d.Done() && !d.run.CutOff() }

// Save writes the program, proximity, query and tree as versioned JSON, which docs/derivations.md describes.
func (d *Derivation) Save(w io.Writer) error { return d.run.Save(w) }

// WriteText draws the tree, in colour if w is a terminal. It shortens long terms and trees, and says so.
func (d *Derivation) WriteText(w io.Writer, view View) error {
	if err := view.check(); err != nil {
		return err
	}
	out, ok := w.(*terminal.Writer)
	if !ok {
		out = terminal.NewWriter(w)
	}
	d.run.WriteText(out, derive.View(view))
	return out.Flush()
}

// WriteHTML writes one self-contained page, with a tree that folds.
func (d *Derivation) WriteHTML(w io.Writer, view View) error {
	if err := view.check(); err != nil {
		return err
	}
	return d.run.WriteHTML(w, derive.View(view))
}

func (v View) check() error {
	if v != CompactView && v != VerboseView && v != ObjectView {
		return fmt.Errorf("%q is not a view", string(v))
	}
	return nil
}

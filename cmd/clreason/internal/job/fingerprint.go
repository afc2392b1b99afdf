package job

import (
	"context"
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"fmt"
	"hash"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
)

// A fingerprint digests a question. It is taken from what the prover is given, and
// not from the disk, so it follows every import and every flag of the reader, and
// no file can change between the two. It has no paths and no line endings in it,
// and so is the same on every machine.
type fingerprint struct {
	hash hash.Hash
	// files numbers the files, in place of their paths.
	files map[string]int
}

func newFingerprint(files []string) fingerprint {
	f := fingerprint{sha256.New(), map[string]int{}}
	for i, file := range files {
		f.files[file] = i + 1
	}
	return f
}

var lineEndings = strings.NewReplacer("\r\n", "\n", "\r", "\n")

func (f fingerprint) add(texts ...string) {
	for _, text := range texts {
		fmt.Fprintf(f.hash, "%d:%s", len(text), text)
	}
}

func (f fingerprint) addPlace(at clif.Position) {
	f.add(fmt.Sprint(f.files[at.File], at.Line, at.Column))
}

// addText adds what a result shows of an axiom.
func (f fingerprint) addText(a *clif.Axiom) {
	f.addPlace(a.Position)
	f.add(lineEndings.Replace(a.Text), a.Label, a.Note, fmt.Sprint(a.Implied))
}

// addSentence adds the tree and not its print, in which the number -1 of SUO-KIF is the name -1 of CLIF.
func (f fingerprint) addSentence(s *clif.Sentence) { f.add(string(appendSentence(nil, s))) }

func appendSentence(b []byte, s *clif.Sentence) []byte {
	b = appendTerms(appendNumbers(b, int(s.Op), len(s.Bindings), len(s.Operands)), s.Terms...)
	for _, binding := range s.Bindings {
		b = appendTerms(appendTerms(b, binding.Variable), binding.Within...)
	}
	for _, operand := range s.Operands {
		b = appendSentence(b, operand)
	}
	return b
}

func appendTerms(b []byte, terms ...*term.Term) []byte {
	b = appendNumbers(b, len(terms))
	for _, t := range terms {
		switch b = appendNumbers(b, int(t.Kind())); t.Kind() {
		case term.KindApplication:
			b = appendTerms(appendTerms(b, t.Head()), t.Args()...)
		case term.KindVariable, term.KindMarker:
			b = appendNumbers(b, t.Index())
		default:
			b = append(appendNumbers(b, len(t.Text())), t.Text()...)
		}
	}
	return b
}

func appendNumbers(b []byte, numbers ...int) []byte {
	for _, n := range numbers {
		b = binary.AppendVarint(b, int64(n))
	}
	return b
}

func (f fingerprint) String() string { return hex.EncodeToString(f.hash.Sum(nil)[:16]) }

// Settings returns the flags that change what is asked. Limits change only whether it is answered.
func (r Runner) Settings() string {
	settings := fmt.Sprintf("nontrivial=%t redundant=%t from=%s no-sort-guards=%t single-universe=%t",
		r.Nontrivial, r.Redundant, r.Loader.From, r.Loader.NoSortGuards, r.Loader.SingleUniverse)
	if r.Explain || r.Cores > 1 {
		settings += fmt.Sprintf(" explain=%t alternatives=%d", r.Explain, r.Cores)
	}
	if r.Loader.Arithmetic { // Without the flag, journals from before it existed can still be resumed.
		settings += " arithmetic=true"
	}
	if r.Loader.UniqueNames {
		settings += " unique-names=true"
	}
	if len(r.Loader.Tables) > 0 {
		settings += fmt.Sprintf(" tables=%q", r.Loader.Tables)
	}
	return settings
}

// theoryPrint returns the fingerprint of a theory with its warnings, or "" if ctx ends first.
func (r Runner) theoryPrint(ctx context.Context, t *clif.Theory, warnings []clif.Diagnostic) string {
	f := newFingerprint(t.Files)
	f.add(r.Settings(), fmt.Sprint(len(t.Files), t.SingleUniverse))
	if t.Arithmetic != nil { // SUMO's names count only beside a file of SUO-KIF.
		f.add(fmt.Sprint(len(t.Arithmetic)))
	}
	for _, axioms := range [][]*clif.Axiom{t.Axioms, t.Goals, t.IdleExclusions} {
		f.add(fmt.Sprint(len(axioms)))
		for _, a := range axioms {
			if ctx.Err() != nil {
				return ""
			}
			f.addText(a)
			f.addSentence(a.Sentence)
		}
	}
	for _, axioms := range [][]*clif.Axiom{t.SetAside, t.GoalsSetAside} {
		f.add(fmt.Sprint(len(axioms)))
		for _, a := range axioms {
			f.addText(a)
		}
	}
	f.add(fmt.Sprint(len(t.Discourse.Names()), len(t.Declarations)))
	f.add(string(appendTerms(nil, t.Discourse.Names()...)))
	for _, d := range t.Declarations {
		f.add(string(appendTerms(nil, d.Term)), fmt.Sprint(d.Outside))
	}
	for _, d := range warnings {
		f.addPlace(d.Position)
		f.add(d.Code)
	}
	return f.String()
}

// goalPrint returns the fingerprint of one goal with its theory, or "" if ctx ends first.
func (r Runner) goalPrint(ctx context.Context, a *Agenda, t task) string {
	theory := a.theoryPrint
	if theory == "" || t.theory != a.Reading.Theory {
		theory = r.theoryPrint(ctx, t.theory, a.Reading.Diagnostics)
	}
	if theory == "" {
		return ""
	}
	f := newFingerprint(t.theory.Files)
	f.add(theory, fmt.Sprint(t.goal.SetAside, a.Reading.Problem != nil && a.Reading.Problem.Negated))
	if f.addText(t.goal.Axiom); !t.goal.SetAside {
		f.addSentence(t.goal.Sentence)
	}
	return f.String()
}

// Fingerprint digests the agenda's theory, if the runner has Recall, and all its goals. It must come before Prove.
func (r Runner) Fingerprint(ctx context.Context, a *Agenda) string {
	if r.Recall != nil && a.Len() > 0 {
		a.theoryPrint = r.theoryPrint(ctx, a.Reading.Theory, a.Reading.Diagnostics)
	}
	f := newFingerprint(nil)
	f.add(a.theoryPrint)
	for _, t := range a.tasks {
		f.addText(t.goal.Axiom)
	}
	return f.String()
}

// recall gives c its fingerprint, and returns the stored result that makes a search needless, or nil.
func (r Runner) recall(c *result.Check, take func() string) *result.Check {
	if r.Recall == nil {
		return nil
	}
	if c.Fingerprint = take(); c.Fingerprint == "" {
		return nil
	}
	// A file that was edited may have a fingerprint on the wrong kind of result.
	stored := r.Recall(c)
	if stored != nil && (stored.Goal == nil) == (c.Goal == nil) && stored.GoalNumber == c.GoalNumber {
		return stored
	}
	return nil
}

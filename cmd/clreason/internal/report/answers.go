package report

import (
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/internal/terminal"
)

// answersWait is how long answers are held back. If the search ends in that time, they are sorted into a table.
const answersWait = time.Second

// Answers writes the answers to one query, while it runs if that takes long.
type Answers struct {
	w, status *terminal.Writer
	heading   func()

	mutex   sync.Mutex
	since   time.Time
	timer   *time.Timer
	pending []term.Substitution
	written map[string]bool
	// theory is that of the answers, once there is one, and labels are its labels.
	theory *clif.Theory
	labels entityLabels
}

// NewAnswers calls heading once, before anything is written to w. A line of progress may be showing on status.
func NewAnswers(w, status *terminal.Writer, heading func()) *Answers {
	return &Answers{w: w, status: status, heading: sync.OnceFunc(heading), since: time.Now(), written: map[string]bool{}}
}

// Found writes an answer soon.
func (s *Answers) Found(theory *clif.Theory, values term.Substitution) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if len(values) == 0 {
		return
	}
	s.useLabelsOf(theory)
	if s.pending = append(s.pending, values); len(s.pending) == 1 {
		s.timer = time.AfterFunc(max(answersWait-time.Since(s.since), 50*time.Millisecond), s.writePending)
	}
}

func (s *Answers) useLabelsOf(theory *clif.Theory) {
	if theory != s.theory {
		s.theory, s.labels = theory, labelsOf(theory)
	}
}

func (s *Answers) writePending() {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if len(s.pending) == 0 {
		return
	}
	s.status.EraseLine()
	s.heading()
	for _, values := range s.pending {
		s.writeLine(values)
	}
	s.pending = nil
	_ = s.w.Flush() // The last flush reports the error.
}

// Stop leaves whatever has not been written to Finish.
func (s *Answers) Stop() {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if s.pending = nil; s.timer != nil {
		s.timer.Stop()
	}
}

func (s *Answers) writeLine(values term.Substitution) {
	s.written[values.String()] = true
	s.w.Line("%s", answerLine(values, s.labels))
}

func answerLine(values term.Substitution, labels entityLabels) string {
	cells := answerRow(values, labels)
	for i, b := range values {
		cells[i] = terminal.Clean(b.Variable.String()) + " ↦ " + cells[i]
	}
	return strings.Join(cells, ", ")
}

// writeRest sorts the answers. If some have had a line each, or a table would be too wide, all have.
func (s *Answers) writeRest(a *result.Ask) {
	type answer struct {
		values term.Substitution
		row    []string
	}
	header := lists.Map(a.Variables, func(v *term.Term) string { return terminal.Clean(v.String()) })
	widths, open := lists.Map(header, terminal.Width), false
	var rest []answer
	for _, values := range a.Answers.Values {
		row := answerRow(values, s.labels)
		for i, b := range values {
			widths[i] = max(widths[i], terminal.Width(row[i]))
			open = open || slices.ContainsFunc(b.Value, hasVariable)
		}
		if len(s.written) == 0 || !s.written[values.String()] {
			rest = append(rest, answer{values, row})
		}
	}
	slices.SortFunc(rest, func(a, b answer) int { return slices.Compare(a.row, b.row) })
	if len(s.written) == 0 && terminal.TableWidth(widths...) <= s.w.Width() {
		s.w.Table(header, lists.Map(rest, func(a answer) []string { return a.row }))
	} else {
		for _, a := range rest {
			s.writeLine(a.values)
		}
	}
	if open {
		s.w.Line("%s", s.w.Paint(terminal.Faint, "(a variable in an answer stands for anything)"))
	}
}

func answerRow(values term.Substitution, labels entityLabels) []string {
	return lists.Map(values, func(b term.Binding) string {
		if b.Variable.IsSequence() {
			return "⟨" + labels.in(b.Value.String()) + "⟩"
		}
		return labels.in(b.Value.String())
	})
}

func hasVariable(t *term.Term) bool {
	for sub := range t.Subterms() {
		if sub.Kind() == term.KindVariable || sub.Kind() == term.KindMarker {
			return true
		}
	}
	return false
}

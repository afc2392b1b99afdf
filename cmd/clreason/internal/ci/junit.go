package ci

import (
	"cmp"
	"encoding/xml"
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/prover"
)

type testSuites struct {
	XMLName xml.Name `xml:"testsuites"`
	totals
	Suite testSuite `xml:"testsuite"`
}

type testSuite struct {
	totals
	Skipped int        `xml:"skipped,attr"`
	Cases   []testCase `xml:"testcase"`
}

type totals struct {
	Name     string `xml:"name,attr"`
	Tests    int    `xml:"tests,attr"`
	Failures int    `xml:"failures,attr"`
	Errors   int    `xml:"errors,attr"`
	Time     string `xml:"time,attr"`
}

type testCase struct {
	Name    string   `xml:"name,attr"`
	Class   string   `xml:"classname,attr"`
	File    string   `xml:"file,attr,omitempty"`
	Line    int      `xml:"line,attr,omitempty"`
	Time    string   `xml:"time,attr"`
	Failure *trouble `xml:"failure"`
	Error   *trouble `xml:"error"`
	Skipped *trouble `xml:"skipped"`
	Stderr  string   `xml:"system-err,omitempty"`
}

type trouble struct {
	Message string `xml:"message,attr"`
	Type    string `xml:"type,attr,omitempty"`
	Text    string `xml:",chardata"`
}

// WriteJUnit writes one suite, with a case for each result.
func (r *Run) WriteJUnit(w io.Writer) error {
	suite, seconds := testSuite{totals: totals{Name: "clreason " + r.Command}}, 0.0
	for _, each := range r.sorted() {
		suite.add(each.testCase())
		seconds += each.Seconds
	}
	if r.Unfinished != "" { // or else the cases that were reached could pass for the whole
		failure := &trouble{Message: r.Unfinished, Type: "unfinished"}
		suite.add(testCase{Name: "the whole run", Class: "clreason", Time: duration(0), Error: failure})
	}
	suite.Time = duration(seconds)
	text, err := xml.MarshalIndent(testSuites{totals: suite.totals, Suite: suite}, "", "  ")
	if err == nil {
		_, err = fmt.Fprintf(w, "%s%s\n", xml.Header, text)
	}
	return err
}

func duration(seconds float64) string { return fmt.Sprintf("%.3f", seconds) }

func (s *testSuite) add(c testCase) {
	s.Cases = append(s.Cases, c)
	s.Tests++
	switch {
	case c.Failure != nil:
		s.Failures++
	case c.Error != nil:
		s.Errors++
	case c.Skipped != nil:
		s.Skipped++
	}
}

func (r record) testCase() testCase {
	c := r.namedCase()
	var diagnostics lines
	for _, d := range r.Diagnostics {
		diagnostics.add("%s: %s: %s [%s]", d.Position.String(), d.Severity, d.Message, d.Code)
	}
	switch {
	case r.outcome == result.BadInput:
		c.Error = &trouble{Message: clean(r.firstError()), Type: "error", Text: diagnostics.String()}
	case r.outcome == result.No && r.Verdict == "": // lint has no verdicts
		c.Failure = &trouble{Message: counted(len(r.Diagnostics), "finding"), Type: "findings", Text: diagnostics.String()}
	case r.outcome == result.No:
		c.Failure, c.Stderr = r.failure(), diagnostics.String()
	case r.outcome == result.Unknown:
		c.Skipped, c.Stderr = &trouble{Message: "unknown: " + clean(r.Reason)}, diagnostics.String()
	default:
		c.Stderr = diagnostics.String()
	}
	return c
}

// namedCase is named after the goal or else the theory. Services tell cases apart by class and name.
func (r record) namedCase() testCase {
	slashed := func(path string) string { return clean(filepath.ToSlash(path)) }
	theory := cmp.Or(slashed(strings.Join(r.Files, ", ")), "no files")
	c := testCase{Name: theory, Class: "clreason", Time: duration(r.Seconds)}
	if len(r.Files) > 0 && r.Files[0] != "-" {
		c.File, c.Class = slashed(r.Files[0]), slashed(filepath.Dir(r.Files[0]))
	}
	if r.Goal != nil {
		c.Name, c.Class = clean(fmt.Sprintf("goal %d: %s", r.GoalNumber, title(r.Goal))), theory
		if !result.Inline(r.Goal.Position) {
			c.File, c.Line = slashed(r.Goal.Position.File), r.Goal.Position.Line
		}
	}
	return c
}

func (r record) firstError() string {
	for _, d := range r.Diagnostics {
		if d.Severity == clif.Error {
			return d.Position.String() + ": " + d.Message
		}
	}
	return "bad input"
}

func (r record) failure() *trouble {
	var text lines
	var message string
	switch {
	case r.difference != nil:
		message = result.Title(&clif.Axiom{Text: r.difference.text}, 200)
		text.add("%s", r.difference.text)
		text.quote(r.difference.axioms...)
	case r.Verdict == prover.NotEntailed:
		message = "the goal does not follow"
		text.add("%s", r.whyNotEntailed())
		if r.Goal != nil {
			text.quote(r.Goal)
		}
	case len(r.Empty) > 0:
		message = "a class can have no instance"
		for _, e := range r.Empty {
			text.add("The axioms leave %s.", e.emptied())
			text.quote(e.reason.Core...)
		}
	case len(r.Conflicts) > 0:
		message = "there is no non-trivial model"
		for _, c := range r.Conflicts {
			text.add("The axioms force %s.", forced(c))
			text.quote(c.Axioms...)
		}
	default:
		message = "the core has " + counted(len(r.Core), "axiom")
		text.quote(r.Core...)
	}
	for _, reading := range r.Readings {
		text.add("Reading: %s", reading)
	}
	return &trouble{Message: clean(string(r.Verdict) + ": " + message), Type: string(r.Verdict), Text: text.String()}
}

// lines is text whose only control characters are its own line ends.
type lines struct{ strings.Builder }

func (l *lines) add(format string, args ...any) {
	l.WriteString(clean(fmt.Sprintf(format, args...)) + "\n")
}

var layout = strings.NewReplacer("\r\n", "\n", "\r", "\n", "\t", "    ")

func (l *lines) quote(axioms ...*clif.Axiom) {
	for _, a := range axioms {
		l.add("%s", strings.TrimSpace(where(a.Position)+" "+a.Label))
		for line := range strings.SplitSeq(layout.Replace(a.Text), "\n") {
			l.add("    %s", line)
		}
		if a.Note != "" {
			l.add("    [%s]", a.Note)
		}
	}
}

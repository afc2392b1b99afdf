package derive

// The saved form of a derivation, which docs/derivations.md describes.
//
// A run is determined by its program, query and depth limit. So the tasks that
// remain are not stored: loading replays the run to the size that it had, which
// is work of the same order as reading the tree.

import (
	"bufio"
	"bytes"
	"cmp"
	"context"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"hash"
	"io"
	"iter"
	"slices"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/source"
	"github.com/clreason/clreason/rules/internal/program"
	"github.com/clreason/clreason/rules/internal/syntax"
)

const (
	formatName    = "clreason-derivation"
	formatVersion = 1
)

// savedRun is the part that a run is rebuilt from.
type savedRun struct {
	Program   []savedText `json:"program"`
	Proximity []savedPair `json:"proximity"`
	Query     savedText   `json:"query"`
	MaxDepth  int         `json:"max_depth"`
	Size      int         `json:"size"`
	// CLIFVariables lists those that are asked for, if the query was written in CLIF.
	CLIFVariables []savedVariable `json:"clif_variables,omitzero"`
}

type savedVariable struct {
	Label string `json:"label"`
	Name  string `json:"name"`
}

// A savedText is a clause or query, with the places that it and its literals had.
type savedText struct {
	Text     string       `json:"text"`
	Place    savedPlace   `json:"place,omitzero"`
	Literals []savedPlace `json:"literals,omitempty"`
}

type savedPlace struct {
	File   string `json:"file"`
	Line   int    `json:"line"`
	Column int    `json:"column"`
}

type savedPair struct {
	A      string  `json:"a"`
	B      string  `json:"b"`
	Degree float64 `json:"degree"`
}

func places(body []program.Literal) (all []savedPlace) {
	for _, l := range body {
		all = append(all, savedPlace(l.Position))
	}
	return all
}

// Save writes the derivation so far as JSON.
func (r *Run) Save(w io.Writer) error {
	s := savedRun{Program: []savedText{}, Proximity: []savedPair{}, MaxDepth: r.maxDepth, Size: r.size}
	for _, c := range r.program.Clauses {
		s.Program = append(s.Program, savedText{syntax.FormatClause(c), savedPlace(c.Position), places(c.Body)})
	}
	for _, p := range r.program.Proximity.Pairs() {
		s.Proximity = append(s.Proximity, savedPair{syntax.FormatTerm(p.A), syntax.FormatTerm(p.B), p.Degree})
	}
	var literals []string
	for _, l := range r.query.Body {
		literals = append(literals, syntax.FormatLiteral(l))
	}
	s.Query = savedText{Text: strings.Join(literals, ", "), Literals: places(r.query.Body)}
	if r.CLIFNames != nil {
		s.CLIFVariables = make([]savedVariable, len(r.CLIFNames))
		for i, name := range r.CLIFNames {
			s.CLIFVariables[i] = savedVariable{r.query.Variables[i].Text(), name}
		}
	}
	// A program or ontology that came from elsewhere can be beyond the limits of the reader.
	if _, _, err := s.parse(); err != nil {
		return fmt.Errorf("this derivation could not be read back: %w", err)
	}

	out := &jsonWriter{w: bufio.NewWriter(w), sum: sha256.New()}
	fmt.Fprintf(out.w, `{"format":%q,"version":%d,"derivation":`, formatName, formatVersion)
	out.write(bytes.TrimSuffix(out.encode(s), []byte("}")))
	table := newTermTable()
	writeList(out, "tree", r.savedNodes(table))
	writeList(out, "terms", slices.Values(table.terms))
	out.write([]byte("}"))
	fmt.Fprintf(out.w, ",\n\"sha256\":\"%x\"}\n", out.sum.Sum(nil))
	return cmp.Or(out.err, out.w.Flush())
}

// A jsonWriter writes piece by piece, since the text of a tree can be far larger
// than the tree, whose hedges share memory. It sums all but the line breaks.
type jsonWriter struct {
	w   *bufio.Writer
	sum hash.Hash
	err error
}

func (j *jsonWriter) write(text []byte) {
	j.sum.Write(text)
	if _, err := j.w.Write(text); j.err == nil {
		j.err = err
	}
}

func (j *jsonWriter) encode(value any) []byte {
	var text bytes.Buffer
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(value); j.err == nil {
		j.err = err
	}
	return bytes.TrimSpace(text.Bytes())
}

// writeList adds a field to the open object, with one item on each line.
func writeList[T any](j *jsonWriter, name string, items iter.Seq[T]) {
	j.write([]byte(`,"` + name + `":[`))
	var separator []byte
	for item := range items {
		if j.write(separator); j.err != nil {
			return
		}
		fmt.Fprintln(j.w)
		j.write(j.encode(item))
		separator = []byte(",")
	}
	j.write([]byte("]"))
}

func checksum(data []byte) string {
	sum := sha256.Sum256(data)
	return hex.EncodeToString(sum[:])
}

// Load returns the run that [Run.Save] wrote, at the point where it stopped.
func Load(ctx context.Context, data []byte) (*Run, error) {
	s, err := decode(data)
	if err != nil {
		return nil, err
	}
	p, query, err := s.parse()
	if err != nil {
		return nil, damaged(err)
	}
	r := New(p, query, s.MaxDepth)
	if s.CLIFVariables != nil {
		all := query.Variables
		query.Variables, r.CLIFNames = nil, []string{}
		for _, v := range s.CLIFVariables {
			i := slices.IndexFunc(all, func(t *term.Term) bool { return t.Text() == v.Label })
			if i < 0 {
				return nil, damaged(fmt.Errorf("its query has no variable %q", v.Label))
			}
			query.Variables, r.CLIFNames = append(query.Variables, all[i]), append(r.CLIFNames, v.Name)
		}
	}
	if err := r.runUntil(ctx, func() bool { return r.size >= s.Size }); err != nil && r.err == nil {
		return nil, err
	}
	return r, nil
}

func damaged(err error) error { return fmt.Errorf("the saved derivation is damaged: %w", err) }

func decode(data []byte) (*savedRun, error) {
	// The version is read alone, since a later one may give the other fields other types.
	var header struct {
		Format  string
		Version int
	}
	err := json.Unmarshal(data, &header)
	switch {
	case header.Format != formatName && (err == nil || !bytes.Contains(data[:min(len(data), 200)], []byte(formatName))):
		return nil, errors.New("this is not a saved derivation")
	case err != nil:
		return nil, damaged(source.ExplainJSON(data, err))
	case header.Version > formatVersion:
		return nil, fmt.Errorf(
			"the saved derivation has format version %d, and this clreason reads up to version %d: use a newer one",
			header.Version, formatVersion)
	case header.Version < 1:
		return nil, damaged(errors.New("it has no version"))
	}
	var file struct {
		SHA256     string
		Derivation json.RawMessage
	}
	var compact bytes.Buffer
	if err = json.Unmarshal(data, &file); err == nil {
		err = json.Compact(&compact, file.Derivation)
	}
	if err != nil || checksum(compact.Bytes()) != file.SHA256 {
		return nil, damaged(errors.New("its contents do not fit its checksum"))
	}
	s := new(savedRun)
	if err := json.Unmarshal(compact.Bytes(), s); err != nil {
		return nil, damaged(err)
	}
	return s, nil
}

func (s *savedRun) parse() (*program.Program, *program.Query, error) {
	var source bytes.Buffer
	for _, c := range s.Program {
		fmt.Fprintln(&source, c.Text)
	}
	for _, p := range s.Proximity {
		fmt.Fprintf(&source, "proximity(%s, %s, %s).\n", p.A, p.B, term.Real(p.Degree).Text())
	}
	p, diagnostics := syntax.ParseAlone("program", source.Bytes())
	if err := firstError(diagnostics); err != nil {
		return nil, nil, err
	}
	query, diagnostics := syntax.ParseQuery(p, s.Query.Text)
	if err := firstError(diagnostics); err != nil {
		return nil, nil, err
	}
	fits := len(p.Clauses) == len(s.Program) && s.Query.restore(query.Body)
	for i := 0; fits && i < len(p.Clauses); i++ {
		p.Clauses[i].Position, fits = clif.Position(s.Program[i].Place), s.Program[i].restore(p.Clauses[i].Body)
	}
	if !fits {
		return nil, nil, errors.New("its places do not fit its clauses")
	}
	return p, query, nil
}

func (s savedText) restore(body []program.Literal) bool {
	for i := range min(len(body), len(s.Literals)) {
		body[i].Position = clif.Position(s.Literals[i])
	}
	return len(body) == len(s.Literals)
}

func firstError(diagnostics []clif.Diagnostic) error {
	if i := slices.IndexFunc(diagnostics, func(d clif.Diagnostic) bool { return d.Severity == clif.Error }); i >= 0 {
		return errors.New(diagnostics[i].Message)
	}
	return nil
}

package main

import (
	"cmp"
	"crypto/sha256"
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
)

// The labels that are not verdicts.
const (
	open          = "open"
	unlabelled    = "unlabelled"
	malformed     = "malformed"
	missingImport = "missing-import"
)

// A suite says how the rows of a table are put to clreason and to the peers.
type suite struct {
	// command is the arguments before the files.
	command []string
	// shared are the files that every row has, and folder holds the row's own. Both are under the corpus.
	shared []string
	folder string
	input  peerInput
}

// A peerInput is what the peers read.
type peerInput int

const (
	exported peerInput = iota
	// original is the row's own file, which is in TPTP.
	original
	// inexpressible means that no export asks the suite's question.
	inexpressible
)

// suites has an entry for each table that the runner knows, by its file's name.
var suites = map[string]suite{
	"consistency.tsv": checkUnder("colore"),
	"sequences.tsv":   checkUnder("sequences"),
	"nontrivial.tsv":  {command: []string{"check", "--nontrivial"}, folder: "colore", input: inexpressible},
	"lemmas.tsv":      {command: []string{"prove", "--goals"}, folder: "colore", input: exported},
	"ladr.tsv":        {command: []string{"prove"}, folder: "ladr", input: exported},
	"mptp.tsv":        {command: []string{"prove"}, folder: "mptp", input: original},
	"tptp.tsv":        {command: []string{"prove"}, folder: "tptp", input: original},
	"w3c.tsv":         {command: []string{"check"}, folder: "w3c", input: inexpressible},
	"sumo.tsv": {
		command: []string{"prove"}, shared: []string{"sumo/Merge.kif", "sumo/Mid-level-ontology.kif"},
		folder: "sumo/tests", input: exported,
	},
}

func checkUnder(folder string) suite {
	return suite{command: []string{"check"}, folder: folder, input: exported}
}

func (s suite) hasGoals() bool { return s.command[0] == "prove" }

// files returns the paths of the files that form the row's problem.
func (t *table) files(r row) []string {
	var paths []string
	for _, file := range t.suite.shared {
		paths = append(paths, filepath.Join(t.corpus, file))
	}
	return append(paths, filepath.Join(t.corpus, t.suite.folder, r.file))
}

// A table is a list of problems with their labels, and the times of other provers.
type table struct {
	corpus string
	suite  suite
	peers  []string
	rows   []row
}

type row struct {
	file string
	// goal counts the sentences of a file of lemmas from 1. It is 0 in other tables.
	goal int
	// conclusion is a file all of whose sentences are to follow, or "".
	conclusion string
	expected   string
	// seconds holds the time of each peer that decided the row.
	seconds map[string]float64
}

// name tells the row from the others of its table.
func (r row) name() string {
	if r.goal == 0 {
		return cmp.Or(r.conclusion, r.file)
	}
	return fmt.Sprintf("%s#%d", r.file, r.goal)
}

// The halves of a table: one to tune on, and one held out.
const (
	tune    = "tune"
	confirm = "confirm"
)

// half assigns the row by a hash of its top folder, or of its file if it has none.
// Sibling modules share axioms, so they must not fall on both sides. Nor may the
// versions of one problem of TPTP, whose names start with the same six characters.
func (r row) half() string {
	folder, _, _ := strings.Cut(r.file, "/")
	if name := path.Base(r.file); folder == "Problems" {
		folder = name[:min(len(name), 6)]
	}
	if sha256.Sum256([]byte(folder))[0]%2 == 0 {
		return tune
	}
	return confirm
}

// labelled reports whether the row has a verdict to compare with.
func (r row) labelled() bool {
	return !slices.Contains([]string{open, unlabelled, malformed, missingImport}, r.expected)
}

func (r row) wellFormed() bool { return r.labelled() || r.expected == open }

// readTable reads tab-separated columns under a header. The first is the file,
// a second before "expected" is the number of the goal or a file of goals, and those after "expected" are the peers.
func readTable(path string) (*table, error) {
	s, known := suites[filepath.Base(path)]
	t := &table{corpus: filepath.Dir(path), suite: s}
	if !known {
		return nil, fmt.Errorf("%s: no suite is defined for a table of this name", path)
	}
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	lines := strings.Split(strings.TrimSpace(string(data)), "\n")
	header := strings.Split(lines[0], "\t")
	expected := slices.Index(header, "expected")
	if header[0] != "file" || expected < 0 {
		return nil, fmt.Errorf("%s:1: the header must have the columns file and expected", path)
	}
	t.peers = header[expected+1:]
	for i, line := range lines[1:] {
		r, err := t.parseRow(strings.Split(line, "\t"), header, expected)
		if err != nil {
			return nil, fmt.Errorf("%s:%d: %w", path, i+2, err)
		}
		t.rows = append(t.rows, r)
	}
	return t, nil
}

func (t *table) parseRow(cells, header []string, expected int) (row, error) {
	if len(cells) != expected+1+len(t.peers) {
		return row{}, errors.New("the columns do not match the header")
	}
	r := row{file: cells[0], expected: cells[expected], seconds: make(map[string]float64)}
	if header[1] == "goals" {
		r.conclusion = strings.TrimPrefix(cells[1], "-")
	} else if expected > 1 {
		var err error
		if r.goal, err = strconv.Atoi(cells[1]); err != nil || r.goal < 1 {
			return row{}, fmt.Errorf("the goal %q is not a number from 1", cells[1])
		}
	}
	for i, cell := range cells[expected+1:] {
		if cell == "-" {
			continue
		}
		seconds, err := strconv.ParseFloat(cell, 64)
		if err != nil {
			return row{}, err
		}
		r.seconds[t.peers[i]] = seconds
	}
	return r, nil
}

func filter(rows []row, keep func(row) bool) []row {
	return slices.DeleteFunc(slices.Clone(rows), func(r row) bool { return !keep(r) })
}

// sample returns n rows at even intervals, the same ones in every run.
func sample(rows []row, n int) []row {
	if n <= 0 || n >= len(rows) {
		return rows
	}
	chosen := make([]row, n)
	for i := range chosen {
		chosen[i] = rows[i*len(rows)/n]
	}
	return chosen
}

// draw returns one row at random from each of n even intervals, the same ones for the same seed.
func draw(rows []row, n int, seed uint64) []row {
	if n <= 0 || n >= len(rows) {
		return rows
	}
	random, chosen := rand.New(rand.NewPCG(seed, 0)), make([]row, n)
	for i := range chosen {
		from, to := i*len(rows)/n, (i+1)*len(rows)/n
		chosen[i] = rows[from+random.IntN(to-from)]
	}
	return chosen
}

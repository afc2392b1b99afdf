package main

// The reader for the format of the Rewrite Engines Competition, which has one declaration or rule to a line.

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

// A spec is a many-sorted system of conditional rules.
type spec struct {
	sorts     []string
	symbols   []symbol
	variables []symbol
	rules     []rule
}

type symbol struct {
	name, sort string
	arguments  []string
}

type rule struct {
	left, right tree
	conditions  []condition
}

// A condition compares the normal forms of two terms.
type condition struct {
	left, right tree
	equal       bool
}

type tree struct {
	name string
	args []tree
}

// read adds the specification with that name in the folder, and those that it extends. It skips their goals.
func (s *spec) read(folder, name string) error {
	path := filepath.Join(folder, strings.ToLower(name)+".rec")
	text, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	section := ""
	for i, line := range strings.Split(string(text), "\n") {
		line, _, _ = strings.Cut(line, "#")
		switch words := tokenise(line); {
		case len(words) == 0:
		case slices.Contains([]string{"SORTS", "CONS", "OPNS", "VARS", "RULES", "EVAL", "END-SPEC"}, words[0]):
			section = words[0]
		case words[0] == "REC-SPEC":
			for _, parent := range words[min(3, len(words)):] {
				err = errors.Join(err, s.read(folder, parent))
			}
		default:
			err = s.add(section, words)
		}
		if err != nil {
			return fmt.Errorf("%s:%d: %w", path, i+1, err)
		}
	}
	return nil
}

func (s *spec) add(section string, words tokens) error {
	colon, last := slices.Index(words, ":"), len(words)-1
	switch section {
	case "SORTS":
		s.sorts = append(s.sorts, words...)
	case "CONS", "OPNS":
		if colon != 1 || words[last-1] != "->" {
			return errors.New("expected NAME : SORTS -> SORT")
		}
		s.symbols = append(s.symbols, symbol{words[0], words[last], words[2 : last-1]})
	case "VARS":
		if colon < 1 || colon != last-1 {
			return errors.New("expected NAMES : SORT")
		}
		for _, name := range words[:colon] {
			s.variables = append(s.variables, symbol{name: name, sort: words[last]})
		}
	case "RULES":
		r, ok := words.rule()
		if !ok {
			return errors.New("expected TERM -> TERM, and perhaps conditions")
		}
		s.rules = append(s.rules, r)
	}
	return nil
}

func (s *spec) isVariable(name string) bool {
	return slices.ContainsFunc(s.variables, func(v symbol) bool { return v.name == name })
}

type tokens []string

var (
	token = regexp.MustCompile(`REC-SPEC|END-SPEC|and-if|\w+|->|<>|\S`)
	word  = regexp.MustCompile(`^\w+$`)
)

func tokenise(line string) tokens { return token.FindAllString(line, -1) }

// accept takes the next token if it is the wanted one.
func (t *tokens) accept(wanted string) bool {
	if len(*t) == 0 || (*t)[0] != wanted {
		return false
	}
	*t = (*t)[1:]
	return true
}

func (t *tokens) rule() (r rule, ok bool) {
	ok = t.tree(&r.left) && t.accept("->") && t.tree(&r.right)
	for ok && (t.accept("if") || t.accept("and-if")) {
		var c condition
		ok = t.tree(&c.left)
		c.equal = t.accept("=")
		ok = ok && (c.equal || t.accept("<>")) && t.tree(&c.right)
		r.conditions = append(r.conditions, c)
	}
	return r, ok && len(*t) == 0
}

func (t *tokens) tree(into *tree) bool {
	if len(*t) == 0 || !word.MatchString((*t)[0]) {
		return false
	}
	if into.name, *t = (*t)[0], (*t)[1:]; !t.accept("(") {
		return true
	}
	for more := true; more; more = t.accept(",") {
		var argument tree
		if !t.tree(&argument) {
			return false
		}
		into.args = append(into.args, argument)
	}
	return t.accept(")")
}

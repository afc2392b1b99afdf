package convert

// This file says how TPTP and LADR spell things. A spelling need not be injective:
// a namer keeps the results apart.

import (
	"strconv"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/internal/lazy"
)

type dialect struct {
	// symbol and variable return a legal spelling near the wish, which stays legal with _N after it.
	symbol   func(*symbol) string
	variable func(wish string) string
	// quote returns the token for a spelling.
	quote    func(string) string
	reserved []string
	// connectives has what stands before the operand of Not, and between those of the others.
	connectives    map[clif.Op]string
	truth, falsity string
	quantifier     func(op clif.Op, variables []string) string
	// A statement is written by a format that takes its name and its formula.
	axioms, goal section
	// settings stand before the first statement.
	settings string
	// mostArguments and mostVariables are what the usual provers take in a term and in a clause, or 0 for any number.
	mostArguments, mostVariables int
}

type section struct{ opening, statement, closing string }

var (
	notInWord = lazy.Regexp(`[^A-Za-z0-9_]+`)
	lowerWord = lazy.Regexp(`^[a-z][A-Za-z0-9_]*$`)
	escaper   = strings.NewReplacer(`\`, `\\`, `'`, `\'`)
)

// word returns a letter followed by letters, digits and underscores. It adds the
// prefix if the text would not start with a letter.
func word(text, prefix string) string {
	w := strings.Trim(notInWord().ReplaceAllString(ascii(text, "u%04X"), "_"), "_")
	if w == "" || w[0] <= '9' {
		return prefix + w
	}
	return w
}

var tptp = dialect{
	symbol: func(s *symbol) string {
		// Quotes are no part of a name, so they would not hide these from every prover.
		text := ascii(s.wish, "u%04X")
		if text == "" || text == "=" || text == "!=" || text[0] == '$' || text[0] == '"' ||
			strings.Trim(text, "0123456789+-./") == "" {
			return "s_" + text
		}
		return text
	},
	variable: func(wish string) string {
		w := word(wish, "X")
		return strings.ToUpper(w[:1]) + w[1:]
	},
	quote: func(spelling string) string {
		if lowerWord().MatchString(spelling) {
			return spelling
		}
		return "'" + escaper.Replace(spelling) + "'"
	},
	reserved:    []string{"equal"},
	connectives: map[clif.Op]string{clif.Not: "~ ", clif.And: " & ", clif.Or: " | ", clif.If: " => ", clif.Iff: " <=> "},
	truth:       "$true", falsity: "$false",
	quantifier: func(op clif.Op, variables []string) string {
		if op == clif.Forall {
			return "! [" + strings.Join(variables, ",") + "] : "
		}
		return "? [" + strings.Join(variables, ",") + "] : "
	},
	axioms: section{statement: "fof(%s, axiom, %s).\n"},
	goal:   section{statement: "fof(%s, conjecture, %s).\n"},
}

// LADR's quotes have no escapes, so only its ordinary symbols are used.
var ladr = dialect{
	symbol: func(s *symbol) string {
		// With no arguments, a symbol that starts with u to z is a variable.
		w := word(s.wish, "s_")
		if s.arity == 0 && w[0] >= 'u' {
			return "c_" + w
		}
		return w
	},
	variable: func(wish string) string {
		w := word(wish, "x")
		if w[0] < 'u' {
			return "x_" + w
		}
		return w
	},
	quote:       func(spelling string) string { return spelling },
	reserved:    []string{"all", "exists", "v", "if", "end_of_list", "formulas", "label"},
	connectives: map[clif.Op]string{clif.Not: "-", clif.And: " & ", clif.Or: " | ", clif.If: " -> ", clif.Iff: " <-> "},
	truth:       "$T", falsity: "$F",
	quantifier: func(op clif.Op, variables []string) string {
		keyword := "exists "
		if op == clif.Forall {
			keyword = "all "
		}
		return keyword + strings.Join(variables, " "+keyword) + " "
	},
	// Otherwise Prover9 wants a proof of its own for each negative clause. Mace4 knows no such flag.
	settings:      "\nif(Prover9).\n  clear(auto_denials).\nend_if.\n",
	mostArguments: 255, mostVariables: 100,
	axioms: section{"formulas(assumptions).\n", "%[2]s # label(%[1]s).\n", "end_of_list.\n"},
	goal:   section{"formulas(goals).\n", "%[2]s # label(%[1]s).\n", "end_of_list.\n"},
}

// A namer gives out spellings, each once, and none that its outer namer has given.
type namer struct {
	outer *namer
	// given holds, for each spelling, the last suffix that was tried on it.
	given map[string]int
}

func newNamer(outer *namer) *namer { return &namer{outer, map[string]int{}} }

func (n *namer) taken(spelling string) bool {
	return n != nil && (n.given[spelling] > 0 || n.outer.taken(spelling))
}

func (n *namer) fresh(base string) string {
	spelling := base
	for n.taken(spelling) {
		n.given[base] = max(n.given[base], 1) + 1
		spelling = base + "_" + strconv.Itoa(n.given[base])
	}
	n.given[spelling] = 1
	return spelling
}

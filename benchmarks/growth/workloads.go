package main

import (
	"encoding/json"
	"fmt"
	"io"
	"strings"
)

type workload struct {
	name string
	size int
	text func(out io.Writer, size int)
	args func(size int) []string
	exit int
	// right reports whether the result is the one that the text was built to have.
	right func(r result, size int) bool
}

// A result has the fields of clreason's JSON that are checked.
type result struct {
	Verdict  string
	Complete bool
	Answers  []map[string]string
	Core     []json.RawMessage
	Proof    struct{ Steps []json.RawMessage }
	Text     string
}

func fixed(args ...string) func(int) []string { return func(int) []string { return args } }

func consistent(r result, _ int) bool { return r.Verdict == "consistent" }

var workloads = []workload{
	{
		name: "read", size: 200_000, text: facts, args: fixed("convert", "--to", "clif"),
		right: func(r result, size int) bool { return strings.Count(r.Text, "(knows") == size },
	},
	{name: "facts", size: 200_000, text: facts, args: fixed("check"), right: consistent},
	{name: "rules", size: 100_000, text: factsUnderRules, args: fixed("check"), right: consistent},
	{
		name: "clash", size: 100_000, text: clashUnderRules, args: fixed("check"), exit: 1,
		right: func(r result, _ int) bool { return len(r.Core) == 5 },
	},
	{name: "taxonomy", size: 20_000, text: taxonomy, args: fixed("check"), right: consistent},
	{
		name: "subsumption", size: 20_000, text: taxonomy,
		args: func(size int) []string {
			goal := fmt.Sprintf("(forall (x) (if (C%d x) (and (C0 x) (not (C%d x)))))", size-1, size-2)
			return []string{"prove", "--goal", goal}
		},
		right: func(r result, _ int) bool { return r.Verdict == "proved" },
	},
	{
		name: "proof", size: 20_000, text: chain, args: fixed("check"), exit: 1,
		right: func(r result, size int) bool { return len(r.Core) == size+2 && len(r.Proof.Steps) > size },
	},
	{
		name: "answers", size: 20_000, text: staff, args: fixed("ask", "--limit", "0", "--query", "(works_for ?x acme)"),
		right: func(r result, size int) bool {
			people := map[string]bool{}
			for _, answer := range r.Answers {
				people[answer["?x"]] = true
			}
			return r.Complete && len(people) == size
		},
	},
}

// facts writes different facts of 20 relations, with a name for every two.
func facts(out io.Writer, size int) {
	for i := range size {
		fmt.Fprintf(out, "(knows%d person%d person%d)\n", i%20, i/2, i*7919%(size/2))
	}
}

// factsUnderRules writes four facts about each person, under typing, functional and existential rules.
func factsUnderRules(out io.Writer, size int) {
	fmt.Fprintln(out, `(forall (x y) (if (works_for x y) (and (Person x) (Firm y))))
(forall (x y) (if (knows x y) (and (Person x) (Person y))))
(forall (x y) (if (born_in x y) (and (Person x) (Town y))))
(forall (x) (not (or (and (Person x) (Firm x)) (and (Person x) (Town x)) (and (Firm x) (Town x)))))
(forall (x y z) (if (and (born_in x y) (born_in x z)) (= y z)))
(forall (x y z) (if (and (has_number x z) (has_number y z)) (= x y)))
(forall (x) (if (Person x) (exists (m) (and (mother x m) (Woman m) (not (= x m))))))
(forall (x) (if (Firm x) (exists (p t) (and (leads p x) (works_for p x) (seat x t) (Town t)))))`)
	people := size / 4
	for i := range people {
		fmt.Fprintf(out, "(works_for person%d firm%d)\n(born_in person%[1]d town%[3]d)\n", i, i/25, i*31%(people/100+1))
		fmt.Fprintf(out, "(knows person%d person%d)\n(has_number person%[1]d %[1]d)\n", i, i*7919%people)
	}
}

// clashUnderRules adds one fact that takes a firm for a person.
func clashUnderRules(out io.Writer, size int) {
	factsUnderRules(out, size)
	fmt.Fprintln(out, "(born_in firm0 town0)")
}

// taxonomy writes a tree in which each class has four subclasses, each disjoint
// from the one before. One class in 20 has an instance.
func taxonomy(out io.Writer, size int) {
	for i := 1; i < size; i++ {
		fmt.Fprintf(out, "(forall (x) (if (C%d x) (C%d x)))\n", i, (i-1)/4)
		if i%4 != 1 {
			fmt.Fprintf(out, "(forall (x) (not (and (C%d x) (C%d x))))\n", i, i-1)
		}
		if i%20 == 0 {
			fmt.Fprintf(out, "(C%d thing%d)\n", i, i)
		}
	}
}

// chain writes a contradiction that needs each of its implications.
func chain(out io.Writer, size int) {
	fmt.Fprintf(out, "(P0 a)\n(not (P%d a))\n", size)
	for i := range size {
		fmt.Fprintf(out, "(forall (x) (if (P%d x) (P%d x)))\n", i, i+1)
	}
}

// staff writes people in teams of ten, in a tree of teams under one firm.
func staff(out io.Writer, size int) {
	fmt.Fprintln(out, `(forall (x t) (if (member x t) (works_for x t)))
(forall (x t u) (if (and (unit_of t u) (works_for x t)) (works_for x u)))
(unit_of team0 acme)`)
	for i := range size {
		fmt.Fprintf(out, "(member person%d team%d)\n", i, i/10)
		if team := i / 10; i%10 == 0 && team > 0 {
			fmt.Fprintf(out, "(unit_of team%d team%d)\n", team, (team-1)/10)
		}
	}
}

package main

import (
	"fmt"
	"strings"
)

// A workload is a specification of the corpus, with a goal of adjustable size.
type workload struct {
	name, spec string
	// size is the input that is timed, and tiny the one that is tested.
	size, tiny int
	goal       func(size int) string
}

// Each size is one at which Maude needs half a second or more, and the result fits in the 16 MiB that we print.
var workloads = []workload{
	{"benchexpr", "asfsdfbenchmark", 19, 5, numeral("benchevalexp17(%s)", "exs", "exz")},
	{"benchsym", "asfsdfbenchmark", 20, 5, numeral("benchevalsym17(%s)", "exs", "exz")},
	{"benchtree", "asfsdfbenchmark", 17, 4, numeral("benchevaltree17(%s)", "exs", "exz")},
	{"bubblesort", "bubblesort", 720, 12, numeral("rev(%s)", "s", "d0")},
	{"factorial", "factorial", 10, 5, numeral("fact(%s)", "s", "d0")},
	{"hanoi", "hanoi", 19, 4, func(n int) string { return fmt.Sprintf("solve(a, b, d%d)", n) }},
	{"mergesort", "mergesort", 1500, 12, numeral("mergesort(rev(%s))", "s", "d0")},
	{"oddeven", "oddeven", 22, 6, numeral("odd(%s)", "s", "d0")},
	{"permutations", "permutations", 8, 4, numeral("perm(%s)", "s", "d0")},
	{"revnat", "revnat", 1500, 12, numeral("rev(gen(%s))", "s", "d0")},
	{"sieve", "sieve", 1000, 30, numeral("sieve(intsBetween(s(s(z)), %s))", "s", "z")},
	{"tak", "tak", 8, 3, func(n int) string {
		integer := numeral("Pos(%s)", "s", "d0")
		return fmt.Sprintf("tak(%s, %s, %s)", integer(3*n), integer(2*n), integer(n))
	}},
}

// numeral returns goals that have their size in unary in place of the %s.
func numeral(format, successor, zero string) func(int) string {
	return func(n int) string {
		return fmt.Sprintf(format, strings.Repeat(successor+"(", n)+zero+strings.Repeat(")", n))
	}
}

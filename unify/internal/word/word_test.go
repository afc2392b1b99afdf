package word

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

// parse reads equations such as "aX=Xa XY=b", over the letters a to c and the variables X to Z.
func parse(text string) Problem {
	p := Problem{Ranks: make([]int, 3), Variables: slices.Repeat([]Restriction{{Limit: 1}}, 3)}
	for equation := range strings.FieldsSeq(text) {
		var e Equation
		for i, side := range strings.Split(equation, "=") {
			for _, c := range side {
				if c >= 'a' {
					e[i] = append(e[i], Symbol(c-'a'))
				} else {
					e[i] = append(e[i], Variable(int(c-'X')))
				}
			}
		}
		p.Equations = append(p.Equations, e)
	}
	return p
}

func random(r *rand.Rand, symbols string, size int) string {
	text := make([]byte, size+1)
	for i := range text {
		text[i] = symbols[r.IntN(len(symbols))]
	}
	text[size/2] = '='
	return string(text)
}

// bruteForce tries all values of up to so many letters, of a and b.
func bruteForce(p Problem, longest int) bool {
	values := []Word{nil}
	for i := 0; len(values[i]) < longest; i++ {
		values = append(values, slices.Concat(values[i], Word{0}), slices.Concat(values[i], Word{1}))
	}
	_, variables := symbolsOf(p.Equations...)
	var try func(equations []Equation, left Word) bool
	try = func(equations []Equation, left Word) bool {
		if len(left) == 0 {
			return !slices.ContainsFunc(equations, func(e Equation) bool { return !slices.Equal(e[0], e[1]) })
		}
		v := p.Variables[left[0].number()]
		return slices.ContainsFunc(values, func(value Word) bool {
			isBarred := func(a Symbol) bool { return p.Ranks[a] >= v.Limit }
			return (len(value) > 0 || !v.NonEmpty) && !slices.ContainsFunc(value, isBarred) && try(replaced(equations, left[0], value), left[1:])
		})
	}
	return try(p.Equations, variables)
}

func run(step func() Answer, most int) (answer Answer) {
	for ; answer == Open && most > 0; most-- {
		answer = step()
	}
	return answer
}

// Every equation of four symbols is decided with no other argument, and larger ones with counting.
func TestRecompressionAgreesWithBruteForce(t *testing.T) {
	check := func(text string, p Problem, counting bool) {
		t.Helper()
		want := Unsolvable
		if bruteForce(p, 4) {
			want = Solvable
		}
		if got := run(NewRecompression(p, counting).Step, 1_000_000); got != want {
			t.Errorf("%s with %+v: got %d, want %d", text, p.Variables, got, want)
		}
	}
	for code := range 256 {
		text := string([]byte{"abXY"[code&3], "abXY"[code>>2&3], '=', "abXY"[code>>4&3], "abXY"[code>>6]})
		check(text, parse(text), false)
	}
	r := rand.New(rand.NewPCG(1, 1))
	for range 400 {
		text := random(r, "abXY", 3+r.IntN(4))
		p := parse(text)
		p.Ranks[1], p.Variables[0].NonEmpty, p.Variables[1].NonEmpty = r.IntN(2), r.IntN(2) == 0, r.IntN(2) == 0
		p.Variables[1].Limit = 2
		check(text, p, true)
	}
}

func TestRecompressionFindsLongSolutions(t *testing.T) {
	for _, text := range []string{"X=YYY Y=ZZZ Z=abab", "aX=Xa XX=YYYYYYY Y=aaZ", "XaY=YaX X=YaYaY Y=bZ"} {
		if got := run(NewRecompression(parse(text), true).Step, 1_000_000); got != Solvable {
			t.Errorf("%s: got %d", text, got)
		}
	}
}

// Each system is made to have a solution, by writing one word in two ways.
func TestNoSolvableSystemIsRefuted(t *testing.T) {
	r := rand.New(rand.NewPCG(2, 2))
	for range 1500 {
		root := []string{"a", "a", "ab", "aab", "b"}[r.IntN(5)]
		var values [3]string
		for i := range values {
			values[i] = strings.Repeat(root, r.IntN(4)) + []string{"", "", "a", "b", "ba"}[r.IntN(5)]
		}
		var text string
		for range 1 + r.IntN(2) {
			left := strings.ReplaceAll(random(r, "abXYZXY", 3+r.IntN(3)), "=", "")
			text += left + "="
			for rest := strings.NewReplacer("X", values[0], "Y", values[1], "Z", values[2]).Replace(left); rest != ""; {
				symbol, length := rest[0], 1
				for _, v := range r.Perm(3) {
					if values[v] != "" && strings.HasPrefix(rest, values[v]) && r.IntN(4) > 0 {
						symbol, length = "XYZ"[v], len(values[v])
					}
				}
				text, rest = text+string(symbol), rest[length:]
			}
			text += " "
		}
		p := parse(text)
		for i, value := range values {
			p.Variables[i].NonEmpty = value != ""
		}
		if run(NewDescent(p).Step, 60) == Unsolvable || run(NewRecompression(p, true).Step, 60) == Unsolvable {
			t.Errorf("%s was refuted, though %q solves it", text, values)
		}
	}
}

func TestDescentAgreesWithBruteForce(t *testing.T) {
	r, refuted, unsolved := rand.New(rand.NewPCG(3, 3)), 0, 0
	var used Arguments
	for range 400 {
		text := random(r, "abXYZX", 6+r.IntN(7))
		d := NewDescent(parse(text))
		got := run(d.Step, 400)
		if !bruteForce(parse(text), 3) {
			if unsolved++; got == Unsolvable {
				refuted, used = refuted+1, used|d.Arguments()
			}
		} else if got == Unsolvable {
			t.Errorf("%s was refuted", text)
		}
	}
	if unsolved < 100 || 100*refuted < 90*unsolved {
		t.Errorf("%d of %d with no short solution were refuted", refuted, unsolved)
	}
	if used != ByRecompression-1 {
		t.Errorf("the only arguments were %s", used)
	}
}

func TestLinearSystemsAgreeWithBruteForce(t *testing.T) {
	r, solvable := rand.New(rand.NewPCG(4, 4)), 0
	for range 2000 {
		rows := make([]row, 1+r.IntN(2))
		for i := range rows {
			rows[i] = row{r.IntN(7) - 3, r.IntN(7) - 3, r.IntN(11) - 5}
		}
		want := false
		for code := range 40 * 40 {
			want = want || !slices.ContainsFunc(rows, func(r row) bool { return r[0]*(code/40)+r[1]*(code%40)+r[2] != 0 })
		}
		if got := run(newLinearSearch(rows).step, 1_000_000) == Solvable; got != want {
			t.Errorf("%v: got %t", rows, got)
		} else if got {
			solvable++
		}
	}
	if solvable < 300 {
		t.Errorf("only %d were solvable", solvable)
	}
}

package portfolio

// This file reads, writes and randomly draws strategies. The sequential schedule and the program that tunes
// it use their text.

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"

	"github.com/clreason/clreason/prover/internal/saturate"
)

// A Recipe is a strategy, with the form of the problem that it sees.
type Recipe struct {
	form     form
	strategy saturate.Strategy
}

// An option is one setting of a recipe, as a number.
type option struct {
	name string
	get  func(*Recipe) int
	set  func(*Recipe, int)
	// most is the highest value, and sample has those that are drawn at random, the better ones more than once.
	most   int
	sample []int
}

func number[T ~int | ~uint8](name string, field func(*Recipe) *T, most T, sample ...int) option {
	return option{
		name, func(r *Recipe) int { return int(*field(r)) },
		func(r *Recipe, n int) { *field(r) = T(n) }, int(most), sample,
	}
}

// toggle is an option that is drawn as on, once in so many times.
func toggle(name string, field func(*Recipe) *bool, odds int) option {
	get := func(r *Recipe) int {
		if *field(r) {
			return 1
		}
		return 0
	}
	return option{name, get, func(r *Recipe, n int) { *field(r) = n != 0 }, 1, append(make([]int, odds-1), 1)}
}

func options() []option {
	const large = 1 << 20
	return []option{
		number("age", func(r *Recipe) *int { return &r.strategy.ByAge }, large, 1),
		number("weight", func(r *Recipe) *int { return &r.strategy.ByWeight }, large, 1, 2, 3, 4, 5, 6, 8, 10, 15, 30),
		number("size", func(r *Recipe) *int { return &r.strategy.BySize }, large, 0, 0, 1, 1, 3),
		toggle("fifo", func(r *Recipe) *bool { return &r.strategy.InOrder }, 8),
		number("select", func(r *Recipe) *saturate.Selection { return &r.strategy.Selection },
			saturate.SelectFewestVariables, 0, 1, 2, 3, 3, 4, 4, 5, 6, 6, 7, 7, 7, 8),
		toggle("lpo", func(r *Recipe) *bool { return &r.strategy.Path }, 3),
		number("weights", func(r *Recipe) *saturate.Weighting { return &r.strategy.Weighting },
			saturate.FarHeavy, 0, 0, 0, 1, 2, 2, 3, 4),
		number("precedence", func(r *Recipe) *saturate.Precedence { return &r.strategy.Precedence },
			saturate.Unranked, 0, 1, 2, 2, 2, 3, 3, 4, 5, 6, 7),
		number("seed", func(r *Recipe) *int { return &r.strategy.Seed }, large, 0, 0, 1, 2, 3, 4),
		toggle("levels", func(r *Recipe) *bool { return &r.strategy.Levels }, 3),
		toggle("split", func(r *Recipe) *bool { return &r.strategy.Split }, 2),
		toggle("otter", func(r *Recipe) *bool { return &r.strategy.SimplifyPassive }, 3),
		toggle("lazy", func(r *Recipe) *bool { return &r.strategy.Lazy }, 2),
		toggle("units", func(r *Recipe) *bool { return &r.strategy.UnitResulting }, 4),
		toggle("extensionality", func(r *Recipe) *bool { return &r.strategy.Extensionality }, 2),
		toggle("ac", func(r *Recipe) *bool { return &r.strategy.AC }, 2),
		toggle("orphans", func(r *Recipe) *bool { return &r.strategy.DropOrphans }, 2),
		number("horizon", func(r *Recipe) *int { return &r.strategy.Horizon }, large, 0, 0, 0, 400),
		number("postpone", func(r *Recipe) *int { return &r.strategy.Postpone }, large, 0, usualPostpone),
		number("symbol", func(r *Recipe) *int { return &r.strategy.SymbolCost }, large, 0, 0, 1, 1, 3),
		number("variable", func(r *Recipe) *int { return &r.strategy.VariableCost }, large, 0, 0, 0, 0, 1),
		number("nesting", func(r *Recipe) *int { return &r.strategy.NestingCost }, large, 0, 0, 0, 1, 4),
		number("case", func(r *Recipe) *int { return &r.strategy.CaseCost }, large, 0, 0, 0, 4, 12),
		number("greater", func(r *Recipe) *int { return &r.strategy.GreaterSurcharge }, large, 0, 0, 0, 50, 100, 300),
		number("foreign", func(r *Recipe) *int { return &r.strategy.ForeignCost }, large, 0, 1, 1, 2, 4),
		toggle("goalterms", func(r *Recipe) *bool { return &r.strategy.GoalTerms }, 2),
		number("surcharge", func(r *Recipe) *int { return &r.strategy.AxiomSurcharge }, large, 0, 0, 30, 100, 150, 400),
		toggle("distance", func(r *Recipe) *bool { return &r.strategy.AgeByDistance }, 2),
		toggle("support", func(r *Recipe) *bool { return &r.strategy.Support }, 14),
		number("tolerance", func(r *Recipe) *int { return &r.form.tolerance }, large, 15, 15, 20, 30, 50),
		number("most", func(r *Recipe) *int { return &r.form.most }, large, 0, 0, 0, 0, 0, 0, 0, 0, 40, 80, 160, 640),
		number("naming", func(r *Recipe) *int { return &r.form.naming }, large, 0, 0, 3, 32, 32, 200),
		toggle("inline", func(r *Recipe) *bool { return &r.form.inlined }, 2),
		toggle("reduce", func(r *Recipe) *bool { return &r.form.reduced }, 2),
	}
}

// randomRecipe is the same for the same seed. A large problem always gets a selection of its axioms.
func randomRecipe(seed uint64, isLarge bool) (r Recipe) {
	random := rand.New(rand.NewPCG(seed, 0))
	for _, o := range options() {
		o.set(&r, o.sample[random.IntN(len(o.sample))])
	}
	if isLarge && r.form.most == 0 {
		r.form.most = 200 << random.IntN(5)
	}
	return r.tidied()
}

// variedOptions is the number of settings in which a variation differs.
const variedOptions = 4

// varied returns a recipe like r, which is the same for the same seed.
func (r Recipe) varied(seed uint64) Recipe {
	random, all := rand.New(rand.NewPCG(seed, 1)), options()
	for changed := 0; changed < variedOptions; {
		o := all[random.IntN(len(all))]
		if n := o.sample[random.IntN(len(o.sample))]; n != o.get(&r) {
			o.set(&r, n)
			changed++
		}
	}
	if r.form.most > 0 && r.form.tolerance == 0 {
		r.form.tolerance = 15
	}
	return r.tidied()
}

// tidied clears the settings that the others leave without effect.
func (r Recipe) tidied() Recipe {
	if r.form.most == 0 {
		r.form.tolerance = 0
	}
	if r.strategy.Path {
		r.strategy.Weighting = saturate.EqualWeights
	}
	return r
}

// ParseRecipe reads settings such as "age=1,weight=4,split=1"; any other is 0. The
// setting "random=N" draws them all from a seed, "vary=N" draws a few again, and later ones change that.
func ParseRecipe(text string) (r Recipe, err error) {
	all := options()
	for setting := range strings.SplitSeq(text, ",") {
		name, value, _ := strings.Cut(setting, "=")
		n, err := strconv.Atoi(value)
		switch i := slices.IndexFunc(all, func(o option) bool { return o.name == name }); {
		case err != nil || n < 0 || i >= 0 && n > all[i].most:
			return r, fmt.Errorf("%q does not give an option a value that it can have", setting)
		case name == "random":
			r = randomRecipe(uint64(n), false)
		case name == "vary":
			r = r.varied(uint64(n))
		case i < 0:
			return r, fmt.Errorf("a strategy has no option %q", name)
		default:
			all[i].set(&r, n)
		}
	}
	if r.strategy.ByAge+r.strategy.ByWeight+r.strategy.BySize == 0 {
		return r, fmt.Errorf("%q gives none of age, weight and size", text)
	}
	return r, nil
}

// String returns the text that ParseRecipe reads.
func (r Recipe) String() string {
	var settings []string
	for _, o := range options() {
		if n := o.get(&r); n != 0 {
			settings = append(settings, o.name+"="+strconv.Itoa(n))
		}
	}
	return strings.Join(settings, ",")
}

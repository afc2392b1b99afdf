package chase

// This file compiles rules to joins, and runs them.
//
// Rules are never grounded. When an atom becomes true, it is joined with the other
// true atoms to find the instances whose bodies it completes (semi-naive
// evaluation). When it is retracted, a like join finds the instances that had it as
// their one true head (as in delete-and-rederive). Each atom of a rule has its own order for its join.

import "slices"

// patternBytes is what an atom of a rule takes, with its share of the plans.
const patternBytes = 400

// A rule is a clause whose arguments are places in env. The fixed elements have places too.
type rule struct {
	clause
	id    int
	env   []element
	fixed []bool
	// isBusy says that a join is using env.
	isBusy bool
	// matched has the atom for each pattern of the body, during a join.
	matched []atom
	// plans has a join for each atom of the body and then of the heads, made when first needed.
	plans [][]step
}

// weight ranks rules by the effort of estimating their cost.
func (r *rule) weight() int {
	weight := len(r.body)
	for _, h := range r.heads {
		if h.relation.isAuxiliary {
			weight += 4
		}
	}
	return weight
}

// A step matches one pattern, and then tests what has all its arguments.
type step struct {
	pattern
	// position is that of the pattern in the rule.
	position int
	// index finds the candidates by key. It is nil if every argument is known, and in the first step.
	index *index
	key   []argument
	// binds has the places at which a variable gets its value, and checks those that must agree with one.
	binds, checks []int
	heads         []pattern
	equal         [][2]argument
}

// A trigger is one pattern of a rule. An atom that matches it starts a join there.
type trigger struct {
	rule     *rule
	position int
}

// triggers lists patterns of one relation in rules. One with a fixed element is listed under that.
type triggers struct {
	general []trigger
	special []map[element][]trigger // by place
}

// at returns a pattern of the body or, past its end, a head.
func (r *rule) at(position int) pattern {
	if position < len(r.body) {
		return r.body[position]
	}
	return r.heads[position-len(r.body)]
}

// addRule compiles a clause to a rule or a fact, unless it always holds. An equation among the conditions
// is removed by substitution, and a variable that only the heads mention ranges over the domain.
func (c *program) addRule(k clause) {
	if atoms := slices.Concat(k.body, k.heads); len(atoms) == 1 &&
		len(k.equal)+len(k.unequal) == 0 && atoms[0].isGround() {
		c.facts = append(c.facts, fact{atoms[0], len(k.body) == 1})
		return
	}
	same := map[argument]argument{}
	resolve := func(a argument) argument {
		for b, ok := same[a]; ok; b, ok = same[a] {
			a = b
		}
		return a
	}
	for _, pair := range k.unequal {
		a, b := resolve(pair[0]), resolve(pair[1])
		if a != b && max(a, b) < 0 {
			return
		} else if a != b {
			same[max(a, b)] = min(a, b)
		}
	}
	r, places := &rule{id: len(c.rules)}, map[argument]argument{}
	place := func(a argument) argument {
		a = resolve(a)
		if _, known := places[a]; !known {
			places[a] = argument(len(r.env))
			r.env, r.fixed = append(r.env, element(^a)), append(r.fixed, a < 0)
		}
		return places[a]
	}
	placed := func(patterns []pattern) []pattern {
		out := make([]pattern, len(patterns))
		for i, p := range patterns {
			out[i].relation = p.relation
			for _, a := range p.args {
				out[i].args = append(out[i].args, place(a))
			}
		}
		return out
	}
	r.body = placed(k.body)
	guarded := len(r.env)
	r.heads = placed(k.heads)
	for _, pair := range k.equal {
		a, b := place(pair[0]), place(pair[1])
		if a == b {
			return
		}
		r.equal = append(r.equal, [2]argument{a, b})
	}
	for v := guarded; v < len(r.env); v++ {
		if !r.fixed[v] {
			r.body = append(r.body, pattern{c.domain, []argument{argument(v)}})
		}
	}
	if len(r.body) == 0 { // Element 0 is always in the domain.
		r.body = []pattern{{c.domain, []argument{place(^0)}}}
	}
	r.matched, r.plans = make([]atom, len(r.body)), make([][]step, len(r.body)+len(r.heads))
	for i, p := range r.body {
		p.relation.inBodies.add(trigger{r, i})
	}
	for i, p := range r.heads {
		p.relation.inHeads.add(trigger{r, len(r.body) + i})
	}
	for v, e := range r.env {
		if r.fixed[v] && len(r.env) > countTrue(r.fixed) {
			c.inRules[e] = true
		}
	}
	c.rules = append(c.rules, r)
	c.allocate(patternBytes * (1 + len(r.body) + len(r.heads)))
}

func (t *triggers) add(g trigger) {
	args := g.rule.at(g.position).args
	place := slices.IndexFunc(args, func(a argument) bool { return g.rule.fixed[a] })
	if place < 0 {
		t.general = append(t.general, g)
		return
	}
	for len(t.special) <= place {
		t.special = append(t.special, map[element][]trigger{})
	}
	e := g.rule.env[args[place]]
	t.special[place][e] = append(t.special[place][e], g)
}

// selectivity is higher for a pattern that fewer atoms are likely to match, given the arguments that are
// known.
func (r *rule) selectivity(p pattern, known []bool) int {
	score, open := 0, 0
	for _, a := range p.args {
		switch {
		case !known[a]:
			open++
		case r.fixed[a]:
			score++
		default:
			score += 4
		}
	}
	if open == 0 {
		return 1000
	}
	return score - open
}

func countTrue(flags []bool) (n int) {
	for _, flag := range flags {
		if flag {
			n++
		}
	}
	return n
}

// plan orders a join that starts at one pattern: next is always the one with most arguments known.
func (s *search) plan(r *rule, position int) []step {
	known, used := slices.Clone(r.fixed), make([]bool, len(r.plans))
	isOpen := func(a argument) bool { return !known[a] }
	heads, equal := slices.Clone(r.heads), slices.Clone(r.equal)
	var plan []step
	for position != none {
		st := step{pattern: r.at(position), position: position}
		var places []argument
		for i, a := range st.args {
			if known[a] && len(plan) > 0 {
				places, st.key = append(places, argument(i)), append(st.key, a)
			}
		}
		if len(plan) > 0 && len(places) < len(st.args) {
			st.index = s.indexOn(st.relation, places)
		}
		for i, a := range st.args {
			if !known[a] {
				st.binds, known[a] = append(st.binds, i), true
			} else if !slices.Contains(places, argument(i)) {
				st.checks = append(st.checks, i)
			}
		}
		heads = slices.DeleteFunc(heads, func(h pattern) bool {
			ready := !slices.ContainsFunc(h.args, isOpen)
			if ready {
				st.heads = append(st.heads, h)
			}
			return ready
		})
		equal = slices.DeleteFunc(equal, func(pair [2]argument) bool {
			ready := known[pair[0]] && known[pair[1]]
			if ready {
				st.equal = append(st.equal, pair)
			}
			return ready
		})
		plan, used[position], position = append(plan, st), true, none
		best := 0
		s.scan(len(heads))
		for i, q := range r.body {
			if score := r.selectivity(q, known); !used[i] && (position == none || score > best) {
				position, best = i, score
			}
		}
		s.spend(len(r.body))
	}
	return plan
}

// violations calls visit on each instance of r that has the tuple at the position, a true body and
// no true head, until visit returns true. It reports whether that happened, or the search halted.
func (s *search) violations(r *rule, position int, tuple []element, visit func(*rule) bool) bool {
	if r.plans[position] == nil {
		r.plans[position] = s.plan(r, position)
	}
	plan := r.plans[position]
	return s.admits(&plan[0], r.env, tuple) && s.extend(r, plan[1:], visit)
}

// admits binds the variables of a step, and reports whether the instance can still be violated.
func (s *search) admits(st *step, env, tuple []element) bool {
	for _, i := range st.binds {
		env[st.args[i]] = tuple[i]
	}
	for _, i := range st.checks {
		if env[st.args[i]] != tuple[i] {
			return false
		}
	}
	for _, pair := range st.equal {
		if env[pair[0]] == env[pair[1]] {
			return false
		}
	}
	for _, h := range st.heads {
		if s.truth(h.find(env)) == yes {
			return false
		}
	}
	return true
}

// extend runs the remaining steps of a join, as [search.violations] describes.
func (s *search) extend(r *rule, plan []step, visit func(*rule) bool) bool {
	for ; len(plan) > 0 && plan[0].index == nil; plan = plan[1:] {
		s.work++
		a := plan[0].find(r.env)
		if s.truth(a) != yes || !s.atoms[a].indexed || !s.admits(&plan[0], r.env, nil) {
			return false
		}
		r.matched[plan[0].position] = a
	}
	if len(plan) == 0 {
		return visit(r)
	}
	st := &plan[0]
	bucket, width := st.index.lookUp(st.key, r.env), 1+len(st.args)
	if s.spend(1 + len(bucket)/width) {
		return true
	}
	for ; len(bucket) > 0; bucket = bucket[width:] {
		if r.matched[st.position] = bucket[0]; s.admits(st, r.env, bucket[1:width]) && s.extend(r, plan[1:], visit) {
			return true
		}
	}
	return false
}

// each calls visit on the triggers that a tuple can match, until it returns true.
func (t *triggers) each(tuple []element, visit func(trigger) bool) bool {
	if slices.ContainsFunc(t.general, visit) {
		return true
	}
	for place, byElement := range t.special {
		if len(byElement) > 0 && slices.ContainsFunc(byElement[tuple[place]], visit) {
			return true
		}
	}
	return false
}

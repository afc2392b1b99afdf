package chase

// Rules are never grounded. When an atom becomes true, it is joined with the other
// true atoms to find the instances whose bodies it completes (semi-naive
// evaluation). Each atom of a body has its own order for that join.

import "slices"

// patternBytes is what an atom of a rule takes, with its share of the plans.
const patternBytes = 400

// A rule is a clause whose arguments are places in env. The fixed elements have places too.
type rule struct {
	clause
	env   []element
	fixed []bool
	// matched has the atom for each pattern of the body, during a join.
	matched []atom
	// plans has a join for each atom of the body, made when first needed.
	plans [][]step
}

// weight ranks rules by the effort of judging them.
func (r *rule) weight() int {
	weight := len(r.body)
	for _, h := range r.heads {
		if h.relation.isName {
			weight += 4
		}
	}
	return weight
}

// A step matches one pattern of a body, and then tests what has all its arguments.
type step struct {
	position int
	// index finds the candidates by key. It is nil if every argument is known, and in the first step.
	index *index
	key   []argument
	binds []bool // by place: the variable gets its value here
	heads []pattern
	equal [][2]argument
}

type trigger struct {
	rule     *rule
	position int
}

// triggers lists the patterns of a relation in bodies. One with a fixed element is listed under that.
type triggers struct {
	general []trigger
	special []map[element][]trigger // by place
}

func (c *program) addRule(k clause) {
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
	r, places := &rule{}, map[argument]argument{}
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
	r.matched, r.plans = make([]atom, len(r.body)), make([][]step, len(r.body))
	for i, p := range r.body {
		p.relation.listen(trigger{r, i})
	}
	c.rules = append(c.rules, r)
	c.keepFor(patternBytes * (1 + len(r.body) + len(r.heads)))
}

func (t *triggers) listen(g trigger) {
	args := g.rule.body[g.position].args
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

// plan orders a join that starts at one pattern: next is always the one with most arguments known.
func (s *search) plan(r *rule, position int) []step {
	known, used := slices.Clone(r.fixed), make([]bool, len(r.body))
	isOpen := func(a argument) bool { return !known[a] }
	heads, equal := slices.Clone(r.heads), slices.Clone(r.equal)
	var plan []step
	for position != none {
		p, st := r.body[position], step{position: position}
		var places []int
		for i, a := range p.args {
			if known[a] {
				places, st.key = append(places, i), append(st.key, a)
			}
		}
		if len(plan) > 0 && len(places) < len(p.args) {
			st.index = s.indexOn(p.relation, places)
		}
		for _, a := range p.args {
			st.binds, known[a] = append(st.binds, !known[a]), true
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
			if score := r.narrowness(q, known); !used[i] && (position == none || score > best) {
				position, best = i, score
			}
		}
		s.spend(len(r.body))
	}
	return plan
}

func (r *rule) narrowness(p pattern, known []bool) int {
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

// violations calls visit on each instance of r that has the tuple at the position, a true body and
// no true head, until visit returns true. It reports whether that happened, or the search halted.
func (s *search) violations(r *rule, position int, tuple []element, visit func(*rule) bool) bool {
	if r.plans[position] == nil {
		r.plans[position] = s.plan(r, position)
	}
	return s.match(r, r.plans[position], tuple, visit)
}

func (s *search) match(r *rule, plan []step, tuple []element, visit func(*rule) bool) bool {
	if s.spend(1) {
		return true
	}
	st, env := &plan[0], r.env
	for i, a := range r.body[st.position].args[:len(tuple)] {
		if st.binds[i] {
			env[a] = tuple[i]
		} else if env[a] != tuple[i] {
			return false
		}
	}
	for _, pair := range st.equal {
		if env[pair[0]] == env[pair[1]] {
			return false
		}
	}
	for _, h := range st.heads {
		if s.truth(s.find(h, env)) == yes {
			return false
		}
	}
	if len(plan) == 1 {
		return visit(r)
	}
	next := &plan[1]
	if next.index == nil {
		a := s.find(r.body[next.position], env)
		r.matched[next.position] = a
		return a != none && s.atoms[a].indexed && s.match(r, plan[1:], nil, visit)
	}
	for _, a := range next.index.lookUp(next.key, env) {
		r.matched[next.position] = a
		if s.match(r, plan[1:], s.tuple(a), visit) {
			return true
		}
	}
	return false
}

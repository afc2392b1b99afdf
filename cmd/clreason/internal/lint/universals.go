package lint

// The rules on quantifiers that say more, or less, than their author thought.

import (
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/internal/spelling"
)

var accidentalUniversal = rule{
	code: "accidental-universal", title: "A free variable has no condition",
	advice:    "SUO-KIF makes the claim of everything. Bind the variable with exists, or mention it in an antecedent.",
	notations: onlyKIF, sentence: (*pass).accidentalUniversals,
}

func (p *pass) accidentalUniversals(s *sentence) {
	matrix := s.matrix()
	for _, free := range s.bindings {
		if free.quantifier != nil || s.isGoal() || p.stopped() {
			continue
		}
		// The loader reports a variable that is also bound.
		isNamesake := func(b *binding) bool { return b != free && b.name.Term.Text() == free.name.Term.Text() }
		if slices.ContainsFunc(s.bindings, isNamesake) {
			continue
		}
		in := func(side int) bool {
			return slices.ContainsFunc(free.uses, func(use *node) bool { return holds(&matrix.Items[side], use) })
		}
		switch name, at := s.show(free.name), free.name; {
		case matrix.Op == clif.Iff && in(0) != in(1):
			p.report(s.position(at),
				"%s is on only one side of <=>, which is thus claimed of everything: bind it on that side with exists or forall",
				name)
		case free.polarity != positive:
			// Under a negation or in a condition, "for all" is what is meant.
		case matrix.Op == clif.If && !in(0):
			p.report(s.position(at),
				"%s is only in the consequent, which is thus claimed of everything: "+
					"bind it with exists, or mention it in the antecedent",
				name)
		case matrix.Op == clif.Exists && body(matrix).Op == clif.And:
			p.report(s.position(at),
				"%s is not among the variables of this exists, so the sentence is claimed of everything: add it to them",
				name)
		}
	}
}

var unquantifiedDefinition = rule{
	code: "unquantified-definition", title: "A rule or definition has no quantifier",
	advice:   "It is about fixed things only. If its letters are meant as variables, bind them.",
	sentence: (*pass).unquantifiedDefinitions,
}

// unquantifiedDefinitions looks for a defined atom whose arguments are letters that no fact mentions.
func (p *pass) unquantifiedDefinitions(s *sentence) {
	if s.root.Op != clif.Iff && s.root.Op != clif.If || s.isGoal() || head(&s.root.Items[0]) == nil {
		return
	}
	arguments := s.root.Items[0].Items[1:]
	for i := range arguments {
		letter := &arguments[i]
		recurs := func(u use) bool { return u.Term == letter.Term && holds(&s.root.Items[1], u.node) }
		if !isName(letter) || !spelling.IsLetterName(letter.Term.Text()) || p.isConstant(letter.Term.Text()) ||
			p.isUnbound(s, use{node: letter}) || !slices.ContainsFunc(s.uses, recurs) || p.stopped() {
			return
		}
	}
	if len(arguments) > 0 {
		p.report(s.position(&arguments[0]),
			"nothing binds %s, so this sentence is about one fixed thing: if it is meant of everything, make that a variable",
			s.show(&arguments[0]))
	}
}

// isConstant reports whether the theory states a fact about name.
func (t *theory) isConstant(name string) bool {
	return slices.ContainsFunc(t.members, func(m member) bool { return m.constants[name] })
}

var universalConjunction = rule{
	code: "universal-conjunction", title: "A universal quantifier has a conjunction where an implication is usual",
	advice:   "The sentence puts everything in one class. To speak only of its members, use an implication.",
	sentence: (*pass).universalConjunctions,
}

func (p *pass) universalConjunctions(s *sentence) {
	for _, n := range s.lists {
		if n.Op != clif.Forall || n.polarity == negative || s.isGoal() {
			continue
		}
		conjunction := body(n.node)
		if conjunction.Op != clif.And || len(conjunction.Items) < 2 {
			continue
		}
		variable, class := p.classified(&conjunction.Items[0])
		if variable != nil && s.bindingOf[variable].quantifier == n.node && len(s.bindingOf[variable].name.Items) == 0 {
			p.report(s.position(conjunction),
				"under forall, this conjunction says that everything is %s: to speak only of such things, make it an implication",
				s.show(class))
		}
	}
}

// classified returns the two leaves of an atom that puts a variable in a class, or nils.
func (p *pass) classified(atom *node) (variable, class *node) {
	switch items := atom.Items; {
	case head(atom) == nil || len(items) < 2 || !isVariable(&items[1]):
	case len(items) == 2 && isName(&items[0]):
		return &items[1], &items[0]
	case len(items) == 3 && p.kif && head(atom) == instance && isName(&items[2]):
		return &items[1], &items[2]
	}
	return nil, nil
}

var existentialImplication = rule{
	code: "existential-implication", title: "An existential quantifier has an implication where a conjunction is usual",
	advice:    "Anything that fails the condition makes the sentence true. Use a conjunction.",
	notations: notTPTP, sentence: (*pass).existentialImplications,
}

func (p *pass) existentialImplications(s *sentence) {
	for _, n := range s.lists {
		if n.Op != clif.Exists || body(n.node).Op != clif.If || p.stopped() {
			continue
		}
		// A condition that does not speak of the variables could as well stand outside.
		inCondition := func(use *node) bool { return holds(&body(n.node).Items[0], use) }
		conditioned := func(b *binding) bool { return b.quantifier == n.node && slices.ContainsFunc(b.uses, inCondition) }
		if slices.ContainsFunc(s.bindings, conditioned) {
			p.report(s.position(body(n.node)),
				"under exists, this implication is made true by anything that fails its condition: it is probably meant as and")
		}
	}
}

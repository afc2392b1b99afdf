package slips

// The slips that leave a variable unbound. CLIF then reads it as a constant, and SUO-KIF
// as another variable; and in each notation a variable that has lost its mark is a constant.

import (
	"fmt"
	"slices"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/source"
	"github.com/clreason/clreason/internal/spelling"
)

// variables is what is known of the variables of a file.
type variables struct {
	// spellings holds each that a quantifier of CLIF binds.
	spellings map[string]bool
	// pending holds the slips that can be judged or worded only at the end of the file.
	pending []stray

	// The rest is about the current sentence.

	bound []*clif.Node
	// uses holds the leaves that are variables, and names those that are names.
	uses  []*clif.Node
	names []occurrence
}

// An occurrence is a name, with the node that holds it.
type occurrence struct {
	leaf, parent *clif.Node
	applied      bool
}

// A stray is a name or a variable that no quantifier reaches.
type stray struct {
	leaf clif.Node
	// binder is where the same sentence binds that spelling, or -1.
	binder int32
}

var (
	kappa    = term.Name("KappaFn")
	instance = term.Name("instance")
	subclass = term.Name("subclass")
)

func (v *variables) collect(n *clif.Node) {
	for i := range n.Items {
		item := &n.Items[i]
		switch {
		case item.Term == nil:
		case isQuantifier(n) && i < len(n.Items)-1:
			v.bound = append(v.bound, item)
		case item.Term.Kind() == term.KindName:
			applied := n.Term != nil || i == 0 && n.Op != clif.Equal
			v.names = append(v.names, occurrence{item, n, applied})
		case item.Term.Ground():
		case i == 1 && n.Items[0].Term == kappa && len(n.Items) == 3:
			// SUMO's class abstraction binds its first argument.
			v.bound, v.uses = append(v.bound, item), append(v.uses, item)
		default:
			v.uses = append(v.uses, item)
		}
		v.collect(item)
	}
}

// A sentence has the variables of one sentence by their spelling.
type sentence struct {
	// binders gives the first binding, and first the first leaf of any kind.
	binders, first map[string]*clif.Node
	// unused gives the bindings that have no use, by the key of their spelling.
	unused map[string]*clif.Node
}

// key is the same for a variable and the name that it becomes without its mark, ? or a capital.
func key(text string) string { return strings.ToLower(strings.TrimPrefix(text, "?")) }

// bindings checks the variables and the free names of a sentence.
func (f *File) bindings(root *clif.Node, fact bool) {
	v := &f.variables
	v.bound, v.uses, v.names = v.bound[:0], v.uses[:0], v.names[:0]
	v.collect(root)
	var s sentence
	if len(v.bound)+len(v.uses) > 0 {
		s = f.index()
	}
	var seen map[*term.Term]bool
	for _, o := range v.names {
		marked := f.Notation == CLIF && len(bareName(o.leaf)) > 1 && o.leaf.Term.Text()[0] == '?'
		if !marked && (fact || o.applied) || seen[o.leaf.Term] {
			continue
		}
		if seen == nil {
			seen = map[*term.Term]bool{}
		}
		seen[o.leaf.Term] = true
		f.freeName(o, s, marked)
	}
}

// index also finds each variable of SUO-KIF that is both inside and outside its quantifier.
func (f *File) index() sentence {
	v := &f.variables
	s := sentence{binders: map[string]*clif.Node{}, first: map[string]*clif.Node{}, unused: map[string]*clif.Node{}}
	const isBound, isUsed = 1, 2
	state := map[*term.Term]uint8{}
	for _, b := range slices.Backward(v.bound) {
		state[b.Term], s.binders[b.Term.Text()], s.first[b.Term.Text()] = isBound, b, b
		if f.Notation == CLIF {
			if v.spellings == nil {
				v.spellings = map[string]bool{}
			}
			v.spellings[b.Term.Text()] = true
		}
	}
	for _, use := range v.uses {
		if text := use.Term.Text(); state[use.Term] == 0 && s.binders[text] != nil {
			v.pending = append(v.pending, stray{clif.Node{Term: use.Term, Start: use.Start}, s.binders[text].Start})
		} else if s.first[text] == nil {
			s.first[text] = use
		}
		state[use.Term] |= isUsed
	}
	for _, b := range v.bound {
		if state[b.Term]&isUsed == 0 && len(b.Items) == 0 {
			s.unused[key(b.Term.Text())] = b
		}
	}
	return s
}

// freeName judges the first occurrence of a name in a sentence. Marked says that it starts with a ?.
func (f *File) freeName(o occurrence, s sentence, marked bool) {
	name, text := o.leaf.Term, o.leaf.Term.Text()
	later := stray{clif.Node{Term: name, Start: o.leaf.Start}, -1}
	if f.Notation == KIF && looksLikeTerm(o) {
		return
	}
	twin, unused := s.first["?"+text], len(s.unused) > 0 && s.unused[key(text)] != nil
	if unused {
		twin = s.unused[key(text)]
	}
	switch {
	case marked && f.Open:
	case (f.Notation == CLIF || f.Notation == LADR) && s.binders[text] != nil:
		later.binder = s.binders[text].Start
		f.variables.pending = append(f.variables.pending, later)
	case marked:
		f.suspect(o.leaf, "free-variable",
			fixed(name, "in CLIF a ? does not make a variable, so bind it with forall or exists"))
	case twin != nil:
		// A long name may be that of the variable's kind, as in (instance-of ?process process).
		sure := unused || spelling.IsLetterName(text)
		if sure || !hasItem(o.parent, twin.Term) {
			f.suspectUnless(o.leaf, "free-variable", fixed(name, "did you mean "+source.Show(twin.Term.Text())+"?"),
				name, func(u usage) bool { return u.constant || !sure && u.count > fewUses })
		}
	case f.Notation == CLIF:
		f.variables.pending = append(f.variables.pending, later)
	}
}

// fewUses is how often a long name can be used and still be a slip.
const fewUses = 2

// looksLikeTerm reports whether a name of SUO-KIF stands for a class, or is spelt as SUMO's terms are.
func looksLikeTerm(o occurrence) bool {
	items, text := o.parent.Items, o.leaf.Term.Text()
	if len(items) == 3 && o.leaf == &items[2] && (items[0].Term == instance || items[0].Term == subclass) {
		return true
	}
	return text != strings.ToUpper(text) && text != strings.ToLower(text)
}

func hasItem(n *clif.Node, t *term.Term) bool {
	return slices.ContainsFunc(n.Items, func(item clif.Node) bool { return item.Term == t })
}

func fixed(name *term.Term, advice string) string {
	return fmt.Sprintf("nothing binds %s here, so it names one fixed thing; %s", source.Show(name.Text()), advice)
}

// unbound judges the strays, now that all the variables of the file are known.
func (f *File) unbound() {
	v := f.variables
	f.variables = variables{}
	lines := 0
	for _, s := range v.pending {
		name, text := s.leaf.Term, s.leaf.Term.Text()
		switch letter := spelling.IsLetterName(text); {
		case s.binder >= 0:
			// Finding a line takes time in a file that has only one.
			if lines++; lines <= 2*source.MaxErrors {
				f.outOfReach(s)
			}
		case v.spellings[text]:
			f.suspectUnless(&s.leaf, "free-variable",
				fixed(name, "other sentences of this file bind it, so add it to a quantifier"),
				name, func(u usage) bool { return u.constant || !letter && u.count > fewUses })
		case letter && 'u' <= text[0] && text[0] <= 'z':
			f.suspectUnless(&s.leaf, "free-variable", fixed(name, "if it is meant as a variable, add it to a quantifier"),
				name, func(u usage) bool { return u.constant })
		}
	}
}

func (f *File) outOfReach(s stray) {
	name, line := s.leaf.Term, f.position(s.binder).Line
	if name.Ground() {
		f.suspect(&s.leaf, "free-variable", fixed(name, fmt.Sprintf(
			"the quantifier that binds it at line %d does not reach this far, so check the parentheses", line)))
		return
	}
	text := name.Text()
	if row, ok := strings.CutPrefix(text, "..."); ok {
		text = "@" + row
	}
	f.suspect(&s.leaf, "free-and-bound", fmt.Sprintf(
		"%s is free here, and so is not the variable that is bound at line %d: "+
			"move that quantifier's parentheses, or rename one of the two",
		source.Show(text), line))
}

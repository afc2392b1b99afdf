package prover

// One mistake often empties many classes. So those with a reason of their own are told from those that are
// empty only through another: the root and derived classes of Kalyanpur, Parsia, Sirin and Hendler.

import (
	"context"
	"slices"
	"time"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/prover/internal/hierarchy"
	"github.com/clreason/clreason/prover/internal/uses"
)

const (
	// reasonTime is for each stage of finding the reasons, on top of what the classification took.
	reasonTime = 2 * time.Second
	// With more than manyEmpty empty classes, the cores of those that are plainly derived are not minimised.
	manyEmpty = 50
)

// explainEmpty minimises the cores, and finds which classes are empty through which. It then takes the
// axioms about the root classes away, and starts again with the derived classes that are still empty.
func (c *classifier) explainEmpty(ctx context.Context, t *Taxonomy) error {
	var empty []int
	for i, class := range t.Classes {
		if class.Empty != nil {
			empty = append(empty, i)
		}
	}
	limit, axioms := reasonTime+time.Since(c.start), c.theory.Axioms
	for len(empty) > 0 {
		if err := c.traceEmpty(ctx, limit, t, empty); err != nil {
			return err
		}
		var derived []int
		blamed := map[*clif.Axiom]bool{}
		for _, i := range empty {
			if e := t.Classes[i].Empty; e.Through != nil {
				derived = append(derived, i)
			} else {
				for _, a := range e.Core {
					blamed[a] = blamed[a] || namesIn(a)[c.names[i]]
				}
			}
		}
		if len(derived) == 0 {
			break
		}
		axioms = slices.DeleteFunc(slices.Clone(axioms), func(a *clif.Axiom) bool { return blamed[a] })
		names := lists.Map(derived, func(i int) *term.Term { return c.names[i] })
		rest := newClassifier(withAxioms(c.theory, axioms), c.pattern, names, c.resources)
		rest.onlyEmptiness = true
		attempt, cancel := context.WithTimeout(ctx, limit)
		err := rest.classify(attempt)
		if cancel(); err != nil {
			return err
		}
		empty = nil
		for k, i := range derived {
			if reason, isEmpty := rest.known.IsEmpty(k); isEmpty {
				empty, t.Classes[i].Empty = append(empty, i), &Emptiness{Core: rest.axiomsAt(reason)}
			}
		}
	}
	return nil
}

// traceEmpty fills in the reasons of some empty classes. It sorts them by the size of their cores.
func (c *classifier) traceEmpty(ctx context.Context, limit time.Duration, t *Taxonomy, empty []int) error {
	ctx, cancel := context.WithTimeout(ctx, limit)
	defer cancel()
	// inOrder visits each class, with the earlier ones that its core mentions. So no class is empty through itself.
	inOrder := func(visit func(class int, e *Emptiness, mentioned []int) error) error {
		slices.SortStableFunc(empty, func(i, j int) int {
			return len(t.Classes[i].Empty.Core) - len(t.Classes[j].Empty.Core)
		})
		earlier := map[*term.Term]int{}
		for _, i := range empty {
			var mentioned []int
			for name := range namesIn(t.Classes[i].Empty.Core...) {
				if j, ok := earlier[name]; ok {
					mentioned = append(mentioned, j)
				}
			}
			slices.Sort(mentioned)
			if err := visit(i, t.Classes[i].Empty, mentioned); err != nil {
				return err
			}
			earlier[c.names[i]] = i
		}
		return nil
	}
	within := func(e *Emptiness) func(class int) bool {
		return func(class int) bool {
			core := t.Classes[class].Empty.Core
			isFurther := func(a *clif.Axiom) bool { return !slices.Contains(e.Core, a) }
			return len(core) < len(e.Core) && !slices.ContainsFunc(core, isFurther)
		}
	}
	if err := inOrder(func(class int, e *Emptiness, mentioned []int) error {
		if len(empty) > manyEmpty && slices.ContainsFunc(mentioned, within(e)) {
			return nil
		}
		smaller, err := c.emptyBy(ctx, class, e.Core, limit/4)
		if smaller != nil {
			*e = *smaller
		}
		return err
	}); err != nil {
		return err
	}
	return inOrder(func(_ int, e *Emptiness, mentioned []int) error {
		isDerived := slices.ContainsFunc(mentioned, within(e))
		for _, j := range mentioned {
			isCause := within(e)(j)
			if !isDerived { // The core may hold another reason for that class than its own.
				inside, err := c.emptyBy(ctx, j, e.Core, limit/16)
				if err != nil {
					return err
				}
				isCause = inside != nil && len(inside.Core) < len(e.Core)
			}
			if roots := t.Classes[j].Empty.Through; isCause && roots != nil {
				e.Through = append(e.Through, roots...)
			} else if isCause {
				e.Through = append(e.Through, j)
			}
		}
		slices.Sort(e.Through)
		e.Through = slices.Compact(e.Through)
		return nil
	})
}

// emptyBy returns a small part of the axioms that makes the class empty, or nil if it finds no proof within the limit.
func (c *classifier) emptyBy(
	ctx context.Context, class int, axioms []*clif.Axiom, limit time.Duration,
) (*Emptiness, error) {
	if expired(ctx) {
		return nil, nil
	}
	ctx, cancel := context.WithTimeout(ctx, limit)
	defer cancel()
	denial := c.denial(pair{class, hierarchy.Nothing})
	theory := plus(withAxioms(c.theory, axioms), denial)
	theory.SetAside = nil
	d, err := decide(ctx, question{theory: theory, denial: denial, resources: c.aside()})
	if err != nil || d.proof == nil {
		return nil, err
	}
	d, minimal, err := minimise(ctx, d, patience[:1])
	if err != nil {
		return nil, err
	}
	return &Emptiness{Core: without(d.core, denial), CoreMinimal: minimal}, nil
}

func namesIn(axioms ...*clif.Axiom) map[*term.Term]bool {
	names := map[*term.Term]bool{}
	for application := range uses.Applications(axioms) {
		for _, part := range partsOf(application) {
			names[part] = true
		}
	}
	return names
}

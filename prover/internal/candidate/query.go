// A query is evaluated in a model as an axiom is, and is left open where the model says too little.

package candidate

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/prover/internal/certify"
	"github.com/clreason/clreason/prover/internal/certify/defined"
	"github.com/clreason/clreason/prover/internal/saved"
	"github.com/clreason/clreason/prover/internal/structure"
	"github.com/clreason/clreason/prover/internal/uses"
)

// A Query asks for up to Most values of the variables at which the body is true. Most is 0 for all.
type Query struct {
	Variables []clif.Binding
	Body      *clif.Sentence
	Most      int
}

// Values are the answers to a query. An individual is its first name or, if it has none, # and its number.
type Values struct {
	Rows [][]*term.Term
	// Open, unless it is "", says why the query has no value in the model. Then there are no Rows.
	Open string
}

// AskSaved evaluates a query in a saved model. The theory has the query's names.
func AskSaved(ctx context.Context, theory *clif.Theory, m *saved.Model, q Query) (*Values, error) {
	c, err := readSaved(theory, m)
	if err != nil {
		return nil, err
	}
	mark := c.mark()
	for _, name := range slices.DeleteFunc(slices.Clone(theory.Discourse.Names()), c.denotes) {
		digits, isMarked := strings.CutPrefix(name.Text(), mark)
		individual, err := strconv.Atoi(digits)
		isIndividual := err == nil && 0 <= individual && individual < m.Size
		if !isMarked || !isIndividual || name.Kind() != term.KindName {
			return &Values{Open: "the model does not say what " + name.String() + " denotes"}, nil
		}
		c.Denotes[name] = individual
	}
	return c.ask(ctx, q, mark)
}

// AskFacts evaluates a query in the model that the facts describe. The query may have only names that they
// or the theory have.
func AskFacts(ctx context.Context, theory, facts *clif.Theory, query *clif.Axiom, q Query) (*Values, error) {
	r, err := readFacts(theory, facts)
	if err != nil {
		return nil, err
	}
	// A further individual would change what the quantifiers range over.
	// A name that is declared outside is not an individual either.
	wide, _ := r.theory.Widen(append(slices.Clip(facts.Axioms), query)...)
	for _, name := range wide.Discourse.Names() {
		if !r.denotes(name) {
			return &Values{
				Open: "the query makes an individual of " + name.String() + ", and the facts have no such individual",
			}, nil
		}
	}
	// A closed world would make a misspelt predicate false in silence.
	known, _ := uses.Of(slices.Concat(theory.Axioms, facts.Axioms)...)
	asked, _ := uses.Of(query)
	for _, u := range asked {
		if !slices.Contains(known, u) {
			return &Values{
				Open: fmt.Sprintf("neither the facts nor the theory have %s at arity %d", u.Name, u.Arity),
			}, nil
		}
	}
	return r.ask(ctx, q, r.mark())
}

// AskDefined decides a query without variables in a model that is given by formulas.
func AskDefined(ctx context.Context, theory *clif.Theory, s *structure.Defined, q Query) (*Values, error) {
	if len(q.Variables) > 0 {
		return &Values{
			Open: "the individuals of an infinite model cannot be listed, so ask a query without variables",
		}, nil
	}
	Complete(theory, s)
	holds, err := defined.Evaluator(ctx, theory, s)
	isTrue := false
	if err == nil {
		isTrue, err = holds(q.Body)
	}
	if open, ok := errors.AsType[*defined.Undecided](err); ok {
		return &Values{Open: open.Reason}, nil
	}
	if isTrue {
		return &Values{Rows: [][]*term.Term{nil}}, err
	}
	return &Values{}, err
}

// mark returns what begins the label of an individual with no name, and none of the model's names.
func (c *candidate) mark() string {
	mark := "#"
	for name := range c.Denotes {
		for strings.HasPrefix(name.String(), mark) {
			mark += "#"
		}
	}
	return mark
}

func (c *candidate) ask(ctx context.Context, q Query, mark string) (*Values, error) {
	if err := c.complete(ctx); err != nil {
		return nil, err
	}
	if reason := c.lacks(q.Body); reason != "" {
		return &Values{Open: reason}, nil
	}
	audit, err := c.audit()
	if err != nil {
		return nil, err
	}
	tuples, err := audit.FirstValues(ctx, q.Variables, q.Body, q.Most)
	if errors.Is(err, certify.ErrOpen) || errors.Is(err, certify.ErrTooLarge) {
		return &Values{Open: err.Error()}, nil
	} else if err != nil {
		return nil, err
	}
	label := func(individual int) *term.Term {
		if name := c.names[individual]; name != nil {
			return name
		}
		return term.Name(mark + strconv.Itoa(individual))
	}
	return &Values{Rows: lists.Map(tuples, func(t structure.Tuple) []*term.Term { return lists.Map(t, label) })}, nil
}

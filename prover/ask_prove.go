package prover

import (
	"context"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
)

// ProveAnswer proves one of the Values that [Prepared.Ask] found for the query as a goal, which
// gives it a core, and a proof that can be explained. Errors are those of [Prove].
func (p *Prepared) ProveAnswer(
	ctx context.Context, query Query, answer term.Substitution, opts Options,
) (*Result, error) {
	sentence := query.instance(answer)
	return p.Prove(ctx, &clif.Axiom{Sentence: sentence, Position: sentence.Position, Text: sentence.String()}, opts)
}

// instance returns the closed sentence that an answer claims.
func (q Query) instance(answer term.Substitution) *clif.Sentence {
	// A variable in a value takes an index that the query does not use.
	next := 0
	var count func(s *clif.Sentence)
	count = func(s *clif.Sentence) {
		for _, b := range s.Bindings {
			next = max(next, b.Variable.Index()+1)
		}
		for _, operand := range s.Operands {
			count(operand)
		}
	}
	count(q.closed(q.Sentence))
	var apart, values term.Substitution
	var general Query
	for _, b := range answer {
		for _, t := range b.Value {
			for v := range t.Variables() {
				if _, seen := apart.Lookup(v); seen {
					continue
				}
				fresh := term.Variable(next+len(apart), v.Text())
				if v.IsSequence() {
					fresh = term.Marker(next+len(apart), v.Text())
				}
				apart = append(apart, term.Binding{Variable: v, Value: term.Hedge{fresh}})
				general.Variables = append(general.Variables, fresh)
			}
		}
		values = append(values, term.Binding{Variable: b.Variable, Value: apart.ApplyHedge(b.Value)})
	}
	general.Sentence = substituted(q.Sentence, values)
	if apart == nil {
		return general.Sentence
	}
	return general.closed(general.Sentence)
}

func substituted(s *clif.Sentence, values term.Substitution) *clif.Sentence {
	result := *s
	result.Terms, result.Operands = values.ApplyHedge(s.Terms), nil
	for _, operand := range s.Operands {
		result.Operands = append(result.Operands, substituted(operand, values))
	}
	return &result
}

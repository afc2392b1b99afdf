package lsp

// This file finds where a name is defined. Logic has no declarations, so that goes by the form of an axiom.

import (
	"context"
	"slices"

	"go.lsp.dev/protocol"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
)

// headOf returns a leaf, or the leaf at the head of an application, or nil.
func headOf(n *clif.Node) *clif.Node {
	if n.Term == nil && n.Op == clif.Atom && len(n.Items) > 0 {
		n = &n.Items[0]
	}
	if n.Term == nil || n.Term.Kind() != term.KindName {
		return nil
	}
	return n
}

// definedBy returns the name that a sentence defines, or nil. The sentence is an equivalence or an equation, perhaps
// under a condition, and one side applies the name to variables. In SUO-KIF it may also be a declaration.
func definedBy(n *clif.Node, isKIF bool) *clif.Node {
	if isKIF && isDeclaration(n) {
		return &n.Items[1]
	}
	isConditional := false
	for n.Term == nil && len(n.Items) > 0 && (n.Op == clif.Forall || n.Op == clif.If) {
		isConditional = isConditional || n.Op == clif.If
		n = &n.Items[len(n.Items)-1]
	}
	if n.Term != nil || n.Op != clif.Iff && n.Op != clif.Equal {
		return nil
	}
	for i := range n.Items {
		side := &n.Items[i]
		// "If ..., then (f x) = y" says when f has a value, and is no definition.
		if isGeneric(side) && (n.Op == clif.Iff || !isConditional && !isVariable(n.Items[len(n.Items)-1-i].Term)) {
			return headOf(side)
		}
	}
	return nil
}

func isDeclaration(n *clif.Node) bool {
	head := headOf(n)
	return head != nil && len(n.Items) == 3 && headOf(&n.Items[1]) == &n.Items[1] &&
		slices.Contains([]string{"instance", "subclass", "subrelation", "subAttribute"}, head.Term.Text())
}

// isGeneric reports whether n is a name, or applies one to variables that all differ.
func isGeneric(n *clif.Node) bool {
	if headOf(n) == nil {
		return false
	}
	seen := map[int]bool{}
	for _, argument := range n.Items[min(1, len(n.Items)):] {
		if !isVariable(argument.Term) || seen[argument.Term.Index()] {
			return false
		}
		seen[argument.Term.Index()] = true
	}
	return true
}

// definitionAmong returns a binding, or else a declaration of SUO-KIF, a definition, or the first use in a sentence.
func definitionAmong(occurrences []occurrence) occurrence {
	for _, fits := range []func(occurrence) bool{
		func(o occurrence) bool { return o.role == asBinding },
		func(o occurrence) bool { return o.isDefinition() && isDeclaration(&o.statement.outline) },
		occurrence.isDefinition,
		func(o occurrence) bool { return o.role != asDeclared },
	} {
		if i := slices.IndexFunc(occurrences, fits); i >= 0 {
			return occurrences[i]
		}
	}
	return occurrences[0]
}

// occurrenceAt returns the document's closure, and what is under the cursor, if anything.
func (a *analysis) occurrenceAt(ctx context.Context, p protocol.Position) (*closure, *occurrence, error) {
	c, err := a.read(ctx)
	if err != nil {
		return nil, nil, err
	}
	if o, found := c.files[0].index().at(a.text.offset(p)); found {
		return c, &o, nil
	}
	return c, nil, nil
}

func (v view) definition(ctx context.Context, p *protocol.DefinitionParams) ([]protocol.Location, error) {
	c, o, err := v.occurrenceAt(ctx, p.Position)
	switch {
	case err != nil:
		return nil, err
	case o != nil && o.term.Kind() != term.KindSymbol:
		return []protocol.Location{definitionAmong(occurrencesOf(*o, c.inReadingOrder()...)).location()}, nil
	}
	for _, i := range c.files[0].index().imports {
		if i.target != nil && i.touches(v.text.offset(p.Position)) {
			return []protocol.Location{v.snapshot.known(i.target.File).location(span{})}, nil
		}
	}
	return nil, nil
}

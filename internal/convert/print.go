package convert

// This file prints a problem. Every operand but a literal is in parentheses, so
// nothing depends on a prover's precedences.

import (
	"context"
	"fmt"
	"strings"

	"github.com/clreason/clreason/clif"
)

type printer struct {
	dialect
	document
	symbols, statements *namer
}

func writeFirstOrder(ctx context.Context, theory *clif.Theory, d dialect) (*Export, []clif.Diagnostic) {
	encoded, diagnostics := encode(ctx, theory)
	if encoded == nil {
		return nil, diagnostics
	}
	p := &printer{dialect: d, document: document{commentMark: "%"}, symbols: newNamer(nil)}
	p.statements = newNamer(p.symbols)
	p.header(theory, encoded.losses)
	p.spell(ctx, encoded.symbols)
	p.WriteString(d.settings)
	p.section(ctx, d.axioms, "The axioms of the encoding.", encoded.support)
	p.section(ctx, d.axioms, "The axioms of the theory.", encoded.axioms)
	p.section(ctx, d.goal, "The goal.", encoded.goal)
	if ctx.Err() != nil {
		return nil, nil
	}
	return &Export{Text: p.String(), Losses: encoded.losses}, d.capacityWarnings(encoded)
}

// spell lets the theory's names keep their spellings where they can, and lists every other symbol.
func (p *printer) spell(ctx context.Context, symbols []*symbol) {
	for _, keyword := range p.reserved {
		p.symbols.fresh(keyword)
	}
	for _, s := range symbols {
		if ctx.Err() != nil {
			return
		}
		if s.own && p.symbol(s) == s.wish && !p.symbols.taken(s.wish) {
			s.spelling = p.quote(p.symbols.fresh(s.wish))
		}
	}
	listed := false
	for _, s := range symbols {
		if ctx.Err() != nil {
			return
		}
		if s.spelling != "" {
			continue
		}
		if !listed {
			p.comment("Symbols that are not spelt as in the source:")
		}
		s.spelling, listed = p.quote(p.symbols.fresh(p.symbol(s))), true
		p.comment("  " + s.spelling + ": " + s.meaning)
	}
}

func (p *printer) section(ctx context.Context, form section, title string, statements []statement) {
	if len(statements) == 0 {
		return
	}
	p.WriteByte('\n')
	p.comment(title)
	p.WriteString(form.opening)
	for _, s := range statements {
		if ctx.Err() != nil {
			return
		}
		if len(s.comments) > 0 {
			p.WriteByte('\n')
		}
		for _, text := range s.comments {
			p.comment(text)
		}
		f := formulaPrinter{dialect: &p.dialect, variables: newNamer(p.symbols)}
		f.operand(s.formula)
		name := p.statements.fresh(p.symbol(&symbol{wish: word(s.name, "line_")}))
		fmt.Fprintf(p, form.statement, p.quote(name), f.String())
	}
	p.WriteString(form.closing)
}

type formulaPrinter struct {
	*dialect
	strings.Builder
	// variables gives each binding a spelling of its own, so none captures another.
	variables *namer
}

func (p *formulaPrinter) operand(f formula) {
	if f.op == clif.Atom || f.op == clif.Not && f.operands[0].op == clif.Atom {
		p.formula(f)
	} else {
		p.enclosed(f)
	}
}

func (p *formulaPrinter) enclosed(f formula) {
	p.WriteByte('(')
	p.formula(f)
	p.WriteByte(')')
}

func (p *formulaPrinter) formula(f formula) {
	switch {
	case f.op == clif.Atom:
		p.expression(f.terms[0])
	case f.op == clif.Equal:
		p.expressions(f.terms, " = ")
	case f.op == clif.Not && f.operands[0].op == clif.Equal:
		p.expressions(f.operands[0].terms, " != ")
	case f.op == clif.Not:
		p.WriteString(p.connectives[f.op])
		if f.operands[0].op == clif.Atom {
			p.formula(f.operands[0])
		} else {
			p.enclosed(f.operands[0])
		}
	case f.op == clif.Forall, f.op == clif.Exists:
		spellings := make([]string, len(f.terms))
		for i, v := range f.terms {
			v.spelling = p.variables.fresh(p.variable(v.wish))
			spellings[i] = v.spelling
		}
		p.WriteString(p.quantifier(f.op, spellings))
		p.enclosed(f.operands[0])
	case len(f.operands) == 0 && f.op == clif.And:
		p.WriteString(p.truth)
	case len(f.operands) == 0:
		p.WriteString(p.falsity)
	default:
		for i, operand := range f.operands {
			if i > 0 {
				p.WriteString(p.connectives[f.op])
			}
			p.operand(operand)
		}
	}
}

func (p *formulaPrinter) expression(e expression) {
	p.WriteString(e.spelling)
	if len(e.args) > 0 {
		p.WriteByte('(')
		p.expressions(e.args, ",")
		p.WriteByte(')')
	}
}

func (p *formulaPrinter) expressions(es []expression, separator string) {
	for i, e := range es {
		if i > 0 {
			p.WriteString(separator)
		}
		p.expression(e)
	}
}

package imports

// This file brings the input of Prover9 and Mace4 into a theory.

import (
	"context"
	"fmt"
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/internal/ladr"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/source"
)

func parseLADR(ctx context.Context, f *file, name string, data []byte) {
	f.ladr, f.diagnostics = ladr.Parse(ctx, name, data, ladr.Options{Arithmetic: f.arithmetic, Visit: f.visit})
	f.text.Phrases = f.ladr.Phrases
	f.decodedAs(f.ladr.Source)
}

func (a *assertion) ladrSentence(p *clif.Phrase, s *scope, _ string) { a.sentence(p, s, p.Name, "") }

func (a *assertion) reviewLADR(files []*file) {
	if a.loader.SingleUniverse {
		a.fail(clif.Position{File: files[0].text.File}, "unsupported-option",
			"--single-universe cannot be used with LADR, whose predicates and functions are never individuals")
	}
	a.checkOverloading(files)
	a.checkConventions(files)
}

// checkOverloading reports each symbol that has two roles, which Prover9 refuses. In Common Logic the relations
// and functions of one name are unrelated, so a warning will do. But a constant would tie them to an individual.
func (a *assertion) checkOverloading(files []*file) {
	first, reports := map[*term.Term]ladr.Use{}, 0
	for _, f := range files {
		for _, use := range f.ladr.Symbols {
			earlier, seen := first[use.Name]
			if !seen {
				first[use.Name] = use
			}
			if !seen || earlier.Role == use.Role {
				continue
			}
			message := fmt.Sprintf("%s is %s here, and %s at %s",
				source.Show(use.Name.Text()), use.Role, earlier.Role, earlier.Position)
			switch reports++; {
			case use.IsConstant() || earlier.IsConstant():
				if a.fail(use.Position, "overloaded-symbol", message+": rename one of the two"); reports > source.MaxErrors {
					return
				}
			case reports <= source.MaxErrors:
				a.report(clif.Diagnostic{
					Position: use.Position, Severity: clif.Warning, Code: "overloaded-symbol",
					Message: message + "; the two are unrelated, and Prover9 would refuse them",
				})
			}
		}
	}
}

// checkConventions warns of a declaration that only some of the files have. Prover9 reads its files as one text.
func (a *assertion) checkConventions(files []*file) {
	holders := map[string][]*file{}
	for _, f := range files {
		for _, c := range f.ladr.Conventions {
			if !slices.Contains(holders[c.Command], f) {
				holders[c.Command] = append(holders[c.Command], f)
			}
		}
	}
	for _, f := range files {
		for _, c := range f.ladr.Conventions {
			other := slices.IndexFunc(files, func(g *file) bool {
				return len(g.text.Phrases) > 0 && !slices.Contains(holders[c.Command], g)
			})
			if other >= 0 {
				a.report(clif.Diagnostic{
					Position: c.Position, Severity: clif.Warning, Code: "local-declaration",
					Message: fmt.Sprintf("this holds only in its own file, while Prover9 may apply it to %s too: repeat it there",
						files[other].text.File),
				})
				return
			}
		}
	}
}

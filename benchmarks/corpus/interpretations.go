package main

// This file sorts a table of claimed interpretations, which has no labels, by what compare says of each.

import (
	"context"
	"encoding/csv"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/terminal"
	"github.com/clreason/clreason/internal/writeback"
)

// The sorts of row.
const (
	holds           = "holds"
	holdsWithDomain = "holds with a domain"
	fails           = "fails"
	vacuous         = "vacuous"
	leftOpen        = "undecided"
	unreadable      = "unreadable"
)

func interpretationsCommand() *cobra.Command {
	var r runner
	command := &cobra.Command{
		Use:   "interpretations TABLE",
		Short: "Say for each row whether its left theory entails its right, as it is or within a domain",
		Args:  cobra.ExactArgs(1),
		RunE: r.reporting(func(ctx context.Context, w *terminal.Writer, args []string) error {
			return r.sortInterpretations(ctx, w, args[0])
		}),
	}
	r.addFlags(command)
	return command
}

// A claim is a row: the paths of two theories, and of a mapping or "".
type claim struct{ left, right, mapping string }

// A compared is what one run of compare said.
type compared struct {
	Verdict     string     `json:"verdict"`
	Entails     string     `json:"left_entails_right"`
	RightOnly   []struct{} `json:"right_only"`
	Diagnostics []struct {
		Code string `json:"code"`
	} `json:"diagnostics"`
}

// caveats returns the warnings that bear on whether an entailment is an interpretation.
func (c compared) caveats() (codes []string) {
	for _, d := range c.Diagnostics {
		isAboutMapping := strings.HasSuffix(d.Code, "-mapping") || strings.HasSuffix(d.Code, "-domain")
		if isAboutMapping || d.Code == "contradictory-premises" {
			codes = append(codes, d.Code)
		}
	}
	return codes
}

func (r runner) sortInterpretations(ctx context.Context, w *terminal.Writer, path string) error {
	text, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	reader := csv.NewReader(strings.NewReader(string(text)))
	reader.Comma, reader.FieldsPerRecord = '\t', 3
	rows, err := reader.ReadAll()
	if err != nil || len(rows) < 2 {
		return errors.Join(fmt.Errorf("%s needs a header, and rows of left, right and mapping", path), err)
	}
	counts := map[string]int{}
	for i, row := range rows[1:] {
		folder := filepath.Join(filepath.Dir(path), "colore")
		c := claim{left: filepath.Join(folder, row[0]), right: filepath.Join(folder, row[1])}
		if row[2] != "-" {
			c.mapping = filepath.Join(folder, row[2])
		}
		sort, detail, err := r.sortClaim(ctx, c)
		if err != nil {
			return err
		}
		counts[sort]++
		fields := []string{strconv.Itoa(i + 1), filepath.Base(c.left), filepath.Base(c.right), sort, terminal.Clean(detail)}
		w.Line("%s", strings.Join(fields, "\t"))
		if err := w.Flush(); err != nil {
			return err
		}
	}
	w.Line("\n%d rows, %s for each comparison on one core", len(rows)-1, r.timeout)
	for _, sort := range []string{holds, holdsWithDomain, fails, vacuous, leftOpen, unreadable} {
		w.Line("%3d %s", counts[sort], sort)
	}
	return nil
}

// sortClaim calls a claim failed if it has a countermodel as it is written, and no domain was found that mends it.
func (r runner) sortClaim(ctx context.Context, c claim) (sort, detail string, err error) {
	plain, err := r.compareClaim(ctx, c)
	switch detail = strings.Join(plain.caveats(), " "); {
	case err != nil:
		return "", "", err
	case plain.Verdict == "error":
		return unreadable, "", nil
	case plain.Verdict == vacuous:
		return vacuous, detail, nil
	case plain.Entails == "proved":
		return holds, detail, nil
	}
	var open []string
	for _, domain := range domainsFor(ctx, c) {
		within, err := r.compareClaim(ctx, c, "--domain", domain)
		switch {
		case err != nil:
			return "", "", err
		case within.Entails == "proved" && !slices.Contains(within.caveats(), "empty-domain"):
			return holdsWithDomain, strings.Join(append([]string{domain}, within.caveats()...), " "), nil
		case within.Entails == unknown:
			open = append(open, domain)
		}
	}
	if open != nil {
		detail += " (undecided within " + strings.Join(open, ", ") + ")"
	}
	if plain.Entails == unknown {
		return leftOpen, strings.TrimSpace(detail), nil
	}
	summary := fmt.Sprintf("%d not entailed %s", len(plain.RightOnly), strings.TrimSpace(detail))
	return fails, strings.TrimSpace(summary), nil
}

func (r runner) compareClaim(ctx context.Context, c claim, flags ...string) (found compared, err error) {
	arguments := append([]string{"compare", c.left, c.right}, flags...)
	if c.mapping != "" {
		arguments = append(arguments, "--mapping", c.mapping)
	}
	ctx, cancel := context.WithTimeout(ctx, r.timeout+grace)
	defer cancel()
	output, exit := r.command(ctx, arguments).Output()
	if err := json.Unmarshal(output, &found); err != nil {
		return found, fmt.Errorf("%s gave no result: %w", strings.Join(arguments, " "), errors.Join(err, exit))
	}
	for _, d := range found.Diagnostics {
		if d.Code == "internal-error" {
			return found, fmt.Errorf("%s: %w", strings.Join(arguments, " "), errWrong)
		}
	}
	return found, nil
}

// domainsFor returns the unary predicates that the claim itself suggests: those that
// the mapping uses or, with no mapping, those of the left side that the right side uses.
func domainsFor(ctx context.Context, c claim) (names []string) {
	unary := func(path string) (found []string) {
		theory, _ := new(imports.Loader).Load(ctx, path)
		if theory == nil {
			return nil
		}
		for _, a := range theory.Axioms {
			writeback.Each(a.Sentence, func(s *clif.Sentence) {
				if s.Op == clif.Atom && len(s.Terms[0].Args()) == 1 && s.Terms[0].Head().Kind() == term.KindName {
					found = append(found, s.Terms[0].Head().Text())
				}
			})
		}
		return found
	}
	suggested := c.mapping
	if suggested == "" {
		suggested = c.right
	}
	known := unary(c.left)
	for _, name := range unary(suggested) {
		if slices.Contains(known, name) && !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	return names
}

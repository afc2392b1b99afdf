package convert

import (
	"flag"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/internal/testenv"
	"github.com/clreason/clreason/prover"
)

var wholeCorpus = flag.Bool("whole-corpus", false, "export every well-formed COLORE module, and not a sample")

func TestSequences(t *testing.T) { testTable(t, "sequences.tsv", "sequences", 1) }

func TestCOLORE(t *testing.T) {
	stride := 47
	if *wholeCorpus {
		stride = 1
	}
	testTable(t, "consistency.tsv", "colore", stride)
}

// testTable exports every inconsistent row of a table, and every stride-th well-formed one.
func testTable(t *testing.T, table, folder string, stride int) {
	const limit = 100 * time.Millisecond
	testenv.Program(t, "eprover")
	data, err := os.ReadFile(testenv.Corpus(t, table))
	if err != nil {
		t.Fatal(err)
	}
	loader, counts, wellFormed := new(imports.Loader), map[string]int{}, 0
	for line := range strings.Lines(string(data)) {
		cells := strings.Split(strings.TrimSpace(line), "\t")
		if len(cells) < 2 || !slices.Contains([]string{"consistent", "inconsistent", "open"}, cells[1]) {
			continue
		}
		label := prover.Verdict(cells[1])
		if wellFormed++; wellFormed%stride != 0 && label != prover.Inconsistent {
			continue
		}
		t.Run(cells[0], func(t *testing.T) {
			theory := load(t, loader, testenv.Corpus(t, folder, cells[0]))
			readsBack(t, theory)
			if _, err := readLADR(export(t, theory, LADR).Text); err != nil {
				t.Errorf("LADR: %v", err)
			}
			if back := ours(t, fromLADR(t, theory), limit); label == prover.Consistent && back == prover.Inconsistent ||
				label == prover.Inconsistent && back == prover.Consistent && len(export(t, theory, LADR).Losses) == 0 {
				t.Errorf("the LADR export reads back as %s, but the label is %s", back, label)
			}
			verdict := trusted(t, export(t, theory, TPTP), limit)
			counts["exported"]++
			counts["E "+string(verdict)]++
			if verdict == prover.Unknown {
				return
			}
			if label != "open" && verdict != label {
				t.Errorf("E says %s, but the label is %s", verdict, label)
			}
			if own := ours(t, theory, limit); own == verdict {
				counts["confirmed by us"]++
			} else if own != prover.Unknown {
				t.Errorf("E says %s, but we say %s", verdict, own)
			}
		})
	}
	if counts["exported"] == 0 {
		t.Error("no row was exported")
	}
	t.Log(counts)
}

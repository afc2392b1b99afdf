package format

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"
	"unicode"

	"github.com/google/go-cmp/cmp"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/source"
	"github.com/clreason/clreason/internal/testenv"
	"github.com/clreason/clreason/rules"
	"github.com/clreason/clreason/rules/acd"
)

// A reading is what the readers make of a file, without its places.
type reading struct {
	Sentences []string
	Codes     []string
	Rules     *rules.Program
	ACD       *acd.Program
	failed    bool
}

func read(t *testing.T, path string, text []byte) reading {
	var r reading
	var diagnostics []clif.Diagnostic
	switch notation := new(imports.Loader).NotationOf(path); {
	case strings.EqualFold(filepath.Ext(path), ".rho"):
		r.Rules, diagnostics = rules.Parse(path, text)
	case strings.EqualFold(filepath.Ext(path), ".acd"):
		r.ACD, diagnostics = acd.Parse(path, text)
	case notation == imports.CLIF:
		var parsed *clif.Text
		parsed, diagnostics = clif.Parse(path, text)
		r.Sentences = describe(nil, parsed.Phrases)
	default:
		loader := &imports.Loader{From: notation, KeepOutlines: true, Stdin: bytes.NewReader(text)}
		var sources []imports.Source
		sources, diagnostics = loader.Sources(t.Context(), "-")
		r.Sentences = describe(nil, sources[0].Text.Phrases)
	}
	for _, d := range diagnostics {
		// These two can be about white space, which formatting replaces.
		if d.Code != "false-line-end" && d.Code != "encoding" {
			r.Codes = append(r.Codes, d.Code)
		}
	}
	slices.Sort(r.Codes)
	r.failed = clif.HasErrors(diagnostics)
	return r
}

func describe(lines []string, phrases []*clif.Phrase) []string {
	for _, p := range phrases {
		lines = describe(append(lines, fmt.Sprint(p.Kind, p.Name, p.Terms, p.Sentence, len(p.Body))), p.Body)
	}
	return lines
}

// withoutPlaces compares programs by their rules, and not by their source or what is compiled from the rules.
var withoutPlaces = cmp.Options{
	cmp.Exporter(func(reflect.Type) bool { return true }),
	cmp.Comparer(func(_, _ clif.Position) bool { return true }),
	cmp.Comparer(func(a, b *term.Term) bool { return fmt.Sprint(a) == fmt.Sprint(b) }),
	cmp.FilterPath(func(p cmp.Path) bool { return p.Last().String() == ".sources" || p.Last().String() == ".engine" }, cmp.Ignore()),
}

// visible returns the characters of a file that are not white space.
func visible(t *testing.T, text []byte) string {
	file, err := source.Decode(text)
	if err != nil {
		t.Fatal(err)
	}
	return strings.Map(func(r rune) rune {
		if unicode.IsSpace(r) || r == '\uFEFF' {
			return -1
		}
		return r
	}, file.Text)
}

// checkFormatted does not rely on the tokens that the formatter sees.
func checkFormatted(t *testing.T, path string, text, formatted []byte) {
	t.Helper()
	if bytes.Equal(text, formatted) {
		return
	}
	before, after := read(t, path, text), read(t, path, formatted)
	if !reflect.DeepEqual(before, after) {
		if diff := cmp.Diff(before, after, withoutPlaces); diff != "" {
			t.Errorf("%s is read differently:\n%s", path, diff)
		}
	}
	if visible(t, text) != visible(t, formatted) {
		t.Errorf("%s: more than white space has changed", path)
	}
	if again, err := Source(path, formatted); err != nil || !bytes.Equal(again, formatted) {
		t.Errorf("%s: a second run gives %v and\n%s", path, err, cmp.Diff(string(formatted), string(again)))
	}
}

var extensions = []string{".clif", ".cl", ".clf", ".kif", ".tq", ".p", ".ax", ".tptp", ".rho", ".acd"}

// checkFolder formats the files below root, or with -short about ten small ones.
func checkFolder(t *testing.T, root string) {
	var paths []string
	err := filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() && slices.Contains(extensions, filepath.Ext(path)) {
			paths = append(paths, path)
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	formattedFiles, changed, refused := 0, 0, 0
	for i, path := range paths {
		if testing.Short() && i%(len(paths)/10+1) != 0 {
			continue
		}
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		if testing.Short() && len(text) > 100_000 {
			continue
		}
		switch formatted, err := Source(path, text); {
		case err == nil:
			checkFormatted(t, path, text, formatted)
			if formattedFiles++; !bytes.Equal(text, formatted) {
				changed++
			}
		case errors.Is(err, ErrSyntax) && read(t, path, text).failed:
			refused++
		default:
			t.Error(err)
		}
	}
	if t.Logf("%d formatted, of which %d changed; %d refused", formattedFiles, changed, refused); formattedFiles == 0 {
		t.Error("no file was formatted")
	}
}

func TestOwnExamples(t *testing.T) { checkFolder(t, testenv.Root(t)) }

func TestCorpora(t *testing.T) {
	for _, folder := range []string{"colore", "tptp", "sumo", "mptp", "bfo", "bfo-scenarios", "upper", "sequences", "../cases"} {
		t.Run(filepath.Base(folder), func(t *testing.T) {
			t.Parallel()
			checkFolder(t, testenv.Corpus(t, folder))
		})
	}
}

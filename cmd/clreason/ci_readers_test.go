package main

// Other people's readers of SARIF and JUnit XML, for the tests of --sarif and --junit.

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"

	junit "github.com/joshdk/go-junit"
	"github.com/owenrumney/go-sarif/v3/pkg/report/v210/sarif"
	"github.com/santhosh-tekuri/jsonschema/v6"
)

// sarifSchema is the OASIS schema. The module go-sarif holds it as the one raw string of a source file.
var sarifSchema = sync.OnceValues(func() (*jsonschema.Schema, error) {
	dir, err := exec.Command("go", "list", "-f", "{{.Dir}}", "github.com/owenrumney/go-sarif/v3/pkg/report/v210/sarif").Output() //nolint:noctx // it is shared between tests
	if err != nil {
		return nil, err
	}
	source, err := os.ReadFile(filepath.Join(strings.TrimSpace(string(dir)), "schema.go"))
	if err != nil {
		return nil, err
	}
	document, err := jsonschema.UnmarshalJSON(bytes.NewReader(source[bytes.IndexByte(source, '`')+1 : bytes.LastIndexByte(source, '`')]))
	if err != nil {
		return nil, err
	}
	compiler := jsonschema.NewCompiler()
	compiler.AssertFormat()
	if err := compiler.AddResource("sarif.json", document); err != nil {
		return nil, err
	}
	return compiler.Compile("sarif.json")
})

func validateSARIF(t *testing.T, text []byte) error {
	t.Helper()
	schema, err := sarifSchema()
	if err != nil {
		t.Fatal(err)
	}
	document, err := jsonschema.UnmarshalJSON(bytes.NewReader(text))
	if err != nil {
		return err
	}
	return schema.Validate(document)
}

var sarifLink = regexp.MustCompile(`[^\\]\]\((\d+)\)`)

// readSARIF demands what the schema does, and what GitHub does beyond it.
func readSARIF(t *testing.T, dir, name string) *sarif.Run {
	t.Helper()
	text, err := os.ReadFile(filepath.Join(dir, name))
	if err != nil {
		t.Fatal(err)
	}
	if err := validateSARIF(t, text); err != nil {
		t.Fatalf("%v\n%s", err, text)
	}
	log, err := sarif.FromBytes(text)
	if err != nil {
		t.Fatal(err)
	}
	run := log.Runs[0]
	for _, r := range run.Results {
		if !slices.ContainsFunc(run.Tool.Driver.Rules, func(rule *sarif.ReportingDescriptor) bool {
			return *rule.ID == *r.RuleID && *rule.ShortDescription.Text != "" && *rule.FullDescription.Text != "" && *rule.Help.Text != ""
		}) {
			t.Errorf("the rule %s is not described", *r.RuleID)
		}
		var linked, related []string
		for _, link := range sarifLink.FindAllStringSubmatch(*r.Message.Text, -1) {
			linked = append(linked, link[1])
		}
		for _, l := range r.RelatedLocations {
			related = append(related, strconv.Itoa(l.ID))
		}
		if len(r.Locations) != 1 || !slices.Equal(linked, related) {
			t.Errorf("%q has %d locations, and the related ones %v", *r.Message.Text, len(r.Locations), related)
		}
	}
	return run
}

func sarifPlace(l *sarif.Location) string {
	r := l.PhysicalLocation.Region
	return fmt.Sprintf("%s %d:%d-%d:%d", *l.PhysicalLocation.ArtifactLocation.URI, *r.StartLine, *r.StartColumn, *r.EndLine, *r.EndColumn)
}

// sarifRows has the level, rule and place of each result.
func sarifRows(run *sarif.Run) (rows []string) {
	for _, r := range run.Results {
		rows = append(rows, r.Level+" "+*r.RuleID+" "+sarifPlace(r.Locations[0]))
	}
	return rows
}

// readJUnit demands that the totals in the file are those that the reader counts.
func readJUnit(t *testing.T, dir, name string) []junit.Test {
	t.Helper()
	suites, err := junit.IngestFile(filepath.Join(dir, name))
	if err != nil || len(suites) != 1 {
		t.Fatalf("%d suites, %v", len(suites), err)
	}
	s := suites[0]
	for name, n := range map[string]int{"tests": s.Totals.Tests, "failures": s.Totals.Failed, "errors": s.Totals.Error, "skipped": s.Totals.Skipped} {
		if s.Properties[name] != strconv.Itoa(n) {
			t.Errorf("%s is %q, but there are %d", name, s.Properties[name], n)
		}
	}
	return s.Tests
}

func junitRows(cases []junit.Test) (rows []string) {
	for _, c := range cases {
		rows = append(rows, string(c.Status)+" "+c.Name)
	}
	return rows
}

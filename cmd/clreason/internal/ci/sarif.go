package ci

// The part of SARIF 2.1.0 that we write. The library go-sarif has these types, but
// would link a schema validator and net/http into the program, so only the tests use it.

import (
	"encoding/json"
	"io"
	"maps"
	"slices"
	"strings"
)

type sarifLog struct {
	Schema  string     `json:"$schema"`
	Version string     `json:"version"`
	Runs    []sarifRun `json:"runs"`
}

type sarifRun struct {
	Tool struct {
		Driver driver `json:"driver"`
	} `json:"tool"`
	Invocations []invocation        `json:"invocations"`
	Bases       map[string]artifact `json:"originalUriBaseIds"`
	ColumnKind  string              `json:"columnKind"`
	Results     []sarifResult       `json:"results"`
}

type driver struct {
	Name    string `json:"name"`
	Version string `json:"version,omitempty"`
	Rules   []rule `json:"rules"`
}

type invocation struct {
	Successful    bool           `json:"executionSuccessful"`
	Notifications []notification `json:"toolExecutionNotifications,omitempty"`
}

type notification struct {
	Level   level   `json:"level"`
	Message message `json:"message"`
}

type rule struct {
	ID       string  `json:"id"`
	Short    message `json:"shortDescription"`
	Full     message `json:"fullDescription"`
	Help     message `json:"help"`
	Defaults struct {
		Level level `json:"level"`
	} `json:"defaultConfiguration"`
}

type sarifResult struct {
	Rule      string     `json:"ruleId"`
	Level     level      `json:"level"`
	Message   message    `json:"message"`
	Locations []location `json:"locations"`
	Related   []location `json:"relatedLocations,omitempty"`
}

type location struct {
	ID       int      `json:"id,omitzero"`
	Physical physical `json:"physicalLocation"`
	Message  message  `json:"message,omitzero"`
}

type physical struct {
	Artifact artifact `json:"artifactLocation"`
	Region   region   `json:"region"`
}

type artifact struct {
	URI  string `json:"uri"`
	Base string `json:"uriBaseId,omitempty"`
}

type region struct {
	StartLine   int `json:"startLine"`
	StartColumn int `json:"startColumn"`
	EndLine     int `json:"endLine"`
	EndColumn   int `json:"endColumn"`
}

type message struct {
	Text string `json:"text"`
}

// A level is also the severity of a diagnostic.
type level string

const (
	levelError   level = "error"
	levelWarning level = "warning"
	levelNote    level = "note"
)

var markup = strings.NewReplacer(`\`, `\\`, "[", `\[`, "]", `\]`, "{", "{{", "}", "}}")

// literal keeps text in a message from being read as a link or a placeholder.
func literal(text string) string { return markup.Replace(clean(text)) }

// WriteSARIF writes the findings of the run, whose paths start from the folder dir.
func (r *Run) WriteSARIF(w io.Writer, dir string) error {
	found := newFindings(dir)
	for _, each := range r.sorted() {
		found.add(each)
	}
	run := sarifRun{
		Invocations: []invocation{{Successful: r.Unfinished == ""}},
		Bases:       map[string]artifact{rootID: found.rootArtifact()},
		ColumnKind:  "unicodeCodePoints",
		Results:     found.results(),
	}
	if r.Unfinished != "" {
		run.Invocations[0].Notifications = []notification{{levelError, message{literal(r.Unfinished)}}}
	}
	levels := map[string]level{}
	for _, each := range run.Results {
		levels[each.Rule] = each.Level
	}
	run.Tool.Driver = driver{Name: "clreason", Version: r.Version, Rules: []rule{}}
	for _, code := range slices.Sorted(maps.Keys(levels)) {
		run.Tool.Driver.Rules = append(run.Tool.Driver.Rules, describe(code, levels[code]))
	}
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", " ")
	return encoder.Encode(sarifLog{
		Schema:  "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json",
		Version: "2.1.0",
		Runs:    []sarifRun{run},
	})
}

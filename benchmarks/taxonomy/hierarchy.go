package main

// The systems' hierarchies in one form: a line for each class and each other class above or equal to it.

import (
	"crypto/sha256"
	"encoding/json"
	"encoding/xml"
	"fmt"
	"maps"
	"slices"
	"strings"
)

const (
	thing   = "http://www.w3.org/2002/07/owl#Thing"
	nothing = "http://www.w3.org/2002/07/owl#Nothing"
)

// A hierarchy gives some classes above each class, from which the others follow. An empty class has nothing above it.
type hierarchy map[string][]string

// readJSON returns nil unless the output is a complete hierarchy.
func readJSON(output string) hierarchy {
	var result struct {
		Complete bool
		Classes  []struct {
			Name                 string
			Parents, Equivalents []string
			Empty                bool
		}
	}
	if json.Unmarshal([]byte(output), &result) != nil || !result.Complete {
		return nil
	}
	h := hierarchy{}
	for _, c := range result.Classes {
		if h[c.Name] = slices.Concat(c.Parents, c.Equivalents); c.Empty {
			h[c.Name] = []string{nothing}
		}
	}
	return h
}

// readOWL reads the OWL/XML that Konclude writes, or returns nil.
func readOWL(data []byte) hierarchy {
	type axiom struct {
		Class []struct {
			IRI string `xml:",attr"`
		}
	}
	var ontology struct{ Declaration, SubClassOf, EquivalentClasses []axiom }
	if xml.Unmarshal(data, &ontology) != nil {
		return nil
	}
	h := hierarchy{}
	for _, a := range slices.Concat(ontology.Declaration, ontology.SubClassOf) {
		for _, c := range a.Class {
			h[a.Class[0].IRI] = append(h[a.Class[0].IRI], c.IRI)
		}
	}
	for _, a := range ontology.EquivalentClasses {
		for i, c := range a.Class {
			h[c.IRI] = append(h[c.IRI], a.Class[(i+1)%len(a.Class)].IRI)
		}
	}
	return h
}

// pairs returns the lines in order. An empty class has just one, with owl:Nothing.
func (h hierarchy) pairs() (lines []string) {
	for class := range h {
		above := map[string]bool{class: true}
		for queue := []string{class}; len(queue) > 0; queue = queue[1:] {
			for _, upper := range h[queue[0]] {
				if !above[upper] {
					above[upper], queue = true, append(queue, upper)
				}
			}
		}
		if above[nothing] {
			above = map[string]bool{nothing: true}
		}
		for upper := range above {
			if upper != class && upper != thing && class != thing {
				lines = append(lines, class+"\t"+upper)
			}
		}
	}
	slices.Sort(lines)
	return lines
}

func (h hierarchy) digest() string {
	if len(h) == 0 {
		return ""
	}
	pairs := h.pairs()
	return fmt.Sprintf("%d inclusions (%.6x)", len(pairs), sha256.Sum256([]byte(strings.Join(pairs, "\n"))))
}

// compare returns the number of recorded pairs, or an error for the first difference. A record leaves out
// the classes that only an import mentions, so a class that has no line there is not compared.
func compare(pairs []string, recorded string) (int, error) {
	wanted, classes := map[string]bool{}, map[string]bool{}
	for line := range strings.Lines(recorded) {
		class, _, _ := strings.Cut(line, "\t")
		wanted[strings.TrimSpace(line)], classes[class] = true, true
	}
	count := len(wanted)
	for _, line := range pairs {
		if class, _, _ := strings.Cut(line, "\t"); classes[class] && !wanted[line] {
			return 0, fmt.Errorf("this inclusion is not recorded: %s", line)
		}
		delete(wanted, line)
	}
	if len(wanted) > 0 {
		return 0, fmt.Errorf("this inclusion is missing: %s", slices.Min(slices.Collect(maps.Keys(wanted))))
	}
	return count, nil
}

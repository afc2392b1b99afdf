package owl

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/internal/owl/datatype"
	"github.com/clreason/clreason/clif/internal/rdf"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/internal/source"
)

// An Ontology is the documents of one theory, translated.
type Ontology struct {
	// Axioms and SetAside have the logical axioms of each document.
	Axioms, SetAside map[*Document][]*clif.Axiom
	Diagnostics      []clif.Diagnostic

	documents   []*Document
	expressions map[*Document][]*expression
	vocabulary  vocabulary
	printer     printer
	// definitions has those of datatypes, and defined their names.
	definitions  map[string]*expression
	defined      map[string]bool
	restrictions map[*term.Term]datatype.Range
	counters     []counter
	// constants stand for anonymous individuals.
	constants []*term.Term
	usesNames bool
	warned    map[string]bool
}

// Translate reads documents together. Those in goals are to be proved. If ctx ends, the result means nothing.
func Translate(ctx context.Context, documents []*Document, goals *Document) *Ontology {
	o := &Ontology{
		Axioms: map[*Document][]*clif.Axiom{}, SetAside: map[*Document][]*clif.Axiom{},
		documents: documents, expressions: map[*Document][]*expression{},
		definitions: map[string]*expression{}, defined: map[string]bool{},
		restrictions: map[*term.Term]datatype.Range{}, warned: map[string]bool{},
	}
	left := o.readGraphs(ctx)
	o.survey()
	for _, d := range documents {
		cursor, seen := source.Cursor{File: d.Source}, map[string]bool{}
		logical := slices.DeleteFunc(slices.Clone(o.expressions[d]), func(e *expression) bool {
			if !isLogical(e) {
				return true
			}
			key := e.key()
			defer func() { seen[key] = true }()
			return seen[key]
		})
		for _, axioms := range linked(logical) {
			if ctx.Err() != nil {
				return o
			}
			line, column := cursor.Locate(int(axioms[0].offset))
			o.add(d, axioms, clif.Position{File: d.name, Line: line, Column: column}, d == goals)
		}
		for _, t := range left[d] {
			line, column := cursor.Locate(int(t.Offset))
			text := strings.Join(lists.Map([]rdf.Node{t.Subject, t.Predicate, t.Object}, o.printer.node), " ")
			o.setAside(d, clif.Position{File: d.name, Line: line, Column: column}, text,
				"this triple is part of no axiom of OWL 2 DL")
		}
	}
	return o
}

func (o *Ontology) report(severity clif.Severity, at clif.Position, code, message string) {
	if !o.warned[message] && len(o.Diagnostics) < source.MaxErrors {
		o.warned[message] = true
		d := clif.Diagnostic{Position: at, Severity: severity, Code: code, Message: message}
		o.Diagnostics = append(o.Diagnostics, d)
	}
}

// readGraphs gives every document its expressions, and returns the triples that are left over.
func (o *Ontology) readGraphs(ctx context.Context) map[*Document][]rdf.Triple {
	v, left := declared(o.documents), map[*Document][]rdf.Triple{}
	graphs := lists.Map(o.documents, func(d *Document) *mapping { return newMapping(d, v) })
	v.infer(graphs)
	for _, m := range graphs {
		m.warn = func(offset int32, code, message string) { o.report(clif.Warning, m.position(offset), code, message) }
		o.expressions[m.Document], left[m.Document] = m.read(ctx)
		o.expressions[m.Document] = append(o.expressions[m.Document], m.axioms...)
	}
	return left
}

func (o *Ontology) eachExpression(yield func(*Document, *expression) bool) {
	for _, d := range o.documents {
		for _, e := range o.expressions[d] {
			if !yield(d, e) {
				return
			}
		}
	}
}

// survey finds the entities, their labels, and the definitions of datatypes.
func (o *Ontology) survey() {
	o.vocabulary = vocabulary{}
	labels, ranks := map[string]string{}, map[string]int{}
	for d, e := range o.eachExpression {
		e.check(axiomSort, func(iri string, s sort) {
			o.vocabulary.add(iri, s)
			for _, pair := range [][2]sort{{objectPropertySort, dataPropertySort}, {classSort, rangeSort}} {
				if slices.Contains(pair[:], s) && o.vocabulary.has(iri, pair[0]) && o.vocabulary.has(iri, pair[1]) {
					message := fmt.Sprintf("<%.200s> is used both as %s and as %s, which OWL 2 DL forbids",
						iri, sortNames[pair[0]], sortNames[pair[1]])
					o.report(clif.Error, d.position(e.offset), "bad-owl", message)
				}
			}
		})
		switch items := e.items; {
		case e.name == "DatatypeDefinition":
			o.definitions[items[0].leaf.Value], o.defined[items[0].leaf.Value] = items[1], true
		case e.name == "AnnotationAssertion" && items[0].is("rdfs:label") &&
			items[1].isIRI() && items[2].leaf.Kind == rdf.Literal:
			iri, language := items[1].leaf.Value, items[2].leaf.Language
			rank := 1
			if language == "" || language == "en" || strings.HasPrefix(language, "en-") {
				rank = 2
			}
			label := strings.Join(strings.Fields(items[2].leaf.Value), " ")
			if label != "" && (rank > ranks[iri] || rank == ranks[iri] && label < labels[iri]) {
				labels[iri], ranks[iri] = label, rank
			}
		}
	}
	o.printer = printer{o.distinct(labels)}
}

// distinct gives each entity a label of its own: its rdfs:label or else the end of its IRI, and
// more where two would be the same.
func (o *Ontology) distinct(given map[string]string) map[string]string {
	labels := map[string]string{}
	for iri := range o.vocabulary {
		if o.vocabulary.has(iri, classSort, objectPropertySort, dataPropertySort, rangeSort, individualSort, annotationSort) {
			labels[iri] = given[iri]
			if isReserved(iri) {
				labels[iri] = datatype.Short(iri)
			} else if given[iri] == "" {
				labels[iri] = localName(iri)
			}
		}
	}
	for _, more := range []func(string) string{localName, func(iri string) string { return iri }} {
		uses := map[string]int{}
		for _, label := range labels {
			uses[label]++
		}
		for iri, label := range labels {
			if uses[label] > 1 {
				labels[iri] = strings.TrimSpace(given[iri] + " [" + more(iri) + "]")
			}
		}
	}
	return labels
}

// linked groups the axioms that share anonymous individuals, since one quantifier must reach them all.
func linked(axioms []*expression) (groups [][]*expression) {
	parents, first := make([]int, len(axioms)), map[rdf.Node]int{}
	root := func(i int) int {
		for ; parents[i] != i; i = parents[i] {
			parents[i] = parents[parents[i]]
		}
		return i
	}
	for i, axiom := range axioms {
		parents[i] = i
		axiom.walk(func(e *expression) {
			if j, isKnown := first[e.leaf]; isKnown {
				parents[max(root(i), root(j))] = min(root(i), root(j))
			} else if isAnonymous(e) {
				first[e.leaf] = i
			}
		})
	}
	places := map[int]int{}
	for i, axiom := range axioms {
		if root(i) == i {
			places[i], groups = len(groups), append(groups, nil)
		}
		groups[places[root(i)]] = append(groups[places[root(i)]], axiom)
	}
	return groups
}

// mostQuantified bounds the anonymous individuals of one sentence. Beyond it, unless it is a goal, each
// is the value of a function with no arguments. A name would not do, since names may be taken to be unique.
const mostQuantified = 16

func (o *Ontology) add(d *Document, axioms []*expression, at clif.Position, isGoal bool) {
	t := &translator{Ontology: o, anonymous: map[rdf.Node]*term.Term{}}
	var nodes []rdf.Node
	construct(group, axioms...).walk(func(e *expression) {
		if isAnonymous(e) && t.anonymous[e.leaf] == nil {
			t.anonymous[e.leaf], nodes = t.variable(), append(nodes, e.leaf)
		}
	})
	if len(nodes) <= mostQuantified || isGoal {
		variables := lists.Map(nodes, func(n rdf.Node) *term.Term { return t.anonymous[n] })
		conjuncts := append(lists.Map(axioms, t.axiom), lists.Map(variables, thing)...)
		o.state(d, t, exists(and(conjuncts...), variables...), axioms, at)
		return
	}
	for _, n := range nodes {
		t.anonymous[n] = term.Apply(term.Name(fmt.Sprintf("_:%s in file %d", n.Value, slices.Index(o.documents, d)+1)))
		o.constants = append(o.constants, t.anonymous[n])
	}
	for _, axiom := range axioms {
		t.obstacle = ""
		o.state(d, t, t.axiom(axiom), []*expression{axiom}, d.position(axiom.offset))
	}
}

func (o *Ontology) state(d *Document, t *translator, s sentence, axioms []*expression, at clif.Position) {
	if text := strings.Join(lists.Map(axioms, o.printer.expression), "\n"); t.obstacle == "" {
		o.Axioms[d] = append(o.Axioms[d], &clif.Axiom{Sentence: finished(s, at), Position: at, Text: text})
	} else {
		o.setAside(d, at, text, t.obstacle)
	}
}

func (o *Ontology) setAside(d *Document, at clif.Position, text, reason string) {
	o.SetAside[d] = append(o.SetAside[d], &clif.Axiom{Sentence: and(), Position: at, Text: text, Note: reason})
}

// individual returns the name of an individual. In Common Logic equal individuals have the same
// relations, and in OWL a class and an individual with one IRI are unrelated. So such an individual gets another name.
func (o *Ontology) individual(iri string) *term.Term {
	if isReserved(iri) || o.vocabulary.has(iri, classSort, objectPropertySort, dataPropertySort, rangeSort) {
		return term.Name(iri + punSuffix)
	}
	return term.Name(iri)
}

const punSuffix = " (individual)"

// entities returns the IRIs of a sort, in order, without those that OWL has built in.
func (o *Ontology) entities(s sort) []string {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(o.vocabulary)), func(iri string) bool {
		return !o.vocabulary.has(iri, s) || isReserved(iri) && s != individualSort
	})
}

// Classes returns the names of the classes, but for owl:Thing and owl:Nothing.
func (o *Ontology) Classes() []*term.Term { return lists.Map(o.entities(classSort), term.Name) }

// Labels returns what to show for the name of each entity. No two are the same.
func (o *Ontology) Labels() map[*term.Term]string {
	labels := map[*term.Term]string{
		builtIn("owl:Thing"): "owl:Thing", builtIn("owl:NamedIndividual"): "owl:NamedIndividual",
	}
	for iri, label := range o.printer.labels {
		labels[term.Name(iri)] = label
		if o.vocabulary.has(iri, individualSort) && o.individual(iri).Text() != iri {
			labels[o.individual(iri)] = label + punSuffix
		}
	}
	return labels
}

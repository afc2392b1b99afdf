package main

// The flags that commands share, in groups. A command adds the groups that it obeys.

import (
	"errors"
	"fmt"
	"os"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/cmd/clreason/internal/job"
	"github.com/clreason/clreason/cmd/clreason/internal/limits"
	"github.com/clreason/clreason/cmd/clreason/internal/output"
)

func jsonFlag(command *cobra.Command, s *session) {
	command.Flags().BoolVar(&s.json, "json", false, "print one JSON object per line")
}

func limitFlags(command *cobra.Command, what string) *limits.Limits {
	l := searchLimitFlags(command, what)
	command.Flags().Func("jobs", "use `N` cores (default all)", func(value string) (err error) {
		if l.Jobs, err = strconv.Atoi(value); err != nil || l.Jobs < 1 {
			return errors.New("write a whole number, 1 or more")
		}
		return nil
	})
	return l
}

func inputFlags(command *cobra.Command) *imports.Loader {
	loader := &imports.Loader{Stdin: os.Stdin}
	flags := command.Flags()
	flags.Func("import-map", "look for imports under a folder: `PREFIX=DIR`", func(value string) error {
		mapping, err := parseMapping(value)
		loader.ImportMap = append(loader.ImportMap, mapping)
		return err
	})
	choiceFlag(command, &loader.From, "from", "read the files as %s (default by extension)", imports.Notations()...)
	flags.StringArrayVar(&loader.AnnotationAxioms, "annotation-axioms", nil,
		"read the values of OWL's annotation `PROPERTY` as axioms; may be repeated")
	tableFlags(command, loader)
	flags.BoolVar(&loader.NoSortGuards, "no-sort-guards", false, "add no guards to SUO-KIF from its domain declarations")
	flags.BoolVar(&loader.SingleUniverse, "single-universe", false, "let every name denote an individual")
	return loader
}

// theoryFlags are the inputFlags of a command that can have files added to each of its theories.
func theoryFlags(command *cobra.Command) *imports.Loader {
	loader := inputFlags(command)
	axiomsUsage := "add the file or folder `PATH` to every theory; may be repeated"
	command.Flags().Func("axioms", axiomsUsage, func(path string) error {
		files, warnings, err := new(imports.Loader).Files(append(loader.Axioms, path)) // --from does not choose among these.
		newSession().show(warnings)
		loader.Axioms = files
		return err
	})
	return loader
}

// meaningFlags are for the commands that reason.
func meaningFlags(command *cobra.Command, loader *imports.Loader) {
	arithmeticFlag(command, loader)
	command.Flags().BoolVar(&loader.UniqueNames, "unique-names", false, "let different names denote different things")
}

// arithmeticFlag is for lint too, which must read the files as they do.
func arithmeticFlag(command *cobra.Command, loader *imports.Loader) {
	command.Flags().BoolVar(&loader.Arithmetic, "arithmetic", false,
		"give numbers, + - * / and comparisons their usual meaning")
}

// parseMapping reads PREFIX=DIR. Either side may itself hold "=", so the cut is
// at the first one that leaves a folder on its right.
func parseMapping(value string) (imports.Mapping, error) {
	for i, c := range value {
		if c == '=' && job.IsFolder(value[i+1:]) {
			return imports.Mapping{Prefix: value[:i], Dir: value[i+1:]}, nil
		}
	}
	if _, dir, _ := strings.Cut(value, "="); dir != "" {
		return imports.Mapping{}, fmt.Errorf("%s is not a folder", dir)
	}
	return imports.Mapping{}, errors.New("write PREFIX=DIR, such as http://example.org/=ontologies")
}

// fileFlag adds a flag that names an output.
func fileFlag(command *cobra.Command, s *session, name string, format output.Format, usage string) *output.File {
	f := s.outputs.File(name, format)
	command.Flags().Var(f, name, usage)
	return f
}

func needPaths(_ *cobra.Command, paths []string) error {
	if len(paths) == 0 {
		return usageError{errors.New("name a file or a folder, or - for standard input")}
	}
	return nil
}

// choiceFlag adds a flag that takes one of a few words, in any case. They stand for the %s in usage.
func choiceFlag[T ~string](command *cobra.Command, value *T, name, usage string, choices ...T) {
	var words []string
	for _, choice := range choices {
		words = append(words, string(choice))
	}
	command.Flags().Func(name, fmt.Sprintf(usage, "`"+strings.Join(words, "|")+"`"), func(word string) (err error) {
		*value, err = oneOf(word, choices...)
		return err
	})
}

func oneOf[T ~string](word string, choices ...T) (T, error) {
	choice := T(strings.ToLower(strings.TrimSpace(word)))
	if slices.Contains(choices, choice) {
		return choice, nil
	}
	var words []string
	for _, c := range choices {
		words = append(words, string(c))
	}
	last := len(words) - 1
	return choice, fmt.Errorf("write %s or %s", strings.Join(words[:last], ", "), words[last])
}

// searchLimitFlags adds the limits of a command that uses one core.
func searchLimitFlags(command *cobra.Command, what string) *limits.Limits {
	l := &limits.Limits{Timeout: limits.Duration(30 * time.Second)}
	command.Flags().Var(&l.Timeout, "timeout", "time for "+what+", or 0 for no limit")
	command.Flags().Var(&l.Memory, "memory",
		"memory for the whole run, which by default is no more than the system allows")
	command.Flag("memory").DefValue = limits.UsualMemory.String()
	return l
}

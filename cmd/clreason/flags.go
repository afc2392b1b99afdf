package main

// The flags that commands share, in groups. A command adds the groups that it obeys.

import (
	"errors"
	"fmt"
	"os"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/cmd/clreason/internal/job"
	"github.com/clreason/clreason/cmd/clreason/internal/limits"
)

func outputFlags(command *cobra.Command, s *session) {
	command.Flags().BoolVar(&s.json, "json", false, "print one JSON object per line")
}

func limitFlags(command *cobra.Command) *limits.Limits {
	l := &limits.Limits{Timeout: limits.Duration(30 * time.Second), Memory: 4 * limits.GiB}
	flags := command.Flags()
	flags.Var(&l.Timeout, "timeout", "time for each theory, or 0 for no limit")
	flags.Var(&l.Memory, "memory", "memory for the whole run")
	flags.Func("jobs", "use `N` cores (default all)", func(value string) (err error) {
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
	flags.Func("from", "read the files as `clif|kif|tptp` (default by extension)", func(value string) error {
		if loader.From = imports.Notation(strings.ToLower(value)); loader.From != imports.CLIF && loader.From != imports.KIF && loader.From != imports.TPTP {
			return errors.New("write clif, kif or tptp")
		}
		return nil
	})
	flags.BoolVar(&loader.NoSortGuards, "no-sort-guards", false, "add no guards to SUO-KIF from its domain declarations")
	flags.BoolVar(&loader.SingleUniverse, "single-universe", false, "let every name denote an individual")
	return loader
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

// A pathValue is a flag that names an output. Unlike a Func it tells its value, so that outputs can be kept apart.
type pathValue struct {
	path  *string
	check func(path string) error
}

func (v pathValue) String() string { return *v.path }
func (v pathValue) Type() string   { return "FILE" }

func (v pathValue) Set(path string) error {
	*v.path = path
	return v.check(path)
}

func needPaths(_ *cobra.Command, paths []string) error {
	if len(paths) == 0 {
		return usageError{errors.New("name a file or a folder, or - for standard input")}
	}
	return nil
}

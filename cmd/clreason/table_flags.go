package main

// This file has the flags that say how to read CSV and TSV as facts.

import (
	"errors"
	"fmt"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"github.com/clreason/clreason/clif/imports"
)

func tableFlags(command *cobra.Command, loader *imports.Loader) {
	add := func(name, usage string, set func(t *imports.Table, value string) error) {
		command.Flags().Func(name, usage, func(value string) error {
			file, value, err := cutFile(value)
			if err != nil {
				return err
			}
			t := imports.Table{File: file}
			err = set(&t, value)
			loader.Tables = append(loader.Tables, t)
			return err
		})
	}
	relationUsage := "a table's rows are facts of `[FILE=]NAME` (default the file's name)"
	add("relation", relationUsage, func(t *imports.Table, name string) error {
		t.Relation = name
		if name == "" {
			return errors.New("the name is missing")
		}
		return nil
	})
	add("header", "a table's first row has titles: `[FILE=]yes|no`", func(t *imports.Table, word string) (err error) {
		t.Header, err = oneOf(word, imports.HeaderYes, imports.HeaderNo)
		return err
	})
	columnsUsage := "a table's columns, each name, number, string or skip: `[FILE=]LIST`"
	add("columns", columnsUsage, func(t *imports.Table, list string) error {
		for word := range strings.SplitSeq(list, ",") {
			column, err := oneOf(word, imports.ColumnName, imports.ColumnNumber, imports.ColumnString, imports.ColumnSkip)
			if err != nil {
				return fmt.Errorf("for each column, %w", err)
			}
			t.Columns = append(t.Columns, column)
		}
		return nil
	})
	add("empty", "a row with an empty cell: `[FILE=]unknown|skip`", func(t *imports.Table, word string) (err error) {
		t.Empty, err = oneOf(word, imports.EmptyUnknown, imports.EmptySkip)
		return err
	})
}

// cutFile reads [FILE=]VALUE. Either side may itself hold "=", so the cut is at the first
// one that leaves a file on its left. A misspelt table must not become part of the value.
func cutFile(argument string) (file, value string, err error) {
	for i, c := range argument {
		if c != '=' {
			continue
		}
		if info, err := os.Stat(argument[:i]); argument[:i] == "-" || err == nil && !info.IsDir() {
			return argument[:i], argument[i+1:], nil
		}
	}
	if before, _, found := strings.Cut(argument, "="); found && !strings.Contains(before, "://") {
		return "", "", fmt.Errorf("there is no file %q", before)
	}
	return "", argument, nil
}

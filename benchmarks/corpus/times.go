package main

// This file saves a comparison and reads it back. The first line has the version of
// the format, the table and the limit. The second is the header. Each further line
// is a row: its name and label, and then four columns for each system.

import (
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/clreason/clreason/internal/terminal"
)

const (
	timesPreamble  = "# version 1 table %q limit %s\n"
	rowColumns     = 2
	attemptColumns = 4
)

func redrawCommand() *cobra.Command {
	var plot string
	command := &cobra.Command{
		Use:   "redraw TSV",
		Short: "Summarise and plot the times that --times saved",
		Args:  cobra.ExactArgs(1),
		RunE: func(_ *cobra.Command, args []string) error {
			c, err := readTimes(args[0])
			if err != nil {
				return err
			}
			w := terminal.NewWriter(os.Stdout)
			return errors.Join(c.report(w, plot), w.Flush())
		},
	}
	command.Flags().StringVar(&plot, "plot", "", "draw rows decided against time in this SVG file")
	return command
}

func (c *comparison) writeTSV(w io.Writer) {
	fmt.Fprintf(w, timesPreamble+"file\texpected", c.table, c.limit)
	for _, system := range c.systems {
		fmt.Fprintf(w, "\t%s\t%[1]s_seconds\t%[1]s_cpu_seconds\t%[1]s_note", system)
	}
	for _, row := range c.contests {
		fmt.Fprintf(w, "\n%s\t%s", row.name, row.expected)
		for _, a := range row.attempts {
			fmt.Fprintf(w, "\t%s\t%.6f\t%.6f\t%s", a.verdict, a.wall, a.cpu, a.note)
		}
	}
	fmt.Fprintln(w)
}

func readTimes(path string) (*comparison, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	c, lines := &comparison{}, strings.Split(strings.TrimSuffix(string(data), "\n"), "\n")
	var limit string
	if _, err = fmt.Sscanf(lines[0]+"\n", timesPreamble, &c.table, &limit); err == nil {
		c.limit, err = time.ParseDuration(limit)
	}
	if err != nil || c.limit <= 0 || len(lines) < 2 {
		return nil, fmt.Errorf("%s:1: this is not version 1 of what --times writes", path)
	}
	header := strings.Split(lines[1], "\t")
	if len(header) <= rowColumns || (len(header)-rowColumns)%attemptColumns != 0 {
		return nil, fmt.Errorf("%s:2: the header must have %d columns for each system", path, attemptColumns)
	}
	for columns := range slices.Chunk(header[rowColumns:], attemptColumns) {
		c.systems = append(c.systems, columns[0])
	}
	for i, line := range lines[2:] {
		cells := strings.Split(line, "\t")
		if len(cells) != len(header) {
			return nil, fmt.Errorf("%s:%d: the columns do not match the header", path, i+3)
		}
		row := contest{name: cells[0], expected: cells[1]}
		for columns := range slices.Chunk(cells[rowColumns:], attemptColumns) {
			wall, badWall := strconv.ParseFloat(columns[1], 64)
			cpu, badCPU := strconv.ParseFloat(columns[2], 64)
			if err := errors.Join(badWall, badCPU); err != nil {
				return nil, fmt.Errorf("%s:%d: %w", path, i+3, err)
			}
			row.attempts = append(row.attempts, attempt{columns[0], wall, cpu, columns[3]})
		}
		c.contests = append(c.contests, row)
	}
	return c, nil
}

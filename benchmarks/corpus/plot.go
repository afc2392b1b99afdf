package main

// This file draws how many rows each system decides within a time. An image cannot
// know the colour of the page behind it, so every colour is a middle tone that shows
// on white and on black. Lines also differ in their dashes.

import (
	"cmp"
	"fmt"
	"html"
	"io"
	"math"
	"slices"
	"strings"
	"time"
)

// The size of the image, the edges of the plot within it, and the height of a line of text.
const (
	imageWidth, imageHeight  = 720, 400
	left, right, top, bottom = 64, 590, 44, 348
	lineHeight               = 17
)

const ink = "#767c85"

var pens = []struct{ colour, dashes string }{{"#2f7fe0", "none"}, {"#cf6412", "2 3"}, {"#1a9468", "8 4"}}

// axes map seconds, on a log scale, and numbers of rows to whole pixels.
type axes struct {
	earliest, latest float64
	rows             int
}

func (a axes) x(seconds float64) int {
	return left + int(math.Round((right-left)*math.Log(max(seconds, a.earliest)/a.earliest)/math.Log(a.latest/a.earliest)))
}

func (a axes) y(rows int) int { return bottom - ((bottom-top)*rows+a.rows/2)/a.rows }

func (c *comparison) writeSVG(w io.Writer) {
	a := axes{earliest: c.limit.Seconds() / 10, latest: c.limit.Seconds(), rows: max(len(c.contests), 1)}
	times, order := make([][]float64, len(c.systems)), make([]int, len(c.systems))
	for i := range c.systems {
		times[i], _ = c.times(i)
		slices.Sort(times[i])
		order[i] = i
		if len(times[i]) > 0 {
			a.earliest = min(a.earliest, times[i][0])
		}
	}
	a.earliest = math.Pow(10, math.Floor(math.Log10(max(a.earliest, min(1e-4, a.latest/10)))))

	heading := fmt.Sprintf("Rows decided within a time: %d rows of %s, one core", len(c.contests), c.table)
	title := html.EscapeString(heading)
	fmt.Fprintf(w, `<svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" viewBox="0 0 %[1]d %[2]d" `+
		`role="img" font-family="sans-serif" font-size="13" fill="%s">`+"\n",
		imageWidth, imageHeight, ink)
	fmt.Fprintf(w, `<title>%s</title><text x="%d" y="%d" font-size="15">%[1]s</text>`+"\n", title, left, top-20)
	a.writeGrid(w)
	// Each label stands at the end of its line, or as near as the labels above it allow.
	slices.SortStableFunc(order, func(i, j int) int { return cmp.Compare(len(times[j]), len(times[i])) })
	free := top
	for _, i := range order {
		pen, y := pens[i%len(pens)], max(a.y(len(times[i])), free)
		free = y + lineHeight
		fmt.Fprintf(w, `<path d="%s" fill="none" stroke="%s" stroke-width="2" `+
			`stroke-linejoin="round" stroke-dasharray="%s"/>`+"\n", a.steps(times[i]), pen.colour, pen.dashes)
		fmt.Fprintf(w, `<text x="%d" y="%d" fill="%s" font-weight="bold">%s %d</text>`+"\n",
			right+8, y+4, pen.colour, html.EscapeString(c.systems[i]), len(times[i]))
	}
	fmt.Fprintln(w, "</svg>")
}

func (a axes) writeGrid(w io.Writer) {
	var grid strings.Builder
	tick := func(seconds float64) {
		label := time.Duration(math.Round(seconds * float64(time.Second))).String()
		fmt.Fprintf(&grid, "M%d %dV%d", a.x(seconds), top, bottom)
		fmt.Fprintf(w, `<text x="%d" y="%d" text-anchor="middle">%s</text>`+"\n", a.x(seconds), bottom+lineHeight+1, label)
	}
	const labelWidth = 45
	for seconds := a.earliest; a.x(seconds) < right-labelWidth; seconds *= 10 {
		tick(seconds)
	}
	tick(a.latest)
	for rows, step := 0, roundStep(a.rows); rows <= a.rows; rows += step {
		fmt.Fprintf(&grid, "M%d %dH%d", left, a.y(rows), right)
		fmt.Fprintf(w, `<text x="%d" y="%d" text-anchor="end">%d</text>`+"\n", left-8, a.y(rows)+4, rows)
	}
	fmt.Fprintf(w, `<path d="%s" stroke="%s" stroke-opacity=".3"/>`+"\n", &grid, ink)
	fmt.Fprintf(w, `<text x="%d" y="%d" text-anchor="middle">time of the whole process (log scale)</text>`+"\n",
		(left+right)/2, imageHeight-12)
	fmt.Fprintf(w, `<text transform="translate(16 %d) rotate(-90)" text-anchor="middle">rows decided</text>`+"\n",
		(top+bottom)/2)
}

// roundStep returns 1, 2 or 5 times a power of ten that cuts n into at most six parts.
func roundStep(n int) int {
	for power := 1; ; power *= 10 {
		for _, step := range []int{power, 2 * power, 5 * power} {
			if 6*step >= n {
				return step
			}
		}
	}
}

// steps returns the path for sorted times. It has at most one step for each pixel, however many the rows.
func (a axes) steps(times []float64) string {
	var path strings.Builder
	fmt.Fprintf(&path, "M%d %d", left, bottom)
	height := bottom
	for i, seconds := range times {
		x, y := a.x(seconds), a.y(i+1)
		if y != height && (i+1 == len(times) || a.x(times[i+1]) != x) {
			fmt.Fprintf(&path, "H%dV%d", x, y)
			height = y
		}
	}
	fmt.Fprintf(&path, "H%d", right)
	return path.String()
}

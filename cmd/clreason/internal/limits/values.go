package limits

import (
	"errors"
	"math"
	"strconv"
	"strings"
	"time"
	"unicode"
)

// Bytes is an amount of memory, and the value of a flag.
type Bytes int64

// The binary units.
const (
	KiB Bytes = 1 << (10 * (iota + 1))
	MiB
	GiB
	TiB
)

// minMemory leaves some room above what the process needs before it reads a file.
const minMemory = 16 * MiB

// Set reads an amount such as 512MiB, 1.5GB or 4g. A letter alone is a binary
// unit, as it is for Java, Docker and Slurm.
func (b *Bytes) Set(s string) error {
	number := strings.TrimRightFunc(s, unicode.IsLetter)
	unit, known := map[string]Bytes{
		"": 1, "b": 1,
		"k": KiB, "m": MiB, "g": GiB, "t": TiB,
		"kib": KiB, "mib": MiB, "gib": GiB, "tib": TiB,
		"kb": 1e3, "mb": 1e6, "gb": 1e9, "tb": 1e12,
	}[strings.ToLower(s[len(number):])]
	n, err := strconv.ParseFloat(strings.TrimSpace(number), 64)
	switch n *= float64(unit); {
	case err != nil || !known || math.IsNaN(n) || n >= math.MaxInt64:
		return errors.New("write an amount such as 512MiB or 4GiB")
	case n < float64(minMemory):
		return errors.New("the least that will do is " + minMemory.String())
	}
	*b = Bytes(n)
	return nil
}

func (b Bytes) String() string {
	unit, name := MiB, "MiB"
	if b >= GiB {
		unit, name = GiB, "GiB"
	}
	return strconv.FormatFloat(math.Round(float64(b)/float64(unit)*100)/100, 'f', -1, 64) + name
}

// Type names the value in a command's help.
func (Bytes) Type() string { return "size" }

// Duration is a time limit, and the value of a flag. Zero is no limit.
type Duration time.Duration

// Set reads a duration such as 500ms or 2m. A number alone is in seconds.
func (d *Duration) Set(s string) error {
	value, err := time.ParseDuration(s)
	if _, notNumber := strconv.ParseFloat(s, 64); notNumber == nil {
		value, err = time.ParseDuration(s + "s")
	}
	if err != nil || value < 0 {
		return errors.New("write a time such as 500ms, 5s or 2m, or 0 for no limit")
	}
	*d = Duration(value)
	return nil
}

func (d Duration) String() string { return time.Duration(d).String() }

// Type names the value in a command's help.
func (Duration) Type() string { return "time" }

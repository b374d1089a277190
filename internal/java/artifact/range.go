package artifact

import (
	"errors"
	"fmt"
	"slices"
	"strings"
)

// A Range is a set of versions, such as [1.0,2.0) or (,1.0],[1.2,). The zero Range is empty.
type Range struct {
	text      string
	intervals []interval
}

// An interval has no bound where the version is empty.
type interval struct {
	low, high         Version
	withLow, withHigh bool
}

// ParseRange reads a range in Maven's notation.
func ParseRange(text string) (Range, error) {
	r := Range{text: text}
	for rest := strings.TrimSpace(text); rest != "" || r.intervals == nil; {
		end := strings.IndexAny(rest, "])") + 1
		next, err := parseInterval(rest[:end])
		if err != nil {
			return Range{}, fmt.Errorf("%q is not a range of versions, such as [1.0,2.0): %w", text, err)
		}
		r.intervals = append(r.intervals, next)
		rest = strings.TrimSpace(strings.TrimPrefix(strings.TrimSpace(rest[end:]), ","))
	}
	return r, nil
}

func parseInterval(text string) (interval, error) {
	if !Version(text).IsRange() {
		return interval{}, errors.New("a bracket is missing")
	}
	low, high, two := strings.Cut(text[1:len(text)-1], ",")
	in := interval{
		low: Version(strings.TrimSpace(low)), high: Version(strings.TrimSpace(high)),
		withLow: text[0] == '[', withHigh: text[len(text)-1] == ']',
	}
	switch {
	case !two && (!in.withLow || !in.withHigh || in.low == ""):
		return interval{}, errors.New("a single version is written [1.0]")
	case !two:
		in.high = in.low
	case strings.Contains(high, ","):
		return interval{}, errors.New("an interval has two bounds")
	case in.low != "" && in.high != "" && in.low.Compare(in.high) > 0:
		return interval{}, fmt.Errorf("%s is above %s", in.low, in.high)
	}
	return in, nil
}

func (r Range) String() string { return r.text }

// Contains reports whether a version is in the range.
func (r Range) Contains(v Version) bool {
	below := func(a, b Version, orEqual bool) bool {
		order := a.Compare(b)
		return order < 0 || order == 0 && orEqual
	}
	return slices.ContainsFunc(r.intervals, func(in interval) bool {
		return (in.low == "" || below(in.low, v, in.withLow)) && (in.high == "" || below(v, in.high, in.withHigh))
	})
}

// Highest returns the highest of the versions that are in the range, and whether there is one.
func (r Range) Highest(versions []Version) (Version, bool) {
	var best Version
	for _, v := range versions {
		if r.Contains(v) && (best == "" || v.Compare(best) > 0) {
			best = v
		}
	}
	return best, best != ""
}

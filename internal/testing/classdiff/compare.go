package classdiff

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
)

// A Difference is one fact on which two builds disagree.
type Difference struct {
	Kind      string // such as "method: Signature" or "lambda: missing"
	Where     string // the class, and the member if there is one
	Want, Got string // what javac and batak wrote; empty for nothing
}

// Differences are in the order of their classes' names.
type Differences []Difference

// Compare returns where got, batak's classes, differ from want, javac's. A damaged class file is a difference too.
func Compare(want, got Set) Differences {
	var found Differences
	for _, name := range keysOfBoth(want, got) {
		theirs, wantErr := describe(want[name])
		ours, gotErr := describe(got[name])
		switch {
		case wantErr != nil:
			found = append(found, Difference{Kind: "class: damaged", Where: name, Want: wantErr.Error()})
		case gotErr != nil:
			found = append(found, Difference{Kind: "class: damaged", Where: name, Got: gotErr.Error()})
		default:
			found.compare(name, theirs, ours)
		}
	}
	return found
}

// compare adds the differences of two elements. One that a side lacks is a single difference, whatever it holds.
func (d *Differences) compare(where string, want, got *element) {
	switch {
	case got == nil:
		*d = append(*d, Difference{Kind: want.kind + ": missing", Where: where})
		return
	case want == nil:
		*d = append(*d, Difference{Kind: got.kind + ": extra", Where: where})
		return
	}
	for _, fact := range keysOfBoth(want.facts, got.facts) {
		if want.facts[fact] != got.facts[fact] {
			*d = append(*d, Difference{want.kind + ": " + fact, where, want.facts[fact], got.facts[fact]})
		}
	}
	for _, member := range keysOfBoth(want.members, got.members) {
		d.compare(where+"."+member, want.members[member], got.members[member])
	}
}

func keysOfBoth[V any](a, b map[string]V) []string {
	keys := slices.AppendSeq(slices.Collect(maps.Keys(a)), maps.Keys(b))
	slices.Sort(keys)
	return slices.Compact(keys)
}

// String is a report with five examples of each kind.
func (d Differences) String() string { return d.Report(5) }

// Report groups the differences by kind, the commonest first, and shows some examples of each.
func (d Differences) Report(examples int) string {
	byKind := map[string]Differences{}
	for _, one := range d {
		byKind[one.Kind] = append(byKind[one.Kind], one)
	}
	kinds := slices.SortedFunc(maps.Keys(byKind), func(a, b string) int {
		return cmp.Or(len(byKind[b])-len(byKind[a]), strings.Compare(a, b))
	})
	var text strings.Builder
	for _, kind := range kinds {
		all := byKind[kind]
		fmt.Fprintf(&text, "%6d  %s\n", len(all), kind)
		shown := min(examples, len(all))
		for i := range shown {
			one := all[i*len(all)/shown] // neighbours tend to share a cause
			fmt.Fprintf(&text, "          %s\n", one.Where)
			if one.Want != "" || one.Got != "" {
				want, got := excerpts(one.Want, one.Got)
				fmt.Fprintf(&text, "            javac: %s\n            batak: %s\n", want, got)
			}
		}
	}
	return text.String()
}

// excerpts cuts two long texts down to the place where they part.
func excerpts(a, b string) (string, string) {
	const before, width = 120, 400
	same := 0
	for same < min(len(a), len(b)) && a[same] == b[same] {
		same++
	}
	cut := func(text string) string {
		if max(len(a), len(b)) > width && same > before {
			text = "…" + text[same-before:]
		}
		if len(text) > width {
			text = text[:width] + "…"
		}
		return cmp.Or(strings.ToValidUTF8(text, ""), "(none)")
	}
	return cut(a), cut(b)
}

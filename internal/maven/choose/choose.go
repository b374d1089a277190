// Package choose decides which releases of its Maven artifacts a program gets.
//
// A graph that works on one class path gets one release of each artifact, under its own names. A second release
// appears only where bytecode proves that one will not do. The package reads no file: POMs come through the graph, and
// all that it knows of jars through an [Oracle].
//
// [Choose] repeats three steps until every jar links:
//
//   - main.go picks each artifact's main release from what the releases in use ask for, and layout.go lays out the
//     graph that follows from the choices so far;
//   - link.go asks the oracle about each jar that gets something other than it asked for, and about no other;
//   - split.go mends one artifact: with an older release if that suits everyone (lower.go), and else with extra
//     releases for the groups of jars that need them (group.go).
//
// Jars and artifacts are taken in the order of their coordinates, so the outcome depends neither on the order of
// declarations nor on timing. The exception is Maven's: of two artifacts that hold one class, the first wins.
package choose

import (
	"context"

	"github.com/batak-lang/batak/internal/java/artifact"
	"github.com/batak-lang/batak/internal/maven/graph"
)

// Options are what a project says about the choice, beyond its graph.
type Options struct {
	// Nearest makes Maven's releases the main ones. A split is then a warning, and so is a conflict that none mends.
	Nearest bool
	// Defaults gives the version that the project marks as the default, where it names several majors.
	Defaults map[artifact.Key]artifact.Version
	// Roots names the roots of the graph, in order. It may be left out if the project is the only one.
	Roots []string
}

// An Oracle answers questions about jars. It is called from several goroutines. A path is a class path.
type Oracle interface {
	// Sum returns the SHA-256 of a release's jar, in hex. The error is [artifact.ErrNotFound] if there is no such jar.
	Sum(ctx context.Context, jar artifact.Coordinates) (string, error)
	// Broken returns the ways in which a jar fails to link on the given path, but not on the one that it asked for.
	// Only the jars of the given path have been fetched.
	Broken(ctx context.Context, jar artifact.Coordinates, given, asked []artifact.Coordinates) ([]Failure, error)
	// Uses reports whether a jar's code names any class of another.
	Uses(ctx context.Context, jar, other artifact.Coordinates) (bool, error)
	// Partners returns the jars of a path with which a jar exchanges the types of a third.
	Partners(ctx context.Context, jar, of artifact.Coordinates, path []artifact.Coordinates) ([]Partner, error)
	// Overlaps returns the pairs of jars that hold a class of the same name, in the order of the path.
	Overlaps(ctx context.Context, path []artifact.Coordinates) ([]Overlap, error)
	// Reachable returns those of some classes that a program may come to load, if it uses all that the entries hold.
	Reachable(ctx context.Context, classes []string, entries, path []artifact.Coordinates) ([]string, error)
}

// A Failure is a reference that does not link.
type Failure struct {
	Class    string         // that makes the reference
	Member   string         // that is needed, spelled as in [Cause]
	Sentence string         // names the jar, the member and what is wrong with it
	Suspects []artifact.Key // the artifacts that take part in resolving it, the likeliest culprit first
	Unproven bool           // the jar that was asked for cannot be had, so the reference may fail there too
}

// A Partner is a jar with which another must share a release.
type Partner struct {
	Jar artifact.Coordinates
	Via string // the member, class or service through which the types pass
}

// An Overlap is two jars that hold a class of the same name.
type Overlap struct{ First, Second artifact.Coordinates }

// A chooser holds the choices that have been made so far.
type chooser struct {
	Options
	oracle Oracle
	maven  *graph.Graph
	// wanted has every release that anyone asks for, with its own dependencies.
	wanted map[artifact.Coordinates]*graph.Node

	main    map[artifact.Key]artifact.Version
	lowered map[artifact.Key]lowering
	pins    map[artifact.Coordinates]map[artifact.Key]pin // by the jar that does not use the main release
	sums    map[artifact.Coordinates]fetched
	tried   map[attempt]bool           // the faults that have had their turn, which is why the search ends
	unmet   map[artifact.Key][]Warning // the conflicts that were left as Maven leaves them
}

// Choose returns the releases for a graph that [graph.Collect] gave. The error is a [*Conflict] if there are none.
func Choose(ctx context.Context, g *graph.Graph, oracle Oracle, options Options) (*Selection, error) {
	c := &chooser{
		Options: options, oracle: oracle, maven: g,
		lowered: map[artifact.Key]lowering{}, pins: map[artifact.Coordinates]map[artifact.Key]pin{},
		sums: map[artifact.Coordinates]fetched{}, tried: map[attempt]bool{}, unmet: map[artifact.Key][]Warning{},
	}
	if err := c.start(ctx); err != nil {
		return nil, err
	}
	for {
		l, err := c.settle(ctx)
		if err != nil {
			return nil, err
		}
		faults, err := l.faults(ctx)
		if err != nil {
			return nil, err
		}
		next := l.firstMendable(faults)
		if next == nil {
			return l.selection(faults), nil
		}
		if err := l.mend(ctx, next); err != nil {
			return nil, err
		}
	}
}

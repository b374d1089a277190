package jvm

import (
	"cmp"
	"context"
	"embed"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/batak-lang/batak/checker"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/backend/jvm/relocate"
	"github.com/batak-lang/batak/internal/java/jar"
	"github.com/batak-lang/batak/internal/java/jlang"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

// MainClass is the class that starts a program. It runs the launcher's first entry. With -Dbatak.test=I it runs
// entry I as a test, and writes the failure, or nothing for a pass, to the file that -Dbatak.report names.
const MainClass = "batak$.Main"

// The support classes are compiled for the same Java as the program, so they must keep to Java 8.
//
//go:embed support/*.java
var support embed.FS

func supportSources(classes ...string) (sources []*diag.Source) {
	for _, class := range classes {
		text, _ := support.ReadFile("support/" + class + ".java") // embedded, so it cannot fail
		sources = append(sources, diag.NewSource(class+".java", string(text)))
	}
	return sources
}

// MovedSupport returns the source of what [relocate.Plan.Rewrite] adds to a jar.
func MovedSupport() []*diag.Source { return supportSources(relocate.SupportClass) }

// Support returns the sources of the classes that a program needs beside its own. The launcher starts at one of some
// static methods, and if printsResult is set, prints what that returns. With no entries there is no launcher, and as
// a rule no source at all.
func (l *Layout) Support(program *typed.Program, entries []*types.Method, printsResult bool) []*diag.Source {
	if len(entries) == 0 {
		if l.restores(program) {
			return supportSources("Names")
		}
		return nil
	}
	sources := append(supportSources("Names", "Launcher"), l.mainClass(program, entries, printsResult))
	if printsResult {
		sources = append(sources, supportSources("Values")...)
	}
	return sources
}

func (l *Layout) mainClass(program *typed.Program, entries []*types.Method, printsResult bool) *diag.Source {
	names := l.writer(program, false)
	var packages, starts []string
	for _, id := range slices.SortedFunc(maps.Keys(program.Releases), func(a, b types.ReleaseID) int { return cmp.Compare(a.String(), b.String()) }) {
		for _, namespace := range l.namespacesIn(program, id) {
			// The major of any other shows only in a printed value.
			if pkg, shown := names.JavaPackage(id, namespace), l.shown(id, namespace); pkg != "" && (pkg != shown || printsResult) {
				packages = append(packages, row(pkg, shown, withMajor(id, namespace)))
			}
		}
	}
	for _, m := range entries {
		starts = append(starts, row(strings.ReplaceAll(names.InternalName(m.Owner.ID), "/", "."), names.Name(m), strconv.Itoa(len(m.Params))))
	}
	printer := "null"
	if printsResult {
		printer = "new Values()"
	}
	return diag.NewSource("Main.java", fmt.Sprintf(`package batak$;

public final class Main {
  public static void main(String[] args) throws Throwable {
    Names.install(new String[] {%s});
    Launcher.launch(new String[] {%s}, %s, args);
  }
}
`, strings.Join(packages, ", "), strings.Join(starts, ", "), printer))
}

// row returns a Java literal of some names, none of which holds a space.
func row(cells ...string) string { return jlang.QuoteString(strings.Join(cells, " ")) }

// CompileAlone returns the classes of plain Java sources that use only the JDK and some jars, such as those of [Layout.Support].
func (l *Layout) CompileAlone(ctx context.Context, library *checker.JDK, sources []*diag.Source, jars ...*jar.Archive) ([]jar.Entry, error) {
	var out *Output
	build := library.WithBackEnd(func(program *typed.Program, _ types.ReleaseID) typed.TakeFile {
		out = NewLayout(nil).ForRelease(l.release).NewOutput(program)
		return out.Take
	}).New()
	release, below := checker.Release{ID: checker.ID(types.Standalone())}, make([]checker.Jar, len(jars))
	for i, archive := range jars {
		id := checker.ID{Package: "support:jar" + strconv.Itoa(i), Major: 1}
		below[i] = checker.Jar{Release: checker.Release{ID: id, Quiet: true}, Archive: archive, Behind: slices.Clip(release.Dependencies)}
		release.Dependencies = append(release.Dependencies, id)
	}
	if len(jars) > 0 {
		build.AddJars(below)
	}
	result, err := build.CheckContext(ctx, release, sources)
	if err = cmp.Or(err, result.Diagnostics.Err()); err != nil {
		return nil, err
	}
	return out.Entries(), nil
}

package cli

import (
	"flag"
	"fmt"
	"maps"
	"os"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"github.com/batak-lang/batak/internal/testing/churn"
	"github.com/batak-lang/batak/internal/testing/testenv"
)

var (
	churnSeed   = flag.Uint64("seed", 1, "the seed of the random edits")
	churnRounds = flag.Int("rounds", 1, "multiply the number of random edits by this")
)

// tangled returns two copies of testdata/tangle.txtar.
func tangled(t *testing.T) *churn.Twins {
	t.Helper()
	archive, err := txtar.ParseFile("testdata/tangle.txtar")
	must(t, err)
	project := t.TempDir()
	must(t, txtar.Write(archive, project))
	twins, err := churn.NewTwins(testenv.Tool(t, "batak"), project, t.TempDir())
	must(t, err)
	return twins
}

// churnEachTarget carries out a plan on each target, with edits of its own.
func churnEachTarget(t *testing.T, plan churn.Plan, check func(*testing.T, churn.Tally)) {
	for i, target := range []string{"vm", "jvm"} {
		t.Run(target, func(t *testing.T) {
			plan := plan
			if target == "jvm" {
				plan.JDKs = []string{testenv.JavaHome(t)}
			}
			plan.Seed, plan.Edits, plan.Targets = *churnSeed+uint64(i), plan.Edits**churnRounds, []string{target}
			tally, err := plan.Run(tangled(t))
			if err != nil {
				t.Fatalf("%v\nrepeat with -seed %d -rounds %d", err, *churnSeed, *churnRounds)
			}
			t.Logf("%d edits, of which %d broke the build; %d commands", tally.Made, tally.Broke, tally.Commands)
			check(t, tally)
		})
	}
}

func someOfEachOutcome(t *testing.T, tally churn.Tally) {
	if tally.Broke == 0 || tally.Broke == tally.Made {
		t.Errorf("%d of %d edits broke the build; want some but not all", tally.Broke, tally.Made)
	}
}

func TestRandomEditsLeaveNothingStale(t *testing.T) {
	churnEachTarget(t, churn.Plan{Edits: 2 * len(churn.Kinds())}, func(t *testing.T, tally churn.Tally) {
		someOfEachOutcome(t, tally)
		for _, kind := range churn.Kinds() {
			if tally.Kinds[kind] == 0 {
				t.Errorf("no edit was of the kind %q", kind)
			}
		}
	})
}

func TestKillsCostOnlyTime(t *testing.T) {
	churnEachTarget(t, churn.Plan{Edits: 8, Mishaps: []churn.Mishap{churn.Kill}}, someOfEachOutcome)
}

func TestDamagedCachesCostOnlyTime(t *testing.T) {
	churnEachTarget(t, churn.Plan{Edits: 16, Mishaps: []churn.Mishap{churn.Damage}}, someOfEachOutcome)
}

// A later JDK has List.getFirst, which a class of the project then overrides, and so needs a bridge for.
func TestAnotherJDKLeavesNothingStale(t *testing.T) {
	jdks, twins := []string{testenv.JavaHome(t), testenv.OtherJavaHome(t)}, tangled(t)
	tree, err := churn.ReadTree(twins.Kept.Dir)
	must(t, err)
	tree["src/app/Names.java"] = "package app;\nclass Names extends java.util.ArrayList<String> { public String getFirst() { return null; } }\n"
	must(t, twins.Write(tree))
	for _, jdk := range append(jdks, jdks[0]) {
		o, err := twins.Compare(churn.Command{Verb: "build", Target: "jvm", JDK: jdk})
		if must(t, err); o.Status != 0 {
			t.Fatalf("with %s:\n%s", jdk, o.Stderr)
		}
	}
	_, err = churn.Plan{Seed: *churnSeed, Edits: 12 * *churnRounds, Targets: []string{"jvm"}, JDKs: jdks}.Run(twins)
	must(t, err)
}

func TestAnotherReleaseLeavesNothingStale(t *testing.T) {
	jdk, twins := testenv.JavaHome(t), tangled(t)
	for _, c := range []struct {
		release string
		status  int
	}{{"", 0}, {"11", 1}, {"17", 0}, {"8", 1}, {"", 0}} { // the project has a record
		o, err := twins.Compare(churn.Command{Verb: "build", Target: "jvm", Release: c.release, JDK: jdk})
		if must(t, err); o.Status != c.status {
			t.Fatalf("with --release %q, the status is %d, want %d:\n%s", c.release, o.Status, c.status, o.Stderr)
		}
	}
}

// The random edits change path dependencies. Here only the manifest changes, to name another version in the registry.
func TestAnotherVersionOfADependencyLeavesNothingStale(t *testing.T) {
	for _, form := range []string{"sources", "jar"} {
		t.Run(form, func(t *testing.T) {
			jdk, twins, registry := testenv.JavaHome(t), tangled(t), t.TempDir()
			tree, err := churn.ReadTree(twins.Kept.Dir)
			must(t, err)
			for _, version := range []string{"1.0.0", "1.1.0", "2.0.0"} {
				releaseBase(t, registry, form, version, tree["base/src/base/Root.java"])
				next := maps.Clone(tree)
				next["batak.toml"] = strings.Replace(tree["batak.toml"], `{ path = "base" }`, strconv.Quote(version), 1) +
					fmt.Sprintf("[registry]\nlocation = %q\n", registry)
				must(t, twins.Write(next))
				o, err := twins.Compare(churn.Command{Verb: "build", Target: "jvm", JDK: jdk})
				if must(t, err); o.Status != 0 {
					t.Fatalf("with base %s:\n%s", version, o.Stderr)
				}
			}
		})
	}
}

// releaseBase adds a version of base to a registry. After 1.0.0 it has an overload that steals a call, and in major 2
// another value for its constant.
func releaseBase(t *testing.T, registry, form, version, root string) {
	if version != "1.0.0" {
		root = strings.Replace(root, "protected", `public static String show(int n) { return "int"; } protected`, 1)
	}
	s := newSite(t)
	s.write("batak.toml", fmt.Sprintf("[package]\nname = \"base\"\nversion = %q\n", version))
	s.write("src/base/Root.java", strings.Replace(root, "SEED = 2", "SEED = "+version[:1], 1))
	if form == "sources" {
		batakIn(t, s.path("."), "publish", "--registry", registry).expect(t, 0)
		return
	}
	batakIn(t, s.path("."), "build", "--target", "jvm").expect(t, 0)
	batakIn(t, s.path("."), "import", "target/base.jar", "--name", "base", "--version", version, "--registry", registry).expect(t, 0)
}

// The comparison must be able to fail.
func TestTwinsThatDifferAreToldApart(t *testing.T) {
	twins := tangled(t)
	must(t, os.Remove(twins.Kept.Dir+"/src/app/Spare.java"))
	if _, err := twins.Compare(churn.Command{Verb: "build", Target: "vm"}); err == nil {
		t.Error("a build that lacks a class passed for the clean one")
	}
}

// Releases are loaded in parallel, which must not show.
func TestEmptyPackagesAreReportedInOneOrder(t *testing.T) {
	w, names := workspace{site: newSite(t)}, strings.Fields("A B C D E F G H")
	for _, name := range names {
		w.writeManifest(name)
	}
	w.writeManifest("App", names...)
	check := func() string { return batakIn(t, w.path("App"), "check", "--quiet").expect(t, 0).stderr }
	want := check()
	if n := strings.Count(want, "no-sources"); n != len(names)+1 {
		t.Fatalf("%d warnings, want one for each package:\n%s", n, want)
	}
	for range 30 {
		if got := check(); got != want {
			t.Fatalf("first\n%sand then\n%s", want, got)
		}
	}
}

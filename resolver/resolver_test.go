package resolver

import (
	"context"
	"errors"
	"fmt"
	"regexp"
	"strings"
	"testing"

	"github.com/batak-lang/batak/manifest"
)

func TestResolve(t *testing.T) {
	// The root is App 1.0.0, with the requirements in root. In want, "…" stands for any text.
	for _, tt := range []struct{ name, root, world, lock, update, pins, want string }{
		{name: "nothing"},
		{name: "majors coexist", root: "E@1 H@1", world: "E@1.0.0 B@1, H@1.0.0 B@2, B@1.0.0, B@2.1.0", want: "B@1.0.0 E@1.0.0 B@2.1.0 H@1.0.0"},
		{name: "highest minimum", root: "B@1.1 A@1", world: "A@1.0.0 B@1.2, B@1.1.0, B@1.2.0, B@1.3.0", want: "B@1.2.0 A@1.0.0"},
		{name: "major zero", root: "B@0.1 A@1", world: "A@1.0.0 B@0.2, B@0.1.0, B@0.2.0", want: "B@0.2.0 A@1.0.0"},
		{name: "letter case", root: "base@1 A@1", world: "A@1.0.0 BASE@1, Base@1.0.0", want: "Base@1.0.0 A@1.0.0"},
		{name: "skips yanked and pre-releases", root: "B@1", world: "B@1.0.0!, B@1.1.0-rc, B@1.1.0", want: "B@1.1.0"},
		{name: "named pre-release", root: "B@1.1.0-rc", world: "B@1.1.0-rc, B@1.1.0", want: "B@1.1.0-rc"},
		{name: "absent pre-release", root: "B@1.1.0-a", world: "B@1.1.0-b, B@1.1.0", want: "B@1.1.0"},
		{name: "unreached are dropped", root: "A@1 B@1", world: "A@1.0.0 X@1 Gone@1, A@1.1.0, B@1.0.0 A@1.1, X@1.0.0", want: "A@1.1.0 B@1.0.0"},
		{name: "superseded still ask", root: "A@1 B@1 X@1", world: "A@1.0.0 X@1.5, A@1.1.0, B@1.0.0 A@1.1, X@1.0.0, X@1.5.0", want: "A@1.1.0 B@1.0.0 X@1.5.0"},
		{name: "dev", root: "A@1 +T@1 +A@1.1", world: "A@1.0.0, A@1.1.0 +Gone@1, T@1.0.0 A@1 U@1, U@1.0.0", want: "A@1.1.0 +U@1.0.0 +T@1.0.0"},
		{name: "an older major of itself", root: "App@0", world: "App@0.9.0", want: "App@0.9.0"},

		{name: "lock raises", root: "B@1", world: "B@1.0.0, B@1.2.0, B@1.3.0", lock: "B@1.2.0 Stale@1.0.0", want: "B@1.2.0"},
		{name: "lock is outgrown", root: "B@1.3", world: "B@1.3.0", lock: "B@1.2.0", want: "B@1.3.0"},
		{name: "lock holds yanked", root: "B@1", world: "B@1.0.0!, B@1.1.0", lock: "B@1.0.0", want: "B@1.0.0 [yanked-release] lock:…"},
		{name: "lock of a former path", root: "B@1", world: "B@1.0.0", lock: "B@1.5.0#", want: "B@1.0.0"},
		{name: "locked release is gone", root: "B@1", world: "B@1.0.0", lock: "B@1.2.0", want: "[missing-version] lock:…has 1.0.0…"},
		{name: "checksum", root: "B@1", world: "B@1.0.0", lock: "B@1.0.0#old", want: "[checksum-mismatch] lock:…expected old; found    sum-b1.0.0…"},
		{name: "update", root: "A@1 B@1", world: "A@1.0.0, A@1.1.0, B@1.0.0, B@1.1.0, B@1.2.0!, B@1.3.0-rc, B@2.0.0", lock: "A@1.0.0 B@1.0.0", update: "B", want: "A@1.0.0 B@1.1.0"},
		{name: "update leaves yanked", root: "B@1", world: "B@1.0.0, B@1.1.0!", lock: "B@1.1.0", update: "B", want: "B@1.0.0"},
		{name: "update has nowhere to go", root: "B@1", world: "B@1.0.0!", lock: "B@1.0.0", update: "B", want: "B@1.0.0 [yanked-release]…"},

		{name: "path stands for its major", root: "A@1 U=u", world: "A@1.0.0 U@1 U@2, u=U@1.2.0, U@1.0.0, U@2.0.0", lock: "U@1.9.0", want: "u=U@1.2.0 U@2.0.0 A@1.0.0"},
		{name: "path of a path", root: "V@1 U=u", world: "u=U@1.0.0 V=v +Gone=gone, v=V@1.0.0", want: "v=V@1.0.0 u=U@1.0.0"},
		{name: "published path is ignored", root: "A@1", world: "A@1.0.0 U@1=u, U@1.0.0", want: "U@1.0.0 A@1.0.0"},
		{name: "published path alone", root: "A@1", world: "A@1.0.0 U=u", want: "[path-conflict] A@1.0.0:1:9: …by path…"},
		{name: "path too low", root: "A@1 U=u", world: "A@1.0.0 U@1.3, u=U@1.2.0, U@1.3.0", want: "[path-conflict] A@1.0.0:1:9: A needs U 1.3.0 or higher…"},
		{name: "path to another package", root: "U=v", world: "v=V@1.0.0", want: "[path-conflict] …found V…"},
		{name: "path to another major", root: "U@2=u", world: "u=U@1.0.0", want: "[path-conflict] …expected major 2…"},
		{name: "two paths", root: "U=u V=v", world: "u=U@1.0.0, v=V@1.0.0 U=w, w=U@1.1.0", want: "[path-conflict] v:…two folders…"},

		{name: "former path is a floor", root: "B@1", world: "B@1.0.0, B@1.2.0, B@1.3.0", lock: "B@1.1.0#", want: "B@1.2.0"},
		{name: "former path was ahead", root: "B@1", world: "B@1.0.0, B@1.2.0", lock: "B@1.5.0#", want: "B@1.2.0"},

		{name: "override", root: "A@1 ^B@1.1.0", world: "A@1.0.0 B@1 B@2, B@1.0.0, B@1.1.0, B@1.2.0, B@2.0.0", lock: "B@1.2.0", update: "B", want: "^B@1.1.0 B@2.0.0 A@1.0.0"},
		{name: "override below", root: "A@1 ^B@1.0.0", world: "A@1.0.0 B@1.1, B@1.0.0", want: "^B@1.0.0 A@1.0.0 [override-below-requirement] app:1:20: …A 1.0.0 needs 1.1.0 or higher…"},
		{name: "override is absent", root: "B@1 ^B@1.1.0", world: "B@1.0.0, B@1.2.0", want: "[missing-version] app:1:20: the override names B 1.1.0…"},
		{name: "override is yanked", root: "B@1 ^B@1.1.0", world: "B@1.0.0, B@1.1.0!", want: `^B@1.1.0 [yanked-release] app:…change the override to "1.0.0"`},
		{name: "override of a dependency", root: "A@1", world: "A@1.0.0 B@1 ^B@1.1.0, B@1.0.0, B@1.1.0", want: "B@1.0.0 A@1.0.0"},
		{name: "override beats a path", root: "U=u V=v ^U@1.0.0 ^V=w", world: "u=U@1.2.0, U@1.0.0, v=V@1.0.0, w=V@1.1.0", want: "^U@1.0.0 ^w=V@1.1.0"},
		{name: "override of the root", root: "^App@1.1.0", want: "[path-conflict] …is this project…"},
		{name: "overridden twice", root: "^U@1.0.0 ^U=u", world: "u=U@1.0.0", want: "[path-conflict] …twice…"},
		{name: "fork", root: "A@1 ^U=u", world: "A@1.0.0 U@1, u=U@1.2.0 V=v, v=V@1.0.0 B@1, B@1.0.0", want: "B@1.0.0 v=V@1.0.0 ^u=U@1.2.0 A@1.0.0"},
		{name: "fork below", root: "A@1 ^U=u", world: "A@1.0.0 U@1.3, u=U@1.2.0", want: "^u=U@1.2.0 A@1.0.0 [override-below-requirement]…"},
		{name: "unused fork asks for nothing", root: "B@1 ^U=u", world: "u=U@1.0.0 B@1.1, B@1.0.0, B@1.1.0", want: "B@1.0.0 [unused-override]…"},

		{name: "pin down", root: "A@1", world: "A@1.0.0 B@1, B@1.1.0, B@1.2.0", lock: "B@1.2.0", pins: "B@1.1.0", want: "B@1.1.0 A@1.0.0"},
		{name: "pin one major", root: "B@1 B@2", world: "B@1.0.0, B@1.1.0, B@2.0.0, B@2.1.0", pins: "b@1", want: "B@1.1.0 B@2.0.0"},
		{name: "pin below", root: "A@1", world: "A@1.0.0 B@1.1, B@1.0.0, B@1.1.0", pins: "B@1.0.0", want: "[cannot-move] …A 1.0.0 needs 1.1.0…`B = \"1.0.0\"` under [overrides]…"},
		{name: "pin to yanked", root: "Log@1", world: "Log@1.0.0, Log@1.1.0!", pins: "Log@1.1.0", want: "[cannot-move] …it is yanked…loses lines…"},
		{name: "pin of no major", root: "B@1", world: "B@1.0.0, B@2.0.0", pins: "B@2", want: "[cannot-move] …the build has B 1.0.0…"},
		{name: "pin of an override", root: "B@1 ^B@1.0.0", world: "B@1.0.0", pins: "B@1", want: "[cannot-move] …an override decides…"},
		{name: "pin of a path", root: "U=u", world: "u=U@1.0.0", pins: "U@1", want: "[cannot-move] …from a folder…"},

		{name: "yank with a newer release", root: "Log@1", world: "Log@1.0.0!, Log@1.1.0", lock: "Log@1.0.0", want: "…loses lines\"; help: `batak update Log` moves to 1.1.0"},
		{name: "yank with a lower release", root: "B@1", world: "B@1.0.0, B@1.1.0!", lock: "B@1.1.0", want: "…`batak update B@1.0.0` goes back"},
		{name: "yank of the minimum", root: "B@1.1", world: "B@1.0.0, B@1.1.0!, B@2.0.0", lock: "B@1.1.0", want: "…`B = \"1.0.0\"` under [overrides]…B 2.0.0 is a newer major…"},
		{name: "yank with no lock", root: "A@1", world: "A@1.0.0 Log@1.1, Log@1.0.0, Log@1.1.0!", want: "[missing-version] …loses lines…under [overrides]…"},

		{name: "single major", root: "B@2 A@1", world: "A@1.0.0 B@1, B@1.0.0, B@2.0.0 alone", want: "[single-major] app:1:19: …B 1.0.0 is brought in by App -> A 1.0.0…"},
		{name: "single major was superseded", root: "B@1 B@2 A@1", world: "A@1.0.0 B@1.1, B@1.0.0 alone, B@1.1.0, B@2.0.0", want: "B@1.1.0 B@2.0.0 A@1.0.0"},

		{name: "test kit", root: "A@1 +K@1 +T@1", world: "A@1.0.0, K@1.0.0 L@1 T@1, L@1.0.0 App@1, T@1.0.0", want: "A@1.0.0 +T@1.0.0 app=App@1.0.0 +L@1.0.0 +K@1.0.0"},
		{name: "test kit by path", root: "+K=k", world: "k=K@1.0.0 App=app", want: "app=App@1.0.0 +k=K@1.0.0"},
		{name: "test kit needs more", root: "+K@1", world: "K@1.0.0 App@1.5", want: "[path-conflict] …this project is 1.0.0…"},
		{name: "test kit that the sources need", root: "A@1 +K@1", world: "A@1.0.0 K@1, K@1.0.0 App@1", want: "[dependency-cycle]…"},
		{name: "dev-dependency on itself", root: "+App@1", want: "[dependency-cycle]…"},

		{name: "cycle", root: "A@1", world: "A@1.0.0 B@1, B@1.0.0 A@1", want: "[dependency-cycle] …: A 1.0.0 -> B 1.0.0 -> A 1.0.0; it is reached through App…"},
		{name: "cycle through the root", root: "A@1", world: "A@1.0.0 App@1.5, App@1.5.0", want: "[dependency-cycle] app:1:15: …App 1.0.0 -> A 1.0.0 -> App 1.0.0…"},
		{name: "cycle of paths", root: "U=u", world: "u=U@1.0.0 App=app", want: "[dependency-cycle]…"},
		{name: "cycle that was superseded", root: "A@1", world: "A@1.0.0 B@1, B@1.0.0 A@1.1, A@1.1.0", want: "A@1.1.0"},
		{name: "missing package", root: "A@1", world: "A@1.0.0 Bsae@1, Base@1.0.0", want: "[missing-package] A@1.0.0:1:9: …through App -> A 1.0.0; the registry has A, Base; help: did you mean Base?"},
		{name: "empty registry", root: "A@1 B@1", want: "[missing-package] app:1:15:…empty…in batak.toml"},
		{name: "missing version", root: "B@1.5", world: "B@1.0.0, B@1.6.0!, B@2.0.0", want: `[missing-version] …has 1.0.0, 1.6.0 (yanked), 2.0.0; a yanked…major 1 is "1.0.0"`},
		{name: "only a pre-release", root: "B@2", world: "B@2.1.0-rc", want: `[missing-version] …write "2.1.0-rc"`},
	} {
		t.Run(tt.name, func(t *testing.T) {
			lines := append(strings.FieldsFunc(strings.ReplaceAll(tt.world, ", ", ","), func(r rune) bool { return r == ',' }), "app=App@1.0.0 "+tt.root)
			got := describe(newWorld(lines...).resolve(Options{
				Lock:   newLock(tt.lock),
				Pins:   newPins(tt.pins),
				Update: func(name manifest.Name) bool { return string(name) == tt.update },
			}))
			if !regexp.MustCompile("^" + strings.ReplaceAll(regexp.QuoteMeta(tt.want), "…", ".*") + "$").MatchString(got) {
				t.Errorf("\n got %s\nwant %s", got, tt.want)
			}
		})
	}
}

func TestGraphSaysWhoAsked(t *testing.T) {
	w := newWorld("app=App@1.0.0 A@1 C@1 +C@1", "A@1.0.0 C@1 B@1", "C@1.0.0 D@1", "D@1.0.0 B@1.1", "B@1.0.0", "B@1.1.0", "B@1.2.0")
	g := must(w.resolve(Options{}))
	b := g.Find("b", 1)
	got := fmt.Sprint(b.Chain(), "|", b.Through(), "|", b.AskedBy, "|", len(b.Dependents), len(g.Root.Dependencies), g.Find("B", 2) == nil)
	if want := "App -> A 1.0.0 -> B 1.1.0|App -> A 1.0.0|D 1.0.0|2 2 true"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	if b := must(w.resolve(Options{Lock: newLock("B@1.2.0")})).Find("B", 1); b.AskedBy != nil {
		t.Errorf("only the lock asks for %s, but AskedBy is %s", b, b.AskedBy)
	}
}

func TestSelect(t *testing.T) {
	w := newWorld("Base@1.0.0!", "Base@1.1.0", "Base@2.1.0", "Base@3.0.0-rc")
	for word, want := range map[string]string{
		"base": "Base 2.1.0", "Base@2": "Base 2.1.0", "Base@1.0.0": "Base 1.0.0", "Base@4": "no release of Base", "Bas": "no package Bas",
	} {
		d := parseDependency(word, word)
		if got := fmt.Sprint(Select(t.Context(), w, d.Name, d.Requirement)); !strings.Contains(got, want) {
			t.Errorf("%s gives %s, want %s", word, got, want)
		}
	}
}

func TestFailedReadsStopResolution(t *testing.T) {
	w := newWorld("app=App@1.0.0 A@1 B@1", "A@1.0.0", "B@1.0.0")
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Resolve(ctx, w.folders["app"], w, Options{}); !errors.Is(err, context.Canceled) {
		t.Errorf("after cancelling: %v", err)
	}
	clear(w.manifests)
	if got := describe(w.resolve(Options{})); got != "cannot read A 1.0.0" {
		t.Errorf("got %s", got)
	}
}

// ladder returns n releases, each of which depends on the next few.
func ladder(n, width int) *world {
	lines := []string{"app=App@1.0.0 P0@1"}
	for i := range n {
		line := fmt.Sprintf("P%d@1.0.0", i)
		for j := i + 1; j <= i+width && j < n; j++ {
			line += fmt.Sprintf(" P%d@1", j)
		}
		lines = append(lines, line)
	}
	return newWorld(lines...)
}

func TestLimit(t *testing.T) {
	g := must(ladder(maxReleases, 1).resolve(Options{}))
	if chain := g.Nodes[0].Chain(); len(g.Nodes) != maxReleases+1 || !strings.Contains(chain, "P4 1.0.0 -> (49989 more) -> P49994 1.0.0") {
		t.Errorf("%d nodes, and the chain %s", len(g.Nodes), chain)
	}
	if _, err := ladder(maxReleases+1, 1).resolve(Options{}); err == nil || !strings.Contains(err.Error(), "50,000") {
		t.Errorf("past the limit: %v", err)
	}
}

func BenchmarkResolve(b *testing.B) {
	for _, n := range []int{1200, 12000} {
		w := ladder(n, 3)
		b.Run(fmt.Sprint(n), func(b *testing.B) {
			for b.Loop() {
				must(w.resolve(Options{}))
			}
		})
	}
}

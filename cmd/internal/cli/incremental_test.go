package cli

import (
	"fmt"
	"math/rand/v2"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// A workspace is a program and its path dependencies: App uses Left and Right, and both of those use Base.
type workspace struct {
	site
	libraries map[string]*draftLibrary
}

// A draftLibrary holds the parts of a library's source that the tests edit.
type draftLibrary struct {
	uses            string // the library below, if any
	factor, limit   int    // in a method body, and in a constant
	parameter       string // a type in a signature
	extra, mistaken bool   // there is a second file; a body has a type error
}

func newWorkspace(t *testing.T) workspace {
	w := workspace{newSite(t), map[string]*draftLibrary{"Base": {}, "Left": {uses: "Base"}, "Right": {uses: "Base"}}}
	for name, l := range w.libraries {
		l.factor, l.limit, l.parameter, l.extra = 1, 1, "int", true
		w.writeManifest(name, strings.Fields(l.uses)...)
		w.save(name)
	}
	w.writeManifest("App", "Left", "Right")
	w.write("App/src/Main.java", mainWith(`System.out.println(Left.Api.apply(2) + " " + Right.Api.apply(3) + " " + Left.Api.LIMIT);
		switch (args.length) { case Right.Api.LIMIT: case 4: System.out.println(Left.Extra.name()); }`))
	return w
}

func (w workspace) writeManifest(name string, dependencies ...string) {
	text := fmt.Sprintf("[package]\nname = %q\nversion = \"1.0.0\"\n[dependencies]\n", name)
	for _, d := range dependencies {
		text += fmt.Sprintf("%s = { path = \"../%[1]s\" }\n", d)
	}
	w.write(name+"/batak.toml", text)
}

func (w workspace) save(name string) {
	l := w.libraries[name]
	limit, result := fmt.Sprint(l.limit), fmt.Sprintf(`"" + x * %d`, l.factor)
	if l.uses != "" {
		limit, result = limit+" + "+l.uses+".Api.LIMIT", result+" + "+l.uses+".Api.apply(LIMIT)"
	}
	if l.mistaken {
		result = "x"
	}
	w.write(name+"/src/Api.java", fmt.Sprintf(
		"public class Api {\n public static final int LIMIT = %s;\n public static String apply(%s x) { return %s; }\n}\n", limit, l.parameter, result))
	if extra := name + "/src/Extra.java"; l.extra {
		w.write(extra, `public class Extra { public static String name() { return "extra"; } }`)
	} else {
		must(w.T, os.RemoveAll(w.path(extra)))
	}
}

// editInSecret changes a body, and leaves the file's size and time as they were.
func (w workspace) editInSecret(name string) {
	path := w.path(name + "/src/Api.java")
	before, err := os.Stat(path)
	must(w.T, err)
	w.libraries[name].factor = w.libraries[name].factor%9 + 1
	w.save(name)
	must(w.T, os.Chtimes(path, before.ModTime(), before.ModTime()))
	if after, err := os.Stat(path); err != nil || after.Size() != before.Size() {
		w.Fatalf("the edit changed the size of %s (%v)", path, err)
	}
}

// editAtRandom favours sound code, so that most builds get as far as running.
func (w workspace) editAtRandom(random *rand.Rand) {
	name := []string{"Base", "Left", "Right"}[random.IntN(3)]
	switch l := w.libraries[name]; random.IntN(6) {
	case 0:
		w.editInSecret(name)
		return
	case 1:
		l.factor = 1 + random.IntN(9)
	case 2:
		l.limit = random.IntN(4) // may repeat a case label in App
	case 3:
		l.parameter = []string{"int", "long", "double", "byte"}[random.IntN(4)]
	case 4:
		l.extra = !l.extra || random.IntN(2) == 0
	case 5:
		l.mistaken = !l.mistaken && random.IntN(2) == 0
	}
	w.save(name)
}

func (w workspace) batakWith(home, command string) outcome {
	w.Setenv("BATAK_HOME", home)
	return batakIn(w.T, w.path("App"), command)
}

var statusLine = regexp.MustCompile(`(?m)^ +(Checking|Locked|Finished|Running) (\S+).*\n`)

// A product is all that a user gets from building and running, apart from the lines that tell of progress.
type product struct {
	build, run outcome
	bundle     string
}

func (w workspace) produce(home func() string) product {
	p := product{build: w.batakWith(home(), "build"), run: w.batakWith(home(), "run")}
	p.build.stderr, p.run.stderr = statusLine.ReplaceAllString(p.build.stderr, ""), statusLine.ReplaceAllString(p.run.stderr, "")
	if p.build.status == 0 {
		p.bundle = readFile(w.T, w.path("App/target/App.bundle"))
	}
	return p
}

func TestIncrementalBuildEqualsACleanOne(t *testing.T) {
	const seeds, edits = 4, 20
	outputs, failures := map[string]bool{}, 0
	for seed := range uint64(seeds) {
		w, random := newWorkspace(t), rand.New(rand.NewPCG(seed, 0))
		for edit := range edits {
			incremental := w.produce(func() string { return w.path("home") })
			must(t, os.RemoveAll(w.path("App/target")))
			if clean := w.produce(t.TempDir); incremental != clean {
				t.Fatalf("seed %d, after %d edits:\nincremental %+v\nclean       %+v", seed, edit, incremental, clean)
			}
			if outputs[incremental.run.stdout] = true; incremental.build.status != 0 {
				failures++
			}
			w.editAtRandom(random)
		}
	}
	if len(outputs) < 10 || failures < 5 {
		t.Errorf("the edits gave only %d different outputs and %d failed builds", len(outputs), failures)
	}
}

func TestOnlyWhatAnEditAffectsIsCheckedAgain(t *testing.T) {
	w := newWorkspace(t)
	expectChecked := func(after string, want ...string) {
		t.Helper()
		var got []string
		for _, line := range statusLine.FindAllStringSubmatch(w.batakWith(w.path("home"), "build").expect(t, 0).stderr, -1) {
			if line[1] == "Checking" {
				got = append(got, line[2])
			}
		}
		if slices.Sort(got); !slices.Equal(got, want) {
			t.Errorf("after %s, checked %v; want %v", after, got, want)
		}
	}
	expectChecked("the start", "App", "Base", "Left", "Right")
	expectChecked("no edit")
	w.editInSecret("Base")
	expectChecked("an edit of a body", "Base")
	w.libraries["Left"].parameter = "long"
	w.save("Left")
	expectChecked("an edit of a signature", "App", "Left")
}

package main

import (
	"errors"
	"maps"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/batak-lang/batak/internal/testing/classdiff"
	"github.com/batak-lang/batak/internal/testing/specimen"
)

// slack is how many times as long as javac's build batak's may take. It is there for a busy machine, and still ends a
// loop that was compiled wrongly.
const slack = 4

// slowClass is how long a test class may take on javac's build. A slower one is a stress test, and is dropped.
const slowClass = 4 * time.Second

// compareTests runs the library's tests on javac's build until the time is up, and then the same ones on batak's.
func (t *trial) compareTests() (classdiff.Differences, error) {
	suite, err := t.library.Suite()
	if err != nil {
		return nil, err
	}
	all, err := testClasses(suite)
	if err != nil {
		return nil, err
	}
	// Tests often open their resources as files, from the root of a Maven project.
	if err := os.CopyFS(filepath.Join(t.dir, "src", "test", "resources"), os.DirFS(suite.Classes)); err != nil {
		return nil, err
	}
	want, err := t.runTests(suite, t.theirs, all, t.tests, slowClass)
	if err != nil {
		return nil, err
	}
	maps.DeleteFunc(want, func(_, outcome string) bool { return outcome == "slow" })
	done := slices.DeleteFunc(slices.Clone(all), func(class string) bool { return want[class] == "" })
	got, err := t.runTests(suite, t.ours, done, slack*t.tests, slack*slowClass)
	if err != nil {
		return nil, err
	}
	t.printf("%d of %d test classes ran; of %d tests, %d passed on javac's build and %d on batak's\n",
		len(done), len(all), len(want)-len(done), passed(want), passed(got))
	if passed(want) == 0 {
		err = errors.New("no test passed on javac's build, so there is nothing to compare")
	}
	return differences("test", want, got), err
}

// testClasses lists the top-level classes that are named as Maven's tests are. They are shuffled, always alike, so
// that a short run reaches all parts of the library.
func testClasses(suite specimen.Suite) ([]string, error) {
	classes, err := classdiff.Read(suite.Classes)
	named := regexp.MustCompile(`(^|/)(Test[^/$]*|[^/$]*(Test|Tests|TestCase))$`)
	var names []string
	for _, name := range slices.Sorted(maps.Keys(classes)) {
		if named.MatchString(name) {
			names = append(names, strings.ReplaceAll(name, "/", "."))
		}
	}
	rand.New(rand.NewPCG(1, 2)).Shuffle(len(names), func(i, j int) { names[i], names[j] = names[j], names[i] })
	return names, err
}

// runTests has a limit for all the classes and one for each. It goes on in a new JVM after a class that is too slow.
func (t *trial) runTests(suite specimen.Suite, build string, classes []string, limit, each time.Duration) (findings, error) {
	milliseconds := func(d time.Duration) string { return strconv.FormatInt(d.Milliseconds(), 10) }
	l := launch{probe: "Suite", path: append([]string{suite.Classes}, suite.Jars...), options: []string{"-ea", "-Dfile.encoding=UTF-8"}}
	for _, open := range []string{"lang", "lang.reflect", "util"} {
		l.options = append(l.options, "--add-opens", "java.base/java."+open+"=ALL-UNNAMED")
	}
	all := findings{}
	for end := time.Now().Add(limit); len(classes) > 0 && time.Now().Before(end); {
		l.args = []string{milliseconds(time.Until(end)), milliseconds(each)}
		found, err := t.probe(l, build, classes)
		if err != nil {
			return nil, err
		}
		maps.Copy(all, found)
		classes = slices.DeleteFunc(slices.Clone(classes), func(class string) bool { return all[class] != "" })
	}
	return all, nil
}

func passed(outcomes findings) (n int) {
	for _, outcome := range outcomes {
		if outcome == "passed" {
			n++
		}
	}
	return n
}

package conflicts

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/driver/config"
	"github.com/batak-lang/batak/internal/java/jar"
	"github.com/batak-lang/batak/internal/sys/workdir"
	"github.com/batak-lang/batak/internal/testing/testenv"
)

// sources are compiled at once, and then every TextN is renamed to Text0.
const sources = `package demo;
class Text1 { static void shout() {} static void mumble() {} }
class Text2 { static void shout() {} static void whisper() {} }
class Text3 { static void whisper() {} }
class Extra { static void more() {} }
class Plain { void run() { Extra.more(); } }
class Loud { void run() { Text1.shout(); } }
class Vague { void run() { Text1.mumble(); } }
class Soft { void run() { Text3.whisper(); } }
class Careful { void run() { try { Text3.whisper(); } catch (NoSuchMethodError old) {} } }
`

// releases gives each release's class, and its dependencies.
var releases = map[string][]string{
	"text:1": {"Text1"}, "text:2": {"Text2"}, "text:3": {"Text3"}, "fat:1": {"Text1"}, "extra:1": {"Extra"},
	"plain:1": {"Plain", "text:1", "extra:1 <optional>true</optional>"},
	"loud:1":  {"Loud", "text:1"}, "vague:1": {"Vague", "text:1"}, "soft:1": {"Soft", "text:3"}, "careful:1": {"Careful", "text:3"},
	"casual:1": {"Vague", "text:1 <optional>true</optional>"}, "lost:1": {"Soft", "text:4"},
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func write(t *testing.T, path, text string) {
	t.Helper()
	must(t, os.MkdirAll(filepath.Dir(path), 0o755))
	must(t, os.WriteFile(path, []byte(text), 0o644))
}

func named(release string) string {
	id, version, _ := strings.Cut(release, ":")
	return fmt.Sprintf("<groupId>demo</groupId><artifactId>%s</artifactId><version>%s</version>", id, version)
}

func dependencies(all ...string) string {
	text := "<dependencies>"
	for _, each := range all {
		release, more, _ := strings.Cut(each, " ")
		text += "<dependency>" + named(release) + more + "</dependency>"
	}
	return text + "</dependencies>"
}

func pomOf(release, body string) string { return "<project>" + named(release) + body + "</project>" }

// A shop is a repository of the releases, and their classes.
type shop struct{ repository, classes string }

func newShop(t *testing.T) shop {
	s := shop{t.TempDir(), t.TempDir()}
	write(t, filepath.Join(s.classes, "All.java"), sources)
	javac := exec.Command(filepath.Join(testenv.JavaHome(t), "bin", "javac"), "-d", s.classes, filepath.Join(s.classes, "All.java"))
	if output, err := javac.CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, output)
	}
	for release, parts := range releases {
		id, version, _ := strings.Cut(release, ":")
		stem := filepath.Join(s.repository, "demo", id, version, id+"-"+version)
		data, err := jar.Encode([]jar.File{s.class(t, parts[0])})
		must(t, err)
		write(t, stem+".jar", string(data))
		write(t, stem+".pom", pomOf(release, dependencies(parts[1:]...)))
	}
	return s
}

func (s shop) class(t *testing.T, name string) jar.File {
	data, err := os.ReadFile(filepath.Join(s.classes, "demo", name+".class"))
	must(t, err)
	text := regexp.MustCompile(`Text\d`)
	return jar.File{Name: text.ReplaceAllString("demo/"+name+".class", "Text0"), Data: text.ReplaceAll(data, []byte("Text0"))}
}

type silence struct{}

func (silence) Status(string, string) {}
func (silence) Warn(diag.List)        {}

// find returns a line for each user of each conflict in a folder.
func (s shop) find(t *testing.T, dir string, tests bool) (lines []string) {
	report, err := Find(t.Context(), config.Config{
		Dir: workdir.Dir(dir), JavaHome: testenv.JavaHome(t), Reporter: silence{}, Maven: config.Maven{Locations: []string{s.repository}},
	}, ".", tests)
	must(t, err)
	for _, c := range report.Conflicts {
		for _, u := range c.Users {
			line := fmt.Sprintf("%s of %s %v, gets %s %v: %s %s%v", u.References[0].Member, u.Asked.Release, u.Asked.Path,
				c.Gets.Release, c.Gets.Path, c.Fix.Action, c.Fix.Release, c.Fix.Tried)
			if u.Unconfirmed {
				line += fmt.Sprint(" unconfirmed ", c.Fix.Unavailable)
			}
			lines = append(lines, strings.NewReplacer("demo:", "", "demo.", "", "[]", "").Replace(line))
		}
	}
	return lines
}

func TestFind(t *testing.T) {
	s := newShop(t)
	const test = " <scope>test</scope>"
	for _, c := range []struct {
		name  string
		needs []string
		tests bool
		want  string
	}{
		{name: "healthy, without an optional jar", needs: []string{"soft:1", "plain:1"}},
		{name: "a failure that is caught", needs: []string{"loud:1", "careful:1"}},
		{name: "an exclusion", needs: []string{"soft:1 <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>"}},
		{name: "tests are left out", needs: []string{"plain:1", "soft:1" + test}},
		{"tests", []string{"plain:1", "soft:1" + test}, true, "Text0.whisper of text:3 [app:1 soft:1], gets text:1 [app:1 plain:1]: manage text:3"},
		{"the project's own version", []string{"soft:1", "text:1"}, false, "Text0.whisper of text:3 [app:1 soft:1], gets text:1 [app:1]: change text:3"},
		{"a version in between", []string{"soft:1", "loud:1"}, false, "Text0.shout of text:1 [app:1 loud:1], gets text:3 [app:1 soft:1]: manage text:2"},
		{"no version suits", []string{"soft:1", "vague:1"}, false, "Text0.mumble of text:1 [app:1 vague:1], gets text:3 [app:1 soft:1]: none [1 2 3]"},
		{"an optional user would lose", []string{"plain:1", "soft:1", "casual:1"}, false, "Text0.whisper of text:3 [app:1 soft:1], gets text:1 [app:1 plain:1]: none [1 2 3]"},
		{"another artifact hides it", []string{"fat:1", "soft:1"}, false, "Text0.whisper of text:3 [app:1 soft:1], gets fat:1 [app:1]: first text:3"},
		{"what was asked for is gone", []string{"vague:1", "lost:1"}, false, "Text0.whisper of text:4 [app:1 lost:1], gets text:1 [app:1 vague:1]: none [1 2 3] unconfirmed [4]"},
	} {
		t.Run(c.name, func(t *testing.T) {
			dir := t.TempDir()
			write(t, filepath.Join(dir, "pom.xml"), pomOf("app:1", dependencies(c.needs...)))
			if got := strings.Join(s.find(t, dir, c.tests), "\n"); got != c.want {
				t.Errorf("got  %s\nwant %s", got, c.want)
			}
		})
	}
	t.Run("modules, one of which is the BOM", func(t *testing.T) {
		dir := t.TempDir()
		write(t, filepath.Join(dir, "pom.xml"), pomOf("all:1", "<modules><module>app</module><module>core</module><module>bom</module><module>.</module></modules>"))
		write(t, filepath.Join(dir, "bom/pom.xml"), pomOf("bom:1", "<dependencyManagement>"+dependencies("text:1")+"</dependencyManagement>"))
		write(t, filepath.Join(dir, "core/pom.xml"), pomOf("core:1", dependencies("text:3")))
		write(t, filepath.Join(dir, "app/pom.xml"), pomOf("app:1", dependencies("core:1")+
			"<dependencyManagement>"+dependencies("bom:1 <type>pom</type><scope>import</scope>")+"</dependencyManagement>"))
		if got := s.find(t, dir, false); got != nil {
			t.Errorf("before anything is compiled, got %q", got)
		}
		class := s.class(t, "Soft")
		write(t, filepath.Join(dir, "core/target/classes", class.Name), string(class.Data))
		want := []string{"Text0.whisper of text:3 [app:1 core:1], gets text:1 [app:1 core:1]: manage text:3"}
		if got := s.find(t, dir, false); !slices.Equal(got, want) {
			t.Errorf("got  %q\nwant %q", got, want)
		}
	})
}

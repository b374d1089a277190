package artifacts

import (
	"context"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/batak-lang/batak/internal/driver/config"
	"github.com/batak-lang/batak/internal/java/artifact"
	"github.com/batak-lang/batak/internal/java/jar"
	"github.com/batak-lang/batak/internal/testing/mavenrepo"
	"github.com/batak-lang/batak/internal/testing/testenv"
)

// demoPath returns the releases of the group org.demo that a text lists.
func demoPath(text string) (path []artifact.Coordinates) {
	for word := range strings.FieldsSeq(text) {
		id, version, _ := strings.Cut(word, ":")
		path = append(path, artifact.Name{Group: "org.demo", ID: id}.Jar().At(artifact.Version(version)))
	}
	return path
}

func TestOracleFetchesOnlyWhatAFailurePointsTo(t *testing.T) {
	dir, cfg := t.TempDir(), config.Config{JavaHome: testenv.JavaHome(t), Home: t.TempDir()}
	for _, text := range []string{"text:1.0 shout", "text:1.1", "calm:1 run=text.id", "left:1 run=text.shout", "odd:1 run=text.never", "lax:1 run=optional.id"} {
		words := strings.Fields(text)
		if err := mavenrepo.Add(dir, "org.demo:"+words[0], words[1:]...); err != nil {
			t.Fatal(err)
		}
	}
	for range 2 { // the second time, from the cache
		for _, c := range []struct{ user, asked, want string }{
			{"calm:1", "text:1.0", "fetched false"},
			{"lax:1", "text:1.0", "fetched false"},
			{"odd:1", "text:1.0", "fetched true"},
			{"left:1", "text:1.0", "fetched true, the method `java.lang.String org.demo.text.Text.shout()` of text, unproven false"},
			{"left:1", "text:0.9", "fetched true, the method `java.lang.String org.demo.text.Text.shout()` of text, unproven true"},
		} {
			given, asked, fetched := demoPath(c.user+" text:1.1"), demoPath(c.user+" "+c.asked), false
			oracle := NewOracle(cfg, func(_ context.Context, release artifact.Coordinates) (*jar.Archive, error) {
				fetched = fetched || release == asked[1]
				data, err := os.ReadFile(filepath.Join(dir, release.Path()))
				if err != nil {
					return nil, artifact.ErrNotFound
				}
				return jar.Open(release.File(), data)
			})
			failures, err := oracle.Broken(t.Context(), given[0], given, asked)
			got := fmt.Sprint("fetched ", fetched)
			for _, f := range failures {
				got += fmt.Sprintf(", %s of %s, unproven %t", f.Member, f.Suspects[0].ID, f.Unproven)
			}
			if got != c.want || err != nil {
				t.Errorf("%s, which asked for %s: got %s, %v; want %s", c.user, c.asked, got, err, c.want)
			}
		}
	}
}

// compiledOracle compiles some classes. The jar of an artifact holds the package of its name, whatever its version.
func compiledOracle(t *testing.T, sources map[string]string, resources map[string]jar.File) *Oracle {
	dir := t.TempDir()
	args := []string{"-d", dir}
	for name, body := range sources {
		pkg, class, _ := strings.Cut(name, ".")
		args = append(args, filepath.Join(dir, class+".java"))
		if err := os.WriteFile(args[len(args)-1], fmt.Appendf(nil, "package %s; public class %s %s", pkg, class, body), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	if output, err := exec.Command(testenv.Tool(t, "javac"), args...).CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, output)
	}
	return NewOracle(config.Config{JavaHome: testenv.JavaHome(t)}, func(_ context.Context, release artifact.Coordinates) (*jar.Archive, error) {
		var files []jar.File
		if resource, ok := resources[release.ID]; ok {
			files = append(files, resource)
		}
		names, _ := fs.Glob(os.DirFS(dir), release.ID+"/*.class")
		for _, name := range names {
			data, err := os.ReadFile(filepath.Join(dir, name))
			if err != nil {
				return nil, err
			}
			files = append(files, jar.File{Name: name, Data: data})
		}
		data, err := jar.Encode(files)
		if err != nil {
			return nil, err
		}
		return jar.Open(release.File(), data)
	})
}

func TestOracleFollowsTypesBetweenJars(t *testing.T) {
	oracle := compiledOracle(t, map[string]string{
		"model.Model":     "{ }",
		"model.Spare":     "{ }",
		"printer.Printer": "{ public static void print(model.Model m) { } public static void flush() { } }",
		"loader.Loader":   "{ void run() { printer.Printer.print(new model.Model()); } }",
		"apart.Apart":     "{ void run() { new model.Model(); printer.Printer.flush(); } }",
		"plugin.Plugin":   "extends model.Model { }",
		"host.Host":       "{ void run() { java.util.ServiceLoader.load(model.Model.class); } }",
	}, map[string]jar.File{"plugin": {Name: "META-INF/services/model.Model", Data: []byte("plugin.Plugin")}})
	path := demoPath("model:1 printer:1 loader:1 apart:1 plugin:1 host:1")

	for user, want := range map[string]string{
		"loader:1": "[{org.demo:printer:1 the method `void printer.Printer.print(model.Model)`}]",
		"apart:1":  "[]",
		"plugin:1": "[{org.demo:host:1 the service `model.Model`}]",
	} {
		if got, err := oracle.Partners(t.Context(), demoPath(user)[0], path[0], path); fmt.Sprint(got) != want || err != nil {
			t.Errorf("the partners of %s are %v, %v; want %s", user, got, err, want)
		}
	}
	got, err := oracle.Reachable(t.Context(), []string{"host/Host", "model/Model", "model/Spare", "plugin/Plugin"}, demoPath("loader:1"), path)
	if want := []string{"host/Host", "model/Model", "plugin/Plugin"}; !slices.Equal(got, want) || err != nil {
		t.Errorf("the reachable classes are %v, %v; want %v", got, err, want)
	}
	for i, want := range []bool{false, true} {
		if got, err := oracle.Uses(t.Context(), demoPath("host:1 apart:1")[i], path[1]); got != want || err != nil {
			t.Errorf("user %d uses the printer: %t, %v; want %t", i, got, err, want)
		}
	}
	overlaps, err := oracle.Overlaps(t.Context(), demoPath("model:1 printer:1 model:2"))
	if want := "[{org.demo:model:1 org.demo:model:2}]"; fmt.Sprint(overlaps) != want || err != nil {
		t.Errorf("the overlaps are %v, %v; want %s", overlaps, err, want)
	}
}

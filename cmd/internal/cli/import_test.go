package cli

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/batak-lang/batak/internal/java/jar"
	"github.com/batak-lang/batak/internal/testing/ocitest"
	"github.com/batak-lang/batak/internal/testing/testenv"
)

// TestJarScripts runs the stories in testdata/jars.
func TestJarScripts(t *testing.T) {
	javaHome := testenv.JavaHome(t)
	testscript.Run(t, testscript.Params{
		Dir: "testdata/jars",
		Setup: func(env *testscript.Env) error {
			env.Setenv("BATAK_HOME", filepath.Join(env.WorkDir, "home"))
			env.Setenv("JAVA_HOME", javaHome)
			env.Values[storyTest{}] = env.T()
			return nil
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			"status": scriptStatus, "replace": scriptReplace, "truncate": scriptTruncate, "inflate": scriptInflate,
			"installed": scriptInstalled, "oci": scriptOCI,
		},
	})
}

// storyTest is the key under which a story keeps its own test, so that it can be skipped alone.
type storyTest struct{}

// installed NAME... copies libraries of this machine to NAME.jar.
func scriptInstalled(ts *testscript.TestScript, _ bool, names []string) {
	for _, name := range names {
		data := ts.ReadFile(testenv.Jar(ts.Value(storyTest{}).(testing.TB), name))
		ts.Check(os.WriteFile(ts.MkAbs(name+".jar"), []byte(data), 0o644))
	}
}

// inflate FILE makes a file one byte longer than a jar may be.
func scriptInflate(ts *testscript.TestScript, _ bool, args []string) {
	ts.Check(os.Truncate(ts.MkAbs(args[0]), jar.MaxSize+1))
}

// oci makes an empty server the story's registry.
func scriptOCI(ts *testscript.TestScript, _ bool, _ []string) {
	ts.Setenv("DOCKER_CONFIG", ts.MkAbs("docker"))
	ts.Setenv("BATAK_REGISTRY", ocitest.Start(ts.Value(storyTest{}).(testing.TB)).Location("jars"))
}

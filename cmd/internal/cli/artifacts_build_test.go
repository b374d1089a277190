package cli

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/batak-lang/batak/internal/testing/mavenrepo"
	"github.com/batak-lang/batak/internal/testing/testenv"
)

// TestArtifactStories runs the stories of building with Maven artifacts. Their repository is the folder repo.
func TestArtifactStories(t *testing.T) {
	javaHome := testenv.JavaHome(t)
	testscript.Run(t, testscript.Params{
		Dir: "testdata/artifacts",
		Setup: func(env *testscript.Env) error {
			env.Setenv("BATAK_HOME", filepath.Join(env.WorkDir, "home"))
			env.Setenv("BATAK_MAVEN", filepath.Join(env.WorkDir, "repo"))
			env.Setenv("JAVA_HOME", javaHome)
			settings := filepath.Join(env.WorkDir, "settings.xml")
			env.Setenv("BATAK_MAVEN_SETTINGS", settings)
			return os.WriteFile(settings, []byte("<settings/>"), 0o666)
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"status": scriptStatus, "replace": scriptReplace, "artifact": scriptAddArtifact},
	})
}

// artifact COORDINATES PART... is [mavenrepo.Add].
func scriptAddArtifact(ts *testscript.TestScript, _ bool, args []string) {
	ts.Check(mavenrepo.Add(ts.Getenv("BATAK_MAVEN"), args[0], args[1:]...))
}

// Package jvm drives an installed JDK: it finds one, compiles emitted Java with its javac, and runs the result.
//
// The packages below it do the work that needs no JDK: emit prints Java, relocate gives clashing namespaces a name
// each, and jar reads and writes archives. Every file that a JDK tool gets is in a scratch folder that is removed
// afterwards, so the tools never see the user's own files or class path.
package jvm

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"strconv"

	"github.com/batak-lang/batak/diag"
)

const (
	codeNoJDK diag.Code = "no-jdk"

	oldestFeature = 17
)

// A JDK is an installation of Java that has a compiler.
type JDK struct {
	Home    string
	Version string // such as "17.0.9"

	release string // the file that describes the installation
}

// Find returns the JDK in javaHome, which is the value of JAVA_HOME, or if that is empty, the one whose javac is on
// the PATH. The error is a *diag.Diagnostic.
func Find(javaHome string) (*JDK, error) {
	if javaHome != "" {
		return open(javaHome, "JAVA_HOME")
	}
	javac, err := exec.LookPath("javac")
	if err == nil {
		javac, err = filepath.EvalSymlinks(javac)
	}
	if err != nil {
		return nil, noJDK("JAVA_HOME is not set, and there is no javac on the PATH")
	}
	home := filepath.Dir(filepath.Dir(javac))
	if _, err := os.Stat(filepath.Join(home, "release")); err != nil {
		home = askHome(javac, home)
	}
	return open(home, "the PATH")
}

// askHome finds the JDK behind a javac that only forwards to one, as on macOS or under a version manager.
func askHome(javac, otherwise string) string {
	settings, _ := exec.Command(javac, "-J-XshowSettings:properties", "-version").CombinedOutput() // a failure matches nothing
	if match := regexp.MustCompile(`(?m)^\s*java\.home = ([^\r\n]+)`).FindSubmatch(settings); match != nil {
		return string(match[1])
	}
	return otherwise
}

func open(home, origin string) (*JDK, error) {
	release, err := os.ReadFile(filepath.Join(home, "release"))
	match := regexp.MustCompile(`(?m)^JAVA_VERSION="((?:1\.)?(\d+)[^"]*)"`).FindSubmatch(release)
	if err != nil || match == nil {
		return nil, noJDK("%s leads to %s, which is not a JDK", origin, home)
	}
	if absolute, err := filepath.Abs(home); err == nil { // its tools are started in other folders
		home = absolute
	}
	jdk := &JDK{Home: home, Version: string(match[1]), release: string(release)}
	if feature, _ := strconv.Atoi(string(match[2])); feature < oldestFeature {
		return nil, noJDK("%s leads to Java %s, in %s", origin, jdk.Version, home)
	}
	if _, err := os.Stat(jdk.tool("javac")); err != nil {
		return nil, noJDK("%s leads to %s, which can run Java but has no javac", origin, home)
	}
	return jdk, nil
}

func noJDK(format string, args ...any) error {
	return diag.Errorf(codeNoJDK, nil, diag.Span{}, "the target jvm needs a JDK, %d or later, but %s", oldestFeature, fmt.Sprintf(format, args...)).
		Helpf("install one, and set JAVA_HOME to its folder")
}

// Identity differs between any two installations, and changes when one is upgraded. It is for the keys of caches.
func (j *JDK) Identity() string { return j.Home + "\n" + j.release }

func (j *JDK) tool(name string) string {
	if runtime.GOOS == "windows" {
		name += ".exe"
	}
	return filepath.Join(j.Home, "bin", name)
}

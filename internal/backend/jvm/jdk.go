// Package jvm turns checked code into the entries of a jar, and runs a jar on an installed JDK.
//
// A [Layout] is settled first, from package lines alone, so that each file's classes can be written and compressed as
// soon as the file is checked (compile.go). The launcher is Java of our own, which is compiled in the same way
// (support.go). Below, write makes class files, and relocate gives clashing namespaces a name each,
// and merge makes one jar of many.
//
// The only tool of the JDK's that is ever started is java. It gets a [ClassPath], and never sees the user's.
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

// A JDK is an installation of Java that has the virtual machine and the class library.
type JDK struct {
	Home    string
	Version string // such as "17.0.9"
	Feature int    // such as 17

	release string // the file that describes the installation
}

// Find returns the JDK in javaHome, which is the value of JAVA_HOME, or if that is empty, the one whose javac is on
// the PATH, or else whose java is. The error is a *diag.Diagnostic.
func Find(javaHome string) (*JDK, error) {
	if javaHome != "" {
		return open(javaHome, "JAVA_HOME")
	}
	for _, name := range [...]string{"javac", "java"} {
		tool, err := exec.LookPath(name)
		if err == nil {
			tool, err = filepath.EvalSymlinks(tool)
		}
		if err != nil {
			continue
		}
		home := filepath.Dir(filepath.Dir(tool))
		if _, err := os.Stat(filepath.Join(home, "release")); err != nil {
			home = askHome(home)
		}
		return open(home, "the PATH")
	}
	return nil, noJDK("JAVA_HOME is not set, and there is no java on the PATH")
}

// askHome finds the JDK behind tools that only forward to one, as on macOS or under a version manager.
func askHome(otherwise string) string {
	settings, _ := exec.Command("java", "-XshowSettings:properties", "-version").CombinedOutput() // a failure matches nothing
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
	if jdk.Feature, _ = strconv.Atoi(string(match[2])); jdk.Feature < oldestFeature {
		return nil, noJDK("%s leads to Java %s, in %s", origin, jdk.Version, home)
	}
	if _, err := os.Stat(jdk.tool("java")); err != nil {
		return nil, noJDK("%s leads to %s, which has no bin/java", origin, home)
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

package testenv

import (
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"testing"
)

// JavaHome returns the directory of the JDK whose javac is on the PATH.
func JavaHome(t testing.TB) string {
	t.Helper()
	javac, err := filepath.EvalSymlinks(Tool(t, "javac"))
	if err != nil {
		t.Fatal(err)
	}
	return filepath.Dir(filepath.Dir(javac))
}

// OtherJavaHome returns the directory of a later JDK: the one in BATAK_TEST_LATER_JDK, or one beside JavaHome's.
func OtherJavaHome(t testing.TB) string {
	t.Helper()
	home := JavaHome(t)
	if named := os.Getenv("BATAK_TEST_LATER_JDK"); named != "" {
		if featureRelease(named) <= featureRelease(home) {
			t.Fatalf("BATAK_TEST_LATER_JDK is %s, which is no JDK later than %s", named, home)
		}
		return named
	}
	beside, err := os.ReadDir(filepath.Dir(home))
	if err != nil {
		t.Fatal(err)
	}
	for _, entry := range beside {
		if other := filepath.Join(filepath.Dir(home), entry.Name()); featureRelease(other) > featureRelease(home) {
			return other
		}
	}
	Missing(t, "this test needs a later JDK beside %s, or in BATAK_TEST_LATER_JDK", home)
	return ""
}

// featureRelease is a JDK's number, such as 17, or 0 for any other directory.
func featureRelease(home string) int {
	data, _ := os.ReadFile(filepath.Join(home, "release"))
	found := regexp.MustCompile(`(?m)^JAVA_VERSION="(\d+)`).FindSubmatch(data)
	if found == nil {
		return 0
	}
	n, _ := strconv.Atoi(string(found[1]))
	return n
}

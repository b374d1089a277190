package pom

import (
	"cmp"
	"runtime"
	"strings"
)

// An Environment is what profiles are activated by. The zero value is Java 17 on this machine.
type Environment struct {
	JDK        string            // as java.version: "17", "21.0.2"
	OS, Arch   string            // as GOOS and GOARCH
	Properties map[string]string // as Maven's -D: they activate profiles, and win over a POM's own
}

func (e Environment) withDefaults() Environment {
	e.JDK, e.OS, e.Arch = cmp.Or(e.JDK, "17"), cmp.Or(e.OS, runtime.GOOS), cmp.Or(e.Arch, runtime.GOARCH)
	return e
}

// system returns one of the JVM's properties that POMs ask for, or "".
func (e Environment) system(name string) string {
	switch name {
	case "java.version":
		return e.JDK
	case "java.specification.version", "java.vm.specification.version":
		feature, _, _ := strings.Cut(e.JDK, ".")
		return feature
	case "os.name":
		return e.osName()
	case "os.arch":
		return e.osArch()
	}
	return ""
}

func (e Environment) osName() string {
	switch e.OS {
	case "darwin":
		return "Mac OS X"
	case "freebsd":
		return "FreeBSD"
	}
	return strings.ToUpper(e.OS[:1]) + e.OS[1:]
}

func (e Environment) osArch() string {
	switch {
	case e.Arch == "arm64":
		return "aarch64"
	case e.Arch == "amd64" && e.OS == "darwin":
		return "x86_64"
	case e.Arch == "386" && e.OS == "windows":
		return "x86"
	case e.Arch == "386":
		return "i386"
	}
	return e.Arch
}

// inFamily takes a family that Maven does not know, such as linux, as part of the system's name.
func (e Environment) inFamily(family string) bool {
	switch family = strings.ToLower(family); family {
	case "unix":
		return e.OS != "windows"
	case "dos", "winnt":
		return e.OS == "windows"
	}
	return strings.Contains(strings.ToLower(e.osName()), family)
}

// Package stdlib holds the Java library that the embedded runtime offers, as source text.
//
// Each top-level class is one file under src, written from the documented behaviour of Java 17 and with its
// signatures. A file is parsed when a program first mentions its class, so a program pays only for what it uses.
// The few methods that are declared native are implemented by the runtime.
//
// The package also knows, by name alone, what the real JDK has and this library lacks, so that a program which needs
// more can be told so, and is not told that a well-known name is unknown.
package stdlib

import (
	"embed"
	"io/fs"
	"strings"

	"github.com/batak-lang/batak/diag"
)

//go:embed src
var sources embed.FS

const root = "src/"

// Read returns the source of a top-level class. Its name is a path such as java/lang/String.java.
func Read(namespace, name string) (*diag.Source, bool) {
	file := folder(namespace) + "/" + name + ".java"
	text, err := sources.ReadFile(root + file)
	if err != nil {
		return nil, false
	}
	return diag.NewSource(file, string(text)), true
}

// HasNamespace reports whether any class lies directly in the namespace.
func HasNamespace(namespace string) bool { return len(List(namespace)) > 0 }

// List returns the names of a namespace's top-level classes, in a fixed order.
func List(namespace string) []string {
	var names []string
	for _, entry := range entries(namespace) {
		if name, ok := strings.CutSuffix(entry.Name(), ".java"); ok {
			names = append(names, name)
		}
	}
	return names
}

// Namespaces returns the namespaces that hold classes, in a fixed order.
func Namespaces() []string { return appendNamespaces(nil, "java") }

func appendNamespaces(all []string, namespace string) []string {
	if HasNamespace(namespace) {
		all = append(all, namespace)
	}
	for _, entry := range entries(namespace) {
		if entry.IsDir() {
			all = appendNamespaces(all, namespace+"."+entry.Name())
		}
	}
	return all
}

func entries(namespace string) []fs.DirEntry {
	list, _ := sources.ReadDir(root + folder(namespace)) // the only failure is that there is no such folder
	return list
}

func folder(namespace string) string { return strings.ReplaceAll(namespace, ".", "/") }

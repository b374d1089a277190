package target

import (
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/driver/fault"
	"github.com/batak-lang/batak/internal/java/classfile"
	"github.com/batak-lang/batak/internal/java/jar"
)

const codeNoEngine diag.Code = "no-test-engine"

// The files by which the parts of JUnit are known.
const (
	platformEngine   = "org/junit/platform/engine/TestEngine.class"
	platformLauncher = "org/junit/platform/launcher/Launcher.class"
	junit4Core       = "org/junit/runner/JUnitCore.class"
)

// A framework is a way to write tests.
type framework struct {
	name   string
	marks  []string // in the constant pool of a class that has such tests
	engine string   // the file of its engine for the JUnit Platform
	alone  string   // the file that runs it where there is no Platform, if any does
	wanted string   // the artifact that has the engine
}

func frameworks() []framework {
	return []framework{
		{"JUnit Jupiter", []string{
			"Lorg/junit/jupiter/api/Test;", "Lorg/junit/jupiter/api/RepeatedTest;", "Lorg/junit/jupiter/api/TestFactory;",
			"Lorg/junit/jupiter/api/TestTemplate;", "Lorg/junit/jupiter/params/ParameterizedTest;",
		}, "org/junit/jupiter/engine/JupiterTestEngine.class", "", "org.junit.jupiter:junit-jupiter"},
		{"JUnit 3 or 4", []string{"Lorg/junit/Test;", "Lorg/junit/runner/RunWith;", "junit/framework/TestCase"},
			"org/junit/vintage/engine/VintageTestEngine.class", junit4Core, "org.junit.vintage:junit-vintage-engine"},
		{"TestNG", []string{"Lorg/testng/annotations/Test;"},
			"org/junit/support/testng/engine/TestNGTestEngine.class", "", "org.junit.support:testng-engine"},
	}
}

// has reports whether one of the jars holds a file.
func (p Parts) has(file string) bool {
	return slices.ContainsFunc(p.Releases, func(r *Release) bool { return r.Jar != nil && r.Jar.Has(file) })
}

func (p Parts) runs(f framework) bool {
	if p.has(platformEngine) {
		return p.has(f.engine)
	}
	return f.alone != "" && p.has(f.alone)
}

// testClasses are the classes that were written from the files of tests, by binary name.
type testClasses map[string]*classfile.Class

func readTestClasses(entries []jar.Entry, files []*diag.Source) (testClasses, error) {
	classes, isTest := testClasses{}, map[string]bool{}
	for _, f := range files {
		isTest[filepath.Base(f.Name)] = true
	}
	for _, e := range entries {
		if !strings.HasSuffix(e.Name, ".class") {
			continue
		}
		data, err := e.Unpack()
		if err != nil {
			return nil, fmt.Errorf("cannot read %s: %w", e.Name, err)
		}
		c, err := classfile.Parse(data)
		if err != nil {
			return nil, fmt.Errorf("cannot read %s: %w", e.Name, err)
		}
		if file, err := c.SourceFile(); err == nil && isTest[file] {
			classes[strings.ReplaceAll(c.Name(), "/", ".")] = c
		}
	}
	return classes, nil
}

func mentions(c *classfile.Class, texts ...string) bool {
	return c != nil && slices.ContainsFunc(c.Pool, func(k classfile.Constant) bool {
		return k.Tag == classfile.TagUtf8 && slices.Contains(texts, k.Raw)
	})
}

// marked returns the classes that are sure to hold tests, or an error if no engine of the program runs some.
func (t testClasses) marked(parts Parts) (all []string, err error) {
	for _, f := range frameworks() {
		names := slices.DeleteFunc(slices.Sorted(maps.Keys(t)), func(name string) bool { return !mentions(t[name], f.marks...) })
		if len(names) > 0 && !parts.runs(f) {
			return nil, fault.New(codeNoEngine, "no engine can run the tests in %s", strings.Join(names, ", ")).
				Notef("they are written for %s", f.name).Helpf("add %s to [dev-dependencies]", f.wanted)
		}
		all = append(all, slices.DeleteFunc(names, func(name string) bool { return t[name].Flags.Has(classfile.Abstract) })...)
	}
	return all, nil
}

// candidates returns the classes that JUnit is to look at: those that may declare or inherit a test.
func (t testClasses) candidates() []string {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(t)), func(name string) bool {
		c := t[name]
		plain := c.SuperName() == "java/lang/Object" && len(c.Interfaces) == 0 &&
			!mentions(c, "RuntimeVisibleAnnotations", "()Ljunit/framework/Test;")
		return plain || c.Flags.Has(classfile.Abstract) || mentions(c, "EnclosingMethod") || t.reachedFromOuter(name)
	})
}

// reachedFromOuter reports whether the runner of the class around one runs it, so that it would run twice.
func (t testClasses) reachedFromOuter(name string) bool {
	at := strings.LastIndexByte(name, '$')
	return at > 0 && mentions(t[name[:at]], "Lorg/junit/experimental/runners/Enclosed;")
}

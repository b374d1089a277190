package merge

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/batak-lang/batak/internal/java/jar"
)

// part takes names and contents in turn.
func part(label string, files ...string) Part {
	p := Part{Label: label}
	for i := 0; i < len(files); i += 2 {
		p.Files = append(p.Files, jar.Pack(jar.File{Name: files[i], Data: []byte(files[i+1])}))
	}
	return p
}

func merged(t *testing.T, parts ...Part) (files map[string]string, warnings []string) {
	t.Helper()
	entries, found, err := Jar(parts...)
	if err != nil {
		t.Fatal(err)
	}
	files = map[string]string{}
	for _, e := range entries {
		data, err := e.Unpack()
		if err != nil {
			t.Fatal(err)
		}
		files[e.Name] = string(data)
	}
	for _, d := range found {
		warnings = append(warnings, d.Message)
	}
	return files, warnings
}

const plugins = "META-INF/org/apache/logging/log4j/core/config/plugins/Log4j2Plugins.dat"

func TestKinds(t *testing.T) {
	const one, two = "\x00\x00\x00\x01", "\x00\x00\x00\x02"
	plugin := func(key, class string) string { return "\x00\x01" + key + "\x00\x01" + class + "\x00\x01n\x01\x00" }
	for _, c := range []struct{ name, first, second, want string }{
		{"META-INF/services/S", "a.A", "\uFEFFb.B\r\n", "a.A\n\nb.B\n"},
		{"META-INF/spring/x.AutoConfiguration.imports", "a.A", "b.B", "a.A\n\nb.B\n"},
		{"META-INF/spring.handlers", `http\://a=A\`, `http\://b=B`, "http\\://a=A\\\n\nhttp\\://b=B\n"},
		{"META-INF/io.netty.versions.properties", "a=1", "b=1", "a=1\n\nb=1\n"},
		{"META-INF/LICENSE-notice.md", "a", "b", "a\n\nb\n"},
		{"reference.conf", "port = 1", "# {\n{ port = 2, a { b = 1 } } // }\n", " port = 2, a { b = 1 } \n\nport = 1\n"},
		{"META-INF/spring.factories", "# no\\\nK=\\\r\n  a.A,\\\n  a.B,\nE=\n", "L b.L\nK : b.A\nE=e", "K=a.A,a.B,b.A\nE=e\nL=b.L\n"},
		{
			"META-INF/services/org.codehaus.groovy.runtime.ExtensionModule", "moduleName=a\nextensionClasses=A",
			"moduleName=b\nextensionClasses=B\nstaticExtensionClasses=S", "moduleName=a\nextensionClasses=A,B\nstaticExtensionClasses=S\n",
		},
		{
			"META-INF/spring-configuration-metadata.json", `{"groups":[1],"hints":[],"ignored":{"properties":[3]}}`,
			`{"groups":[2],"ignored":{"properties":[4]}}`, `{"groups":[1,2],"hints":[],"ignored":{"properties":[3,4]}}`,
		},
		{
			plugins, one + "\x00\x01c" + one + plugin("x", "A"), one + "\x00\x01c" + two + plugin("x", "B") + plugin("y", "B"),
			one + "\x00\x01c" + two + plugin("x", "A") + plugin("y", "B"),
		},
		{"META-INF/maven/g/a/pom.xml", "a", "b", "a"},
		{"META-INF/web-fragment.xml", "<f><name>a</name></f>", "<f><filter/></f>", "<f><filter/></f>"},
		{"same", "a", "a", "a"},
	} {
		files, warnings := merged(t, part("a", c.name, c.first), part("b", c.name, c.second))
		if files[c.name] != c.want || warnings != nil {
			t.Errorf("%s is %q, want %q; warnings: %q", c.name, files[c.name], c.want, warnings)
		}
	}
}

func TestWarnings(t *testing.T) {
	files, warnings := merged(t,
		part("a", "x", "a", "y", "a", "license.key", "a", plugins, "\x00\x00\x00\x00"),
		part("b", "x", "b", "y", "b", "META-INF/B.SF", "", "b/B.class", "getSigners"),
		part("c", "license.key", "c", "META-INF/C.SF", "", "c/C.class", ""),
		part("d", "license.key", "d", plugins, "\xff\xff\xff\xff"))
	want := []string{
		"b is signed and may depend on that, but its signature cannot go into another jar",
		"a and b hold different files named `x` and `y`",
		"a, c and d hold different files named `license.key`",
		"a and d hold different files named `" + plugins + "`",
	}
	if diff := cmp.Diff(want, warnings); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
	if _, signed := files["META-INF/B.SF"]; signed || files["x"] != "a" {
		t.Errorf("got %q, want the first of each name and no signature", files)
	}
}

func TestManifestAndVersionedFiles(t *testing.T) {
	long := strings.Repeat("é", 30)
	got, _ := merged(t,
		part("own", jar.Manifest, "Manifest-Version: 1.0\r\nMain-Class: M\r\n\r\n", "app/Main.class", ""),
		part("a", jar.Manifest, "Implementation-Version: 1.\n 5\nMain-Class: A\n\nName: a/b/\nImplementation-Version: 2\n",
			"a/A.class", "a", "a/b/B.class", "", "module-info.class", "", "META-INF/versions/11/a/A.class", "never loaded"),
		part("b", jar.Manifest, "Multi-Release: true\nImplementation-Title: x"+long+"\n", "b/B.class", "8",
			"META-INF/versions/21/b/B.class", "21", "META-INF/versions/21/a/A.class", "hidden", "META-INF/versions/9/module-info.class", ""))
	want := map[string]string{
		jar.Manifest: "Manifest-Version: 1.0\r\nMain-Class: M\r\nMulti-Release: true\r\n\r\n" +
			"Name: a/\r\nImplementation-Version: 1.5\r\n\r\nName: a/b/\r\nImplementation-Version: 2\r\n\r\n" +
			"Name: b/\r\nImplementation-Title: x" + long[:48] + "\r\n " + long[48:] + "\r\n\r\n",
		"app/Main.class": "", "a/A.class": "a", "a/b/B.class": "", "b/B.class": "8", "META-INF/versions/21/b/B.class": "21",
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

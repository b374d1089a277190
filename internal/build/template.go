package build

import "github.com/batak-lang/batak/manifest"

// A template is the first files of a project in one language, by their paths.
type template struct{ program, library map[string]string }

// templateOf has a case for each language that newLanguage has.
func templateOf(language manifest.Language) (template, bool) {
	if language == manifest.Batak {
		return template{
			program: map[string]string{"src/Main.batak": batakMain},
			library: map[string]string{"src/Greeter.batak": batakLibrary, "tests/GreeterTest.batak": batakTest},
		}, true
	}
	return template{}, false
}

const batakMain = `public class Main {
    public static void main(String[] args) {
        System.out.println("Hello, world!");
    }
}
`

const batakLibrary = `/** Other packages can use whatever is public. */
public class Greeter {
    public static String greet(String name) {
        return "Hello, " + name + "!";
    }
}
`

const batakTest = `class GreeterTest {
    static void testGreetsByName() {
        assert Greeter.greet("world").equals("Hello, world!");
    }
}
`

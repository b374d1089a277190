package checker_test

import (
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/batak-lang/batak/checker"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/jar"
	"github.com/batak-lang/batak/internal/testing/testenv"
)

func installedJDK(t *testing.T) *checker.JDK {
	t.Helper()
	jdk, err := checker.OpenJDK(testenv.JavaHome(t))
	if err != nil {
		t.Fatal(err)
	}
	return jdk
}

func TestConformanceOverJDK(t *testing.T) { conformance(t, installedJDK(t).CheckFile) }

// TestCasesOverJDK is TestCases for the programs that do not test what the embedded library lacks.
func TestCasesOverJDK(t *testing.T) {
	jdk := installedJDK(t)
	for _, path := range programsUnder(t, "testdata") {
		if src := read(t, path); !strings.Contains(src.Text, "needs-jvm") {
			for _, line := range unmet(t, jdk.CheckFile, src) {
				t.Errorf("%s:%d: no error on this marked line", src.Name, line)
			}
		}
	}
}

const wholeLibrary = `import java.nio.file.*;
import java.time.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.stream.*;
import jdk.internal.misc.Unsafe; // ERROR unknown-class
class Main {
  enum Level { LOW, HIGH { } }
  @FunctionalInterface interface Job extends Callable<Integer> { }
  @Deprecated(since = "2", forRemoval = true) record Sale(String who, LocalDate day, long cents) { }
  static void run(List<Sale> sales) throws Exception {
    Map<DayOfWeek, List<String>> byDay = sales.stream().sorted(Comparator.comparing(Sale::day).reversed())
      .collect(Collectors.groupingBy(s -> s.day().getDayOfWeek(), TreeMap::new, Collectors.mapping(Sale::who, Collectors.toList())));
    int sum = IntStream.range(0, 9).boxed().flatMap(i -> Stream.of(i, -i)).reduce(0, Integer::sum);
    Future<Integer> later = Executors.newFixedThreadPool(2).submit(() -> sum);
    CompletableFuture.supplyAsync(() -> "a").thenCombine(CompletableFuture.completedFuture(2), String::repeat).join().length();
    switch (new Thread(() -> { }).getState()) { case NEW -> { } default -> { } }
    switch (sum) { case Integer.MAX_VALUE, Character.MAX_VALUE -> { } }
    byte small = Thread.MAX_PRIORITY;
    var lock = new java.util.concurrent.locks.AbstractQueuedSynchronizer() { }.new ConditionObject();
    new StringBuilder().append(1).reverse().length();
    "a".compareTo(new Object()); // ERROR
    "a".stream(); // ERROR
    new Math(); // ERROR
  }
  static void careless() {
    Files.readString(Path.of("a", "b")); // ERROR
  }
  final class Odd implements java.lang.constant.ConstantDesc { // ERROR
    public Object resolveConstantDesc(java.lang.invoke.MethodHandles.Lookup l) { return null; }
  }
}`

func TestWholeLibrary(t *testing.T) {
	if lines := unmet(t, installedJDK(t).CheckFile, diag.NewSource("Main.java", wholeLibrary)); len(lines) > 0 {
		t.Errorf("no error on the lines %v", lines)
	}
}

func checkOne(b *checker.Build, r checker.Release, text string) checker.Result {
	return b.Check(r, []*diag.Source{diag.NewSource("src/Main.java", text)})
}

func TestInterfaceIsTheSameOverEitherLibrary(t *testing.T) {
	jdk, compared := installedJDK(t), 0
	r := checker.Release{ID: checker.ID{Package: "Lib", Major: 1}}
	for _, path := range slices.Concat(programsUnder(t, "../testdata/cases/java"), programsUnder(t, "testdata")) {
		text := strings.NewReplacer("\nclass ", "\npublic class ", "\ninterface ", "\npublic interface ", "\nenum ", "\npublic enum ",
			"\nabstract ", "\npublic abstract ", "\nrecord ", "\npublic record ").Replace(read(t, path).Text)
		if want := checkOne(checker.New(), r, text).Interface; want != "" {
			compared++
			if got := checkOne(jdk.New(), r, text).Interface; got != want {
				t.Errorf("%s: over the JDK:\n%s\nover the embedded library:\n%s", path, got, want)
			}
		}
	}
	if compared == 0 {
		t.Error("no program had an interface")
	}
}

func TestCompareBeyondTheEmbeddedLibrary(t *testing.T) {
	jdk, id := installedJDK(t), checker.ID{Package: "Lib", Major: 1}
	api := func(member string) checker.API {
		text := checkOne(jdk.New(), checker.Release{ID: id}, "public interface Clock { "+member+" }").Interface
		return checker.API{Stored: checker.Stored{ID: id, Text: diag.NewSource("interface", text)}}
	}
	before, after := api("java.time.ZonedDateTime now();"), api("java.time.OffsetDateTime now();")
	if changes, err := jdk.Compare(before, after); err != nil || len(changes) == 0 || !changes[0].Breaking {
		t.Errorf("over the JDK: got %v, %v, want a breaking change", changes, err)
	}
	_, err := checker.Compare(before, after)
	if list, _ := err.(diag.List); len(list) == 0 || !strings.Contains(list[0].Render(diag.Plain), "--target jvm") {
		t.Errorf("over the embedded library: got %v, want advice to use the JVM", err)
	}
}

func addJar(t *testing.T, b *checker.Build, file, name string, major int, dependencies ...checker.ID) checker.ID {
	t.Helper()
	data, err := os.ReadFile(testenv.Jar(t, file))
	if err != nil {
		t.Fatal(err)
	}
	files, err := jar.Read(file, data)
	if err != nil {
		t.Fatal(err)
	}
	entries := map[string][]byte{}
	for _, f := range files {
		entries[f.Name] = f.Data
	}
	r := checker.Release{ID: checker.ID{Package: name, Major: major}, Dependencies: dependencies}
	text, err := b.JarInterface(r, entries)
	if err != nil {
		t.Fatal(err)
	}
	b.AddInterface(r, diag.NewSource(file, text))
	return r.ID
}

// useJars wants errors on exactly the marked lines of a release with those dependencies.
func useJars(t *testing.T, b *checker.Build, text string, dependencies ...checker.ID) {
	t.Helper()
	check := func(src *diag.Source) *checker.File {
		r := checker.Release{ID: checker.ID{Package: "App", Major: 1}, Dependencies: dependencies}
		return &checker.File{Diagnostics: b.Check(r, []*diag.Source{src}).Diagnostics}
	}
	if lines := unmet(t, check, diag.NewSource("src/Main.java", text)); len(lines) > 0 {
		t.Errorf("no error on the lines %v", lines)
	}
}

func TestJLineJars(t *testing.T) {
	b := installedJDK(t).New()
	useJars(t, b, `class Main {
  int run() throws Exception {
    [1]jline.Terminal old = [1]jline.Terminal.getTerminal();
    [2]jline.Terminal now = [2]jline.TerminalFactory.get();
    now = old; // ERROR
    new jline.console.ConsoleReader().addCompleter((buffer, cursor, found) -> found.add(buffer.trim()) ? 0 : cursor);
    return old.getTerminalWidth() + now.getWidth();
  }
}`, addJar(t, b, "jline", "jline", 1), addJar(t, b, "jline2", "jline", 2))
}

const junitUser = `import org.junit.Test;
import static org.junit.Assert.*;
import static org.hamcrest.CoreMatchers.is;
class Old extends [3]junit.framework.TestCase {
  @Override protected void setUp() { }
  public void testSum() { assertEquals(2, 1 + 1); }
}
class Main {
  @Test(expected = ArithmeticException.class, timeout = 50) public void divides() { assertThat(1, is(1)); }
  @Test(expected = String.class) public void wrong() { } // ERROR
  void run() {
    [3]junit.framework.TestResult result = new Old().run();
    [4]junit.framework.Test other = new Old(); // ERROR
    org.junit.runner.JUnitCore.runClasses(Main.class).getFailures().get(0).getMessage();
  }
}`

func TestJUnitJars(t *testing.T) {
	b := installedJDK(t).New()
	hamcrest := addJar(t, b, "hamcrest", "hamcrest", 2)
	useJars(t, b, junitUser, hamcrest, addJar(t, b, "junit", "junit", 3), addJar(t, b, "junit4", "junit", 4, hamcrest))
}

func TestJarWithoutItsDependency(t *testing.T) {
	b := installedJDK(t).New()
	useJars(t, b, `class Main {
  org.junit.internal.matchers.ThrowableCauseMatcher<Error> lacksItsSuperclass; // ERROR
  void run() {
    org.junit.Assert.assertTrue(true);
    org.junit.Assert.assertThat(1, null); // ERROR
  }
}`, addJar(t, b, "junit4", "junit", 4))
}

func TestGuavaJar(t *testing.T) {
	b := installedJDK(t).New()
	useJars(t, b, `import com.google.common.cache.*;
import com.google.common.collect.*;
import java.util.*;
class Main {
  void run() throws Exception {
    ImmutableList<String> words = ImmutableList.<String>builder().add("a", "b").add("c").build();
    Multimap<Integer, String> byLength = Multimaps.index(words, String::length);
    ListMultimap<String, Integer> lists = MultimapBuilder.treeKeys().arrayListValues().build();
    Table<String, Integer, List<String>> table = HashBasedTable.create();
    for (Multiset.Entry<String> e : HashMultiset.create(words).entrySet()) lists.put(e.getElement(), e.getCount());
    BiMap<Integer, String> inverse = ImmutableBiMap.of("a", 1).inverse();
    ImmutableMap<String, Integer> sizes = words.stream().collect(ImmutableMap.toImmutableMap(w -> w, String::length));
    Set<String> both = Sets.union(Sets.newHashSet("a"), ImmutableSortedSet.of("b")).immutableCopy();
    List<Integer> sorted = Ordering.natural().reverse().sortedCopy(Lists.transform(words, String::length));
    LoadingCache<String, Integer> cache = CacheBuilder.newBuilder().build(new CacheLoader<>() {
      @Override public Integer load(String key) { return key.length(); }
    });
    Iterator<String> none = new AbstractIterator<String>() { protected String computeNext() { return endOfData(); } };
    ImmutableList<Integer> wrong = words.reverse(); // ERROR
  }
}`, addJar(t, b, "guava", "guava", 31))
}

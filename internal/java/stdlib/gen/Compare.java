import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.nio.file.*;
import java.util.*;
import java.util.stream.*;
import javax.lang.model.element.*;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.tools.ToolProvider;

/**
 * Compares the embedded library with the JDK that runs this program: {@code java Compare.java SOURCES OUTPUT}.
 *
 * <p>It fails if the library shows programs anything that the JDK lacks or declares otherwise. It writes what the
 * library lacks to OUTPUT: a line {@code namespace: classes} for each namespace, and a line
 * {@code namespace/Class: members} for each class that we have in part. A member is a bare name where we have nothing
 * of that name, and {@code name(erased,parameters)} for each method or constructor. Object's are listed once.
 */
public class Compare {
    /** Modifiers that decide whether a use of a declaration is legal. */
    private static final Set<Modifier> BINDING = EnumSet.of(
            Modifier.PUBLIC, Modifier.PROTECTED, Modifier.STATIC, Modifier.FINAL, Modifier.ABSTRACT, Modifier.DEFAULT);

    /** Ours takes no name and ordinal. No program can call either one. */
    private static final String ENUM_CONSTRUCTOR = "java.lang.Enum.<init>()";

    private final Path sources;
    private final JavacTask jdk = compiler();
    private final JavacTask ours;
    private final Map<String, Set<String>> missing = new TreeMap<>();
    private final List<String> faults = new ArrayList<>();

    private Compare(Path sources) {
        this.sources = sources;
        this.ours = compiler("--patch-module", "java.base=" + sources, "-Xprefer:source");
    }

    public static void main(String[] args) throws IOException {
        Compare compare = new Compare(Path.of(args[0]));
        compare.run();
        compare.faults.forEach(System.err::println);
        StringBuilder text = new StringBuilder("# Format 1. Written by gen/Compare.java: run go generate after changing src.\n");
        compare.missing.forEach((key, words) -> text.append(key + ": " + String.join(" ", words) + "\n"));
        Files.writeString(Path.of(args[1]), text);
        System.exit(compare.faults.isEmpty() ? 0 : 1);
    }

    private static JavacTask compiler(String... options) {
        return (JavacTask) ToolProvider.getSystemJavaCompiler().getTask(null, null, null, List.of(options), null, null);
    }

    private void run() throws IOException {
        Set<String> present = new TreeSet<>();
        try (Stream<Path> files = Files.walk(sources)) {
            files.map(file -> sources.relativize(file).toString())
                    .filter(name -> name.endsWith(".java"))
                    .forEach(name -> present.add(name.replace(".java", "").replaceAll("[/\\\\]", ".")));
        }
        for (String name : present) {
            compareClass(ours.getElements().getTypeElement(ours.getElements().getModuleElement("java.base"), name));
        }
        for (ModuleElement module : jdk.getElements().getAllModuleElements()) {
            if (!module.getQualifiedName().toString().startsWith("java.")) continue;
            for (var exports : ElementFilter.exportsIn(module.getDirectives())) {
                if (exports.getTargetModules() != null) continue;
                for (TypeElement type : ElementFilter.typesIn(exports.getPackage().getEnclosedElements())) {
                    if (!present.contains(type.toString())) lackClass(type);
                }
            }
        }
    }

    private void lackClass(TypeElement type) {
        if (!visible(type)) return;
        lack(namespace(type), localName(type));
        ElementFilter.typesIn(type.getEnclosedElements()).forEach(this::lackClass);
    }

    private void compareClass(TypeElement mine) {
        if (!visible(mine)) return;
        TypeElement real = jdk.getElements().getTypeElement(mine.toString());
        if (real == null || !describe(real).equals(describe(mine))) {
            faults.add(mine + ": we declare " + describe(mine) + ", the JDK " + (real == null ? "nothing" : describe(real)));
            return;
        }
        Map<String, Element> have = members(ours, mine), want = members(jdk, real);
        Set<String> names = have.values().stream().map(Compare::name).collect(Collectors.toSet());
        String key = namespace(real) + "/" + localName(real);
        want.forEach((signature, member) -> {
            if (member.getEnclosingElement().toString().equals("java.lang.Object") && !key.equals("java.lang/Object")) return;
            if (!names.contains(name(member))) lack(key, name(member));
            if (have.containsKey(signature)) return;
            if (member instanceof TypeElement nested && real.equals(nested.getEnclosingElement())) lackClass(nested);
            lack(key, signature);
        });
        have.forEach((signature, member) -> {
            String expected = want.containsKey(signature) ? describe(jdk, real, want.get(signature)) : "nothing";
            String found = describe(ours, mine, member);
            if (!expected.equals(found) && !(mine + "." + signature).equals(ENUM_CONSTRUCTOR)) {
                faults.add(mine + "." + signature + ": we declare " + found + ", the JDK " + expected);
            }
        });
        ElementFilter.typesIn(mine.getEnclosedElements()).forEach(this::compareClass);
    }

    /** Returns the visible members by erased signature. Of two that differ only in their results, the narrower counts. */
    private static Map<String, Element> members(JavacTask task, TypeElement type) {
        Map<String, Element> members = new TreeMap<>();
        for (Element member : task.getElements().getAllMembers(type)) {
            if (!visible(member)) continue;
            String signature = name(member);
            if (member instanceof ExecutableElement method) {
                signature += method.getParameters().stream()
                        .map(parameter -> task.getTypes().erasure(parameter.asType()).toString().replace("...", "[]"))
                        .collect(Collectors.joining(",", "(", ")"));
            }
            members.merge(signature, member, (a, b) ->
                    task.getTypes().isSubtype(owner(task, b), owner(task, a)) ? b : a);
        }
        return members;
    }

    private static TypeMirror owner(JavacTask task, Element member) {
        return task.getTypes().erasure(member.getEnclosingElement().asType());
    }

    /** Describes a member with the type that it has in a class, which may declare it or inherit it. */
    private static String describe(JavacTask task, TypeElement in, Element member) {
        return describe(member, task.getTypes().asMemberOf((DeclaredType) in.asType(), member)).replace("? extends java.lang.Object", "?");
    }

    private static String describe(TypeElement type) {
        return describe(type, type.asType());
    }

    /** Spells out all of a declaration that a program can depend on. */
    private static String describe(Element element, TypeMirror itsType) {
        Set<Modifier> modifiers = new TreeSet<>(element.getModifiers());
        modifiers.retainAll(BINDING);
        if (element.getEnclosingElement().getModifiers().contains(Modifier.FINAL) && element instanceof ExecutableElement) {
            modifiers.remove(Modifier.FINAL);
        }
        String text = modifiers + " " + element.getKind();
        if (element instanceof Parameterizable generic) {
            for (TypeParameterElement parameter : generic.getTypeParameters()) text += " " + parameter + ":" + parameter.getBounds();
        }
        if (element instanceof TypeElement type) {
            return text + " extends " + type.getSuperclass().toString().replace("AbstractStringBuilder", "Object");
        }
        if (element instanceof ExecutableElement method) {
            return text + " " + itsType + (method.isVarArgs() ? " varargs" : "")
                    + " throws " + method.getThrownTypes().stream().map(Object::toString).sorted().toList();
        }
        return text + " " + itsType + " = " + ((VariableElement) element).getConstantValue();
    }

    private void lack(String key, String word) {
        missing.computeIfAbsent(key, k -> new TreeSet<>()).add(word);
    }

    private String namespace(TypeElement type) {
        return jdk.getElements().getPackageOf(type).toString();
    }

    private String localName(TypeElement type) {
        return type.toString().substring(namespace(type).length() + 1);
    }

    private static String name(Element element) {
        return element.getSimpleName().toString();
    }

    private static boolean visible(Element element) {
        return element.getModifiers().contains(Modifier.PUBLIC) || element.getModifiers().contains(Modifier.PROTECTED);
    }
}

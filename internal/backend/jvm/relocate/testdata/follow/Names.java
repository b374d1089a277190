package lib;

import java.io.*;
import java.lang.invoke.MethodHandles;
import java.net.*;
import java.util.*;

/** Puts each name together at run time, and prints where it leads. */
public class Names {
    interface Finder { Object find(String name) throws Exception; }

    static class Loader extends URLClassLoader {
        Loader() { super(new URL[0]); }
        String getResource(String name, int times) { return name.repeat(times); }
    }

    static class Note implements Serializable {
        Thread.State state = Thread.State.NEW;
        Note[] others = {};
    }

    static class Reader extends ObjectInputStream {
        Reader(InputStream in) throws IOException { super(in); }
        @Override protected Class<?> resolveClass(ObjectStreamClass c) throws IOException, ClassNotFoundException { return super.resolveClass(c); }
    }

    static String join(String... parts) { return String.join("", parts); }

    static void show(String name, Finder... finders) throws Exception {
        Set<String> found = new TreeSet<>();
        for (Finder finder : finders) found.add(String.valueOf(finder.find(name)).replaceAll(".*!/", ""));
        System.out.println(found);
    }

    public static void main(String[] args) throws Exception {
        if (args.length == 2) {
            try (var out = new ObjectOutputStream(new FileOutputStream(args[0]))) { out.writeObject(new Note()); }
            return;
        }
        Loader own = new Loader();
        ClassLoader loader = own;
        show(join("lib.", "Names"), Class::forName, own::loadClass, loader::loadClass, MethodHandles.lookup()::findClass,
                n -> own.loadClass(n), n -> Class.forName(n, false, loader), n -> Class.forName(Names.class.getModule(), n));
        show(join("[[Llib.", "Names;"), Class::forName);
        show(join("java.lang.", "String"), Class::forName);
        show(join("lib/", "data.txt"), own::getResource, ClassLoader::getSystemResource, n -> loader.getResources(n).nextElement(),
                n -> loader.resources(n).findAny().get(), n -> Names.class.getResource("/" + n), n -> Names.class.getResource(n.substring(4)));
        show(join("lib/", "absent.txt"), own::getResource);
        show(join("lib/", "data.txt"), n -> own.getResource(n, 1));
        show("META-INF/about.txt", own::getResource);
        show("META-INF/about.txt", n -> Collections.list(own.getResources(n)).size());
        show("messages", n -> ResourceBundle.getBundle(n, Locale.GERMAN).getString("word"));
        show("messages.properties", own::getResource);
        show(args[0], n -> new ObjectInputStream(new FileInputStream(n)).readObject().getClass(),
                n -> new Reader(new FileInputStream(n)).readObject().getClass());
        System.out.println(Names.class.getPackage().getImplementationVersion());
    }
}

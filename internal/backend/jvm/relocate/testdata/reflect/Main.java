package lib;

import java.io.*;
import java.lang.annotation.*;
import java.util.*;
import java.util.function.Function;

public class Main {
    public enum Kind { A, B }

    @Retention(RetentionPolicy.RUNTIME)
    @Target({ElementType.TYPE, ElementType.PARAMETER, ElementType.TYPE_USE})
    @interface Mark {
        Kind kind() default Kind.A;
        Class<?>[] types() default {Kind.class};
        String name() default "";
    }

    public sealed interface Service permits Box {}

    @Mark(kind = Kind.B, types = Box.class, name = "lib.Main")
    public record Box(List<Kind> kinds) implements Service {
        public Box() { this(List.of()); }
        public List<@Mark Kind> marked(@Mark int n) { return kinds; }
    }

    public static void main(String[] args) throws Exception {
        System.out.println(Class.forName("lib.Main").getName());
        System.out.println(Box.class.getRecordComponents()[0].getGenericType());

        Mark mark = Box.class.getAnnotation(Mark.class);
        var method = Box.class.getMethod("marked", int.class);
        Mark plain = method.getParameters()[0].getAnnotation(Mark.class);
        System.out.println(String.join(" ", mark.kind().getClass().getName(), mark.kind().name(),
                mark.types()[0].getName(), mark.name(), plain.types()[0].getName()));
        var result = (java.lang.reflect.AnnotatedParameterizedType) method.getAnnotatedReturnType();
        System.out.println(result.getAnnotatedActualTypeArguments()[0].getAnnotations().length + " "
                + Service.class.getPermittedSubclasses().length + " " + Service.class.getPermittedSubclasses()[0].getName());

        for (Service service : ServiceLoader.load(Service.class)) System.out.println(service.getClass().getName());
        System.out.println(ResourceBundle.getBundle("lib.text").getString("word"));
        System.out.println(new PropertyResourceBundle(Main.class.getResourceAsStream("/lib/text.properties")).getString("word"));

        var bytes = new ByteArrayOutputStream();
        new ObjectOutputStream(bytes).writeObject((Function<Kind, String> & Serializable) kind -> kind.name());
        @SuppressWarnings("unchecked")
        var copy = (Function<Kind, String>) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        System.out.println(copy.apply(Kind.A));
    }
}

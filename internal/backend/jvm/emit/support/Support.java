package batak$;

import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** What emitted code calls where erased Java has no way to say something. */
public final class Support {
  private Support() {}

  /** Throws an exception without declaring it. */
  @SuppressWarnings("unchecked")
  public static <T extends Throwable> RuntimeException rethrow(Throwable thrown) throws T {
    throw (T) thrown;
  }

  /** Makes a statement of any expression. */
  public static void drop(Object value) {}

  /** Makes the method reference {@code receiver::m}, whose receiver is evaluated and tested at once. */
  public static Object bind(Object receiver, UnaryOperator<Object> reference) {
    return reference.apply(Objects.requireNonNull(receiver));
  }

  /** Reads a field of a class that has no name. */
  public static Object get(Object receiver, String name) {
    try {
      return field(receiver, name).get(receiver);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name, e);
    }
  }

  /** Sets a field of a class that has no name, and returns the value. */
  public static Object set(Object receiver, String name, Object value) {
    try {
      field(receiver, name).set(receiver, value);
      return value;
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name, e);
    }
  }

  private static Field field(Object receiver, String name) throws NoSuchFieldException {
    Field field = receiver.getClass().getDeclaredField(name);
    field.setAccessible(true);
    return field;
  }

  /** Calls a method of a class that has no name. */
  public static Object call(Object receiver, String name, Class<?>[] parameters, Object[] arguments) {
    try {
      Method method = receiver.getClass().getDeclaredMethod(name, parameters);
      method.setAccessible(true);
      return method.invoke(receiver, arguments);
    } catch (InvocationTargetException e) {
      throw rethrow(e.getCause());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name, e);
    }
  }
}

package batak$;

import java.lang.reflect.Array;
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

  /** Reads a field of a class that has no name, into an array of the field's type. */
  public static Object field(Object receiver, String name) {
    try {
      Field field = receiver.getClass().getDeclaredField(name);
      field.setAccessible(true);
      Object cell = Array.newInstance(field.getType(), 1);
      Array.set(cell, 0, field.get(receiver));
      return cell;
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name, e);
    }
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

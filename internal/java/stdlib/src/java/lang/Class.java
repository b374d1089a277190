package java.lang;

/** Names and subtyping. There is no reflection on members. */
@SuppressWarnings("unchecked")
public final class Class<T> implements java.io.Serializable {
    private Class() {}

    public native String getName();

    public native String getSimpleName();

    public native String getCanonicalName();

    public String getTypeName() { return isArray() ? getComponentType().getTypeName() + "[]" : getName(); }

    public native String getPackageName();

    public String toString() { return isPrimitive() ? getName() : (isInterface() ? "interface " : "class ") + getName(); }

    public native boolean isPrimitive();

    public native boolean isArray();

    public native boolean isInterface();

    public native boolean isAnnotation();

    public boolean isEnum() { return (Object) getSuperclass() == Enum.class; }

    public boolean isRecord() { return (Object) getSuperclass() == Record.class; }

    public native boolean isSealed();

    public native boolean isMemberClass();

    public native boolean isLocalClass();

    public native boolean isAnonymousClass();

    public native Class<? super T> getSuperclass();

    public native Class<?> getComponentType();

    public Class<?> componentType() { return getComponentType(); }

    public T[] getEnumConstants() { return isEnum() ? (T[]) values() : null; }

    private native Object[] values();

    public native boolean isAssignableFrom(Class<?> other);

    public boolean isInstance(Object value) { return value != null && isAssignableFrom(value.getClass()); }

    public T cast(Object value) {
        if (value == null || isInstance(value)) return (T) value;
        throw new ClassCastException("Cannot cast " + value.getClass().getName() + " to " + getName());
    }

    public <U> Class<? extends U> asSubclass(Class<U> other) {
        if (other.isAssignableFrom(this)) return (Class<? extends U>) (Object) this;
        throw new ClassCastException(toString());
    }
}

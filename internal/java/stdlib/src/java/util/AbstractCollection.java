package java.util;

public abstract class AbstractCollection<E> implements Collection<E> {
    protected AbstractCollection() {}

    public abstract Iterator<E> iterator();

    public abstract int size();

    public boolean isEmpty() { return size() == 0; }

    public boolean contains(Object item) { return seek(item) != null; }

    /** Returns an iterator that has just passed the item, or null. */
    private Iterator<E> seek(Object item) {
        for (Iterator<E> i = iterator(); i.hasNext(); ) {
            if (item == null ? i.next() == null : item.equals(i.next())) return i;
        }
        return null;
    }

    public Object[] toArray() {
        Object[] items = new Object[size()];
        int count = 0;
        for (E item : this) {
            if (count == items.length) items = Arrays.copyOf(items, 2 * count + 1);
            items[count++] = item;
        }
        return count == items.length ? items : Arrays.copyOf(items, count);
    }

    public <T> T[] toArray(T[] target) {
        int count = size();
        T[] items = target.length < count ? Arrays.copyOf(target, count) : target;
        Object[] slots = items;
        count = 0;
        for (E item : this) slots[count++] = item;
        if (count < slots.length) slots[count] = null;
        return items;
    }

    public boolean add(E item) { throw new UnsupportedOperationException(); }

    public boolean remove(Object item) {
        Iterator<E> found = seek(item);
        if (found != null) found.remove();
        return found != null;
    }

    public boolean containsAll(Collection<?> items) {
        for (Object item : items) {
            if (!contains(item)) return false;
        }
        return true;
    }

    public boolean addAll(Collection<? extends E> items) {
        boolean changed = false;
        for (E item : items) changed |= add(item);
        return changed;
    }

    public boolean removeAll(Collection<?> items) { return dropWhere(items, true); }

    public boolean retainAll(Collection<?> items) { return dropWhere(items, false); }

    boolean dropWhere(Collection<?> items, boolean contained) {
        Objects.requireNonNull(items);
        boolean changed = false;
        for (Iterator<E> i = iterator(); i.hasNext(); ) {
            if (items.contains(i.next()) != contained) continue;
            i.remove();
            changed = true;
        }
        return changed;
    }

    public void clear() {
        for (Iterator<E> i = iterator(); i.hasNext(); i.remove()) i.next();
    }

    public String toString() {
        StringBuilder text = new StringBuilder("[");
        String separator = "";
        for (Object item : this) {
            text.append(separator).append(item == this ? "(this Collection)" : item);
            separator = ", ";
        }
        return text.append(']').toString();
    }
}

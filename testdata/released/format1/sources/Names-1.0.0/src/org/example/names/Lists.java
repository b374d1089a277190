package org.example.names;

import java.util.*;
import org.example.own.*;

// Java 21 has a java.util.SequencedCollection.
public class Lists {
    public static SequencedCollection<String> head(List<String> all) { return new SequencedCollection<>(all.get(0)); }
}

package org.example.names;

import org.example.own.*;

// Java 25 has a java.lang.IO.
public class Printer {
    public static void print(String line) { IO.println(line); }
}

package org.example.own;

public class IO {
    public static void println(Object line) { System.out.println("own IO: " + line); }
}

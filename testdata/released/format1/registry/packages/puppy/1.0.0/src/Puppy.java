interface Animal { default String sound() { return "..."; } }
interface Dog extends Animal { default String sound() { return "woof"; } }
interface Pet extends Animal {}

public class Puppy implements Dog, Pet {
    // javac refuses this: Pet.super reaches a method that Dog overrides.
    public String quiet() { return Pet.super.sound(); }
}

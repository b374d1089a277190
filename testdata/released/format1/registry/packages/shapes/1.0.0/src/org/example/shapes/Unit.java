package org.example.shapes;

public enum Unit {
    METRE(1),
    KILOMETRE(1000) { @Override public String symbol() { return "km"; } },
    @Deprecated LEAGUE(4828);

    public final int metres;
    Unit(int metres) { this.metres = metres; }
    public String symbol() { return "m"; }
}

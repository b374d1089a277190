import zoo.Keeper;

@Deprecated
open module zoo.keeper {
    requires static transitive java.sql;
    requires transitive;
    exports zoo.keeper to a.b, c;
    uses Keeper;
    provides Keeper with zoo.Day, zoo.Night;
}

import java.util.List;
import java.util.List;
import java.util.Lisst; // ERROR unknown-class
import java.utill.*; // ERROR unknown-class
import java.util.HashMap.Entry; // ERROR unknown-class
import static java.lang.Math.max;
import static java.lang.Math.maxx; // ERROR bad-import
import static java.lang.String.length; // ERROR bad-import
import static java.util.Map.Entry;
import java.util.Set; // ERROR import-conflict

class Set { }

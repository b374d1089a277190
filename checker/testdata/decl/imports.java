import java.util.Iterator;
import java.util.Iterator;
import java.util.Lisst; // ERROR unknown-class
import java.utill.*; // ERROR unknown-class
import static java.lang.Math.max;
import static java.lang.Math.maxx; // ERROR bad-import
import static java.lang.String.length; // ERROR bad-import
import java.util.Objects; // ERROR import-conflict

class Objects { }

import java.util.*;
import java.util.function.*;

class ConstructorReferences {
  Supplier<List<String>> inferred = ArrayList::new;
  Supplier<List<String>> raw = ArrayList::<String>new; // ERROR
  Supplier<List<String>> written = ArrayList<String>::<String>new;
}

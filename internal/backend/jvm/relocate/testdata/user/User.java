package user;

import lib.Lib;

public class User extends Lib {
    Runnable use(Terminal terminal) {
        inherited();
        Lib lib = new Lib(1);
        lib.retyped(null, 0);
        lib.count++;
        Lib.shared();
        lib.hidden();
        lib.movedUp();
        lib.stream();
        lib.take(new Value());
        terminal.reset();
        new Gone();
        return lib::referenced;
    }
}

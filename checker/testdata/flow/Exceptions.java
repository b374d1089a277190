class Exceptions {
    static class Wide extends Exception { }
    static class Narrow extends Wide { }
    static class Other extends Exception { }
    static class Door implements AutoCloseable { public void close() throws Other { } }
    interface Task<X extends Exception> { void run() throws X; }

    static int wide() throws Wide { return 1; }
    static int narrow() throws Narrow { return 1; }
    static <X extends Exception> void run(Task<X> task) throws X { task.run(); }

    void unhandled() throws Narrow {
        narrow();
        wide(); // ERROR
        try { wide(); } catch (Narrow e) { } // ERROR
        try { wide(); } catch (Exception e) { }
        throw new Other(); // ERROR
    }

    void clauses() {
        try { } catch (Exception e) { } catch (Throwable e) { }
        try { }
        catch (Other e) { } // ERROR
        try { wide(); } catch (Wide e) { }
        catch (Narrow e) { } // ERROR
        try { } catch (RuntimeException e) { }
        catch (IllegalStateException e) { } // ERROR
        try { wide(); }
        catch (Wide
            | Other e) { } // ERROR
        try { wide(); }
        catch ( // ERROR
            Other e) { }
        catch (Wide e) { }
    }

    void rethrow() throws Narrow {
        try { narrow(); } catch (Exception e) { throw e; }
        try { narrow(); } catch (Narrow e) { } catch (Throwable e) { throw e; }
        try { wide(); } catch (Narrow e) { throw e; } catch (Wide e) { }
        try { narrow(); } catch (Exception e) { e = new Other(); throw e; } // ERROR
    }

    void finallyBlocks() {
        try { wide(); } finally { clauses(); } // ERROR
        try { wide(); } finally { return; }
    }

    void resources(Door door) {
        try (Door d = new Door()) { } catch (Other e) { }
        try (
            Door d = new Door() // ERROR
        ) { }
        try (door) { } // ERROR
    }

    void lambdas() throws Wide {
        Runnable r = () -> wide(); // ERROR
        run(() -> wide());
        run(() -> { });
        run(() -> { throw new Other(); }); // ERROR
    }

    void anonymous() {
        try { new Object() { int n = wide(); }; } catch (Wide e) { }
        new Object() {
            int n = wide(); // ERROR
        };
    }

    static int shared = wide(); // ERROR

    static class Declared {
        int n = narrow();
        Declared() throws Wide { }
        Declared(int n) throws Narrow { }
    }

    static class NotByAll {
        int n = wide(); // ERROR
        NotByAll() throws Wide { }
        NotByAll(int n) throws Narrow { }
    }

    static class Child extends Declared { } // ERROR

    static class Written extends Declared {
        Written() { // ERROR
        }
    }
}

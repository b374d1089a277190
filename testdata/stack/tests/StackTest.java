class StackTest {
    static void testPopsTheLatest() {
        Stack<String> stack = new Stack<>();
        stack.push("a");
        stack.push("b");
        assert stack.pop().equals("b");
    }

    // Fails, for the example of a failed test.
    static void testPopsFromNothing() {
        new Stack<String>().pop();
    }
}

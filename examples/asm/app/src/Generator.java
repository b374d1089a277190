import [3]org.objectweb.asm.ClassWriter;
import [3]org.objectweb.asm.MethodVisitor;
import [3]org.objectweb.asm.Opcodes;

/** Written for ASM 3, where MethodVisitor is an interface and visitMethodInsn takes four arguments. */
class Generator {
    /** Returns the class Greeter, whose greet(name) is "horas, ".concat(name).toLowerCase(). */
    static byte[] greeter() {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        writer.visit(Opcodes.V1_5, Opcodes.ACC_PUBLIC, "Greeter", null, "java/lang/Object", null);
        String fromString = "(Ljava/lang/String;)Ljava/lang/String;";
        MethodVisitor greet = writer.visitMethod(Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC, "greet", fromString, null, null);
        greet.visitLdcInsn("horas, ");
        greet.visitVarInsn(Opcodes.ALOAD, 0);
        greet.visitMethodInsn(Opcodes.INVOKEVIRTUAL, "java/lang/String", "concat", fromString);
        greet.visitMethodInsn(Opcodes.INVOKEVIRTUAL, "java/lang/String", "toLowerCase", "()Ljava/lang/String;");
        greet.visitInsn(Opcodes.ARETURN);
        greet.visitMaxs(0, 0);
        return writer.toByteArray();
    }
}

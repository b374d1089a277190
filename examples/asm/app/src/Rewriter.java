import [9]org.objectweb.asm.ClassReader;
import [9]org.objectweb.asm.ClassVisitor;
import [9]org.objectweb.asm.ClassWriter;
import [9]org.objectweb.asm.MethodVisitor;
import [9]org.objectweb.asm.Opcodes;

/** Written for ASM 9, where MethodVisitor is an abstract class and visitMethodInsn takes five arguments. */
class Rewriter {
    /** Returns the class with each call of the method `from` turned into a call of `to`. */
    static byte[] redirect(byte[] original, String from, String to) {
        ClassWriter writer = new ClassWriter(0);
        new ClassReader(original).accept(new ClassVisitor(Opcodes.ASM9, writer) {
            @Override
            public MethodVisitor visitMethod(int access, String name, String type, String signature, String[] thrown) {
                return new MethodVisitor(api, super.visitMethod(access, name, type, signature, thrown)) {
                    @Override
                    public void visitMethodInsn(int opcode, String owner, String called, String calledType, boolean onInterface) {
                        super.visitMethodInsn(opcode, owner, called.equals(from) ? to : called, calledType, onInterface);
                    }
                };
            }
        }, 0);
        return writer.toByteArray();
    }
}

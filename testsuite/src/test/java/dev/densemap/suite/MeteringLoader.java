package dev.densemap.suite;

import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNCHRONIZED;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.ARRAYLENGTH;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.IASTORE;
import static org.objectweb.asm.Opcodes.ICONST_1;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.ISUB;
import static org.objectweb.asm.Opcodes.NEWARRAY;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.SASTORE;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.HashSet;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Loads the tests again as they are, and the product with calls to {@link Meter} put in. */
final class MeteringLoader extends ClassLoader {
  private static final String METER = Type.getInternalName(Meter.class);

  MeteringLoader() {
    super(MeteringLoader.class.getClassLoader());
  }

  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolve)
      throws ClassNotFoundException {
    URL file = getResource(name.replace('.', '/') + ".class");
    if (file == null
        || !name.startsWith("dev.densemap.")
        || name.startsWith(Metered.class.getName())) {
      return super.loadClass(name, resolve);
    }
    Class<?> loaded = findLoadedClass(name);
    if (loaded != null) {
      return loaded;
    }
    try (InputStream in = file.openStream()) {
      byte[] bytes = Product.holds(file) ? instrument(in.readAllBytes()) : in.readAllBytes();
      return defineClass(name, bytes, 0, bytes.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  private static byte[] instrument(byte[] bytes) {
    ClassNode type = new ClassNode();
    new ClassReader(bytes).accept(type, 0);
    type.methods.forEach(MeteringLoader::instrument);
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    type.accept(writer);
    return writer.toByteArray();
  }

  private static void instrument(MethodNode method) {
    if ((method.access & (ACC_SYNCHRONIZED | ACC_STATIC)) == ACC_SYNCHRONIZED) {
      method.instructions.insert(
          new MethodInsnNode(INVOKESTATIC, METER, "locked", "(Ljava/lang/Object;)V"));
      method.instructions.insert(new VarInsnNode(ALOAD, 0));
    }
    Set<LabelNode> behind = new HashSet<>();
    for (AbstractInsnNode instruction : method.instructions.toArray()) {
      int opcode = instruction.getOpcode();
      InsnList added = new InsnList();
      if (instruction instanceof LabelNode label) {
        behind.add(label);
      } else if (instruction instanceof JumpInsnNode jump && behind.contains(jump.label)) {
        count(added, ICONST_1);
      } else if (opcode == NEWARRAY || opcode == ANEWARRAY) {
        count(added, DUP);
      } else if (opcode == PUTFIELD || (opcode >= IASTORE && opcode <= SASTORE)) {
        added.add(new MethodInsnNode(INVOKESTATIC, METER, "mayBeInterrupted", "()V"));
      } else if (instruction instanceof MethodInsnNode call) {
        if (call.name.equals("arraycopy") || isOfArrays(call, "copyOf")) {
          count(added, DUP);
        } else if (call.name.equals("clone") && call.owner.startsWith("[")) {
          count(added, DUP, ARRAYLENGTH);
        } else if (isOfArrays(call, "fill") || isOfArrays(call, "copyOfRange")) {
          countRange(added, Type.getArgumentTypes(call.desc), method.maxLocals);
        }
      }
      method.instructions.insertBefore(instruction, added);
      if (allocates(instruction)) {
        method.instructions.insert(
            instruction, new MethodInsnNode(INVOKESTATIC, METER, "allocating", "()V"));
      }
    }
  }

  private static boolean allocates(AbstractInsnNode instruction) {
    if (instruction instanceof MethodInsnNode call) {
      return isOfArrays(call, "copyOf")
          || isOfArrays(call, "copyOfRange")
          || (call.name.equals("clone") && call.owner.startsWith("["))
          || (call.name.equals("<init>") && call.owner.startsWith("dev/densemap/core/"));
    }
    return instruction.getOpcode() == NEWARRAY || instruction.getOpcode() == ANEWARRAY;
  }

  private static boolean isOfArrays(MethodInsnNode call, String name) {
    return call.owner.equals("java/util/Arrays")
        && call.name.equals(name)
        && !call.desc.contains("Class;");
  }

  /** Counts the number that these instructions push. */
  private static void count(InsnList code, int... opcodes) {
    for (int opcode : opcodes) {
      code.add(new InsnNode(opcode));
    }
    code.add(new MethodInsnNode(INVOKESTATIC, METER, "count", "(I)V"));
  }

  /** Counts the range that follows an array among a call's arguments, or else the whole array. */
  private static void countRange(InsnList code, Type[] arguments, int firstFreeLocal) {
    for (int i = arguments.length - 1; i > 0; i--) {
      code.add(new VarInsnNode(arguments[i].getOpcode(ISTORE), firstFreeLocal + 2 * i));
    }
    if (arguments.length > 2) {
      code.add(new VarInsnNode(ILOAD, firstFreeLocal + 4));
      code.add(new VarInsnNode(ILOAD, firstFreeLocal + 2));
      count(code, ISUB);
    } else {
      count(code, DUP, ARRAYLENGTH);
    }
    for (int i = 1; i < arguments.length; i++) {
      code.add(new VarInsnNode(arguments[i].getOpcode(ILOAD), firstFreeLocal + 2 * i));
    }
  }
}

package dev.densemap.bench;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.SimpleRemapper;

/** Loads the programs and their libraries afresh, with every mention of some classes renamed. */
final class RenamingLoader extends ClassLoader {
  private static final Map<String, String> TO_DENSEMAP =
      Map.of(
          "java/util/HashMap", "dev/densemap/util/DenseHashMap",
          "java/util/LinkedHashMap", "dev/densemap/util/DenseHashMap",
          "java/util/HashSet", "dev/densemap/util/DenseHashSet",
          "java/util/LinkedHashSet", "dev/densemap/util/DenseHashSet");

  private final SimpleRemapper names;

  RenamingLoader(boolean renames) {
    super(RenamingLoader.class.getClassLoader());
    names = new SimpleRemapper(Opcodes.ASM9, renames ? TO_DENSEMAP : Map.of());
  }

  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolve)
      throws ClassNotFoundException {
    String file = name.replace('.', '/') + ".class";
    boolean ours = name.startsWith("dev.densemap.") && !name.startsWith(Programs.PACKAGE);
    if (ours || getPlatformClassLoader().getResource(file) != null) {
      return super.loadClass(name, resolve);
    }
    Class<?> loaded = findLoadedClass(name);
    if (loaded != null) {
      return loaded;
    }
    try (InputStream published = getResourceAsStream(file)) {
      if (published == null) {
        throw new ClassNotFoundException(name);
      }
      ClassWriter renamed = new ClassWriter(0);
      new ClassReader(published).accept(new ClassRemapper(renamed, names), 0);
      byte[] bytes = renamed.toByteArray();
      return defineClass(name, bytes, 0, bytes.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }
}

package dev.equimap.jmh;

import dev.equimap.jmh.program.Program;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.SimpleRemapper;

/** Loads a program and its libraries anew, and renames the JDK's collections in their bytecode. */
final class SwappingLoader extends ClassLoader {
  private static final String PROGRAMS = Program.class.getPackageName() + ".";
  private static final List<String> PACKAGES =
      List.of(PROGRAMS, "org.jgrapht.", "com.fasterxml.jackson.databind.");

  private static final Map<String, String> OURS =
      Map.of(
          "java/util/HashMap", "dev/equimap/collect/EquivalenceHashMap",
          "java/util/HashSet", "dev/equimap/collect/EquivalenceHashSet",
          "java/util/LinkedHashMap", "dev/equimap/collect/LinkedEquivalenceHashMap",
          "java/util/LinkedHashSet", "dev/equimap/collect/LinkedEquivalenceHashSet");

  private final Map<String, String> newNames;

  private SwappingLoader(Map<String, String> newNames) {
    super(SwappingLoader.class.getClassLoader());
    this.newNames = newNames;
  }

  /** Returns a program that runs on our collections, or on the JDK's for any other peer. */
  static Program load(String name, Peer peer, int size) {
    ClassLoader loader = new SwappingLoader(peer == Peer.EQUIMAP ? OURS : Map.of());
    String owner = name.endsWith("Json") ? "JsonPrograms$" : "GraphPrograms$";
    try {
      return (Program)
          loader.loadClass(PROGRAMS + owner + name).getConstructor(int.class).newInstance(size);
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException("cannot start " + name, e);
    }
  }

  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolve)
      throws ClassNotFoundException {
    if (name.equals(Program.class.getName()) || PACKAGES.stream().noneMatch(name::startsWith)) {
      return super.loadClass(name, resolve);
    }
    Class<?> loaded = findLoadedClass(name);
    return loaded == null ? findClass(name) : loaded;
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
      ClassWriter writer = new ClassWriter(0);
      new ClassReader(in)
          .accept(new ClassRemapper(writer, new SimpleRemapper(Opcodes.ASM9, newNames)), 0);
      byte[] bytes = writer.toByteArray();
      return defineClass(name, bytes, 0, bytes.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }
}

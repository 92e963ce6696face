import java.io.DataInputStream;
import java.io.IOException;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/**
 * Prints each class, field and method that some jars refer to and the class path lacks, and fails
 * if there is one. The JVM would notice only when that code runs.
 */
public final class Links {
  private static final int TEXT = 1;
  private static final int CLASS = 7;
  private static final int FIELD = 9;
  private static final int INTERFACE_METHOD = 11;

  /** An entry of a constant pool, which holds text or the numbers of other entries. */
  private record Constant(int tag, String text, int first, int second) {}

  private Links() {}

  public static void main(String[] jars) throws IOException {
    Set<String> missing = new TreeSet<>();
    for (String name : jars) {
      try (JarFile jar = new JarFile(name)) {
        for (JarEntry entry : Collections.list(jar.entries())) {
          if (entry.getName().matches("dev/.*\\.class")) {
            check(constantsOf(new DataInputStream(jar.getInputStream(entry))), missing);
          }
        }
      }
    }
    missing.forEach(System.out::println);
    System.exit(missing.isEmpty() ? 0 : 1);
  }

  private static List<Constant> constantsOf(DataInputStream in) throws IOException {
    in.skipNBytes(8);
    int count = in.readUnsignedShort();
    Constant unused = new Constant(0, "", 0, 0);
    List<Constant> pool = new ArrayList<>(List.of(unused));
    while (pool.size() < count) {
      int tag = in.readByte();
      switch (tag) {
        case TEXT -> pool.add(new Constant(tag, in.readUTF(), 0, 0));
        case CLASS, 8, 16 -> pool.add(new Constant(tag, "", in.readUnsignedShort(), 0));
        case 15 -> pool.add(new Constant(tag, "", in.readByte(), in.readUnsignedShort()));
        case 5, 6 -> {
          in.skipNBytes(8);
          Collections.addAll(pool, unused, unused);
        }
        default -> pool.add(new Constant(tag, "", in.readUnsignedShort(), in.readUnsignedShort()));
      }
    }
    return pool;
  }

  private static void check(List<Constant> pool, Set<String> missing) {
    for (Constant constant : pool) {
      boolean isMember = constant.tag >= FIELD && constant.tag <= INTERFACE_METHOD;
      if (isMember || constant.tag == CLASS) {
        String owner = pool.get((isMember ? pool.get(constant.first) : constant).first).text;
        Constant member = pool.get(constant.second);
        String signature = pool.get(member.first).text + pool.get(member.second).text;
        if (owner.matches("(com/google/common|dev/equimap)/.*") && !exists(owner, signature)) {
          missing.add(owner + " " + signature);
        }
      }
    }
  }

  private static boolean exists(String owner, String signature) {
    try {
      Class<?> type =
          Class.forName(owner.replace('/', '.'), false, ClassLoader.getSystemClassLoader());
      return signature.isEmpty() || membersOf(type).anyMatch(signature::equals);
    } catch (ClassNotFoundException | LinkageError absent) {
      return false;
    }
  }

  private static Stream<String> membersOf(Class<?> type) {
    return Stream.of(
            Stream.of(type.getDeclaredFields())
                .map(field -> field.getName() + field.getType().descriptorString()),
            Stream.of(type.getDeclaredMethods())
                .map(
                    method ->
                        method.getName()
                            + describe(method.getReturnType(), method.getParameterTypes())),
            Stream.of(type.getDeclaredConstructors())
                .map(
                    constructor ->
                        "<init>" + describe(void.class, constructor.getParameterTypes())),
            Stream.concat(
                    Stream.of(type.getInterfaces()),
                    Stream.ofNullable(type.isInterface() ? Object.class : type.getSuperclass()))
                .flatMap(Links::membersOf)
                .filter(member -> !member.startsWith("<init>")))
        .flatMap(members -> members);
  }

  private static String describe(Class<?> result, Class<?>[] parameters) {
    return MethodType.methodType(result, parameters).descriptorString();
  }
}

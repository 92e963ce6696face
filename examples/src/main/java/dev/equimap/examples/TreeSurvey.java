package dev.equimap.examples;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Ordering;
import com.google.common.io.MoreFiles;
import dev.equimap.collect.EquivalenceHashMap;
import dev.equimap.equivalence.Equivalences;
import dev.equimap.multikey.MultiKeyMap;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.URI;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Surveys a file tree: the running JDK's own image, or the folder in {@code -Dinput=DIR}. */
@SuppressWarnings("UndefinedEquals") // The equivalence defines equality for these keys.
public final class TreeSurvey extends SimpleFileVisitor<Path> {
  private static final int TOP = 5;
  private static final int NAMES_SHOWN = 2;

  // A byte[] is compared by address in a HashMap, and by content here.
  private final Map<byte[], List<String>> byDigest =
      new EquivalenceHashMap<>(Equivalences.byteArray());

  // Paths that would clash on a file system that ignores case.
  private final Map<String, List<String>> byPath =
      new EquivalenceHashMap<>(Equivalences.caseInsensitive());

  // Three attributes as one key, with no key object.
  private final MultiKeyMap<String, Long> bytes = MultiKeyMap.withArity(3);

  private final Path root;
  private final PrintStream out;
  private int files;

  TreeSurvey(Path root, PrintStream out) {
    this.root = root;
    this.out = out;
  }

  /** Prints the survey, or one line and exits with status 1. */
  public static void main(String[] arguments) throws IOException {
    if (!run(System.getProperty("input", ""), System.out)) {
      System.exit(1);
    }
  }

  static boolean run(String input, PrintStream out) throws IOException {
    Path root =
        input.isEmpty() ? Path.of(URI.create("jrt:/java.base")).getParent() : Path.of(input);
    if (root == null || !Files.isDirectory(root)) {
      out.println("Not a folder: " + input);
      return false;
    }
    TreeSurvey survey = new TreeSurvey(root.toRealPath(), out);
    Files.walkFileTree(survey.root, survey);
    survey.report(input.isEmpty() ? "jrt:/" : input);
    return true;
  }

  @Override
  public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
    try {
      if (attributes.isRegularFile()) {
        add(root.relativize(file), digest(file), attributes.size());
      }
      return FileVisitResult.CONTINUE;
    } catch (IOException e) {
      return visitFileFailed(file, e);
    }
  }

  @Override
  public FileVisitResult visitFileFailed(Path file, IOException e) {
    out.println("Skipped " + file + ": " + e.getClass().getSimpleName());
    return FileVisitResult.CONTINUE;
  }

  private void add(Path path, byte[] digest, long size) {
    files++;
    byDigest.computeIfAbsent(digest, key -> new ArrayList<>()).add(path.toString());
    byPath.computeIfAbsent(path.toString(), key -> new ArrayList<>()).add(path.toString());

    String folder = path.getNameCount() > 1 ? path.getName(0).toString() : ".";
    String extension = MoreFiles.getFileExtension(path);
    bytes.merge(
        folder,
        extension.isEmpty() ? "-" : extension,
        size < 10_000 ? "small" : "large",
        size,
        Long::sum);
  }

  private static byte[] digest(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      MessageDigest sha256 = MessageDigest.getInstance("SHA-256");
      new DigestInputStream(in, sha256).transferTo(OutputStream.nullOutputStream());
      return sha256.digest();
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every JDK has SHA-256", e);
    }
  }

  private void report(String name) {
    out.printf("%,d files in %s%n", files, name);
    printGroups("Identical content", byDigest.values());
    printGroups("Paths that differ only in case", byPath.values());
    out.printf("%nLargest totals by folder, extension and size%n");
    bytes.asMap().entrySet().stream()
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .limit(TOP)
        .forEach(total -> out.printf("%,14d bytes  %s%n", total.getValue(), total.getKey()));
  }

  private void printGroups(String title, Collection<List<String>> all) {
    List<List<String>> groups = all.stream().filter(group -> group.size() > 1).toList();
    out.printf("%n%s: %,d %s%n", title, groups.size(), groups.size() == 1 ? "group" : "groups");
    for (List<String> group :
        Ordering.natural().<List<String>>onResultOf(List::size).greatestOf(groups, TOP)) {
      String names = group.stream().sorted().limit(NAMES_SHOWN).collect(joining("\n             "));
      out.printf(
          "%5d files  %s%s%n", group.size(), names, group.size() > NAMES_SHOWN ? " ..." : "");
    }
  }
}

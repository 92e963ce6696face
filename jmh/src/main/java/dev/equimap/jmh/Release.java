package dev.equimap.jmh;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import com.google.common.io.MoreFiles;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Equimap 1.0.0, built from git history so that it can run beside the present code. */
final class Release {
  private static final String COMMIT = "1ed5dba";
  private static final Path FOLDER = Path.of("jmh/target/release-" + COMMIT);
  private static final Path CLASSES = FOLDER.resolve("classes");
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  private Release() {}

  /** Compiles the release, unless an earlier run has. */
  static void build() throws IOException, InterruptedException {
    if (Files.exists(CLASSES.resolve("dev"))) {
      return;
    }
    Path archive = Files.createDirectories(FOLDER).resolve("sources.zip");
    Process git =
        new ProcessBuilder(
                "git", "archive", "-o", archive.toString(), COMMIT + ":src/main/java/dev")
            .inheritIO()
            .start();
    checkState(
        git.waitFor() == 0, "the benchmarks need commit %s: fetch the whole history", COMMIT);
    List<String> arguments =
        Lists.newArrayList(
            "-proc:none",
            "-nowarn",
            "-encoding",
            "UTF-8",
            "--release",
            "17",
            "-cp",
            CLASS_PATH,
            "-d",
            CLASSES.toString());
    try (FileSystem zip = FileSystems.newFileSystem(archive);
        Stream<Path> files = Files.walk(zip.getPath(""))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path source = FOLDER.resolve(file.toString());
        MoreFiles.createParentDirectories(source);
        arguments.add(Files.write(source, Files.readAllBytes(file)).toString());
      }
    }
    checkState(
        ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new))
            == 0,
        "cannot compile %s",
        COMMIT);
  }

  /**
   * Returns the workloads of a series on the release. The benchmark's own classes are loaded a
   * second time, behind those of the release, so that they call it as directly as they call the
   * present code.
   */
  static IntFunction<Workload> warmWorkloads(Series series)
      throws IOException, ReflectiveOperationException {
    Method prepare =
        newLoader()
            .loadClass(Release.class.getName())
            .getDeclaredMethod("prepare", String.class, String.class);
    prepare.setAccessible(true);
    IntFunction<?> batches =
        (IntFunction<?>)
            requireNonNull(prepare.invoke(null, series.work().name(), series.type().name()));
    return size -> {
      Map.Entry<?, ?> batch = (Map.Entry<?, ?>) batches.apply(size);
      return new Workload((Integer) batch.getKey(), (LongSupplier) batch.getValue());
    };
  }

  /** Returns what makes an empty EquivalenceHashMap of the release. */
  @SuppressWarnings("unchecked") // The other class loader shares the JDK's types.
  static Supplier<Map<Object, Integer>> maps() throws IOException, ReflectiveOperationException {
    Method maps = newLoader().loadClass(Release.class.getName()).getDeclaredMethod("ownMaps");
    maps.setAccessible(true);
    return (Supplier<Map<Object, Integer>>) requireNonNull(maps.invoke(null));
  }

  /** Runs in the second class loader. */
  static Supplier<Map<Object, Integer>> ownMaps() {
    return Peer.EQUIMAP.maps(KeyType.RANDOM_LONG);
  }

  private static ClassLoader newLoader() throws IOException {
    checkState(Files.exists(CLASSES), "%s has not been built", CLASSES);
    List<URL> urls = Lists.newArrayList(CLASSES.toUri().toURL());
    for (String entry : Splitter.on(File.pathSeparatorChar).split(CLASS_PATH)) {
      urls.add(Path.of(entry).toUri().toURL());
    }
    return new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }

  /** Runs in the second class loader, so it takes and returns only the JDK's types. */
  static IntFunction<Map.Entry<Integer, LongSupplier>> prepare(String work, String type) {
    IntFunction<Workload> workloads =
        new Series(Work.valueOf(work), KeyType.valueOf(type), List.of())
            .warmWorkloads(Peer.EQUIMAP);
    return size -> {
      Workload workload = workloads.apply(size);
      return Map.entry(workload.operations(), workload.batch());
    };
  }
}

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Set;
import org.pitest.bytecode.analysis.ClassTree;
import org.pitest.mutationtest.build.InterceptorParameters;
import org.pitest.mutationtest.build.InterceptorType;
import org.pitest.mutationtest.build.MutationInterceptor;
import org.pitest.mutationtest.build.MutationInterceptorFactory;
import org.pitest.mutationtest.engine.Mutater;
import org.pitest.mutationtest.engine.MutationDetails;
import org.pitest.plugin.Feature;

/** Keeps the mutants on the lines that a file lists, each as "some/package/Name.java:12". */
public final class ChangedLines implements MutationInterceptorFactory, MutationInterceptor {
  private final Set<String> lines;

  public ChangedLines() {
    try {
      lines = Set.copyOf(Files.readAllLines(Path.of(System.getProperty("changedLines"))));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public Collection<MutationDetails> intercept(
      Collection<MutationDetails> mutants, Mutater mutater) {
    return mutants.stream().filter(mutant -> lines.contains(lineOf(mutant))).toList();
  }

  private static String lineOf(MutationDetails mutant) {
    String folder = mutant.getClassName().getPackage().asInternalName();
    return folder + "/" + mutant.getFilename() + ":" + mutant.getLineNumber();
  }

  @Override
  public void begin(ClassTree mutated) {}

  @Override
  public void end() {}

  @Override
  public InterceptorType type() {
    return InterceptorType.FILTER;
  }

  @Override
  public MutationInterceptor createInterceptor(InterceptorParameters parameters) {
    return this;
  }

  @Override
  public Feature provides() {
    return Feature.named("changed_lines").withOnByDefault(true).withDescription(description());
  }

  @Override
  public String description() {
    return "Mutates only the lines that changed";
  }
}

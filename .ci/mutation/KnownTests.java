import static org.junit.platform.engine.discovery.DiscoverySelectors.selectUniqueId;
import static org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder.request;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.pitest.classinfo.ClassByteArraySource;
import org.pitest.help.PitHelpError;
import org.pitest.junit5.JUnit5TestPluginFactory;
import org.pitest.testapi.Configuration;
import org.pitest.testapi.Description;
import org.pitest.testapi.ResultCollector;
import org.pitest.testapi.TestGroupConfig;
import org.pitest.testapi.TestPluginFactory;
import org.pitest.testapi.TestSuiteFinder;
import org.pitest.testapi.TestUnit;
import org.pitest.testapi.TestUnitExecutionListener;
import org.pitest.testapi.TestUnitFinder;

/**
 * Keeps the ids of each class's tests in a file. PIT's plugin for JUnit finds tests by running
 * them, and would do that again in each of the hundreds of JVMs that PIT starts.
 */
public final class KnownTests implements TestPluginFactory {
  private static final Launcher LAUNCHER = LauncherFactory.create();

  @Override
  public Configuration createTestFrameworkConfiguration(
      TestGroupConfig groups,
      ClassByteArraySource source,
      Collection<String> excludedRunners,
      Collection<String> includedMethods) {
    return new Remembering(
        new JUnit5TestPluginFactory()
            .createTestFrameworkConfiguration(groups, source, excludedRunners, includedMethods));
  }

  @Override
  public String name() {
    return "known_tests";
  }

  @Override
  public String description() {
    return "Finds each test once";
  }

  private record Remembering(Configuration junit) implements Configuration {
    @Override
    public int priority() {
      return junit.priority() - 1;
    }

    @Override
    public TestUnitFinder testUnitFinder() {
      return this::find;
    }

    private List<TestUnit> find(Class<?> type, TestUnitExecutionListener listener) {
      Path ids = Path.of(System.getProperty("knownTests"), type.getName());
      try {
        if (Files.exists(ids)) {
          return Files.readAllLines(ids).stream()
              .<TestUnit>map(id -> new KnownTest(new Description(id, type)))
              .toList();
        }
        List<TestUnit> tests = junit.testUnitFinder().findTestUnits(type, listener);
        Files.write(ids, tests.stream().map(test -> test.getDescription().getName()).toList());
        return tests;
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    @Override
    public TestSuiteFinder testSuiteFinder() {
      return junit.testSuiteFinder();
    }

    @Override
    public Optional<PitHelpError> verifyEnvironment() {
      return junit.verifyEnvironment();
    }
  }

  private record KnownTest(Description id) implements TestUnit {
    @Override
    public Description getDescription() {
      return id;
    }

    @Override
    public void execute(ResultCollector results) {
      results.notifyStart(id);
      SummaryGeneratingListener outcome = new SummaryGeneratingListener();
      LAUNCHER.execute(request().selectors(selectUniqueId(id.getName())).build(), outcome);
      outcome.getSummary().getFailures().stream()
          .findFirst()
          .ifPresentOrElse(
              failure -> results.notifyEnd(id, failure.getException()),
              () -> results.notifyEnd(id));
    }
  }
}

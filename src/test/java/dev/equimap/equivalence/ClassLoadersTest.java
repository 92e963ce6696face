package dev.equimap.equivalence;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.base.Equivalence;
import com.google.common.testing.GcFinalization;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A compiled equivalence keeps neither its user's class loader alive, nor the library's. */
@Tag("slow")
public class ClassLoadersTest {
  public record Point(int x, String y) {}

  /** Makes two equivalences hot with a record of any class loader. */
  public static final class Application implements Consumer<Object> {
    @Override
    public void accept(Object record) {
      Equivalence<Object> fields =
          Equivalences.builder()
              .add(Object::getClass)
              .add(each -> each, Equivalences.deep())
              .build();
      int hash = fields.hash(record);
      for (int call = 0; call < ComposedEquivalence.CALLS_BEFORE_COMPILING + 1_000; call++) {
        checkState(fields.hash(record) == hash);
      }
    }
  }

  /** Defines the classes with certain names itself, and takes all others from the test's loader. */
  private static final class Child extends URLClassLoader {
    private final String names;

    Child(String names) {
      super(
          Stream.of(Equivalences.class, Point.class)
              .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
              .toArray(URL[]::new),
          Point.class.getClassLoader());
      this.names = names;
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      Class<?> loaded = findLoadedClass(name);
      if (loaded != null) {
        return loaded;
      }
      return name.matches(names) ? findClass(name) : super.loadClass(name, resolve);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {".*ClassLoadersTest.*", "dev[.]equimap[.].*", "dev[.]equimap[.](?!.*Point).*"})
  void aLoaderCanBeCollected(String names) throws Exception {
    GcFinalization.awaitClear(run(names));
  }

  @SuppressWarnings("unchecked")
  private static WeakReference<?> run(String names) throws Exception {
    try (Child child = new Child(names)) {
      Object point =
          child.loadClass(Point.class.getName()).getConstructors()[0].newInstance(1, "a");
      ((Consumer<Object>)
              child.loadClass(Application.class.getName()).getConstructor().newInstance())
          .accept(point);
      return new WeakReference<>(child);
    }
  }
}

package dev.equimap.equivalence;

import static java.lang.invoke.MethodHandles.constant;
import static java.lang.invoke.MethodHandles.dropArguments;
import static java.lang.invoke.MethodHandles.explicitCastArguments;
import static java.lang.invoke.MethodHandles.filterArguments;
import static java.lang.invoke.MethodHandles.filterReturnValue;
import static java.lang.invoke.MethodHandles.guardWithTest;
import static java.lang.invoke.MethodHandles.insertArguments;
import static java.lang.invoke.MethodHandles.permuteArguments;
import static java.lang.invoke.MethodType.methodType;

import com.google.common.base.Equivalence;
import com.google.common.collect.Lists;
import dev.equimap.table.key.Keys;
import dev.equimap.table.key.Mix;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.LongBinaryOperator;
import java.util.function.LongToIntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/*
 * Design note
 *
 * All equivalences of one class share that class's code. So where it calls a getter, the JIT compiler
 * sees many getters, and inlines none. A method handle has no such problem: the JVM compiles a hot one
 * for itself, with all that is bound into it as constants. The equals of a record works the same way.
 *
 *   builder().add(Person::email).addInt(Person::born)
 *
 *   all(List.of(NATURAL.on(Person::email), ofPrimitive(Person::born)))
 *
 *   hash   person -> finish(factor0 * hash(email(person)) + factor1 * hash(born(person)))
 *   test   (a, b) -> equal(email(a), email(b)) && born(a) == born(b)
 *
 * The steps are lambdas, and are called through the JDK's functional interfaces. Looking up our own
 * methods by name would fail once a shrinker has renamed them.
 */

/**
 * An equivalence as two method handles.
 *
 * @param hash takes a value, and returns an {@code int}
 * @param test takes two values, and returns a {@code boolean}
 */
record Handles(MethodHandle hash, MethodHandle test) {
  private static final MethodHandle APPLY = method(Function.class, "apply", Object.class);
  private static final MethodHandle TO_INT =
      method(ToIntFunction.class, "applyAsInt", Object.class);
  private static final MethodHandle TO_LONG =
      method(ToLongFunction.class, "applyAsLong", Object.class);
  private static final MethodHandle TO_DOUBLE =
      method(ToDoubleFunction.class, "applyAsDouble", Object.class);
  private static final MethodHandle DOUBLE_BITS =
      method(Double.class, "doubleToLongBits", double.class);
  private static final MethodHandle FLOAT_BITS = method(Float.class, "floatToIntBits", float.class);
  private static final MethodHandle LONG_TO_INT =
      method(LongToIntFunction.class, "applyAsInt", long.class);
  private static final MethodHandle OF_LONGS =
      method(LongBinaryOperator.class, "applyAsLong", long.class, long.class);
  private static final MethodHandle TEST_ONE = method(Predicate.class, "test", Object.class);
  private static final MethodHandle TEST_TWO =
      method(BiPredicate.class, "test", Object.class, Object.class);

  private static final MethodHandle NEVER =
      dropArguments(constant(boolean.class, false), 0, Object.class, Object.class);

  private static final MethodHandle SAME_LONG =
      explicitCastArguments(
          ofLongs((a, b) -> a == b ? 1 : 0), methodType(boolean.class, long.class, long.class));

  /** Two values that are one object, or of which one is null, match only if they are one object. */
  @SuppressWarnings("ReferenceEquality")
  private static final Handles TRIVIAL = of(value -> 0, (a, b) -> a == b);

  private static MethodHandle method(Class<?> type, String name, Class<?>... parameters) {
    try {
      return MethodHandles.publicLookup().unreflect(type.getMethod(name, parameters));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(type.getName() + " has no method " + name, e);
    }
  }

  // Lambdas as handles

  static MethodHandle function(Function<?, ?> function) {
    return APPLY.bindTo(function);
  }

  static MethodHandle intGetter(ToIntFunction<?> getter) {
    return TO_INT.bindTo(getter);
  }

  static MethodHandle doubleGetter(ToDoubleFunction<?> getter) {
    return TO_DOUBLE.bindTo(getter);
  }

  static MethodHandle toLong(ToLongFunction<?> function) {
    return TO_LONG.bindTo(function);
  }

  static MethodHandle ofLongs(LongBinaryOperator function) {
    return OF_LONGS.bindTo(function);
  }

  static MethodHandle predicate(Predicate<?> predicate) {
    return TEST_ONE.bindTo(predicate);
  }

  static MethodHandle biPredicate(BiPredicate<@Nullable Object, @Nullable Object> predicate) {
    return TEST_TWO.bindTo(predicate);
  }

  // The simplest equivalences

  static Handles of(
      ToIntFunction<@Nullable Object> hash, BiPredicate<@Nullable Object, @Nullable Object> test) {
    return new Handles(TO_INT.bindTo(hash), biPredicate(test));
  }

  /**
   * Returns the handles that compare the bits of what a getter of any primitive type reads.
   *
   * @param hash takes those bits; for a boolean they are 0 or 1
   */
  static Handles ofPrimitive(MethodHandle getter, LongToIntFunction hash) {
    Class<?> type = getter.type().returnType();
    MethodHandle whole = getter;
    if (type == double.class || type == float.class) {
      whole = filterReturnValue(getter, type == double.class ? DOUBLE_BITS : FLOAT_BITS);
    }
    return new Handles(LONG_TO_INT.bindTo(hash), SAME_LONG)
        .on(explicitCastArguments(whole, methodType(long.class, Object.class)));
  }

  /** Returns the handles that do what {@link Keys#portableHash} and {@link Keys#equivalent} do. */
  static Handles of(Equivalence<Object> equivalence) {
    if (SerializedEquivalence.unwrap(equivalence) instanceof ComposedEquivalence<?> composed) {
      return composed.compose().orNull();
    } else if (Keys.isNatural(equivalence)) {
      return of(Handles::naturalHash, Handles::naturalTest);
    }
    return of(value -> Keys.portableHash(equivalence, value), equivalence::equivalent);
  }

  // These two have no calls for the common classes. Here the compiler knows the class of a field,
  // and the less code they are, the surer it is to inline them.

  private static int naturalHash(@Nullable Object value) {
    if (value instanceof Enum<?> constant) {
      return constant.name().hashCode();
    }
    return value == null ? 0 : Keys.plainHash(value);
  }

  @SuppressWarnings("ReferenceEquality")
  private static boolean naturalTest(@Nullable Object a, @Nullable Object b) {
    return a == b || (a != null && a.equals(b));
  }

  // Composing

  /** Returns handles that also take null, and spare one object a comparison with itself. */
  @SuppressWarnings("ReferenceEquality")
  Handles orNull() {
    return new Handles(
        guardWithTest(predicate(Objects::isNull), TRIVIAL.hash, hash),
        guardWithTest(biPredicate((a, b) -> a == b || a == null || b == null), TRIVIAL.test, test));
  }

  /** Returns the handles that compare what a getter reads. */
  Handles on(MethodHandle getter) {
    return new Handles(filterArguments(hash, 0, getter), filterArguments(test, 0, getter, getter));
  }

  /**
   * Returns the handles that use these for the values that pass a test, and others for the rest.
   */
  Handles when(MethodHandle condition, Handles otherwise) {
    return new Handles(
        guardWithTest(condition, hash, otherwise.hash),
        guardWithTest(condition, test, otherwise.test));
  }

  /**
   * Returns the handles for values whose fields all match, which are tried in order. The hash is
   * that of a composite key: see {@link Mix#partFactor}.
   */
  static Handles all(List<Handles> fields) {
    List<MethodHandle> terms = new ArrayList<>();
    for (Handles field : fields) {
      MethodHandle times =
          insertArguments(ofLongs((a, b) -> a * b), 0, Mix.partFactor(terms.size()));
      terms.add(filterReturnValue(field.hash.asType(methodType(long.class, Object.class)), times));
    }
    return new Handles(
        filterReturnValue(sum(terms), LONG_TO_INT.bindTo((LongToIntFunction) Mix::finishParts)),
        reduce(Lists.transform(fields, Handles::test), Handles::and));
  }

  /** Takes handles from an object to a {@code long}, and calls them in order. */
  static MethodHandle sum(List<MethodHandle> terms) {
    MethodHandle plus = ofLongs(Long::sum);
    return reduce(
        terms,
        (first, second) ->
            permuteArguments(filterArguments(plus, 0, first, second), first.type(), 0, 0));
  }

  /** Takes two tests of two objects. */
  static MethodHandle and(MethodHandle first, MethodHandle second) {
    return guardWithTest(first, second, NEVER);
  }

  /** Joins halves, so that the calls within the result nest only log n deep. */
  private static MethodHandle reduce(
      List<MethodHandle> handles, BinaryOperator<MethodHandle> join) {
    int half = handles.size() / 2;
    return half == 0
        ? handles.get(0)
        : join.apply(
            reduce(handles.subList(0, half), join),
            reduce(handles.subList(half, handles.size()), join));
  }

  // Calling

  int hashOf(Object value) {
    try {
      return (int) hash.invokeExact(value);
    } catch (Throwable thrown) {
      throw Handles.<RuntimeException>rethrow(thrown);
    }
  }

  boolean matches(Object a, Object b) {
    try {
      return (boolean) test.invokeExact(a, b);
    } catch (Throwable thrown) {
      throw Handles.<RuntimeException>rethrow(thrown);
    }
  }

  /** Lets even a checked exception pass, as a plain call of a getter in another language does. */
  @SuppressWarnings("unchecked")
  static <X extends Throwable> RuntimeException rethrow(Throwable thrown) throws X {
    throw (X) thrown;
  }
}

package dev.equimap.equivalence;

import static java.lang.invoke.MethodHandles.filterArguments;
import static java.lang.invoke.MethodHandles.filterReturnValue;
import static java.lang.invoke.MethodType.methodType;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Equivalence;
import com.google.common.collect.Lists;
import dev.equimap.table.key.Keys;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Objects;
import java.util.function.LongToIntFunction;
import org.jspecify.annotations.Nullable;

/*
 * Design note
 *
 * The handles of a record read its primitives, its small leaves, and the records that it declares as
 * components. Any other part is "large": a list, a long array, and so on. That goes to a walk of its own.
 *
 *   record Shape(String name, Point origin, List<Point> corners)
 *                \---- the handles ------/  \---- a walk -----/
 *
 * Two walks could read one shared part twice. So a record with several large parts is left to a single
 * walk. Within a walk, the handles serve only records without any, which keeps the stack shallow.
 */

/**
 * {@code deep()} for one class of record, as method handles.
 *
 * @param largeParts takes a record, and returns the number of its large parts as a {@code long}
 */
record CompiledRecord(Handles handles, MethodHandle largeParts) {
  /** Records that lie deeper count as large parts. That ends a record type that contains itself. */
  static final int MAX_LEVELS = 3;

  private static final Equivalence<Object> NATURAL = Equivalence.equals();
  private static final MethodHandle NO_PARTS = Handles.toLong(value -> 0);

  static CompiledRecord of(RecordClass type) {
    CompiledRecord fields = ofFields(type, 1);
    MethodHandle atMostOne =
        MethodHandles.explicitCastArguments(
            MethodHandles.insertArguments(
                Handles.ofLongs((count, most) -> count <= most ? 1 : 0), 1, 1L),
            methodType(boolean.class, long.class));
    return new CompiledRecord(
        fields.handles.when(filterReturnValue(fields.largeParts, atMostOne), walks(0)),
        fields.largeParts);
  }

  /** Takes the depth of the components. */
  private static CompiledRecord ofFields(RecordClass type, int depth) {
    List<CompiledRecord> fields =
        type.readers().stream().map(field -> ofField((Field) field, depth)).toList();

    return new CompiledRecord(
        Handles.all(Lists.transform(fields, CompiledRecord::handles)),
        Handles.sum(Lists.transform(fields, CompiledRecord::largeParts)));
  }

  private static CompiledRecord ofField(Field field, int depth) {
    MethodHandle getter;
    try {
      getter = MethodHandles.lookup().unreflectGetter(field);
    } catch (IllegalAccessException e) {
      throw new LinkageError(field + " was opened", e);
    }
    if (field.getType().isPrimitive()) {
      return new CompiledRecord(Handles.ofPrimitive(getter, hashOfBox(field.getType())), NO_PARTS);
    }
    getter = getter.asType(methodType(Object.class, Object.class));
    CompiledRecord value = ofValue(field.getType(), depth);
    return new CompiledRecord(
        value.handles.on(getter), filterArguments(value.largeParts, 0, getter));
  }

  /** Returns the hash that the box of a primitive would get, from its bits. */
  private static LongToIntFunction hashOfBox(Class<?> type) {
    if (type == long.class) {
      return Keys::hashOfLong;
    } else if (type == double.class) {
      return Long::hashCode;
    }
    return type == boolean.class ? bit -> Boolean.hashCode(bit != 0) : bits -> (int) bits;
  }

  /** Returns the handles for an object of a declared type, or null. */
  private static CompiledRecord ofValue(Class<?> type, int depth) {
    Structure kind = Structure.ofClass(type);
    if (kind == Structure.PRIMITIVE_ARRAY) {
      return new CompiledRecord(
          Handles.of(
                  array -> PrimitiveArrays.hash(requireNonNull(array)),
                  (a, b) -> PrimitiveArrays.equal(requireNonNull(a), requireNonNull(b)))
              .orNull(),
          Handles.toLong(
              array ->
                  array == null || Traversal.isSmallLeaf(array, Structure.PRIMITIVE_ARRAY)
                      ? 0
                      : 1));
    } else if (kind == Structure.LEAF && Modifier.isFinal(type.getModifiers())) {
      return new CompiledRecord(
          Handles.of(NATURAL),
          Handles.toLong(
              leaf -> leaf == null || Traversal.isSmallLeaf(leaf, Structure.LEAF) ? 0 : 1));
    } else if (type.isRecord() && depth < MAX_LEVELS && RecordClass.of(type).isCompilable()) {
      CompiledRecord inner = ofFields(RecordClass.of(type), depth + 1);
      return new CompiledRecord(
          inner.handles.orNull(),
          MethodHandles.guardWithTest(
              Handles.predicate(Objects::isNull), NO_PARTS, inner.largeParts));
    }
    return new CompiledRecord(
        walks(depth).orNull(),
        Handles.toLong(
            value -> value == null || Traversal.isSmallLeaf(value, Structure.of(value)) ? 0 : 1));
  }

  /** Returns the handles that start a walk, for values that are not null. */
  private static Handles walks(int depth) {
    return Handles.of(
        value -> DeepHash.startingAt(depth, requireNonNull(value), NATURAL),
        (a, b) -> DeepComparison.startingAt(depth, requireNonNull(a), requireNonNull(b), NATURAL));
  }

  /** Returns the handles for a value that a walk has met, or null if the walk must read it. */
  static @Nullable Handles withinWalk(
      Object value, Structure kind, Equivalence<Object> leaves, Traversal traversal) {
    if (kind != Structure.RECORD || !Keys.isNatural(leaves) || !traversal.hasRoomFor(MAX_LEVELS)) {
      return null;
    }
    CompiledRecord compiled = RecordClass.of(value.getClass()).compiled();
    try {
      return compiled != null && (long) compiled.largeParts.invokeExact(value) == 0
          ? compiled.handles
          : null;
    } catch (Throwable thrown) {
      throw Handles.<RuntimeException>rethrow(thrown);
    }
  }
}

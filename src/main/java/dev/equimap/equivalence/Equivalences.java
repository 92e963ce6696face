package dev.equimap.equivalence;

import com.google.common.base.Equivalence;
import com.google.common.primitives.Primitives;
import dev.equimap.hash.KeyedHashing;
import dev.equimap.table.key.Keys;
import java.math.BigDecimal;
import java.text.Collator;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * Equivalences for text, arrays, collections, numbers and chosen fields. They compose to any depth:
 *
 * <pre>{@code
 * Equivalence<Iterable<? extends String>> sameTags = Equivalences.set(Equivalences.caseInsensitive());
 * }</pre>
 *
 * <p>Each is reflexive, symmetric and transitive, with a hash that agrees and reads the whole
 * value, provided that what you pass in is. Each can be shared between threads, equals another that
 * was made from equal arguments, and is {@code Serializable} if its arguments are (plain lambdas
 * and collators are not). Null is equivalent only to null. All but {@link #of} take part in the
 * {@linkplain KeyedHashing defence against colliding keys}. A hash is the same in every JVM of one
 * release, if the hashes that it takes from {@code hashCode} methods are; an enum is hashed by its
 * name. It may change with the release, so do not store it.
 */
public final class Equivalences {
  private static final Equivalence<byte[]> BYTES = new PrimitiveArrayEquivalence<>(byte[].class);
  private static final Equivalence<short[]> SHORTS = new PrimitiveArrayEquivalence<>(short[].class);
  private static final Equivalence<char[]> CHARS = new PrimitiveArrayEquivalence<>(char[].class);
  private static final Equivalence<int[]> INTS = new PrimitiveArrayEquivalence<>(int[].class);
  private static final Equivalence<long[]> LONGS = new PrimitiveArrayEquivalence<>(long[].class);
  private static final Equivalence<float[]> FLOATS = new PrimitiveArrayEquivalence<>(float[].class);
  private static final Equivalence<double[]> DOUBLES =
      new PrimitiveArrayEquivalence<>(double[].class);
  private static final Equivalence<boolean[]> BOOLEANS =
      new PrimitiveArrayEquivalence<>(boolean[].class);

  private Equivalences() {}

  /**
   * Compares text in any case, whatever the locale, as {@link String#equalsIgnoreCase} does on
   * well-formed text. Letters are folded one by one, so "ß" is not "SS". The Turkish "ı" and "İ"
   * are "i", so "admın" finds "admin", which {@link #caseless} and {@link #asciiCaseInsensitive}
   * keep apart. It allocates nothing.
   *
   * @return the equivalence
   */
  public static Equivalence<CharSequence> caseInsensitive() {
    return TextEquivalence.UNICODE;
  }

  /**
   * Compares text as people read it, by Unicode's canonical caseless match. "Straße" is "STRASSE",
   * and "é" matches however it is typed, but "ı" is not "i". It follows the JDK's version of
   * Unicode. ASCII text costs no allocation, and other text is copied at each call.
   *
   * @return the equivalence
   * @since 1.1
   */
  public static Equivalence<CharSequence> caseless() {
    return CaselessEquivalence.INSTANCE;
  }

  /**
   * {@return a builder of an equivalence for text as people type it}
   *
   * @since 1.2
   */
  public static TextEquivalenceBuilder text() {
    return new TextEquivalenceBuilder();
  }

  /**
   * Compares text without regard to case, accents, width, spacing and typography, for joining files
   * on names. "Crème" is " creme", but "-40" is not "40". Never use it for logins. {@link
   * #searchText} matches more.
   *
   * @return the equivalence
   * @since 1.2
   */
  public static Equivalence<CharSequence> looseText() {
    return LooseTextEquivalence.LOOSE;
  }

  /**
   * Compares text with all six options of {@link TextEquivalenceBuilder}, for finding what someone
   * typed. It matches what {@link #looseText} does, and also "Næstved" with "naestved". Never use
   * it for logins. ASCII text costs no allocation, and other text is copied at each call.
   *
   * @return the equivalence
   * @since 1.3
   */
  public static Equivalence<CharSequence> searchText() {
    return LooseTextEquivalence.SEARCH;
  }

  /**
   * Returns an order that is 0 just where an equivalence matches, so that a sorted index or a
   * {@code TreeMap} agrees with a hash table.
   *
   * <pre>{@code
   * NavigableMap<String, City> cities = new TreeMap<>(Equivalences.textOrder(Equivalences.caseless()));
   * cities.subMap("gies", "gies" + Character.MAX_VALUE); // "Gießen" and "GIESSEN"
   * }</pre>
   *
   * <p>It folds both texts, and orders them by their chars, so the texts with a prefix are a range.
   * That is not the order of any dictionary: for that, use a {@link Collator}. It refuses null. It
   * copies text only where the equivalence does.
   *
   * @param equivalence {@link #charSequence}, one from {@link #normalized}, {@link
   *     #caseInsensitive}, {@link #asciiCaseInsensitive}, {@link #caseless}, {@link #looseText},
   *     {@link #searchText}, or one from {@link #text}
   * @return the comparator, which is serializable, and equals another for an equal equivalence
   * @throws IllegalArgumentException for any other equivalence
   * @since 1.3
   */
  public static Comparator<CharSequence> textOrder(Equivalence<CharSequence> equivalence) {
    return new TextOrder(equivalence);
  }

  /**
   * Compares text with only A to Z folded, as HTTP and DNS require. It allocates nothing.
   *
   * @return the equivalence
   */
  public static Equivalence<CharSequence> asciiCaseInsensitive() {
    return TextEquivalence.ASCII;
  }

  /**
   * Compares chars, so that a {@code StringBuilder} finds a {@code String}. It allocates nothing.
   *
   * @return the equivalence
   */
  public static Equivalence<CharSequence> charSequence() {
    return TextEquivalence.EXACT;
  }

  /**
   * Compares Unicode normal forms, so that "é" is "e" with a combining accent.
   *
   * @param form NFC or NFD for canonical equivalence; NFKC or NFKD to fold ligatures and widths too
   * @return the equivalence
   */
  public static Equivalence<CharSequence> normalized(Normalizer.Form form) {
    return new NormalizedEquivalence(form);
  }

  /**
   * Compares collation keys. It is far slower than the other text equivalences, and threads take
   * turns in it; {@link HashedKey} saves some of the work. The JDK's collators ignore spaces and
   * hyphens at primary strength, so "-40" is "40"; to ignore accents, use {@link #text}.
   *
   * @param collator copied, so that later changes to it have no effect
   * @return the equivalence
   */
  public static Equivalence<CharSequence> collated(Collator collator) {
    return new CollatedEquivalence((Collator) collator.clone());
  }

  /** {@return the equivalence of {@code byte} arrays by content} */
  public static Equivalence<byte[]> byteArray() {
    return BYTES;
  }

  /** {@return the equivalence of {@code short} arrays by content} */
  public static Equivalence<short[]> shortArray() {
    return SHORTS;
  }

  /** {@return the equivalence of {@code char} arrays by content} */
  public static Equivalence<char[]> charArray() {
    return CHARS;
  }

  /** {@return the equivalence of {@code int} arrays by content} */
  public static Equivalence<int[]> intArray() {
    return INTS;
  }

  /** {@return the equivalence of {@code long} arrays by content} */
  public static Equivalence<long[]> longArray() {
    return LONGS;
  }

  /**
   * {@return the equivalence of {@code float} arrays by content, where NaN is NaN and 0.0 is not
   * -0.0}
   */
  public static Equivalence<float[]> floatArray() {
    return FLOATS;
  }

  /**
   * {@return the equivalence of {@code double} arrays by content, where NaN is NaN and 0.0 is not
   * -0.0}
   */
  public static Equivalence<double[]> doubleArray() {
    return DOUBLES;
  }

  /** {@return the equivalence of {@code boolean} arrays by content} */
  public static Equivalence<boolean[]> booleanArray() {
    return BOOLEANS;
  }

  /**
   * {@return the equivalence of object arrays whose elements match in order}
   *
   * @param element what compares them
   */
  public static <E extends @Nullable Object> Equivalence<E[]> array(
      Equivalence<? super @NonNull E> element) {
    return Keys.cast(new ArrayEquivalence(element));
  }

  /**
   * {@return the equivalence of iterables whose elements match in order}
   *
   * @param element what compares them
   */
  public static <E extends @Nullable Object> Equivalence<Iterable<? extends E>> sequence(
      Equivalence<? super @NonNull E> element) {
    return new SequenceEquivalence<E>(element);
  }

  /**
   * Compares iterables whatever their order and repeats, in expected linear time. The equality of
   * the collections themselves plays no part.
   *
   * @param element what compares them
   * @return the equivalence
   */
  public static <E extends @Nullable Object> Equivalence<Iterable<? extends E>> set(
      Equivalence<? super @NonNull E> element) {
    return new SetEquivalence<E>(element);
  }

  /**
   * Compares iterables whatever their order, but counting repeats, in expected linear time.
   *
   * @param element what compares them
   * @return the equivalence
   */
  public static <E extends @Nullable Object> Equivalence<Iterable<? extends E>> multiset(
      Equivalence<? super @NonNull E> element) {
    return new MultisetEquivalence<E>(element);
  }

  /**
   * Compares maps whose entries pair off one to one, in any order, in expected linear time.
   *
   * @param key what compares keys, whatever equality the maps have
   * @param value what compares values
   * @return the equivalence
   */
  public static <K extends @Nullable Object, V extends @Nullable Object>
      Equivalence<Map<? extends K, ? extends V>> map(
          Equivalence<? super @NonNull K> key, Equivalence<? super @NonNull V> value) {
    return new MapEquivalence<K, V>(key, value);
  }

  /**
   * Compares structure through arrays, lists, sets, maps, entries, optionals and records, and any
   * other object by {@code equals}. A list matches any list, a set any set, and a record one of its
   * own class. The elements of sets and maps must pair off one to one.
   *
   * <p>It throws {@code IllegalArgumentException} on a cycle, on nesting deeper than 256 levels,
   * and on a record that its module keeps closed. It reads a record's fields, as the record's
   * {@code equals} does, so open the record's package to {@code dev.equimap}. If the package is
   * only exported, or a {@code SecurityManager} denies access to a public record, it calls the
   * accessors instead.
   *
   * <p>It reads a large part only once, however many references lead to it. Once a class of record
   * is hot, it is compiled, and a look-up with a small record of plain values and primitive arrays
   * allocates nothing. {@link #deep(Equivalence)} is not compiled.
   *
   * @return the equivalence
   */
  public static Equivalence<Object> deep() {
    return DeepEquivalence.INSTANCE;
  }

  /**
   * As {@link #deep()}, with an equivalence for every value that is not a container, map keys
   * included. The elements of a primitive array are still compared exactly. The nodes of a JSON
   * library's own tree, such as Jackson's {@code JsonNode}, are not containers.
   *
   * <pre>{@code
   * // JSON that was parsed into maps and lists, in which 1, 1L and 1.0 are the same.
   * Equivalences.deep(Equivalences.forType(Number.class, Equivalences.numeric()));
   * }</pre>
   *
   * @param leaves what compares those values, which may be of any class
   * @return the equivalence
   * @since 1.1
   */
  public static Equivalence<Object> deep(Equivalence<Object> leaves) {
    return Keys.isNatural(leaves) ? deep() : new DeepEquivalence(leaves);
  }

  /**
   * Orders arrays, lists, records, entries and optionals by their first difference, and other
   * objects by {@code compareTo}. Null comes first, a prefix comes before the longer value, and
   * bytes are signed. It has the limits of {@link #deep}, and throws {@code ClassCastException} on
   * sets, maps, and values of different kinds.
   *
   * <p>It disagrees with {@link #deep} where {@code compareTo} disagrees with {@code equals}. So it
   * takes lists of the {@code BigDecimal}s 1.0 and 1.00 for equal, and {@code deep()} does not.
   *
   * @param <T> the type that is ordered
   * @return the comparator, which is serializable
   */
  public static <T extends @Nullable Object> Comparator<T> deepOrder() {
    return Keys.cast(DeepOrder.INSTANCE);
  }

  /** {@return the equivalence of decimals by value, so that 1.0 is 1.00} */
  public static Equivalence<BigDecimal> bigDecimal() {
    return BigDecimalEquivalence.INSTANCE;
  }

  /**
   * Compares the exact values of the six numeric boxes, {@code BigInteger} and {@code BigDecimal}.
   * So 1, 1L and 1.0 are one key, but 0.1, 0.1f and the decimal 0.1 are three. 0.0 is -0.0, and NaN
   * is NaN. Any other class of number is compared by {@code equals}. Small whole numbers cost no
   * allocation.
   *
   * @return the equivalence
   * @since 1.1
   */
  public static Equivalence<Number> numeric() {
    return NumericEquivalence.INSTANCE;
  }

  /**
   * Compares numbers that came from text, by their decimal values. So the decimal 19.90, the {@code
   * double} 19.9 and the {@code float} 19.9f are one key. 0.0 is -0.0, and NaN is NaN.
   *
   * <p>The value of a {@code double} or a {@code float} is the shortest decimal that reads back as
   * it, on every JDK. From 2<sup>53</sup> on, or 2<sup>24</sup> for a float, that may differ from
   * the {@code long} with its exact value. On JDK 17 it may also differ from {@code
   * BigDecimal.valueOf}, which takes a longer decimal for 2e23. Any other class than the boxes,
   * {@code BigInteger} and {@code BigDecimal} has the value of its {@code toString}, or is compared
   * by {@code equals} if that is no number. That text is read in linear time. Boxed integers and
   * whole doubles below 2<sup>53</sup> cost no allocation.
   *
   * @return the equivalence
   * @since 1.2
   */
  public static Equivalence<Number> decimal() {
    return DecimalEquivalence.INSTANCE;
  }

  /**
   * Returns the order of numbers of any classes by their decimal values. It is 0 just where {@link
   * #decimal} matches, so -0.0 is 0, and NaN comes last, after infinity. A huge exponent costs no
   * time. It refuses null, and throws {@code IllegalArgumentException} for a number that has no
   * decimal value, such as a fraction that prints as "1/3".
   *
   * @return the comparator, which is serializable
   * @since 1.3
   */
  public static Comparator<Number> decimalOrder() {
    return DecimalOrder.INSTANCE;
  }

  /** {@return the equivalence of doubles by value, so that 0.0 is -0.0 and NaN is NaN} */
  public static Equivalence<Double> doubleValue() {
    return DoubleEquivalence.INSTANCE;
  }

  /**
   * Makes an equivalence of two functions, which never get null. They must agree, and keys chosen
   * to collide under them are slow. Prefer {@link #by} and {@link #builder}, which always agree,
   * and are defended against such keys as far as their fields are.
   *
   * @param <T> the type that is compared
   * @param test says whether two values are equivalent
   * @param hash gives equivalent values the same number
   * @return the equivalence
   */
  public static <T> Equivalence<T> of(
      BiPredicate<? super T, ? super T> test, ToIntFunction<? super T> hash) {
    return new FunctionalEquivalence<T>(test, hash);
  }

  /**
   * {@return the equivalence of values whose derived results are equal}
   *
   * @param <T> the type that is compared
   * @param function derives the result, which may be null
   */
  public static <T> Equivalence<T> by(Function<? super T, ? extends @Nullable Object> function) {
    return new DerivedEquivalence<T>(function, Equivalence.equals());
  }

  /**
   * {@return the equivalence of values whose derived results are equivalent}
   *
   * @param <T> the type that is compared
   * @param <R> the type of the result
   * @param function derives the result, which may be null
   * @param equivalence what compares results
   */
  public static <T, R> Equivalence<T> by(
      Function<? super T, ? extends @Nullable R> function, Equivalence<? super R> equivalence) {
    return new DerivedEquivalence<T>(function, equivalence);
  }

  /**
   * Compares instances of one type by an equivalence, and other objects by {@code equals}. An
   * instance never matches another object. It suits keys whose parts have mixed types.
   *
   * @param type its class
   * @param equivalence what compares its instances
   * @return the equivalence
   */
  public static <T> Equivalence<Object> forType(Class<T> type, Equivalence<? super T> equivalence) {
    return new TypeEquivalence(Primitives.wrap(type), equivalence);
  }

  /**
   * {@return a builder of an equivalence over chosen fields}
   *
   * @param <T> the type that is compared
   */
  public static <T> EquivalenceBuilder<T> builder() {
    return new EquivalenceBuilder<>();
  }

  /**
   * Compares values by id, or by a fallback if neither has one. A value with an id never matches
   * one without. Giving a stored key an id changes its hash, so call {@code rehash()} afterwards.
   *
   * @param <T> the type that is compared
   * @param id gives the id, or null if there is none
   * @param fallback what compares values without an id
   * @return the equivalence
   */
  public static <T> Equivalence<T> byIdOrElse(
      Function<? super T, ? extends @Nullable Object> id, Equivalence<? super T> fallback) {
    return new IdEquivalence<T>(id, fallback);
  }
}

package dev.equimap.testing;

import com.google.common.collect.Iterators;
import com.google.common.collect.Maps;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** A correct case-insensitive map, for faults to be planted in. */
class FoldingMap extends AbstractMap<String, String> {
  final Map<String, Entry<String, String>> entries = new LinkedHashMap<>();

  static Object fold(Object key) {
    return key instanceof String text ? text.toLowerCase(Locale.ROOT) : key;
  }

  @Override
  public String get(Object key) {
    return entries.containsKey(fold(key)) ? entries.get(fold(key)).getValue() : null;
  }

  @Override
  public boolean containsKey(Object key) {
    return entries.containsKey(fold(key));
  }

  @Override
  public String put(String key, String value) {
    return entries
        .computeIfAbsent((String) fold(key), unused -> new SimpleEntry<>(key, null))
        .setValue(value);
  }

  @Override
  public String remove(Object key) {
    Entry<String, String> entry = entries.remove(fold(key));
    return entry == null ? null : entry.getValue();
  }

  @Override
  public Set<String> keySet() {
    return new Keys();
  }

  @Override
  public Set<Entry<String, String>> entrySet() {
    return new Entries();
  }

  abstract class View<E> extends AbstractSet<E> {
    abstract Object folded(Object element);

    @Override
    public int size() {
      return entries.size();
    }

    @Override
    public boolean remove(Object element) {
      return removeAll(Collections.singleton(element));
    }

    @Override
    public boolean removeAll(Collection<?> elements) {
      Set<Object> all = foldAll(elements);
      return removeIf(each -> all.contains(folded(each)));
    }

    @Override
    public boolean retainAll(Collection<?> elements) {
      Set<Object> all = foldAll(elements);
      return removeIf(each -> !all.contains(folded(each)));
    }

    private Set<Object> foldAll(Collection<?> elements) {
      return elements.stream().map(this::folded).collect(Collectors.toSet());
    }

    @Override
    public int hashCode() {
      return foldAll(this).hashCode();
    }
  }

  class Keys extends View<String> {
    @Override
    Object folded(Object element) {
      return fold(element);
    }

    @Override
    public boolean contains(Object key) {
      return containsKey(key);
    }

    @Override
    public Iterator<String> iterator() {
      return Iterators.transform(entries.values().iterator(), Entry::getKey);
    }
  }

  class Entries extends View<Entry<String, String>> {
    @Override
    Object folded(Object element) {
      return element instanceof Entry<?, ?> entry
          ? Maps.immutableEntry(fold(entry.getKey()), entry.getValue())
          : element;
    }

    @Override
    public boolean contains(Object element) {
      return element instanceof Entry<?, ?> entry
          && containsKey(entry.getKey())
          && Objects.equals(get(entry.getKey()), entry.getValue());
    }

    @Override
    public Iterator<Entry<String, String>> iterator() {
      return entries.values().iterator();
    }
  }

  @Override
  public int hashCode() {
    return entrySet().hashCode();
  }
}

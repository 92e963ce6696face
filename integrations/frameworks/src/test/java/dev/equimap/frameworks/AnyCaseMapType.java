package dev.equimap.frameworks;

import dev.equimap.collect.EquivalenceHashMap;
import dev.equimap.equivalence.Equivalences;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hibernate.collection.spi.PersistentCollection;
import org.hibernate.collection.spi.PersistentMap;
import org.hibernate.engine.spi.SharedSessionContractImplementor;
import org.hibernate.metamodel.CollectionClassification;
import org.hibernate.persister.collection.CollectionPersister;
import org.hibernate.usertype.UserCollectionType;

/** Makes Hibernate load an element collection into a map that ignores the case of its keys. */
@SuppressWarnings({"rawtypes", "unchecked"}) // Hibernate's interface is not generic.
public class AnyCaseMapType implements UserCollectionType {
  @Override
  public Object instantiate(int anticipatedSize) {
    return new EquivalenceHashMap<String, Object>(Equivalences.caseInsensitive());
  }

  @Override
  public PersistentCollection<?> instantiate(
      SharedSessionContractImplementor context, CollectionPersister persister) {
    return new PersistentMap<>(context);
  }

  @Override
  public PersistentCollection<?> wrap(SharedSessionContractImplementor context, Object map) {
    return new PersistentMap<>(context, (Map<?, ?>) map);
  }

  @Override
  public CollectionClassification getClassification() {
    return CollectionClassification.MAP;
  }

  @Override
  public Class<?> getCollectionClass() {
    return Map.class;
  }

  @Override
  public Iterator<?> getElementsIterator(Object map) {
    return ((Map<?, ?>) map).values().iterator();
  }

  @Override
  public boolean contains(Object map, Object value) {
    return ((Map<?, ?>) map).containsValue(value);
  }

  @Override
  public Object indexOf(Object map, Object value) {
    return ((Map<?, ?>) map)
        .entrySet().stream()
            .filter(entry -> Objects.equals(entry.getValue(), value))
            .map(Map.Entry::getKey)
            .findFirst()
            .orElse(null);
  }

  /** A key that stays keeps its spelling, by which Hibernate knows its row. */
  @Override
  public Object replaceElements(
      Object original,
      Object target,
      CollectionPersister persister,
      Object owner,
      Map copyCache,
      SharedSessionContractImplementor context) {
    Map<String, Object> wanted =
        new EquivalenceHashMap<>(Equivalences.caseInsensitive(), (Map<String, Object>) original);
    Map<String, Object> map = (Map<String, Object>) target;
    List.copyOf(map.keySet()).stream().filter(key -> !wanted.containsKey(key)).forEach(map::remove);
    map.putAll(wanted);
    return map;
  }
}

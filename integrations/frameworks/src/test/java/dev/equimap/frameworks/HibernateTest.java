package dev.equimap.frameworks;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.collect.Lists;
import dev.equimap.collect.EquivalenceHashMap;
import dev.equimap.equivalence.Equivalences;
import dev.equimap.frameworks.BindingTest.Headers;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.PersistenceConfiguration;
import jakarta.persistence.ValidationMode;
import java.util.List;
import java.util.Map;
import org.hibernate.annotations.CollectionType;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("one-jdk")
class HibernateTest {
  @Entity(name = "Product")
  public static class Product {
    @Id long id;

    @ElementCollection(fetch = FetchType.EAGER)
    Map<String, String> plain = new EquivalenceHashMap<>(Equivalences.caseInsensitive());

    @ElementCollection(fetch = FetchType.EAGER)
    @CollectionType(type = AnyCaseMapType.class)
    Map<String, String> attributes = new EquivalenceHashMap<>(Equivalences.caseInsensitive());

    @JdbcTypeCode(SqlTypes.JSON)
    Map<String, String> plainJson = new EquivalenceHashMap<>(Equivalences.caseInsensitive());

    @JdbcTypeCode(SqlTypes.JSON)
    Headers headers = new Headers();

    List<Map<String, String>> maps() {
      return List.of(plain, attributes, plainJson, headers);
    }
  }

  private static EntityManagerFactory database;

  @BeforeAll
  static void open() {
    database =
        new PersistenceConfiguration("products")
            .managedClass(Product.class)
            .validationMode(ValidationMode.NONE)
            .property(PersistenceConfiguration.JDBC_URL, "jdbc:h2:mem:products")
            .property(PersistenceConfiguration.SCHEMAGEN_DATABASE_ACTION, "create")
            .createEntityManagerFactory();
  }

  @AfterAll
  static void close() {
    database.close();
  }

  private static void storeRed(long id) {
    Product product = new Product();
    product.id = id;
    product.maps().forEach(map -> map.put("Color", "red"));
    database.runInTransaction(entities -> entities.persist(product));
  }

  private static Product load(long id) {
    return database.callInTransaction(entities -> entities.find(Product.class, id));
  }

  @Test
  void aCollectionTypeOrASubclassKeepsTheEquivalence() {
    storeRed(1);
    database.runInTransaction(
        entities ->
            entities.find(Product.class, 1L).maps().forEach(map -> map.put("COLOR", "blue")));
    Product read = load(1);
    assertEquals(List.of(2, 1, 2, 1), Lists.transform(read.maps(), Map::size));
    assertEquals("blue blue", read.attributes.get("color") + " " + read.headers.get("color"));
    assertEquals(1, rowsOfAttributes(1));
  }

  @Test
  void mergingKeepsOneRow() {
    storeRed(2);
    Product detached = new Product();
    detached.id = 2;
    detached.attributes.put("COLOR", "blue");
    database.runInTransaction(entities -> entities.merge(detached));
    assertEquals("{Color=blue}", load(2).attributes.toString());
    assertEquals(1, rowsOfAttributes(2));
  }

  @Test
  void anotherSpellingNeedsAFlushAfterTheRemoval() {
    for (long id : new long[] {3, 4}) {
      storeRed(id);
      database.runInTransaction(
          entities -> {
            Map<String, String> attributes = entities.find(Product.class, id).attributes;
            attributes.remove("Color");
            if (id == 4) {
              entities.flush();
            }
            attributes.put("COLOR", "blue");
          });
    }
    assertEquals(List.of(2, 1), List.of(rowsOfAttributes(3), rowsOfAttributes(4)));
  }

  private static int rowsOfAttributes(long id) {
    return database.callInTransaction(
        entities ->
            entities
                .createNativeQuery("select * from Product_attributes where Product_id = " + id)
                .getResultList()
                .size());
  }
}

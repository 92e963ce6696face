package dev.equimap.frameworks;

import static dev.equimap.equivalence.Equivalences.caseInsensitive;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Equivalence;
import dev.equimap.keyed.KeyedCollection;
import dev.equimap.multikey.MultiKeyMap;
import dev.equimap.multikey.MultiKeyMap2;
import dev.equimap.multikey.MultiKeyMap3;
import dev.equimap.multikey.MultiKeyMap4;
import dev.equimap.nested.NestedKeyMap;
import dev.equimap.nested.NestedKeyMap2;
import dev.equimap.nested.NestedKeyMap3;
import java.io.IOException;
import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CompositeJsonTest {
  public record Price(long cents) {}

  public static class Bean {
    public MultiKeyMap<Long, Price> any = MultiKeyMap.withArity(3);
    public MultiKeyMap2<DayOfWeek, Long, Price> two = MultiKeyMap2.create();
    public MultiKeyMap3<String, Long, Price, List<Price>> three = MultiKeyMap3.create();
    public MultiKeyMap4<String, Long, Short, DayOfWeek, Price> four = MultiKeyMap4.create();
    public NestedKeyMap<Long, Price> tree = NestedKeyMap.create();
    public NestedKeyMap2<DayOfWeek, Long, Price> twoDeep = NestedKeyMap2.create();
    public NestedKeyMap3<String, Long, Price, MultiKeyMap2<Long, Long, Price>> threeDeep =
        NestedKeyMap3.create();

    List<Object> maps() {
      return Arrays.asList(any, two, three, four, tree, twoDeep, threeDeep);
    }
  }

  static Bean filled() {
    Bean bean = new Bean();
    for (Long number : Arrays.asList(9L, null, 1L)) {
      Price price = number == null ? null : new Price(number);
      MultiKeyMap2<Long, Long, Price> inner = MultiKeyMap2.create();
      inner.put(null, number, price);
      bean.any.put(1L, number, 3L, price);
      bean.two.put(DayOfWeek.MONDAY, number, price);
      bean.three.put(null, number, price, Arrays.asList(price, null));
      bean.four.put("a", number, (short) 3, DayOfWeek.FRIDAY, price);
      bean.tree.put(number, price);
      bean.tree.put(number, 2L, price);
      bean.twoDeep.put(DayOfWeek.MONDAY, number, price);
      bean.threeDeep.put("a", number, price, inner);
    }
    bean.tree.asMap().put(List.of(), new Price(0));
    return bean;
  }

  @ParameterizedTest
  @EnumSource(Json.class)
  void everyLibraryReadsTheOrderNullsAndTypesThatThisOneWrote(Json writer) throws IOException {
    for (Bean bean : List.of(filled(), new Bean())) {
      for (Json reader : Json.values()) {
        Bean read = reader.read(writer.write(bean), Bean.class);
        assertEquals(bean.maps(), read.maps());
        assertEquals(bean.maps().toString(), read.maps().toString());
        assertEquals(3, read.any.arity());
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Json.class)
  void theFormIsTheDocumentedOne(Json json) throws IOException {
    MultiKeyMap2<String, Integer, Double> rates = MultiKeyMap2.create();
    rates.put("EUR", 2026, 1.08);
    MultiKeyMap4<String, String, String, String, String> four = MultiKeyMap4.create();
    four.put("a", null, "c", "d", null);
    MultiKeyMap<String, Integer> any = MultiKeyMap.withArity(2);
    any.put("a", "b", 1);

    assertEquals("[{'first':'EUR','second':2026,'value':1.08}]", quoted(json.write(rates)));
    assertEquals(
        "[{'first':'a','second':null,'third':'c','fourth':'d','value':null}]",
        quoted(json.write(four)));
    assertEquals("{'arity':2,'entries':[{'key':['a','b'],'value':1}]}", quoted(json.write(any)));
  }

  private static String quoted(String json) {
    return json.replace('"', '\'');
  }

  @ParameterizedTest
  @EnumSource(Json.class)
  void aBranchIsWrittenWithoutItsPrefix(Json json) throws IOException {
    NestedKeyMap<String, Integer> tree = NestedKeyMap.create();
    tree.put("x", "a", "b", 1);
    NestedKeyMap3<String, String, String, Integer> typed = NestedKeyMap3.create();
    typed.put("x", "a", "b", 1);

    assertEquals("[{'key':['a','b'],'value':1}]", quoted(json.write(tree.at("x"))));
    assertEquals("[]", json.write(tree.at("absent")));
    assertEquals("[{'first':'a','second':'b','value':1}]", quoted(json.write(typed.at("x"))));
    assertEquals("{'b':1}", quoted(json.write(typed.at("x").at("a"))));
  }

  @ParameterizedTest
  @EnumSource(Json.class)
  void membersMayComeInAnyOrderAndAMapMayBeNull(Json json) throws IOException {
    Bean read =
        json.read(
            "{'two':null,'any':{'entries':[{'value':{'cents':5},'key':[1,2]}],'arity':2}}"
                .replace('\'', '"'),
            Bean.class);

    assertNull(read.two);
    assertEquals(new Price(5), read.any.get(1L, 2L));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'two':[{'first':'MONDAY','value':null}]                          | second is missing
          'two':[{'first':'MONDAY','second':1}]                            | value is missing
          'two':[{'first':'MONDAY','second':1,'third':1,'value':null}]     | found third
          'two':[{'first':'MONDAY','second':1,'second':2,'value':null}]    | second is repeated
          'four':[{'first':'a','second':1,'third':1,'value':null}]         | fourth is missing
          'threeDeep':[{'first':'a','second':1,'value':null}]              | third is missing
          'twoDeep':[{'first':null,'second':1,'value':null},{'first':null,'second':1,'value':null}] | duplicate key Key2[first=null, second=1]
          'tree':[{'key':[1],'value':null},{'key':[1],'value':null}]       | duplicate key [1]
          'tree':[{'key':null,'value':null}]                               | not the whole key
          'tree':[{'value':null}]                                          | key is missing
          'any':{'arity':2,'entries':[{'key':[1],'value':null}]}           | have 2 parts
          'any':{'arity':2000000000,'entries':[]}                          | from 2 to 65535 parts
          'any':{'entries':[]}                                             | arity is missing
          'any':{'arity':2}                                                | entries is missing
          'any':{'arity':2,'entries':null}                                 | entries
          'any':[]                                                         | any
          'two':[null]                                                     | two
          'two':{'empty':false}                                            | two
          'two':{}                                                         | two
          'two':[{'first':'MONDAY','second':'x','value':null}]             | second
          'two':[{'first':'MONDAY',                                        | two
          """)
  void badInputGetsAClearError(String member, String message) {
    for (Json json : Json.values()) {
      Exception error =
          assertThrows(
              json.error(),
              () -> json.read(("{" + member + "}").replace('\'', '"'), Bean.class),
              json.name());
      assertTrue(error.getMessage().contains(message), json + ": " + error.getMessage());
    }
  }

  @ParameterizedTest
  @EnumSource(Json.class)
  void putAllRestoresAnEquivalence(Json json) throws IOException {
    Bean bean = new Bean();
    bean.four =
        MultiKeyMap4.create(
            caseInsensitive(), Equivalence.equals(), Equivalence.equals(), Equivalence.equals());
    bean.four.put("Tea", 1L, null, null, new Price(2));

    Bean read = json.roundTrip(bean, Bean.class);
    assertNull(read.four.get("TEA", 1L, null, null));

    bean.four.clear();
    bean.four.putAll(read.four);
    assertEquals(new Price(2), bean.four.get("TEA", 1L, null, null));
  }

  @ParameterizedTest
  @EnumSource(Json.class)
  void aKeyedCollectionIsWrittenAsAList(Json json) throws IOException {
    KeyedCollection<Long, Price> prices = KeyedCollection.create(Price::cents);
    prices.add(new Price(3));

    assertEquals(prices, List.of(json.read(json.write(prices), Price[].class)));
    assertThrows(Exception.class, () -> json.read(json.write(prices), KeyedCollection.class));
  }
}

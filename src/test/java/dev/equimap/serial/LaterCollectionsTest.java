package dev.equimap.serial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Equivalence;
import com.google.common.collect.Maps;
import com.google.common.collect.Multimap;
import dev.equimap.collect.ConcurrentEquivalenceHashMap;
import dev.equimap.collect.EquivalenceMultimaps;
import dev.equimap.collect.ImmutableEquivalenceMap;
import dev.equimap.collect.ImmutableEquivalenceSet;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Cycles and damaged streams, for the concurrent and immutable collections and the multimaps. */
class LaterCollectionsTest {
  /** Fields are read by name, so the id is set after the collection that holds this object. */
  @SuppressWarnings("serial")
  static final class Member implements Serializable {
    Object club;
    String id;

    @Override
    public boolean equals(Object object) {
      return object instanceof Member other && Objects.equals(id, other.id);
    }

    @Override
    public int hashCode() {
      return Objects.hashCode(id);
    }
  }

  private static final Equivalence<Object> PLAIN = Equivalence.equals();

  private static List<Function<List<Member>, Object>> factories() {
    return List.of(
        members -> new ConcurrentEquivalenceHashMap<>(Maps.toMap(members, member -> 1)),
        members ->
            members.stream()
                .collect(
                    Collectors.toCollection(() -> ConcurrentEquivalenceHashMap.newKeySet(PLAIN))),
        members -> ImmutableEquivalenceMap.copyOf(PLAIN, Maps.toMap(members, member -> 1)),
        members -> ImmutableEquivalenceSet.copyOf(PLAIN, members),
        members -> {
          Multimap<Member, Integer> lists = EquivalenceMultimaps.listMultimap(PLAIN);
          members.forEach(member -> lists.put(member, 1));
          return lists;
        },
        members -> {
          Multimap<Integer, Member> sets = EquivalenceMultimaps.setMultimap(PLAIN, PLAIN);
          sets.putAll(1, members);
          return sets;
        });
  }

  private static List<Member> members() {
    return Stream.of("a", "b", "c")
        .map(
            id -> {
              Member member = new Member();
              member.id = id;
              return member;
            })
        .toList();
  }

  @Test
  void aCycleOpensWholeWhereverItStarts() throws Exception {
    for (Function<List<Member>, Object> factory : factories()) {
      for (boolean twoIncomplete : new boolean[] {false, true}) {
        List<Member> members = members();
        Object club = factory.apply(members);
        members.get(0).club = twoIncomplete ? members.get(1) : club;
        members.get(1).club = club;

        Member first = (Member) Streams.read(Streams.write(members.get(0)));
        Object read = first.club instanceof Member second ? second.club : first.club;

        assertTrue(club.equals(read) && read.equals(club), club.getClass().getName());
        assertEquals(club, Streams.read(Streams.write(club)));
      }
    }
  }

  @Test
  void keysThatTurnOutEquivalentAreRefused() throws IOException {
    for (Function<List<Member>, Object> factory : factories()) {
      List<Member> members = members();
      Object club = factory.apply(members);
      byte[] bytes = Streams.write(club);
      String text = new String(bytes, StandardCharsets.ISO_8859_1).replace("t\0\1b", "t\0\1a");

      assertThrows(
          InvalidObjectException.class,
          () -> Streams.read(text.getBytes(StandardCharsets.ISO_8859_1)),
          club.getClass().getName());
    }
  }

  @Test
  void aStreamThatIsCutShortIsAnIoException() throws IOException {
    for (Object each : Version1.laterObjects().values()) {
      byte[] bytes = Streams.write(each);
      for (int length = 0; length < bytes.length; length++) {
        byte[] cut = Arrays.copyOf(bytes, length);
        assertThrows(IOException.class, () -> Streams.read(cut));
      }
    }
  }
}

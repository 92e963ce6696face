package dev.equimap.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.testing.SerializableTester;
import dev.equimap.support.Key;
import dev.equimap.support.Keying;
import dev.equimap.support.Kind;
import dev.equimap.support.Subject;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The {@code readObject} of an object that holds a collection may read and change it. */
class OwnersReadObjectTest {
  private static final int NEW = Subject.SIZE + 1;
  private static final int IN_CYCLE = Subject.SIZE + 2;

  @SuppressWarnings("serial")
  private static final class Owner implements Serializable {
    private final Kind kind;
    private final Keying keying;
    private final Object collection;
    private transient boolean found;

    Owner(Subject subject) {
      kind = subject.kind();
      keying = subject.keying();
      collection = subject.owner();
    }

    Subject subject() {
      return new Subject(kind, keying, collection, false);
    }

    void readAndChange() {
      Subject subject = subject();
      found = subject.keys().contains(subject.wholeKey(1));
      if (!kind.isImmutable()) {
        subject.keys().remove(subject.wholeKey(0));
        subject.add(keying.key(NEW), keying.key(NEW));
      }
    }

    @Serial
    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
      in.defaultReadObject();
      readAndChange();
    }
  }

  @ParameterizedTest
  @MethodSource(Kind.WITH_EVERY_KEYING)
  void itsChangesStay(Kind kind, Keying keying) {
    Owner owner = new Owner(Subject.filled(kind, keying, Subject.SIZE));
    if (kind == Kind.KEYED) {
      assertFalse(Serializable.class.isAssignableFrom(kind.type));
      return;
    }
    Owner read = SerializableTester.reserialize(owner);
    assertTrue(read.found);
    assertChangedAlike(owner, read);
  }

  /**
   * The stream starts at a key, which is still incomplete when the owner changes the collection.
   */
  @ParameterizedTest
  @MethodSource("writableAndSerializable")
  void itsChangesStayInACycle(Kind kind, Keying keying) {
    for (int size : new int[] {0, Subject.SIZE}) {
      Subject subject = Subject.filled(kind, keying, size);
      Key key = keying.key(IN_CYCLE);
      subject.add(key, key);
      Owner owner = new Owner(subject);
      key.holder = owner;
      assertChangedAlike(owner, (Owner) SerializableTester.reserialize(key).holder);
    }
  }

  static Stream<Arguments> writableAndSerializable() {
    return Kind.withEveryKeying()
        .filter(
            each ->
                each.get()[0] instanceof Kind kind && kind != Kind.KEYED && !kind.isImmutable());
  }

  private static void assertChangedAlike(Owner original, Owner read) {
    original.readAndChange();
    assertEquals(original.subject().describe(), read.subject().describe());
    read.subject().assertViewsAgree();
  }
}

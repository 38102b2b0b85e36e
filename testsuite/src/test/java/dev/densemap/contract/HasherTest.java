package dev.densemap.contract;

import static dev.densemap.suite.Support.fails;
import static dev.densemap.suite.Support.reserialize;
import static dev.densemap.suite.Support.under;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.Hasher;
import dev.densemap.Lookup;
import dev.densemap.Options;
import dev.densemap.suite.Subject;
import dev.densemap.suite.Subject.Handle;
import dev.densemap.suite.Support;
import dev.densemap.util.DenseHashMap;
import dev.densemap.util.DenseHashSet;
import java.io.NotSerializableException;
import java.io.Serializable;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.ConcurrentModificationException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The built-in hashers and lookups. */
class HasherTest {
  record User(long id, String name) implements Serializable {}

  @Test
  @Tag("slow")
  void ignoreCaseAgreesWithStringOnAllOfUnicode() {
    Hasher<String> hasher = Hasher.ignoreCase();
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr"));
    try {
      for (int c = 0; c <= Character.MAX_CODE_POINT; c++) {
        String text = "x" + Character.toString(c);
        for (int other :
            new int[] {
              Character.toUpperCase(c), Character.toLowerCase(c), Character.toTitleCase(c), c ^ 1
            }) {
          String variant = "X" + Character.toString(other);
          boolean same = text.equalsIgnoreCase(variant);
          assertEquals(same, hasher.equal(text, variant));
          assertEquals(same, hasher.hash(text) == hasher.hash(variant));
          assertTrue(!same || c == other || hasher.orderKey(text).equals(hasher.orderKey(variant)));
        }
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  @ParameterizedTest
  @MethodSource(Subject.ORDERED)
  void viewsCopiesAndStreamsHonourTheHasher(Subject subject) throws Exception {
    Handle original = under(Hasher.ignoreCase(), subject, "a", "b", "A", "c", null, "d", "e");
    for (Handle handle : List.of(original.copy(), subject.wrap(reserialize(original.storage())))) {
      assertSame(Hasher.ignoreCase(), handle.keyed().keys().hasher());
      assertTrue(handle.set().containsAll(List.of("A", "B")));
      assertFalse(handle.keyed().has(1) || handle.keyed().discard(1));
      assertTrue(handle.set().remove("E"));
      assertTrue(handle.set().removeAll(List.of("D")));
      assertTrue(handle.set().removeAll(Set.of("C", 1, 2, 3, 4, 5)));
      assertFalse(handle.set().retainAll(Arrays.asList("A", "B", null, 7)));
      assertTrue(handle.set().retainAll(new HashSet<>(Arrays.asList("A", null))));
      assertEquals(Arrays.asList("a", null), handle.check().keyed().toList());
      if (subject.isMap()) {
        assertTrue(
            handle
                .map()
                .entrySet()
                .retainAll(Set.of(Map.entry("A", subject.value(1)), "junk", Map.entry("z", 0))));
        assertTrue(
            handle.map().entrySet().removeAll(Set.of(Map.entry("A", subject.value(1)), "junk")));
        assertEquals(0, handle.size());
      }
    }
  }

  @Test
  void bulkRemovalGoesByTheReceiversHasher() {
    DenseHashMap<String, Integer> loose =
        new DenseHashMap<>(Options.defaults().hasher(Hasher.ignoreCase()));
    loose.putAll(Map.of("A", 1, "B", 2));
    DenseHashSet<String> strict = new DenseHashSet<>(List.of("a"));
    assertFalse(strict.removeAll(loose.keySet()));
    assertEquals(
        Map.of("a", 2),
        new DenseHashMap<>(Map.of("a", 2)).copy(Options.defaults().hasher(Hasher.ignoreCase())));
    assertTrue(loose.keyEq().test("a", "A") && loose.keyEq().test(null, null));
    assertFalse(loose.keyEq().test("a", null) || loose.keyEq().test(null, "a"));
    strict.add("A");
    assertEquals(
        List.of("a"), strict.copy(Options.defaults().hasher(Hasher.ignoreCase())).toList());
  }

  @Test
  void eachBuiltInHasherHasItsOwnSameness() throws Exception {
    String text = "text";
    Handle identity =
        under(
            Hasher.identity(),
            Subject.DENSE_HASH_SET,
            text,
            String.valueOf(text.toCharArray()),
            text);
    assertEquals(2, identity.size());
    assertEquals(1, identity.set().stream().distinct().count());
    assertNull(Hasher.identity().orderKey(text));

    Handle bytes =
        under(
            Hasher.bytes(), Subject.DENSE_HASH_MAP, new byte[] {1}, new byte[] {1}, new byte[] {2});
    assertEquals(2, bytes.size());
    assertEquals(bytes.map(), reserialize(bytes.map()));

    Handle users =
        under(Hasher.by(User::id), Subject.DENSE_HASH_SET, new User(1, "a"), new User(1, "b"));
    assertTrue(users.size() == 1 && reserialize(users.set()).contains(new User(1, "c")));
    assertTrue(Hasher.natural().equal(null, null) && Hasher.natural().hash(null) == 0);
    assertEquals(
        "[Hasher.natural(), Hasher.ignoreCase(), Hasher.bytes()]",
        List.of(Hasher.natural(), Hasher.ignoreCase(), Hasher.bytes()).toString());
  }

  @ParameterizedTest
  @MethodSource(Subject.ORDERED)
  void aHasherThatCannotBeSerializedIsNamed(Subject subject) {
    Function<User, Long> plain = User::id;
    for (Hasher<?> hasher :
        List.of(Hasher.of(Object::hashCode, Object::equals), Hasher.by(plain))) {
      fails(
          NotSerializableException.class,
          () -> Support.serialize(under(hasher, subject).storage()),
          "hasher cannot be serialized");
    }
  }

  @ParameterizedTest
  @MethodSource(Subject.FLAT)
  void primitiveKeysRefuseAHasher(Subject subject) {
    fails(
        IllegalArgumentException.class,
        () -> under(Hasher.identity(), subject),
        "Hasher.identity()",
        "seed");
  }

  @Test
  void aLookupBuildsNoKeyForAHit() {
    DenseHashMap<String, Integer> map = new DenseHashMap<>();
    map.put(null, 0);
    assertFalse(map.contains("", Lookup.chars()));
    CharBuffer slice = CharBuffer.wrap("one two", 4, 7);
    assertTrue(map.emplace(slice, Lookup.chars(), CharSequence::toString, () -> 2).inserted());
    StringBuilder probe = new StringBuilder("two");
    assertFalse(map.emplace(probe, Lookup.chars(), p -> null, () -> null).inserted());
    assertEquals(2, map.find(probe, Lookup.chars()).value());
    assertEquals(1, map.erase(slice, Lookup.chars()));

    DenseHashSet<User> users = new DenseHashSet<>(Options.defaults().hasher(Hasher.by(User::id)));
    Lookup<Long, User> byId = Lookup.by(User::id);
    assertTrue(users.emplace(7L, byId, id -> new User(id, "first")).inserted());
    assertEquals("first", users.find(7L, byId).key().name());
    assertSame(users.getFirst(), users.intern(new User(7, "second")));
    assertFalse(users.contains(8L, byId));
  }

  /** The words share one hash, so the comparison decides: inline, in the index and in a tree. */
  @ParameterizedTest
  @ValueSource(ints = {3, 8, 15})
  void everyKindOfSliceFindsItsOwnWord(int present) {
    List<String> words = new ArrayList<>();
    for (int bits = 16; bits < 32; bits++) {
      words.add(Integer.toBinaryString(bits).substring(1).replace("0", "Aa").replace("1", "BB"));
    }
    // A leading zero char changes no hash.
    words.addAll(List.of("\0" + words.get(0), ""));
    DenseHashMap<String, Integer> map = new DenseHashMap<>();
    words.subList(0, present).forEach(word -> map.put(word, map.size()));
    for (String word : words) {
      char[] chars = ("<<<" + word + ">").toCharArray();
      CharBuffer slice = CharBuffer.wrap(chars).position(1).slice();
      slice.position(2).limit(2 + word.length());
      for (CharSequence probe : List.of(slice, slice.asReadOnlyBuffer(), word)) {
        assertEquals(word.hashCode(), Lookup.chars().hash(probe));
        assertEquals(map.get(word), map.get(probe, Lookup.chars()), word);
      }
      assertEquals(word, slice.toString());
    }
  }

  @Test
  void aLookupThatDisagreesIsRefused() {
    DenseHashSet<String> set = new DenseHashSet<>();
    fails(
        IllegalArgumentException.class, () -> set.emplace("a", Lookup.chars(), p -> "b"), "b", "a");
    fails(IllegalArgumentException.class, () -> set.emplace("Aa", Lookup.chars(), p -> "BB"), "BB");
    fails(
        IllegalArgumentException.class, () -> set.emplace("a", Lookup.chars(), p -> null), "null");
    assertTrue(set.isEmpty());
    fails(
        ConcurrentModificationException.class,
        () -> set.emplace("a", Lookup.chars(), p -> set.intern("a")));
    for (Hasher<String> hasher : List.of(Hasher.ignoreCase(), Hasher.<String>identity())) {
      DenseHashSet<String> other = set.copy(Options.defaults().hasher(hasher));
      fails(IllegalArgumentException.class, () -> other.contains("a", Lookup.chars()), "" + hasher);
    }
    assertTrue(
        set.copy(Options.defaults().hasher(Hasher.<String>of(String::hashCode, String::equals)))
            .contains("a", Lookup.chars()));
  }
}

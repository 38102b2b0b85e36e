package dev.densemap.neighbours;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import com.thoughtworks.xstream.XStream;
import dev.densemap.Hasher;
import dev.densemap.Storage;
import dev.densemap.dict.Dict;
import dev.densemap.neighbours.Everything.Sample;
import dev.densemap.util.DenseHashMap;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.fory.Fory;
import org.apache.fory.logging.LoggerFactory;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Fory and XStream, which call writeObject and readObject with streams of their own. The build runs
 * this a second time with the packages opened that XStream needs for a DenseHashMap and a lambda.
 */
class SerialFormReadersTest {
  static {
    LoggerFactory.disableLogging();
  }

  static XStream xstream() {
    XStream xstream = new XStream();
    xstream.allowTypesByWildcard(
        new String[] {"dev.densemap.**", "java.lang.invoke.SerializedLambda"});
    return xstream;
  }

  private static Fory fory(boolean compatible) {
    return Fory.builder()
        .withXlang(false)
        .withCompatible(compatible)
        .withRefTracking(true)
        .withRefCopy(true)
        .requireClassRegistration(false)
        .build();
  }

  static Stream<Named<UnaryOperator<Object>>> trips() {
    XStream xstream = xstream();
    Fory strict = fory(false);
    Fory compatible = fory(true);
    Stream<Named<UnaryOperator<Object>>> trips =
        Stream.of(
            Named.of("XStream", sent -> xstream.fromXML(xstream.toXML(sent))),
            Named.of("Fory", sent -> strict.deserialize(strict.serialize(sent))),
            Named.of(
                "Fory, compatible", sent -> compatible.deserialize(compatible.serialize(sent))));
    return trips.skip(
        Object.class.getModule().isOpen("java.util", XStream.class.getModule()) ? 0 : 1);
  }

  @ParameterizedTest
  @MethodSource("trips")
  void everyContainerComesBackWithItsOptions(UnaryOperator<Object> trip) {
    for (Everything sent :
        List.of(new Everything(), new Everything().fill(), Everything.tuned().fill())) {
      for (Sample sample : sent.samples()) {
        assertEquals(
            Contents.describe(sample.container()),
            Contents.describe(trip.apply(sample.container())));
      }
      Everything back = (Everything) trip.apply(sent);
      assertEquals(sent.describe(), back.describe());
      assertEquals(42L, back.defaultDict.at("absent"));
      assertEquals(sent.fill(15, 40).dict, back.fill(15, 40).dict.without("absent"));
    }
  }

  @ParameterizedTest
  @MethodSource("trips")
  void frozenContainersStillShareTheirKeys(UnaryOperator<Object> trip) {
    Frozen sent = Frozen.of(Hasher.ignoreCase());
    assertEquals(sent.describe(), ((Frozen) trip.apply(sent)).describe());
  }

  @ParameterizedTest
  @MethodSource("trips")
  void accessOrderAndCyclesSurvive(UnaryOperator<Object> trip) {
    DenseHashMap<String, Object> sent = new DenseHashMap<>(4, 0.5f, true);
    sent.put("a", Dict.of("up", sent));
    sent.put("b", 2);
    DenseHashMap<?, ?> back = (DenseHashMap<?, ?>) trip.apply(sent);
    assertSame(back, ((Dict<?, ?>) back.get("a")).get("up"));
    assertEquals("[b, a]", back.keySet().toString());
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void foryCopiesAFlatTableAndRefusesAnOrderedOne(boolean codegen) {
    Fory fory =
        Fory.builder()
            .withXlang(false)
            .withCodegen(codegen)
            .requireClassRegistration(false)
            .build();
    for (Sample sample : Everything.tuned().fill().samples()) {
      Storage sent = sample.container();
      if (sample.name().matches("(int|long).*")) {
        Storage copy = fory.copy(sent);
        assertEquals(sent, copy);
        copy.clear();
        assertNotEquals(sent, copy);
      } else {
        // Its cached hashes would be wrong for the copy of a key that hashes by identity.
        assertThatThrownBy(() -> fory.copy(sent), "%s", sample)
            .hasMessageContaining("fory.deserialize(fory.serialize(");
      }
    }
  }

  @Test
  void aStrictForyNeedsTheContainerAndItsHasherRegistered() {
    Dict<String, Long> sent = Everything.tuned().fill().dict;
    Fory lacking = Fory.builder().withXlang(false).build();
    lacking.register(Dict.class);
    assertThatThrownBy(() -> lacking.serialize(sent))
        .hasStackTraceContaining("IgnoreCase is not registered");
    Fory fory = Fory.builder().withXlang(false).build();
    fory.register(Dict.class);
    fory.register(sent.hasher().getClass());
    assertEquals(
        Contents.describe(sent), Contents.describe(fory.deserialize(fory.serialize(sent))));
  }
}

package dev.densemap.neighbours;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.thoughtworks.xstream.XStream;
import com.thoughtworks.xstream.converters.collections.MapConverter;
import dev.densemap.dict.DefaultDict;
import dev.densemap.neighbours.Everything.Sample;
import dev.densemap.util.DenseHashMap;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** XStream in a JVM that opens nothing to it. */
class XStreamTest {
  private final XStream xstream = SerialFormReadersTest.xstream();

  enum Zero implements Supplier<Long> {
    INSTANCE;

    @Override
    public Long get() {
      return 0L;
    }
  }

  private static Everything withoutLambdas(Everything empty) {
    empty.defaultDict = new DefaultDict<>(Zero.INSTANCE, empty.defaultDict.options());
    return empty.fill();
  }

  @Test
  void allButTheDropInMapComeBackAndNothingOfTheEngineIsWritten() {
    for (Sample sample : withoutLambdas(Everything.tuned()).samples()) {
      if (!(sample.container() instanceof DenseHashMap)) {
        String xml = xstream.toXML(sample.container());
        assertThat(xml).doesNotContain("densemap.core", "<table", "<guard");
        assertEquals(
            Contents.describe(sample.container()), Contents.describe(xstream.fromXML(xml)));
      }
    }
  }

  @Test
  void theDropInMapNamesThePackageToOpen() {
    assertThatThrownBy(() -> xstream.toXML(new DenseHashMap<>()))
        .hasMessageContaining("opens java.util");
  }

  @Test
  void theDropInMapComesBackThroughAMapConverter() {
    xstream.registerConverter(new MapConverter(xstream.getMapper(), DenseHashMap.class));
    Everything sent = withoutLambdas(new Everything());
    assertEquals(sent.describe(), ((Everything) xstream.fromXML(xstream.toXML(sent))).describe());
  }

  @Test
  void aLambdaNamesThePackageToOpen() {
    assertThatThrownBy(() -> xstream.toXML(new DefaultDict<>(() -> 1)))
        .hasStackTraceContaining("opens java.lang.invoke");
  }
}

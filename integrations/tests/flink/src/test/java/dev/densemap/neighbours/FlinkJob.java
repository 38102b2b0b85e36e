package dev.densemap.neighbours;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.densemap.Hasher;
import dev.densemap.neighbours.Everything.Sample;
import java.util.ArrayList;
import java.util.List;
import org.apache.flink.api.common.serialization.SerializerConfigImpl;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.apache.flink.api.common.typeutils.TypeSerializerSnapshot;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.PipelineOptions;
import org.apache.flink.core.memory.DataInputDeserializer;
import org.apache.flink.core.memory.DataOutputSerializer;
import org.apache.flink.util.InstantiationUtil;

/** What Flink does with a job's records: it ships, copies and checkpoints them. */
public final class FlinkJob {
  private static final ClassLoader LOADER = FlinkJob.class.getClassLoader();

  private FlinkJob() {}

  /** Sends each container alone, and all as the fields of one record. */
  public static void run(String serializer) throws Exception {
    Configuration settings = new Configuration();
    if (!serializer.isEmpty()) {
      String ofFrozen = serializer.replace("DensemapSerializer", "FrozenSerializer");
      settings.set(
          PipelineOptions.SERIALIZATION_CONFIG,
          List.of(
              rule("Storage", serializer),
              rule("FrozenKeyed", ofFrozen),
              rule("dict.FrozenMap", ofFrozen),
              rule("dict.FrozenList", ofFrozen)));
    }
    SerializerConfigImpl config = new SerializerConfigImpl();
    config.configure(settings, LOADER);

    Everything sent = Everything.tuned().fill();
    for (Everything back : deferred(sent, config)) {
      assertEquals(sent.describe(), back.describe());
    }
    for (Sample sample : sent.samples()) {
      for (Object back : deferred(sample.container(), config)) {
        assertEquals(Contents.describe(sample.container()), Contents.describe(back));
      }
    }
    if (serializer.startsWith("dev.densemap.")) {
      // In a list, since Flink would take the class apart and give Kryo one field at a time.
      List<Frozen> frozen = new ArrayList<>(List.of(Frozen.of(Hasher.ignoreCase())));
      for (List<Frozen> back : deferred(frozen, config)) {
        assertEquals(frozen.get(0).describe(), back.get(0).describe());
      }
    }
  }

  private static String rule(String type, String serializer) {
    return "dev.densemap.%s: {type: kryo, kryo-type: default, class: %s}"
        .formatted(type, serializer);
  }

  /** Returns the record as a chained operator, another machine and a restored job get it. */
  @SuppressWarnings("unchecked")
  private static <T> List<T> deferred(T sent, SerializerConfigImpl config) throws Exception {
    TypeSerializer<T> here =
        TypeInformation.of((Class<T>) sent.getClass()).createSerializer(config);
    TypeSerializer<T> there = InstantiationUtil.clone(here, LOADER).duplicate();
    DataOutputSerializer data = new DataOutputSerializer(64);
    here.serialize(sent, data);

    DataOutputSerializer savepoint = new DataOutputSerializer(64);
    TypeSerializerSnapshot.writeVersionedSnapshot(savepoint, here.snapshotConfiguration());
    TypeSerializer<T> restored =
        TypeSerializerSnapshot.<T>readVersionedSnapshot(reading(savepoint), LOADER)
            .restoreSerializer();
    return List.of(
        here.copy(sent), there.deserialize(reading(data)), restored.deserialize(reading(data)));
  }

  private static DataInputDeserializer reading(DataOutputSerializer written) {
    return new DataInputDeserializer(written.getCopyOfBuffer());
  }
}

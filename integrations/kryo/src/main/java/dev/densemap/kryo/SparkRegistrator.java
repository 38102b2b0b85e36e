package dev.densemap.kryo;

import com.esotericsoftware.kryo.Kryo;
import org.apache.spark.serializer.KryoRegistrator;

/** The class to name in Spark's setting {@code spark.kryo.registrator}. */
public final class SparkRegistrator implements KryoRegistrator {
  /** Makes a registrator, as Spark does. */
  public SparkRegistrator() {}

  /** Calls {@link DensemapSerializer#register}. */
  @Override
  public void registerClasses(Kryo kryo) {
    DensemapSerializer.register(kryo);
  }
}

package dev.densemap.neighbours;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoSerializable;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import dev.densemap.Hasher;
import dev.densemap.Options;
import dev.densemap.dict.DefaultDict;
import dev.densemap.util.DenseHashMap;
import dev.densemap.util.DenseHashSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A user's classes. Golden streams name them, their fields and their lambdas: change none. */
public final class Stored {
  private Stored() {}

  static DefaultDict<String, Long> withLambda() {
    return new DefaultDict<>(() -> 42L);
  }

  static Hasher<String> byLength() {
    return Hasher.<String>by(text -> text.length());
  }

  /** Not Serializable. */
  public static final class ByInitial implements Hasher<String> {
    @Override
    public int hash(String key) {
      return key.charAt(0);
    }

    @Override
    public boolean equal(String a, String b) {
      return a.charAt(0) == b.charAt(0);
    }
  }

  /** Registered after the containers. */
  public static final class Later {
    int number;

    @Override
    public String toString() {
      return "later " + number;
    }
  }

  public static final class Cache extends DenseHashMap<String, Long> {
    private static final long serialVersionUID = 1;
    private final int limit;
    private final ArrayList<String> evicted = new ArrayList<>();

    Cache(int limit) {
      super(16, 0.75f, true);
      this.limit = limit;
    }

    @Override
    protected boolean removeEldestEntry(Map.Entry<String, Long> eldest) {
      return size() > limit && evicted.add(eldest.getKey());
    }

    @Override
    public String toString() {
      return "limit " + limit + ", evicted " + evicted;
    }
  }

  public static class Tags extends DenseHashSet<String> {
    private static final long serialVersionUID = 1;
    String owner = "nobody";

    public Tags() {
      super(Options.defaults().hasher(Hasher.ignoreCase()));
    }

    @Override
    public String toString() {
      return "owner " + owner;
    }
  }

  public static final class Indexed extends Tags {
    private static final long serialVersionUID = 1;
    private final transient List<String> index = new ArrayList<>();

    @Override
    public boolean add(String tag) {
      return index.add(tag) && super.add(tag);
    }

    @Override
    public String toString() {
      return super.toString() + ", index " + index;
    }
  }

  /** Registered before the containers, at an id beyond theirs. */
  public static final class FarTags extends Tags {
    private static final long serialVersionUID = 1;
  }

  /** Registered like {@link FarTags}. */
  public static final class FarMap extends DenseHashMap<Integer, Integer> {
    private static final long serialVersionUID = 1;

    @Override
    public String toString() {
      return "far";
    }
  }

  public static final class SelfWriting extends Tags implements KryoSerializable {
    private static final long serialVersionUID = 1;

    @Override
    public void write(Kryo kryo, Output output) {
      output.writeString(owner + " " + String.join(" ", this));
    }

    @Override
    public void read(Kryo kryo, Input input) {
      List<String> words = List.of(input.readString().split(" "));
      owner = words.get(0);
      addAll(words.subList(1, words.size()));
    }
  }
}

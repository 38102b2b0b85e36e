package dev.densemap.neighbours;

import static com.fasterxml.jackson.annotation.JsonFormat.Feature.ACCEPT_SINGLE_VALUE_AS_ARRAY;
import static com.fasterxml.jackson.annotation.JsonFormat.Feature.WRITE_SINGLE_ELEM_ARRAYS_UNWRAPPED;
import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_EMPTY;
import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_NULL;
import static java.lang.annotation.RetentionPolicy.RUNTIME;

import com.fasterxml.jackson.annotation.JacksonAnnotationsInside;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIdentityInfo;
import com.fasterxml.jackson.annotation.JsonIdentityReference;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonIncludeProperties;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.annotation.ObjectIdGenerators;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.util.StdConverter;
import dev.densemap.Keyed;
import dev.densemap.KeyedSet;
import dev.densemap.Mapping;
import dev.densemap.dict.Counter;
import dev.densemap.dict.DefaultDict;
import dev.densemap.dict.Dict;
import dev.densemap.dict.FrozenDict;
import dev.densemap.dict.FrozenKeySet;
import dev.densemap.dict.KeySet;
import dev.densemap.dict.ValuesView;
import dev.densemap.primitive.IntIntMap;
import dev.densemap.primitive.IntLongMap;
import dev.densemap.primitive.IntObjectMap;
import dev.densemap.primitive.IntSet;
import dev.densemap.primitive.LongObjectMap;
import dev.densemap.primitive.LongSet;
import dev.densemap.primitive.ObjectIntMap;
import dev.densemap.util.DenseHashMap;
import dev.densemap.util.DenseHashSet;
import java.io.IOException;
import java.lang.annotation.Retention;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;

/** Beans in which a field of the JDK's class and fields of ours have the same annotations. */
public final class AnnotatedBeans {
  private AnnotatedBeans() {}

  /** What each field holds once it has read the JSON, and what it then writes if that differs. */
  @Retention(RUNTIME)
  @interface Case {
    String json();

    String holds();

    String written() default "";
  }

  @JsonInclude(NON_NULL)
  public static class Bean {}

  @Case(json = "{'1':'abc'}", holds = "{1=3}", written = "{'1':'3'}")
  public static class ContentsOfMap extends Bean {
    @CustomContents public LinkedHashMap<Integer, Integer> jdk;
    @CustomContents public Dict<Integer, Integer> ours;
    @CustomContents public FrozenDict<Integer, Integer> frozen;
    @CustomContents public DenseHashMap<Integer, Integer> dense;
    @CustomContents public Mapping<Integer, Integer> mapping;
    @CustomContents public DefaultDict<Integer, Integer> defaults;
    @CustomContents public IntIntMap unboxed;
    @CustomContents public ObjectIntMap<Integer> objectKeys;
    @CustomContents public LongObjectMap<Integer> objectValues;
  }

  @Case(json = "['abc']", holds = "[3]", written = "['3']")
  public static class ContentsOfSet extends Bean {
    @CustomContents public LinkedHashSet<Integer> jdk;
    @CustomContents public KeySet<Integer> ours;
    @CustomContents public FrozenKeySet<Integer> frozen;
    @CustomContents public DenseHashSet<Integer> dense;
    @CustomContents public KeyedSet<Integer> keyed;
    @CustomContents public IntSet unboxed;
  }

  @Case(json = "{'abc':1}", holds = "{3=1}", written = "{'#3':1}")
  public static class Keys extends Bean {
    @CustomKeys public LinkedHashMap<Integer, Long> jdk;
    @CustomKeys public Dict<Integer, Long> ours;
    @CustomKeys public Counter<Integer> counter;
    @CustomKeys public IntLongMap unboxed;
  }

  @Case(json = "{'07':{'tricks':2}}", holds = "{7=dog 2}", written = "{'7':{'legs':4}}")
  public static class NarrowedMap extends Bean {
    @Narrowed public LinkedHashMap<Object, Pet> jdk;
    @Narrowed public Dict<Object, Pet> ours;
  }

  @Case(json = "[{'tricks':2}]", holds = "[dog 2]", written = "[{'legs':4}]")
  public static class NarrowedSet extends Bean {
    @NarrowedElements public LinkedHashSet<Pet> jdk;
    @NarrowedElements public KeySet<Pet> ours;
  }

  @Case(json = "{'1':1}", holds = "{1=2}", written = "{'1':4}")
  public static class ConvertedMap extends Bean {
    @Converted public LinkedHashMap<Integer, Integer> jdk;
    @Converted public Dict<Integer, Integer> ours;
    @Converted public IntIntMap unboxed;
  }

  @Case(json = "[1]", holds = "[2]", written = "[4]")
  public static class ConvertedSet extends Bean {
    @Converted public LinkedHashSet<Integer> jdk;
    @Converted public KeySet<Integer> ours;
    @Converted public IntSet unboxed;
  }

  @Case(json = "{'a':'abc'}", holds = "{a=3}", written = "{'a':3}")
  public static class NarrowedInterface extends Bean {
    @AsTreeMap public Map<String, Integer> jdk;
    @AsDict public Mapping<String, Integer> ours;
  }

  @Case(json = "{'1':{'is':'dog','legs':4,'tricks':2}}", holds = "{1=dog 2}")
  public static class PolymorphicMap extends Bean {
    @Polymorphic public LinkedHashMap<Integer, Pet> jdk;
    @Polymorphic public Dict<Integer, Pet> ours;
    @Polymorphic public FrozenDict<Integer, Pet> frozen;
    @Polymorphic public Mapping<Integer, Pet> mapping;
    @Polymorphic public IntObjectMap<Pet> unboxed;
  }

  @Case(json = "[{'is':'dog','legs':4,'tricks':2}]", holds = "[dog 2]")
  public static class PolymorphicSet extends Bean {
    @Polymorphic public LinkedHashSet<Pet> jdk;
    @Polymorphic public KeySet<Pet> ours;
    @Polymorphic public FrozenKeySet<Pet> frozen;
  }

  @Case(
      json = "{'1':5,'2':{'id':5}}",
      holds = "{1=node 5, 2=node 5}",
      written = "{'1':{'id':5},'2':5}")
  public static class ForwardInMap extends Bean {
    public LinkedHashMap<String, Node> jdk;
    public Dict<String, Node> ours;
    public DefaultDict<String, Node> defaults;
  }

  @Case(json = "[5,{'id':6},{'id':5}]", holds = "[node 5, node 6]", written = "[{'id':5},{'id':6}]")
  public static class ForwardInSet extends Bean {
    public LinkedHashSet<Node> jdk;
    public KeySet<Node> ours;
  }

  @Case(json = "{'1':{'id':5}}", holds = "{1=node 5}", written = "{'1':5}")
  public static class OnlyIds extends Bean {
    @JsonIdentityReference(alwaysAsId = true)
    public LinkedHashMap<Long, Node> jdk;

    @JsonIdentityReference(alwaysAsId = true)
    public Dict<Long, Node> ours;

    @JsonIdentityReference(alwaysAsId = true)
    public LongObjectMap<Node> unboxed;
  }

  @Case(json = "{'pw':1,'a':2}", holds = "{a=2}", written = "{'a':2}")
  public static class Ignored extends Bean {
    @JsonIgnoreProperties("pw")
    public LinkedHashMap<String, Long> jdk;

    @JsonIgnoreProperties("pw")
    public Dict<String, Long> ours;

    @JsonIgnoreProperties("pw")
    public Counter<String> counter;
  }

  @Case(json = "{'pw':1,'a':2}", holds = "{pw=1, a=2}", written = "{'a':2}")
  public static class NeverWritten extends Bean {
    @JsonIgnoreProperties(value = "pw", allowSetters = true)
    public LinkedHashMap<String, Integer> jdk;

    @JsonIgnoreProperties(value = "pw", allowSetters = true)
    public Dict<String, Integer> ours;

    @JsonIgnoreProperties(value = "pw", allowSetters = true)
    public ObjectIntMap<String> unboxed;
  }

  @Case(json = "[{'legs':2,'tricks':1}]", holds = "[dog 0]", written = "[{'legs':2}]")
  public static class IgnoredInElements extends Bean {
    @JsonIgnoreProperties("tricks")
    public LinkedHashSet<Dog> jdk;

    @JsonIgnoreProperties("tricks")
    public KeySet<Dog> ours;
  }

  @Case(json = "{'pw':1,'a':2}", holds = "{a=2}", written = "{'a':2}")
  public static class Included extends Bean {
    @JsonIncludeProperties("a")
    public LinkedHashMap<String, Integer> jdk;

    @JsonIncludeProperties("a")
    public Dict<String, Integer> ours;
  }

  @Case(json = "{'b':1,'a':2}", holds = "{b=1, a=2}", written = "{'a':2,'b':1}")
  public static class Sorted extends Bean {
    @JsonPropertyOrder(alphabetic = true)
    public LinkedHashMap<String, Integer> jdk;

    @JsonPropertyOrder(alphabetic = true)
    public Dict<String, Integer> ours;
  }

  @Case(json = "{'a':''}", holds = "{a=}", written = "nothing")
  public static class NoEmptyValues extends Bean {
    @JsonInclude(value = NON_EMPTY, content = NON_EMPTY)
    public LinkedHashMap<String, String> jdk;

    @JsonInclude(value = NON_EMPTY, content = NON_EMPTY)
    public Dict<String, String> ours;
  }

  @Case(json = "{'1':null,'2':3}", holds = "{2=3}", written = "{'2':3}")
  public static class NullsSkipped extends Bean {
    @JsonSetter(contentNulls = Nulls.SKIP)
    public LinkedHashMap<Integer, Integer> jdk;

    @JsonSetter(contentNulls = Nulls.SKIP)
    public Dict<Integer, Integer> ours;

    @JsonSetter(contentNulls = Nulls.SKIP)
    public IntIntMap unboxed;
  }

  @Case(json = "null", holds = "[]", written = "[]")
  public static class NullAsEmpty extends Bean {
    @JsonSetter(nulls = Nulls.AS_EMPTY)
    public LinkedHashSet<Long> jdk;

    @JsonSetter(nulls = Nulls.AS_EMPTY)
    public KeySet<Long> ours;

    @JsonSetter(nulls = Nulls.AS_EMPTY)
    public LongSet unboxed;
  }

  @Case(json = "7", holds = "[7]")
  public static class Single extends Bean {
    @JsonFormat(with = {ACCEPT_SINGLE_VALUE_AS_ARRAY, WRITE_SINGLE_ELEM_ARRAYS_UNWRAPPED})
    public LinkedHashSet<Integer> jdk;

    @JsonFormat(with = {ACCEPT_SINGLE_VALUE_AS_ARRAY, WRITE_SINGLE_ELEM_ARRAYS_UNWRAPPED})
    public KeySet<Integer> ours;

    @JsonFormat(with = {ACCEPT_SINGLE_VALUE_AS_ARRAY, WRITE_SINGLE_ELEM_ARRAYS_UNWRAPPED})
    public IntSet unboxed;
  }

  @Case(json = "[7]", holds = "[7]", written = "['7']")
  public static class FormattedElements extends Bean {
    @JsonFormat(shape = JsonFormat.Shape.STRING)
    public LinkedHashSet<Long> jdk;

    @JsonFormat(shape = JsonFormat.Shape.STRING)
    public KeySet<Long> ours;

    @JsonFormat(shape = JsonFormat.Shape.STRING)
    public LongSet unboxed;
  }

  record JdkViews(
      @CustomContents Set<String> keys,
      @Polymorphic Collection<Pet> typed,
      @NarrowedElements Collection<Pet> narrowed) {}

  record OurViews(
      @CustomContents Keyed<String> keys,
      @Polymorphic ValuesView<Pet> typed,
      @NarrowedElements ValuesView<Pet> narrowed) {}

  public static class Pet {
    public int legs = 4;
  }

  public static class Dog extends Pet {
    public int tricks;

    @Override
    public String toString() {
      return "dog " + tricks;
    }
  }

  @JsonIdentityInfo(generator = ObjectIdGenerators.PropertyGenerator.class, property = "id")
  public static class Node {
    public int id;

    @Override
    public String toString() {
      return "node " + id;
    }
  }

  // Each Jackson has its own annotations for these, and ignores the other's.

  @Retention(RUNTIME)
  @JacksonAnnotationsInside
  @com.fasterxml.jackson.databind.annotation.JsonDeserialize(contentUsing = Length2.class)
  @tools.jackson.databind.annotation.JsonDeserialize(contentUsing = Length3.class)
  @com.fasterxml.jackson.databind.annotation.JsonSerialize(
      contentUsing = com.fasterxml.jackson.databind.ser.std.ToStringSerializer.class)
  @tools.jackson.databind.annotation.JsonSerialize(
      contentUsing = tools.jackson.databind.ser.std.ToStringSerializer.class)
  @interface CustomContents {}

  @Retention(RUNTIME)
  @JacksonAnnotationsInside
  @com.fasterxml.jackson.databind.annotation.JsonDeserialize(keyUsing = KeyLength2.class)
  @tools.jackson.databind.annotation.JsonDeserialize(keyUsing = KeyLength3.class)
  @com.fasterxml.jackson.databind.annotation.JsonSerialize(keyUsing = Marked2.class)
  @tools.jackson.databind.annotation.JsonSerialize(keyUsing = Marked3.class)
  @interface CustomKeys {}

  @Retention(RUNTIME)
  @JacksonAnnotationsInside
  @com.fasterxml.jackson.databind.annotation.JsonDeserialize(
      keyAs = Integer.class,
      contentAs = Dog.class)
  @tools.jackson.databind.annotation.JsonDeserialize(keyAs = Integer.class, contentAs = Dog.class)
  @com.fasterxml.jackson.databind.annotation.JsonSerialize(contentAs = Pet.class)
  @tools.jackson.databind.annotation.JsonSerialize(contentAs = Pet.class)
  @interface Narrowed {}

  @Retention(RUNTIME)
  @JacksonAnnotationsInside
  @com.fasterxml.jackson.databind.annotation.JsonDeserialize(contentAs = Dog.class)
  @tools.jackson.databind.annotation.JsonDeserialize(contentAs = Dog.class)
  @com.fasterxml.jackson.databind.annotation.JsonSerialize(contentAs = Pet.class)
  @tools.jackson.databind.annotation.JsonSerialize(contentAs = Pet.class)
  @interface NarrowedElements {}

  @Retention(RUNTIME)
  @JacksonAnnotationsInside
  @com.fasterxml.jackson.databind.annotation.JsonDeserialize(contentConverter = Doubled2.class)
  @tools.jackson.databind.annotation.JsonDeserialize(contentConverter = Doubled3.class)
  @com.fasterxml.jackson.databind.annotation.JsonSerialize(contentConverter = Doubled2.class)
  @tools.jackson.databind.annotation.JsonSerialize(contentConverter = Doubled3.class)
  @interface Converted {}

  @Retention(RUNTIME)
  @JacksonAnnotationsInside
  @com.fasterxml.jackson.databind.annotation.JsonDeserialize(
      as = Dict.class,
      contentUsing = Length2.class)
  @tools.jackson.databind.annotation.JsonDeserialize(as = Dict.class, contentUsing = Length3.class)
  @interface AsDict {}

  @Retention(RUNTIME)
  @JacksonAnnotationsInside
  @com.fasterxml.jackson.databind.annotation.JsonDeserialize(
      as = TreeMap.class,
      contentUsing = Length2.class)
  @tools.jackson.databind.annotation.JsonDeserialize(
      as = TreeMap.class,
      contentUsing = Length3.class)
  @interface AsTreeMap {}

  @Retention(RUNTIME)
  @JacksonAnnotationsInside
  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "is")
  @JsonSubTypes(@JsonSubTypes.Type(value = Dog.class, name = "dog"))
  @interface Polymorphic {}

  public static class Length2 extends JsonDeserializer<Integer> {
    @Override
    public Integer deserialize(JsonParser in, DeserializationContext context) throws IOException {
      return in.getText().length();
    }
  }

  public static class Length3 extends ValueDeserializer<Integer> {
    @Override
    public Integer deserialize(
        tools.jackson.core.JsonParser in, tools.jackson.databind.DeserializationContext context) {
      return in.getString().length();
    }
  }

  public static class KeyLength2 extends KeyDeserializer {
    @Override
    public Object deserializeKey(String key, DeserializationContext context) {
      return key.length();
    }
  }

  public static class KeyLength3 extends tools.jackson.databind.KeyDeserializer {
    @Override
    public Object deserializeKey(
        String key, tools.jackson.databind.DeserializationContext context) {
      return key.length();
    }
  }

  public static class Marked2 extends JsonSerializer<Object> {
    @Override
    public void serialize(Object key, JsonGenerator out, SerializerProvider context)
        throws IOException {
      out.writeFieldName("#" + key);
    }
  }

  public static class Marked3 extends ValueSerializer<Object> {
    @Override
    public void serialize(
        Object key, tools.jackson.core.JsonGenerator out, SerializationContext context) {
      out.writeName("#" + key);
    }
  }

  public static class Doubled2 extends StdConverter<Integer, Integer> {
    @Override
    public Integer convert(Integer number) {
      return 2 * number;
    }
  }

  public static class Doubled3 extends tools.jackson.databind.util.StdConverter<Integer, Integer> {
    @Override
    public Integer convert(Integer number) {
      return 2 * number;
    }
  }
}

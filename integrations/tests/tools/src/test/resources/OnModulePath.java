import com.fasterxml.jackson.databind.ObjectMapper;
import dev.densemap.dict.DefaultDict;
import dev.densemap.dict.Dict;
import dev.densemap.dict.KeySet;
import dev.densemap.primitive.IntSet;
import java.util.List;

/** Reaches members that only Jackson calls, which their modules must open to it. */
public class OnModulePath {
  public static void main(String[] arguments) throws Exception {
    ObjectMapper plain = new ObjectMapper();
    Dict<String, Integer> dict = Dict.of("a", 1);
    System.out.println(plain.writeValueAsString(List.of(dict.keys(), dict.items(), IntSet.of(7))));
    DefaultDict<?, ?> read = plain.readValue("{\"a\":1}", DefaultDict.class);
    System.out.println(Dict.from(read.asMap()));
    KeySet<String> keys = KeySet.of("a");
    new ObjectMapper().findAndRegisterModules().readerForUpdating(keys).readValue("[\"b\"]");
    System.out.println(keys);
  }
}

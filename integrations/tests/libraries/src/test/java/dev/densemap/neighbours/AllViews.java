package dev.densemap.neighbours;

import dev.densemap.Hasher;
import dev.densemap.Keyed;
import dev.densemap.Mapping;
import dev.densemap.UnboxedMap;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Finds the views of every container, and the views of those views. */
final class AllViews {
  private static final Set<String> METHODS =
      Set.of("keys", "values", "items", "keySet", "reversed", "asMap", "asSet", "asMapping");

  private AllViews() {}

  /** Returns one view of each class, under the calls that led to it. */
  static Map<String, Object> of(Everything containers) {
    Map<String, Object> found = new TreeMap<>();
    containers.samples().forEach(sample -> collect(sample.name(), sample.container(), found));
    collect("Mapping.of", Mapping.of(new LinkedHashMap<>(Map.of("a", 1))), found);
    collect("Keyed.of", Keyed.of(Set.of("a")), found);
    Frozen frozen = Frozen.of(Hasher.natural());
    collect("frozen", frozen.first, found);
    collect("tree", frozen.tree, found);
    return found;
  }

  private static void collect(String name, Object view, Map<String, Object> found) {
    if (found.values().stream().anyMatch(known -> known.getClass() == view.getClass())) {
      return;
    }
    found.put(name, view);
    for (Method method : view.getClass().getMethods()) {
      if (METHODS.contains(method.getName())
          && method.getParameterCount() == 0
          && method.trySetAccessible()) {
        try {
          collect(name + "." + method.getName(), method.invoke(view), found);
        } catch (ReflectiveOperationException e) {
          throw new LinkageError(method.toString(), e);
        }
      }
    }
  }

  /** Returns a copy in one of the JDK's classes. */
  static Object plain(Object view) {
    boolean isMap = view instanceof Mapping || view instanceof UnboxedMap;
    Object known = isMap ? Contents.view(view) : view;
    if (known instanceof Map<?, ?> map) {
      return new LinkedHashMap<>(map);
    }
    List<Object> elements = new ArrayList<>();
    ((Iterable<?>) view).forEach(elements::add);
    return elements;
  }
}

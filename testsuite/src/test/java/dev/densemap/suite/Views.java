package dev.densemap.suite;

import dev.densemap.suite.Subject.Handle;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.platform.commons.support.ReflectionSupport;

/**
 * Finds the views of each container by calling the methods that give one, so that a new view is
 * tested without being listed. A view is named by its calls, such as "asMap.values".
 */
public final class Views {
  /** The source of each subject with each of its views, for a parameterized test. */
  public static final String ALL = "dev.densemap.suite.Views#all";

  private static final List<String> CALLS =
      List.of(
          "keys",
          "values",
          "items",
          "keySet",
          "entrySet",
          "asSet",
          "asMap",
          "asMapping",
          "reversed",
          "sequencedKeySet",
          "sequencedValues",
          "sequencedEntrySet");

  private Views() {}

  public static Stream<Arguments> all() {
    return Stream.of(Subject.values())
        .flatMap(subject -> namesOf(subject).stream().map(name -> Arguments.of(subject, name)));
  }

  /**
   * Returns one name for each class of view, direction and kind of element. "" is the container.
   */
  public static List<String> namesOf(Subject subject) {
    Handle sample = subject.create();
    sample.addKey(subject.key(1), 3);
    sample.addKey(subject.key(2), 4);
    List<String> paths = new ArrayList<>(List.of(""));
    List<String> names = new ArrayList<>();
    Set<List<Object>> seen = new HashSet<>();
    for (int i = 0; i < paths.size(); i++) {
      String path = paths.get(i);
      Object view = follow(sample.storage(), path);
      Object shown = view instanceof Iterable<?> elements ? toList(elements) : view;
      if (seen.add(List.of(view.getClass(), shown.toString()))) {
        if (view instanceof Iterable) {
          names.add(path);
        }
        CALLS.stream()
            .filter(call -> method(view, call).isPresent())
            .forEach(call -> paths.add(path.isEmpty() ? call : path + "." + call));
      }
    }
    return names;
  }

  /** Returns the view of this name. */
  @SuppressWarnings("unchecked")
  public static Iterable<Object> of(Handle handle, String name) {
    return (Iterable<Object>) follow(handle.storage(), name);
  }

  public static <T> List<T> toList(Iterable<T> view) {
    return StreamSupport.stream(view.spliterator(), false).toList();
  }

  /** Returns, for each of these methods that the target has, a call of it. None has a parameter. */
  public static List<Runnable> calls(Object target, String... names) {
    return Stream.of(names)
        .flatMap(name -> method(target, name).stream())
        .<Runnable>map(method -> () -> ReflectionSupport.invokeMethod(method, target))
        .toList();
  }

  private static Object follow(Object container, String path) {
    Object view = container;
    for (String call : path.isEmpty() ? new String[0] : path.split("\\.")) {
      view = ReflectionSupport.invokeMethod(method(view, call).orElseThrow(), view);
    }
    return view;
  }

  private static Optional<Method> method(Object target, String name) {
    return Stream.of(target.getClass().getMethods())
        .filter(method -> method.getName().equals(name) && method.getParameterCount() == 0)
        .findFirst();
  }
}

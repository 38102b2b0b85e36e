package dev.densemap.containers;

import dev.densemap.suite.Support;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.AbstractMap.SimpleEntry;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.Spliterator;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * One side of a comparison: a map or a set, on which a seed picks calls from all the methods of the
 * running JDK's interfaces. The views and iterators that the calls return are called in their turn.
 */
final class Side {
  private static final int MAX_TARGETS = 8;
  private static final Map<Class<?>, List<Method>> METHODS = new ConcurrentHashMap<>();

  /**
   * The calls that can empty a container, which would stay tiny if they came as often as others.
   */
  private static final Set<String> SWEEPING = Set.of("clear", "retainAll", "removeIf");

  private record Target(Object object, String path, boolean ofEntries) {}

  private final Random random;
  private final int keys;
  private final List<Target> targets = new ArrayList<>();
  private final List<String> callbacks = new ArrayList<>();
  private Object root;

  /** The overridable methods that the last step went through. */
  Set<String> overridesCalled;

  Side(Object root, long seed, int keys) {
    this.random = new Random(seed);
    this.keys = keys;
    restart(root);
  }

  Object root() {
    return root;
  }

  private void restart(Object container) {
    root = container;
    targets.clear();
    targets.add(new Target(root, "root", false));
  }

  /** Makes one call, and returns all that a program could see of it. */
  String step() throws Exception {
    callbacks.clear();
    Recorder.drain();
    String call = random.nextInt(100) == 0 ? copy() : call();
    return call + ", after callbacks " + callbacks + ", leaves " + root;
  }

  private String copy() throws Exception {
    boolean cloning = random.nextBoolean();
    restart(cloning ? root.getClass().getMethod("clone").invoke(root) : Support.reserialize(root));
    overridesCalled = Recorder.drain();
    return cloning ? "clone" : "serialize";
  }

  private String call() throws Exception {
    Target target = targets.get(random.nextBoolean() ? 0 : random.nextInt(targets.size()));
    List<Method> methods = METHODS.computeIfAbsent(interfaceOf(target.object), Side::methodsOf);
    Method method;
    do {
      method = methods.get(random.nextInt(methods.size()));
    } while (SWEEPING.contains(method.getName()) && random.nextInt(keys) > 1);
    Object[] arguments = new Object[method.getParameterCount()];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = argument(target, method, i);
    }
    String call = target.path + "." + method.getName() + Arrays.deepToString(shown(arguments));
    Object result;
    try {
      result = method.invoke(target.object, arguments);
    } catch (InvocationTargetException e) {
      result = e.getCause().getClass();
    }
    if (method.getName().equals("clear")) {
      // The JDK counts the clearing of an empty container as a change; we do not.
      targets.removeIf(open -> open.object instanceof Iterator);
    }
    result = follow(target, method.getName(), result);
    overridesCalled = Recorder.drain();
    return call + " gives " + describe(result, method);
  }

  /** Keeps a view or an iterator for later calls, and uses up a stream. */
  private Object follow(Target from, String name, Object result) {
    if (result instanceof Collection || result instanceof Map || result instanceof Iterator) {
      if (targets.size() == MAX_TARGETS) {
        targets.remove(1 + random.nextInt(MAX_TARGETS - 1));
      }
      boolean ofEntries = from.ofEntries || name.endsWith("ntrySet");
      targets.add(new Target(result, from.path + "." + name, ofEntries));
    } else if (result instanceof Stream<?> stream) {
      return stream.toList();
    } else if (result instanceof Spliterator<?> spliterator) {
      // The JDK's reversed set has an order, and forgets to say so.
      List<Object> seen =
          new ArrayList<>(List.of(spliterator.characteristics() | Spliterator.ORDERED));
      spliterator.forEachRemaining(seen::add);
      return seen;
    }
    return result;
  }

  @SuppressWarnings("unchecked")
  private String describe(Object result, Method method) {
    if (result instanceof Map.Entry<?, ?> entry && random.nextInt(3) == 0) {
      try {
        return entry + " from " + ((Map.Entry<?, Object>) entry).setValue(value());
      } catch (UnsupportedOperationException e) {
        return "a fixed " + entry;
      }
    } else if (result instanceof Iterator) {
      return "an iterator";
    } else if (method.getName().equals("hashCode")
        && method.getDeclaringClass() == Collection.class) {
      return "an identity";
    }
    return result instanceof Object[] array
        ? array.getClass().getSimpleName() + Arrays.toString(array)
        : String.valueOf(result);
  }

  private static Object[] shown(Object[] arguments) {
    return Stream.of(arguments)
        .map(a -> a instanceof IntFunction || a instanceof Proxy ? "function" : a)
        .toArray();
  }

  private static Class<?> interfaceOf(Object target) {
    if (target instanceof Iterator) {
      return Iterator.class;
    }
    String name = target instanceof Map ? "Map" : target instanceof Set ? "Set" : "Collection";
    try {
      return Class.forName(
          "java.util." + (Runtime.version().feature() < 21 ? "" : "Sequenced") + name);
    } catch (ClassNotFoundException e) {
      throw new AssertionError(e);
    }
  }

  private static List<Method> methodsOf(Class<?> type) {
    List<Method> methods = new ArrayList<>();
    for (Method method : type.getMethods()) {
      if (!Modifier.isStatic(method.getModifiers())) {
        // Inserts must outweigh the many ways to remove, and steps the ways to end an iterator.
        int weight = method.getName().matches("put|add|next") ? 6 : 1;
        methods.addAll(Collections.nCopies(weight, method));
      }
    }
    methods.sort(Comparator.comparing(Method::toString));
    return methods;
  }

  private Integer key() {
    int key = random.nextInt(keys);
    return key == 0 ? null : key;
  }

  private Integer value() {
    int value = random.nextInt(4);
    return value == 0 ? null : -value;
  }

  private Object element(Target target) {
    if (target.ofEntries) {
      return new SimpleEntry<>(key(), value());
    }
    return target.object instanceof Set || target.object instanceof Map ? key() : value();
  }

  private Object argument(Target target, Method method, int index) {
    Class<?> type = method.getParameterTypes()[index];
    if (method.getName().equals("equals")) {
      return nearCopy(target);
    } else if (type == Object.class) {
      return index > 0 || method.getName().equals("containsValue") ? value() : element(target);
    } else if (type == Map.class) {
      Map<Object, Object> map = new LinkedHashMap<>();
      random.ints(random.nextInt(5)).forEach(unused -> map.put(key(), value()));
      return map;
    } else if (type == Collection.class) {
      Collection<Object> some = random.nextBoolean() ? new ArrayList<>() : new LinkedHashSet<>();
      int most = method.getName().equals("retainAll") ? 3 * keys : 5;
      random.ints(random.nextInt(most)).forEach(unused -> some.add(element(target)));
      return some;
    } else if (type == Object[].class) {
      return Stream.generate(() -> "old").limit(random.nextInt(keys)).toArray();
    } else if (type == IntFunction.class) {
      return (IntFunction<Object[]>) Object[]::new;
    }
    return Proxy.newProxyInstance(
        Side.class.getClassLoader(),
        new Class<?>[] {type},
        (proxy, called, arguments) -> {
          callbacks.add(Arrays.toString(arguments));
          return called.getReturnType() == boolean.class
              ? random.nextInt(4) == 0
              : (Object) value();
        });
  }

  /** Returns something equal to the target, or nearly. Making it is no part of the call. */
  private Object nearCopy(Target target) {
    boolean exact = random.nextBoolean();
    Object copy = null;
    if (target.object instanceof Map<?, ?> map) {
      Map<Object, Object> entries = new LinkedHashMap<>(map);
      if (!exact) {
        entries.put(key(), value());
      }
      copy = entries;
    } else if (target.object instanceof Collection<?> elements) {
      Set<Object> set = new LinkedHashSet<>(elements);
      if (!exact) {
        set.remove(element(target));
        set.add(element(target));
      }
      copy = set;
    }
    Recorder.drain();
    return copy;
  }
}

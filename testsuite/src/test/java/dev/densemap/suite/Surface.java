package dev.densemap.suite;

import static java.lang.reflect.Modifier.isAbstract;
import static java.lang.reflect.Modifier.isFinal;
import static java.lang.reflect.Modifier.isProtected;
import static java.lang.reflect.Modifier.isPublic;
import static java.lang.reflect.Modifier.isStatic;
import static java.util.stream.Collectors.joining;

import com.google.common.reflect.TypeToken;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What a program can rely on in a type, as facts that a later version may add to but not drop. A
 * fact does not say which class declares a member, and names a type variable by its place: C0 is
 * the class's first, and M0 the method's.
 */
public final class Surface {
  private final TypeToken<?> type;
  private final Set<String> facts = new TreeSet<>();
  private final Set<String> sealedOff = new HashSet<>();

  private final boolean hasNoOverrides;

  private Surface(Class<?> type, Class<?> released) {
    hasNoOverrides = !isOpen(released) && !released.isInterface();
    this.type = TypeToken.of(type);
  }

  /** Returns whether code in another package can name a type. */
  public static boolean isVisible(Class<?> type) {
    return type == null || (isVisible(type.getModifiers()) && isVisible(type.getEnclosingClass()));
  }

  private static boolean isVisible(int modifiers) {
    return isPublic(modifiers) || isProtected(modifiers);
  }

  /** Returns the facts about a type and each public or protected member that it has or inherits. */
  public static Set<String> of(Class<?> type) {
    return of(type, type);
  }

  /** As {@link #of(Class)}, for programs that were written against an earlier form of the type. */
  public static Set<String> of(Class<?> type, Class<?> released) {
    Surface surface = new Surface(type, released);
    surface.facts.add("has variables " + surface.bounds(type.getTypeParameters()));
    for (Class<?> owner : TypeToken.of(type).getTypes().rawTypes()) {
      Stream.of(owner.getDeclaredMethods()).forEach(surface::add);
      Stream.of(owner.getDeclaredFields()).forEach(surface::add);
      if (owner != type && isVisible(owner)) {
        surface.facts.add("is " + surface.name(surface.supertype(owner)));
      }
      Stream.of(owner.getDeclaredClasses())
          .filter(nested -> isVisible(nested.getModifiers()) && owner.getClassLoader() != null)
          .filter(nested -> owner != type)
          .forEach(nested -> surface.facts.add("inherits class " + nested.getSimpleName()));
    }
    Stream.of(type.getDeclaredConstructors()).forEach(surface::add);
    surface.facts.removeAll(surface.sealedOff);
    return surface.facts;
  }

  /** Returns the public methods that a user's subtype has to write. */
  public static Set<String> duties(Class<?> type) {
    boolean implementable = type.isInterface() ? !type.isSealed() : isOpen(type);
    Set<String> duties = new TreeSet<>();
    for (Method method : type.getMethods()) {
      if (implementable && isAbstract(method.getModifiers())) {
        duties.add(method.getName() + descriptor(method.getReturnType(), method));
      }
    }
    return duties;
  }

  private Type supertype(Class<?> raw) {
    return type.getTypes().stream()
        .filter(parent -> parent.getRawType() == raw)
        .findFirst()
        .orElseThrow()
        .getType();
  }

  private void add(Field field) {
    if (isVisible(field.getModifiers())) {
      add("links", field, field.getName() + " " + field.getType().getName());
      add("compiles", field, field.getName() + " as " + resolved(field.getGenericType()));
    }
  }

  private void add(Constructor<?> constructor) {
    if (isVisible(constructor.getModifiers())) {
      add("links", constructor, "new" + descriptor(void.class, constructor));
      add("compiles", constructor, "new" + signature(constructor, this::resolved));
    }
  }

  private void add(Method method) {
    int modifiers = method.getModifiers();
    Class<?> owner = method.getDeclaringClass();
    if (!isVisible(modifiers)
        || (isStatic(modifiers) && owner.isInterface() && owner != type.getRawType())) {
      return;
    }
    String erased = method.getName() + descriptor(method.getReturnType(), method);
    add("links", method, erased);
    if (method.isSynthetic()) {
      return;
    }
    boolean inheritable = isOpen(type.getRawType()) && !isStatic(modifiers);
    List<String> calls = new ArrayList<>(List.of(signature(method, this::resolved)));
    if (hasNoOverrides || (isStatic(modifiers) && !owner.isInterface())) {
      // With no override to break, a parameter may be widened by wildcards.
      calls.add(signature(method, this::withoutWildcards));
    }
    for (TypeToken<?> result : type.resolveType(method.getGenericReturnType()).getTypes()) {
      if (isVisible(result.getRawType())) {
        String as = " as " + name(result.getType());
        calls.forEach(call -> add("compiles", method, method.getName() + call + as));
      }
    }
    if (inheritable) {
      (isFinal(modifiers) ? sealedOff : facts).add("overrides " + erased);
    }
  }

  private void add(String kind, Member member, String text) {
    String rest = (isStatic(member.getModifiers()) ? " static " : " ") + text;
    facts.add(kind + (isPublic(member.getModifiers()) ? " public" : " protected") + rest);
  }

  private static boolean isOpen(Class<?> type) {
    return !isFinal(type.getModifiers())
        && !type.isSealed()
        && Stream.of(type.getDeclaredConstructors()).anyMatch(c -> isVisible(c.getModifiers()));
  }

  private static String descriptor(Class<?> result, Executable member) {
    return MethodType.methodType(result, member.getParameterTypes()).toString();
  }

  private String signature(Executable member, Function<Type, String> parameter) {
    String exceptions = names(member.getGenericExceptionTypes());
    return bounds(member.getTypeParameters())
        + Stream.of(member.getGenericParameterTypes())
            .map(parameter)
            .collect(joining(", ", "(", member.isVarArgs() ? "...)" : ")"))
        + (exceptions.isEmpty() ? "" : " throws " + exceptions);
  }

  private String bounds(TypeVariable<?>[] variables) {
    return Stream.of(variables)
        .flatMap(variable -> Stream.of(variable.getBounds()))
        .map(bound -> "<" + resolved(bound) + ">")
        .collect(joining());
  }

  private String resolved(Type declared) {
    return name(type.resolveType(declared).getType());
  }

  /** Names a type with each of its own wildcards replaced by that wildcard's bound. */
  private String withoutWildcards(Type declared) {
    if (!(type.resolveType(declared).getType() instanceof ParameterizedType generic)) {
      return resolved(declared);
    }
    return Stream.of(generic.getActualTypeArguments())
        .map(argument -> name(argument).replaceFirst("^\\? \\w+ ", ""))
        .collect(joining(", ", name(generic.getRawType()) + "<", ">"));
  }

  private String names(Type[] types) {
    return Stream.of(types).map(this::name).collect(joining(", "));
  }

  private String name(Type named) {
    if (named instanceof TypeVariable<?> variable) {
      List<String> siblings =
          Stream.of(variable.getGenericDeclaration().getTypeParameters())
              .map(TypeVariable::getName)
              .toList();
      return (variable.getGenericDeclaration() instanceof Class ? "C" : "M")
          + siblings.indexOf(variable.getName());
    } else if (named instanceof ParameterizedType generic) {
      return name(generic.getRawType()) + "<" + names(generic.getActualTypeArguments()) + ">";
    } else if (named instanceof GenericArrayType array) {
      return name(array.getGenericComponentType()) + "[]";
    } else if (named instanceof WildcardType wildcard) {
      return wildcard.getLowerBounds().length > 0
          ? "? super " + names(wildcard.getLowerBounds())
          : "? extends " + names(wildcard.getUpperBounds());
    }
    return named.getTypeName();
  }
}

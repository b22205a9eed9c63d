package dev.skerry.check;

import dev.skerry.core.Solution;
import dev.skerry.scenario.JavaSources;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The values of a plugin's fields at one moment, as text. Transient fields do not count. */
record Fields(Map<String, String> values) {
  private static final int DEPTH = 4;

  /** Of the class, and of all that was compiled with it or is nested in it. */
  static Fields statics(Class<?> plugin) {
    List<Class<?>> classes =
        plugin.getClassLoader() instanceof JavaSources sources
            ? sources.classes()
            : List.of(plugin.getNestMembers());
    return read(classes, null, DEPTH);
  }

  static Fields of(Object object) {
    return of(object, DEPTH);
  }

  /** The names of those that have another value there. */
  List<String> unlike(Fields other) {
    return values.keySet().stream()
        .filter(name -> !String.valueOf(other.values.get(name)).equals(values.get(name)))
        .toList();
  }

  private static Fields of(Object object, int depth) {
    List<Class<?>> classes = new ArrayList<>();
    for (Class<?> type = object.getClass(); type != null; type = type.getSuperclass()) {
      classes.add(type);
    }
    return read(classes, object, depth);
  }

  private static Fields read(List<Class<?>> classes, @Nullable Object owner, int depth) {
    Map<String, String> values = new TreeMap<>();
    for (Class<?> type : classes) {
      for (Field field : type.getDeclaredFields()) {
        int modifiers = field.getModifiers();
        if (Modifier.isStatic(modifiers) == (owner == null)
            && !Modifier.isTransient(modifiers)
            && !field.isSynthetic()
            && field.trySetAccessible()) {
          String name =
              type.isHidden() ? "a captured variable" : type.getName() + "." + field.getName();
          try {
            values.merge(name, text(field.get(owner), depth), String::concat);
          } catch (IllegalAccessException e) {
            throw new IllegalStateException("the field was made accessible", e);
          }
        }
      }
    }
    return new Fields(values);
  }

  private static String text(@Nullable Object value, int depth) {
    if (value == null
        || value instanceof Number
        || value instanceof CharSequence
        || value instanceof Boolean
        || value instanceof Character
        || value instanceof Enum) {
      return String.valueOf(value);
    }
    if (value instanceof Solution solution) {
      return Arrays.toString(solution.variables());
    }
    if (depth == 0) {
      return "";
    }
    if (value instanceof Map<?, ?> map) {
      return texts(
              map.entrySet().stream().map(e -> Arrays.asList(e.getKey(), e.getValue())), depth + 1)
          .sorted()
          .toList()
          .toString();
    }
    if (value instanceof Set<?> set) {
      return texts(set.stream(), depth).sorted().toList().toString();
    }
    if (value instanceof Collection<?> items) {
      return texts(items.stream(), depth).toList().toString();
    }
    return value.getClass().isArray()
        ? IntStream.range(0, Array.getLength(value))
            .mapToObj(i -> text(Array.get(value, i), depth - 1))
            .toList()
            .toString()
        : of(value, depth - 1).values.values().toString();
  }

  private static Stream<String> texts(Stream<?> items, int depth) {
    return items.map(item -> text(item, depth - 1));
  }
}

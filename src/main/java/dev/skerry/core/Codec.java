package dev.skerry.core;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How the values of one declared type are stored. Only declared types decide what is built: no
 * class is named in the bytes but the cases of a sealed interface.
 */
final class Codec {
  private interface Writer {
    void write(StateWriter out, Object value) throws ReflectiveOperationException;
  }

  private interface Reader {
    @Nullable Object read(StateReader in, @Nullable Object present)
        throws ReflectiveOperationException;
  }

  private static final Map<Type, Codec> KNOWN = new ConcurrentHashMap<>();

  /** A solution in full. One that was written before is only given by its number. */
  static final Codec SOLUTION = fields(Solution.class);

  private final Writer writer;
  private final Reader reader;

  private Codec(Writer writer, Reader reader) {
    this.writer = writer;
    this.reader = reader;
  }

  void write(StateWriter out, Object value) {
    try {
      writer.write(out, value);
    } catch (ReflectiveOperationException e) {
      throw failure(e);
    }
  }

  /** What is restored in place is read into the present value. */
  @Nullable Object read(StateReader in, @Nullable Object present) {
    try {
      return reader.read(in, present);
    } catch (ReflectiveOperationException e) {
      throw failure(e);
    }
  }

  Object read(StateReader in) {
    return requireNonNull(read(in, null));
  }

  static Codec of(Field field) {
    Type type = field.getGenericType();
    if (field.isAnnotationPresent(Bare.class)) {
      return bare(type);
    }
    Codec codec = of(type);
    return !isWrapped(field)
        ? codec
        : new Codec(
            (out, value) ->
                out.optional(Optional.ofNullable(value), item -> codec.write(out, item)),
            (in, present) -> in.optional(() -> codec.read(in)).orElse(null));
  }

  /** Whether the field is not stored as its type alone says. */
  static boolean isWrapped(Field field) {
    return !field.getType().isPrimitive()
        && (field.isAnnotationPresent(Bare.class)
            || field.getAnnotatedType().isAnnotationPresent(Nullable.class));
  }

  static Codec of(Type type) {
    Codec codec = KNOWN.get(type);
    if (codec == null) {
      codec =
          type instanceof ParameterizedType generic ? container(generic) : plain((Class<?>) type);
      KNOWN.put(type, codec);
    }
    return codec;
  }

  private static Codec plain(Class<?> type) {
    return switch (type.getSimpleName()) {
      case "boolean", "Boolean" -> basic(StateWriter::flag, StateReader::flag);
      case "int", "Integer" -> basic(StateWriter::integer, StateReader::integer);
      case "long", "Long" -> basic(StateWriter::whole, StateReader::whole);
      case "double", "Double" -> basic(StateWriter::number, StateReader::number);
      case "byte[]" -> basic(StateWriter::bytes, StateReader::bytes);
      case "int[]" -> basic(StateWriter::integers, StateReader::integers);
      case "double[]" -> basic(StateWriter::numbers, StateReader::numbers);
      case "String" -> basic(StateWriter::text, StateReader::text);
      case "Solution" -> basic(StateWriter::solution, StateReader::solution);
      case "Pedigree" -> of(Pedigree.State.class).as(Pedigree::state, Pedigree::of);
      case "BitSet" -> of(byte[].class).<BitSet, byte[]>as(BitSet::toByteArray, BitSet::valueOf);
      default -> type.isArray() ? array(type) : type.isEnum() ? constants(type) : object(type);
    };
  }

  @SuppressWarnings("unchecked") // A codec is only given values of its type.
  private static <T> Codec basic(BiConsumer<StateWriter, T> write, Function<StateReader, T> read) {
    return new Codec((out, value) -> write.accept(out, (T) value), (in, present) -> read.apply(in));
  }

  /** For a type that is stored as this codec's. */
  @SuppressWarnings("unchecked") // The same.
  private <T, S> Codec as(Function<T, S> to, Function<S, T> from) {
    return new Codec(
        (out, value) -> write(out, to.apply((T) value)), (in, present) -> from.apply((S) read(in)));
  }

  private static Codec container(ParameterizedType type) {
    Type raw = type.getRawType();
    Codec item = of(type.getActualTypeArguments()[0]);
    if (raw == Property.class) {
      return property(item);
    }
    if (raw == Optional.class) {
      return new Codec(
          (out, value) -> out.optional((Optional<?>) value, each -> item.write(out, each)),
          (in, present) -> in.optional(() -> item.read(in)));
    }
    if (Map.class.isAssignableFrom((Class<?>) raw)) {
      Codec entry = of(type.getActualTypeArguments()[1]);
      return new Codec(
          (out, map) -> out.map((Map<?, ?>) map, k -> item.write(out, k), v -> entry.write(out, v)),
          (in, present) -> in.map(() -> item.read(in), () -> entry.read(in)));
    }
    return new Codec(
        (out, value) -> out.list((Collection<?>) value, each -> item.write(out, each)),
        (in, present) -> {
          List<Object> items = in.list(() -> item.read(in));
          return raw == Set.class
              ? new LinkedHashSet<>(items)
              : Queue.class.isAssignableFrom((Class<?>) raw) ? new ArrayDeque<>(items) : items;
        });
  }

  @SuppressWarnings("unchecked") // The codec is that of the property's type.
  private static Codec property(Codec codec) {
    return new Codec(
        (out, property) -> codec.write(out, ((Property<?>) property).getter().get()),
        (in, property) -> {
          ((Property<Object>) requireNonNull(property)).setter().accept(codec.read(in));
          return property;
        });
  }

  private static Codec array(Class<?> type) {
    Codec items = items(of(type.componentType()));
    return new Codec(
        (out, array) -> {
          out.integer(Array.getLength(array));
          items.write(out, array);
        },
        (in, present) -> items.read(in, Array.newInstance(type.componentType(), in.integer())));
  }

  private static Codec bare(Type type) {
    if (type instanceof Class<?> plain && !plain.isArray()) {
      return of(type);
    }
    return items(
        type instanceof ParameterizedType generic
            ? of(generic.getActualTypeArguments()[0])
            : bare(((Class<?>) type).componentType()));
  }

  /** Items without their number, which are read into those that are present. */
  @SuppressWarnings({"unchecked", "ReferenceEquality"}) // An item is replaced by one of its type.
  private static Codec items(Codec item) {
    return new Codec(
        (out, value) -> {
          if (value instanceof Optional<?> optional) {
            optional.ifPresent(each -> item.write(out, each));
          } else if (value instanceof List<?> list) {
            list.forEach(each -> item.write(out, each));
          } else {
            for (int i = 0; i < Array.getLength(value); i++) {
              item.write(out, Array.get(value, i));
            }
          }
        },
        (in, present) -> {
          if (present instanceof Optional<?> optional) {
            optional.ifPresent(each -> item.read(in, each));
          } else if (present instanceof List<?> list) {
            for (int i = 0; i < list.size(); i++) {
              Object held = list.get(i);
              Object read = item.read(in, held);
              // A queue may have an order of its own.
              if (read != held && !(held instanceof Queue && Layout.refill(held, read))) {
                ((List<Object>) list).set(i, read);
              }
            }
          } else {
            for (int i = 0; i < Array.getLength(present); i++) {
              Array.set(present, i, item.read(in, Array.get(present, i)));
            }
          }
          return present;
        });
  }

  private static Codec constants(Class<?> type) {
    Object[] constants = type.getEnumConstants();
    return new Codec(
        (out, value) -> out.constant((Enum<?>) value),
        (in, present) -> named(in.text(), constants, each -> ((Enum<?>) each).name()));
  }

  private static Codec object(Class<?> type) {
    Optional<Method> restore = method(type, "restore", StateReader.class);
    if (restore.isPresent()) {
      return pair(type, method(type, "save", StateWriter.class).orElseThrow(), restore.get());
    }
    if (!type.isSealed()) {
      return fields(type);
    }
    Class<?>[] cases = type.getPermittedSubclasses();
    return new Codec(
        (out, value) -> {
          out.text(value.getClass().getSimpleName());
          of(value.getClass()).write(out, value);
        },
        (in, present) -> of(named(in.text(), cases, Class::getSimpleName)).read(in));
  }

  /** By its own methods. A static {@code restore} makes a new value. */
  private static Codec pair(Class<?> type, Method save, Method restore) {
    boolean makes = Modifier.isStatic(restore.getModifiers());
    Codec content =
        new Codec(
            (out, value) -> save.invoke(value, out),
            (in, present) -> {
              Object made = restore.invoke(present, in);
              return makes ? made : present;
            });
    return type.isAnnotationPresent(Bare.class)
        ? content
        : new Codec(
            (out, value) -> out.section(inner -> content.write(inner, value)),
            (in, present) -> in.sectionOf(inner -> requireNonNull(content.read(inner, present))));
  }

  /** A new value from its fields. The layout is looked up late, since a type may hold itself. */
  private static Codec fields(Class<?> type) {
    if (type.isAnnotationPresent(Bare.class)) {
      return new Codec(
          (out, value) -> Layout.of(type).write(out, value),
          (in, present) -> Layout.of(type).read(in, null));
    }
    return new Codec(
        (out, value) -> out.fields(Layout.of(type), value),
        (in, present) -> in.fields(Layout.of(type)));
  }

  private static Optional<Method> method(Class<?> type, String name, Class<?> parameter) {
    return Stream.concat(Stream.of(type.getDeclaredMethods()), Stream.of(type.getMethods()))
        .filter(each -> each.getName().equals(name))
        .filter(each -> List.of(each.getParameterTypes()).equals(List.of(parameter)))
        .findFirst()
        .map(Layout::open);
  }

  private static <T> T named(String name, T[] options, Function<T, String> nameOf) {
    return Stream.of(options)
        .filter(option -> nameOf.apply(option).equals(name))
        .findFirst()
        .orElseThrow();
  }

  /** What a called method threw, such as a plugin's own failure, passes through as it is. */
  static RuntimeException failure(ReflectiveOperationException e) {
    if (e.getCause() instanceof Error error) {
      throw error;
    }
    return e.getCause() instanceof RuntimeException cause
        ? cause
        : new IllegalStateException("stored state does not fit its type", e);
  }
}

package dev.skerry.core;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The stored fields of a class or a record, in order, and the formats that have them. */
final class Layout {
  /** Every offspring from a worker passes here, so the commonest types skip their codec. */
  private enum Kind {
    BOOLEAN,
    INT,
    LONG,
    DOUBLE,
    DOUBLES,
    INTS,
    OTHER;

    static Kind of(Field field) {
      List<Class<?>> types =
          List.of(boolean.class, int.class, long.class, double.class, double[].class, int[].class);
      int at = types.indexOf(field.getType());
      return at < 0 || Codec.isWrapped(field) ? OTHER : values()[at];
    }
  }

  private record Slot(
      Field field, Kind kind, Codec codec, int since, String orElse, @Nullable Field when) {
    boolean isStored(Object object) throws IllegalAccessException {
      return when == null || when.getBoolean(object);
    }

    void write(StateWriter out, Object object) throws IllegalAccessException {
      switch (kind) {
        case BOOLEAN -> out.flag(field.getBoolean(object));
        case INT -> out.integer(field.getInt(object));
        case LONG -> out.whole(field.getLong(object));
        case DOUBLE -> out.number(field.getDouble(object));
        case DOUBLES -> out.numbers((double[]) field.get(object));
        case INTS -> out.integers((int[]) field.get(object));
        case OTHER -> codec.write(out, field.get(object));
      }
    }

    @Nullable Object read(StateReader in, @Nullable Object present) {
      return switch (kind) {
        case BOOLEAN -> in.flag();
        case INT -> in.integer();
        case LONG -> in.whole();
        case DOUBLE -> in.number();
        case DOUBLES -> in.numbers();
        case INTS -> in.integers();
        case OTHER -> codec.read(in, present);
      };
    }
  }

  private static final ClassValue<Layout> OF_CLASS =
      new ClassValue<>() {
        @Override
        protected Layout computeValue(Class<?> type) {
          Layout own = new Layout(type);
          return own.slots.isEmpty() && own.inherited != null ? own.inherited : own;
        }
      };

  private final Class<?> type;
  private final List<Slot> slots = new ArrayList<>();
  private final List<Method> restored = new ArrayList<>();
  private final @Nullable Layout inherited;
  private @Nullable Constructor<?> constructor;

  private Layout(Class<?> type) {
    this.type = type;
    Class<?> parent = type.getSuperclass();
    inherited = parent != null && Stateful.class.isAssignableFrom(parent) ? of(parent) : null;
    for (Field field : type.getDeclaredFields()) {
      Stored stored = field.getAnnotation(Stored.class);
      if (stored != null || (type.isRecord() && !Modifier.isStatic(field.getModifiers()))) {
        Since since = field.getAnnotation(Since.class);
        slots.add(
            new Slot(
                open(field),
                Kind.of(field),
                Codec.of(field),
                since == null ? 1 : since.value(),
                since == null ? "" : since.orElse(),
                stored == null || stored.when().isEmpty()
                    ? null
                    : slots.get(position(stored.when())).field));
      }
    }
    Object[] types = slots.stream().map(slot -> slot.field.getType()).toArray();
    for (Constructor<?> each : type.getDeclaredConstructors()) {
      if (type.isRecord()
          ? Arrays.equals(each.getParameterTypes(), types)
          : each.isAnnotationPresent(Stored.class)) {
        constructor = open(each);
      }
    }
    for (Method method : type.isRecord() ? new Method[0] : type.getDeclaredMethods()) {
      if (method.isAnnotationPresent(Restored.class)) {
        restored.add(open(method));
      }
    }
  }

  static Layout of(Class<?> type) {
    return OF_CLASS.get(type);
  }

  /** How many fields a format has. */
  long count(int format) {
    return slots.stream().filter(slot -> slot.since <= format).count();
  }

  void write(StateWriter out, Object object) {
    if (inherited != null) {
      out.section(inner -> inherited.write(inner, object));
    }
    try {
      for (int i = 0; i < slots.size(); i++) {
        Slot slot = slots.get(i);
        if (slot.isStored(object)) {
          slot.write(out, object);
        }
      }
    } catch (IllegalAccessException e) {
      throw Codec.failure(e);
    }
  }

  /** Reads into the given object, or else into a new one. */
  Object read(StateReader in, @Nullable Object given) {
    if (inherited != null) {
      in.section(inner -> inherited.read(inner, given));
    }
    try {
      Object[] values = new Object[slots.size()];
      int at = 0;
      Object object = given;
      if (object == null) {
        requireNonNull(constructor, () -> type + " has no stored constructor");
        for (int count = constructor.getParameterCount(); at < count; at++) {
          values[at] = value(in, slots.get(at), null, values);
        }
        object = constructor.newInstance(at == values.length ? values : Arrays.copyOf(values, at));
      }
      for (; at < values.length; at++) {
        Slot slot = slots.get(at);
        values[at] = slot.field.get(object);
        if (slot.isStored(object) && (slot.since <= in.format() || !slot.orElse.isEmpty())) {
          values[at] = value(in, slot, values[at], values);
          set(object, slot.field, values[at]);
        }
      }
      for (int i = 0; i < restored.size(); i++) {
        Method method = restored.get(i);
        if (in.format() < method.getAnnotation(Restored.class).before()) {
          method.invoke(object);
        }
      }
      return object;
    } catch (ReflectiveOperationException e) {
      throw Codec.failure(e);
    }
  }

  private @Nullable Object value(
      StateReader in, Slot slot, @Nullable Object present, Object[] earlier) {
    if (slot.since <= in.format()) {
      return slot.read(in, present);
    }
    if (slot.orElse.isEmpty()) {
      // Zero, false and everything empty are stored as zeros.
      return slot.codec.read(new StateReader(ByteBuffer.allocate(256), 1), null);
    }
    if (position(slot.orElse) >= 0) {
      return earlier[position(slot.orElse)];
    }
    return switch (slot.field.getType().getName()) {
      case "boolean" -> Boolean.valueOf(slot.orElse);
      case "int" -> Integer.valueOf(slot.orElse);
      case "long" -> Long.valueOf(slot.orElse);
      default -> Double.valueOf(slot.orElse);
    };
  }

  /** A final field keeps its object, which others may hold too, and takes the content. */
  @SuppressWarnings("ReferenceEquality") // Restored in place.
  private static void set(Object object, Field field, @Nullable Object value)
      throws IllegalAccessException {
    Object held = field.get(object);
    if (!Modifier.isFinal(field.getModifiers())) {
      field.set(object, value);
    } else if (held != value && !refill(held, value)) {
      throw new IllegalStateException(field + " cannot be restored, since it is final");
    }
  }

  /** Whether the held object is one that can take the other's content. */
  @SuppressWarnings("unchecked") // Both have one declared type.
  static boolean refill(Object held, @Nullable Object value) {
    if (held instanceof Collection<?> items && value instanceof Collection<?> read) {
      items.clear();
      ((Collection<Object>) items).addAll(read);
    } else if (held instanceof Map<?, ?> entries && value instanceof Map<?, ?> read) {
      entries.clear();
      ((Map<Object, Object>) entries).putAll(read);
    } else if (held instanceof BitSet bits && value instanceof BitSet read) {
      bits.clear();
      bits.or(read);
    } else {
      return false;
    }
    return true;
  }

  private int position(String name) {
    return slots.stream().map(slot -> slot.field.getName()).toList().indexOf(name);
  }

  static <T extends AccessibleObject> T open(T member) {
    member.setAccessible(true);
    return member;
  }
}

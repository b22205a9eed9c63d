package dev.skerry.core;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** Reads what a {@link StateWriter} wrote. */
public final class StateReader {
  private final ByteBuffer buffer;
  private final int format;
  private final List<Solution> solutions = new ArrayList<>();

  public StateReader(byte[] snapshot) {
    this(ByteBuffer.wrap(snapshot));
  }

  /** The buffer itself is left as it is. */
  public StateReader(ByteBuffer snapshot) {
    this(snapshot, StateWriter.FORMAT);
  }

  /** For state that was written in the given format. */
  public StateReader(ByteBuffer snapshot, int format) {
    buffer = snapshot.slice();
    this.format = format;
  }

  /** The version of the format in which this state was written, from 1. */
  public int format() {
    return format;
  }

  public boolean flag() {
    return buffer.get() != 0;
  }

  public int integer() {
    return buffer.getInt();
  }

  public long whole() {
    return buffer.getLong();
  }

  public double number() {
    return buffer.getDouble();
  }

  public byte[] bytes() {
    byte[] values = new byte[integer()];
    buffer.get(values);
    return values;
  }

  public double[] numbers() {
    int length = integer();
    int at = buffer.position();
    buffer.position(at + length * Double.BYTES);
    double[] values = length == 0 ? Solution.NO_VALUES : new double[length];
    for (int i = 0; i < length; i++) {
      values[i] = buffer.getDouble(at + i * Double.BYTES);
    }
    return values;
  }

  public Solution solution() {
    int number = integer();
    if (number != StateWriter.NEW) {
      return solutions.get(number);
    }
    Solution solution = (Solution) Codec.SOLUTION.read(this);
    solutions.add(solution);
    return solution;
  }

  public List<Solution> solutions() {
    return list(this::solution);
  }

  /** A new, modifiable list. */
  public <T> List<T> list(Supplier<T> item) {
    List<T> items = new ArrayList<>();
    for (int left = integer(); left > 0; left--) {
      items.add(item.get());
    }
    return items;
  }

  public int[] integers() {
    int[] values = new int[integer()];
    for (int i = 0; i < values.length; i++) {
      values[i] = integer();
    }
    return values;
  }

  public String text() {
    return new String(bytes(), UTF_8);
  }

  public <E extends Enum<E>> E constant(Class<E> type) {
    return Enum.valueOf(type, text());
  }

  public <T> Optional<T> optional(Supplier<T> item) {
    return list(item).stream().findFirst();
  }

  /** In the order of writing. */
  public <K, V> Map<K, V> map(Supplier<K> key, Supplier<V> value) {
    Map<K, V> entries = new LinkedHashMap<>();
    for (int left = integer(); left > 0; left--) {
      entries.put(key.get(), value.get());
    }
    return entries;
  }

  public <T> T value(Class<T> type) {
    return type.cast(Codec.of(type).read(this));
  }

  public <T> List<T> values(Class<T> type) {
    return list(() -> value(type));
  }

  /**
   * Reads one object's state, and throws unless that is all that the object wrote. Format 1 has no
   * lengths.
   */
  public void section(Consumer<StateReader> content) {
    int outer = buffer.limit();
    int end = format < 2 ? outer : integer() + buffer.position();
    buffer.limit(end);
    content.accept(this);
    if (hasMore()) {
      throw new IllegalStateException("restore reads less than save wrote");
    }
    buffer.limit(outer);
  }

  /**
   * Whether the section goes on. A field that was added at its end keeps its default when it does
   * not, as in all state of format 1.
   */
  public boolean hasMore() {
    return format >= 2 && buffer.hasRemaining();
  }

  /** A value's fields follow their length. Format 2 may have their number there, and 1 nothing. */
  Object fields(Layout layout) {
    if (format < 2) {
      return layout.read(this, null);
    }
    int head = integer();
    int start = buffer.position();
    Object value = layout.read(this, null);
    if (head != buffer.position() - start && (format > 2 || head != layout.count(format))) {
      throw new IllegalStateException("stored state does not fit " + value.getClass());
    }
    return value;
  }

  <T> T sectionOf(Function<StateReader, T> content) {
    List<T> read = new ArrayList<>(1);
    section(in -> read.add(content.apply(in)));
    return read.get(0);
  }

  public StateReader part() {
    int length = integer();
    buffer.position(buffer.position() + length);
    return new StateReader(buffer.slice(buffer.position() - length, length), format);
  }
}

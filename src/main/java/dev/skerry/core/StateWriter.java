package dev.skerry.core;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Writes a snapshot as plain big-endian data, which {@link StateReader} reads in the same order. It
 * keeps pieces, and large arrays by reference, so that a checkpoint is not copied on its way to
 * disk.
 */
public final class StateWriter {
  /** The version of everything that this release stores. */
  public static final int FORMAT = 3;

  /** Stands before a solution that has not been written yet; later it is only given by number. */
  static final int NEW = -1;

  private static final int LARGEST_PIECE = 1 << 16;

  private final List<ByteBuffer> pieces = new ArrayList<>();
  private final IdentityHashMap<Solution, Integer> numbers = new IdentityHashMap<>();
  private long inPieces;
  private ByteBuffer buffer = ByteBuffer.allocate(256);

  public static StateWriter of(Consumer<StateWriter> content) {
    StateWriter out = new StateWriter();
    content.accept(out);
    return out;
  }

  public static byte[] bytesOf(Consumer<StateWriter> content) {
    return of(content).toBytes();
  }

  public void flag(boolean value) {
    room(1).put((byte) (value ? 1 : 0));
  }

  public void integer(int value) {
    room(Integer.BYTES).putInt(value);
  }

  public void whole(long value) {
    room(Long.BYTES).putLong(value);
  }

  public void number(double value) {
    room(Double.BYTES).putDouble(value);
  }

  /** The array must not change afterwards. */
  public void bytes(byte[] values) {
    integer(values.length);
    if (values.length <= buffer.remaining()) {
      buffer.put(values);
    } else {
      append(List.of(ByteBuffer.wrap(values)));
    }
  }

  public void numbers(double[] values) {
    ByteBuffer room = room(Integer.BYTES + values.length * Double.BYTES).putInt(values.length);
    int at = room.position();
    for (int i = 0; i < values.length; i++) {
      room.putDouble(at + i * Double.BYTES, values[i]);
    }
    room.position(at + values.length * Double.BYTES);
  }

  public void integers(int[] values) {
    integer(values.length);
    for (int value : values) {
      integer(value);
    }
  }

  public void text(String value) {
    bytes(value.getBytes(UTF_8));
  }

  /** By name, so that a later version may reorder or add constants. */
  public void constant(Enum<?> value) {
    text(value.name());
  }

  public void solution(Solution solution) {
    Integer known = numbers.putIfAbsent(solution, numbers.size());
    integer(known == null ? NEW : known);
    if (known == null) {
      Codec.SOLUTION.write(this, solution);
    }
  }

  public void solutions(List<Solution> solutions) {
    list(solutions, this::solution);
  }

  public <T> void list(Collection<T> items, Consumer<T> item) {
    integer(items.size());
    items.forEach(item);
  }

  public <T> void optional(Optional<T> value, Consumer<T> item) {
    list(value.stream().toList(), item);
  }

  public <K, V> void map(Map<K, V> entries, Consumer<K> key, Consumer<V> value) {
    integer(entries.size());
    entries.forEach(
        (k, v) -> {
          key.accept(k);
          value.accept(v);
        });
  }

  /**
   * A record, a sealed interface of records, a class with a {@link Stored} constructor, or one with
   * {@code save} and a static {@code restore}.
   */
  public <T> void value(Class<T> type, T value) {
    Codec.of(type).write(this, value);
  }

  public <T> void values(Class<T> type, Collection<T> items) {
    list(items, item -> value(type, item));
  }

  /**
   * One object's state, with its length, so that the object can later {@linkplain
   * StateReader#hasMore add to its end}.
   */
  public void section(Consumer<StateWriter> content) {
    ByteBuffer head = room(Integer.BYTES);
    int at = head.position();
    head.putInt(0);
    int start = size();
    content.accept(this);
    head.putInt(at, size() - start);
  }

  void fields(Layout layout, Object value) {
    section(out -> layout.write(out, value));
  }

  /** A stretch that can be handed to a reader of its own. */
  public void part(StateWriter content) {
    integer(content.size());
    append(content.pieces());
  }

  /** All that has been written, in order. */
  public List<ByteBuffer> pieces() {
    return Stream.concat(
            pieces.stream().map(ByteBuffer::duplicate), Stream.of(buffer.duplicate().flip()))
        .toList();
  }

  public byte[] toBytes() {
    ByteBuffer all = ByteBuffer.allocate(size());
    pieces().forEach(all::put);
    return all.array();
  }

  private int size() {
    return Math.toIntExact(inPieces + buffer.position());
  }

  private void append(List<ByteBuffer> more) {
    keep(buffer.duplicate().flip());
    more.forEach(this::keep);
    buffer = buffer.slice();
  }

  private void keep(ByteBuffer piece) {
    pieces.add(piece);
    inPieces += piece.remaining();
  }

  private ByteBuffer room(int bytes) {
    if (buffer.remaining() < bytes) {
      keep(buffer.flip());
      buffer =
          ByteBuffer.allocate(
              Math.max(bytes, Math.min(LARGEST_PIECE, 2 * buffer.capacity() + 256)));
    }
    return buffer;
  }
}

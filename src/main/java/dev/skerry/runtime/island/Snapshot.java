package dev.skerry.runtime.island;

import dev.skerry.core.Since;
import dev.skerry.core.StateReader;
import dev.skerry.core.StateWriter;
import dev.skerry.core.Stored;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An island's whole state between two legs, as plain data. Empty for one that has not begun. */
public final class Snapshot {
  public static final Snapshot NONE = new Snapshot(new byte[0]);

  @Stored private final byte[] bytes;

  /** A resumed run may store an island's old snapshot again, so each knows its own format. */
  @Stored
  @Since(value = 2, orElse = "1")
  private final int format;

  Snapshot(byte[] bytes) {
    this(bytes, StateWriter.FORMAT);
  }

  @Stored
  private Snapshot(byte[] bytes, int format) {
    this.bytes = bytes;
    this.format = format;
  }

  public boolean isEmpty() {
    return bytes.length == 0;
  }

  StateReader reader() {
    return new StateReader(ByteBuffer.wrap(bytes), format);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Snapshot that && Arrays.equals(bytes, that.bytes);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(bytes);
  }
}

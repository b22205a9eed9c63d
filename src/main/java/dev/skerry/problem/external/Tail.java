package dev.skerry.problem.external;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.skerry.core.Limit;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;

/** The end of what a process prints on one stream, which is all of it that is kept. */
final class Tail {
  private final InputStream stream;
  private final long most = Limit.REPLY_LENGTH.most();
  private final Deque<byte[]> pieces = new ArrayDeque<>();
  private long kept;
  private long total;

  Tail(InputStream stream) {
    this.stream = stream;
  }

  /** Takes in what has arrived, without waiting. */
  void read() throws IOException {
    byte[] piece = stream.readNBytes(stream.available());
    if (piece.length == 0) {
      return;
    }
    pieces.add(piece);
    kept += piece.length;
    total += piece.length;
    while (kept - pieces.element().length >= most) {
      kept -= pieces.remove().length;
    }
  }

  /** The bytes so far, including those that were dropped. */
  long total() {
    return total;
  }

  byte[] bytes() {
    byte[] end = new byte[(int) Math.min(kept, most)];
    int at = (int) (end.length - kept);
    for (byte[] piece : pieces) {
      int skipped = Math.max(0, -at);
      System.arraycopy(piece, skipped, end, at + skipped, piece.length - skipped);
      at += piece.length;
    }
    return end;
  }

  /** Without a first line that has lost its beginning. */
  String text() {
    String text = new String(bytes(), UTF_8).replace("\uFEFF", "");
    return total <= most ? text : text.replaceFirst(".*", "");
  }
}

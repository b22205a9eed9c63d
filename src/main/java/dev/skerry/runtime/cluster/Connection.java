package dev.skerry.runtime.cluster;

import akka.util.ByteString;
import dev.skerry.runtime.Channel;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** All conversations with one other node. Any thread may send; one at a time receives. */
final class Connection {
  /** Akka drops a message of over 256 KiB without telling the receiver. */
  static final int LARGEST_PIECE = 200_000;

  /** A frame never came, so nothing that follows can be trusted. */
  static final class Gap extends Exception {
    private static final long serialVersionUID = 1;
  }

  private final String self;
  private final Consumer<Frame> peer;
  private final Map<Integer, Channel> listeners = new HashMap<>();
  private ByteString pieces = ByteString.emptyByteString();
  private long sent;
  private long received;
  private boolean broken;
  private int silentTicks;

  Connection(String self, Consumer<Frame> peer) {
    this.self = self;
    this.peer = peer;
  }

  synchronized void send(Frame.Kind kind, int conversation, byte[] message) {
    for (int from = 0; !broken; from += LARGEST_PIECE) {
      int length = Math.min(LARGEST_PIECE, message.length - from);
      boolean last = from + length == message.length;
      peer.accept(
          new Frame(
              self,
              ++sent,
              last ? kind : Frame.Kind.PIECE,
              conversation,
              ByteString.fromArrayUnsafe(message, from, length)));
      if (last) {
        return;
      }
    }
  }

  void beat() {
    send(Frame.Kind.BEAT, 0, new byte[0]);
  }

  /**
   * Counts a tick, and tells whether nothing has come for so long. Ticks stand still while this
   * process does, so it does not blame its own pause on the other side.
   */
  boolean silentFor(Duration limit) {
    return ++silentTicks > limit.dividedBy(ClusterNode.TICK);
  }

  /** Our side of a conversation. */
  Channel speaker(int conversation) {
    return Channel.of(
        message -> send(Frame.Kind.DATA, conversation, message),
        () -> {
          var unused = forget(conversation);
          send(Frame.Kind.CLOSE, conversation, new byte[0]);
        });
  }

  /** The listener is closed when the other side closes, or when the line breaks. */
  void listen(int conversation, Channel listener) {
    synchronized (this) {
      if (!broken) {
        listeners.put(conversation, listener);
        return;
      }
    }
    listener.close();
  }

  /** Passes data on to its listener, and gives back any other whole message. */
  Optional<Frame> receive(Frame frame) throws Gap {
    silentTicks = 0;
    if (frame.sequence() != ++received) {
      throw new Gap();
    }
    pieces = pieces.concat(frame.payload());
    if (frame.kind() == Frame.Kind.PIECE) {
      return Optional.empty();
    }
    Frame whole =
        new Frame(frame.from(), frame.sequence(), frame.kind(), frame.conversation(), pieces);
    pieces = ByteString.emptyByteString();
    switch (frame.kind()) {
      case DATA ->
          listener(frame.conversation())
              .ifPresent(listener -> listener.send(whole.payload().toArrayUnsafe()));
      case CLOSE -> forget(frame.conversation()).ifPresent(Channel::close);
      default -> {
        return Optional.of(whole);
      }
    }
    return Optional.empty();
  }

  void breakOff() {
    List<Channel> open;
    synchronized (this) {
      broken = true;
      open = List.copyOf(listeners.values());
      listeners.clear();
    }
    open.forEach(Channel::close);
  }

  private synchronized Optional<Channel> listener(int conversation) {
    return Optional.ofNullable(listeners.get(conversation));
  }

  private synchronized Optional<Channel> forget(int conversation) {
    return Optional.ofNullable(listeners.remove(conversation));
  }
}

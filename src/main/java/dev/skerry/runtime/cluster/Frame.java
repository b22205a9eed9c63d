package dev.skerry.runtime.cluster;

import akka.util.ByteString;
import dev.skerry.core.StateReader;

/**
 * The only message that crosses the wire.
 *
 * @param from the sender's Akka address
 * @param sequence counts the frames on one line from 1, so that a lost one is noticed; 0 for those
 *     that stand alone
 */
record Frame(String from, long sequence, Kind kind, int conversation, ByteString payload)
    implements ClusterNode.Message {
  enum Kind {
    /**
     * A worker asks to be let in. This and {@link #FAREWELL} never change, so that any version can
     * be refused.
     */
    HELLO,
    FAREWELL,
    /** Shows up a loss at the end of a burst. The first one is the welcome. */
    BEAT,
    /** A piece of the message whose last piece, with its real kind, follows. */
    PIECE,
    SCENARIO,
    ISLAND,
    REMOTE_RUN,
    DATA,
    CLOSE,
    /** Answers the beat of a worker that has been given up, so that it joins again. */
    UNKNOWN
  }

  StateReader reader() {
    return new StateReader(payload.toArray());
  }
}

package dev.skerry.results;

import dev.skerry.core.evaluation.Reply;

/** How often a model was really asked, and how many of those calls repeated one that had failed. */
public record CallCount(long calls, long retried) {
  public static final CallCount NONE = new CallCount(0, 0);

  public CallCount plus(CallCount other) {
    return new CallCount(calls + other.calls, retried + other.retried);
  }

  public static CallCount of(Reply reply) {
    return new CallCount(reply.calls(), reply.retried());
  }
}

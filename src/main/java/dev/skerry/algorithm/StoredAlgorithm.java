package dev.skerry.algorithm;

import dev.skerry.core.StateReader;
import dev.skerry.core.StateWriter;
import dev.skerry.core.Stateful;

/** An algorithm whose state is its {@link dev.skerry.core.Stored} fields. */
public interface StoredAlgorithm extends Algorithm, Stateful {
  @Override
  default void save(StateWriter out) {
    Stateful.super.save(out);
  }

  @Override
  default void restore(StateReader in) {
    Stateful.super.restore(in);
  }
}

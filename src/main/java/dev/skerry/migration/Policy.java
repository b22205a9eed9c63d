package dev.skerry.migration;

import dev.skerry.core.Settings;
import dev.skerry.core.StateReader;
import dev.skerry.core.StateWriter;

/**
 * What all policies of migration share. Each island has its own instance, which one thread uses at
 * a time. It draws only on its context's generator, and {@link #save} writes all that it remembers.
 */
public interface Policy {
  /** Makes a new instance at every call, from the keys of the {@code migration} block. */
  interface Factory<T extends Policy> {
    T create(Settings settings);
  }

  /**
   * Whether it asks what was heard of other islands, or how migrants fared. Islands send each other
   * news only if some policy does, so false saves time.
   */
  default boolean usesNews() {
    return true;
  }

  default void save(StateWriter out) {}

  /** Reads, on a new instance, what {@link #save} wrote. */
  default void restore(StateReader in) {}
}

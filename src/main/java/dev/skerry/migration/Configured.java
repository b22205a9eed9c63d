package dev.skerry.migration;

import dev.skerry.core.BadInput;
import java.util.function.Supplier;

/** A policy with its keys read, of which each island makes its own instance. */
public record Configured<T extends Policy>(String name, boolean usesNews, Supplier<T> instances) {
  public T create() {
    return instances.get();
  }

  /** The error for an answer that breaks the policy's contract. */
  public BadInput broken(String how) {
    return new BadInput("migration: '" + name + "' " + how);
  }
}

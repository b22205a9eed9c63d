package dev.skerry.core;

/** An object that is built from the scenario, and then takes its {@link Stored} fields back. */
public interface Stateful {
  default void save(StateWriter out) {
    Layout.of(getClass()).write(out, this);
  }

  default void restore(StateReader in) {
    Layout.of(getClass()).read(in, this);
  }
}

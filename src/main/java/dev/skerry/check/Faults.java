package dev.skerry.check;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** What has been found wrong with one entry, each thing once. Thread-safe. */
final class Faults implements Consumer<String> {
  private final Set<String> found = new LinkedHashSet<>();
  private final List<Runnable> pending = new ArrayList<>();

  @Override
  public synchronized void accept(String fault) {
    found.add(fault);
  }

  /** Keeps a test for when the run is over. */
  synchronized void afterRun(Runnable test) {
    pending.add(test);
  }

  synchronized void runEnded() {
    List<Runnable> due = List.copyOf(pending);
    pending.clear();
    due.forEach(Runnable::run);
  }

  synchronized boolean isEmpty() {
    return found.isEmpty();
  }

  synchronized List<String> all() {
    return List.copyOf(found);
  }
}

package dev.skerry.archive;

import dev.skerry.core.Solution;
import dev.skerry.core.Stored;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * Tells islands which of their offspring the archive may want. It is immutable and thread-safe, and
 * stays sound when the archive has moved on.
 */
public final class OffspringFilter {
  /** Lets everything pass. */
  public static final OffspringFilter NONE = new OffspringFilter(Optional.empty());

  @Stored private final Optional<Admission> admission;

  @Stored
  OffspringFilter(Optional<Admission> admission) {
    this.admission = admission;
  }

  /** The positions of those that pass, as a new set. */
  public BitSet passed(List<Solution> offspring) {
    BitSet passed = new BitSet();
    if (admission.isEmpty() || offspring.isEmpty()) {
      passed.set(0, offspring.size());
      return passed;
    }
    boolean[] marks = admission.get().winners(offspring, new Places(0), new Places(0));
    for (int i = 0; i < marks.length; i++) {
      passed.set(i, marks[i] && offspring.get(i).feasible());
    }
    return passed;
  }
}

package dev.skerry.archive;

import dev.skerry.core.Solution;
import java.util.BitSet;
import java.util.List;

/**
 * Tells islands which of their offspring the archive may want. It is immutable and thread-safe, and
 * stays sound when the archive has moved on.
 */
public sealed interface OffspringFilter permits DominanceFilter, GridFilter {
  /** Lets everything pass. */
  OffspringFilter NONE = new DominanceFilter(new double[0][]);

  /** The positions of those that pass, as a new set. */
  BitSet passed(List<Solution> offspring);
}

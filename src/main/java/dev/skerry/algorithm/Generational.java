package dev.skerry.algorithm;

import dev.skerry.core.Candidate;
import dev.skerry.core.Restored;
import dev.skerry.core.Since;
import dev.skerry.core.Solution;
import dev.skerry.core.Stored;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The loop of every generational method: breed a litter, then choose the next parents. A leg may
 * end in the middle of a litter, whose children then wait here. A generation ends after a litter of
 * results, whichever parents they were bred from.
 */
public abstract class Generational implements StoredAlgorithm {
  private final int litter;
  @Stored private Population parents = new Population(List.of(), new double[0]);
  @Stored private List<Solution> children = new ArrayList<>();

  /** Only state before format 3 fills it: the indices that gave no child. */
  @Stored private BitSet failed = new BitSet();

  @Stored private int told;
  @Stored private long generation;
  @Stored private boolean unranked;

  @Stored
  @Since(3)
  private int nextIndex;

  /** The index that each child was bred with. The children are kept in that order. */
  @Stored
  @Since(3)
  private int[] indices;

  /** Candidates from {@link #ask}. Their indices follow from their order, which spares notes. */
  private int awaited;

  protected Generational(int litter) {
    this.litter = litter;
    indices = new int[litter];
  }

  /** Gives the same members their fitness: at the start, and after migrants have come. */
  protected abstract Population rank(List<Solution> members);

  /** Breeds child number {@code index} of the litter. */
  protected abstract Candidate breed(Population parents, int index);

  /** Chooses the next parents. There are fewer children than the litter if evaluations failed. */
  protected abstract Population survive(List<Solution> members, List<Solution> children);

  /** Generations completed. */
  protected final long generation() {
    return generation;
  }

  /** During {@link #survive}: how many of the children were bred with a lower index than this. */
  protected final int childrenBefore(int index) {
    int count = children.size();
    while (count > 0 && indices[count - 1] >= index) {
      count--;
    }
    return count;
  }

  protected static List<Solution> join(List<Solution> first, List<Solution> second) {
    List<Solution> both = new ArrayList<>(first.size() + second.size());
    both.addAll(first);
    both.addAll(second);
    return both;
  }

  @Override
  public void start(List<Solution> founders) {
    parents = rank(founders);
  }

  @Override
  public final int ready() {
    return litter - told - awaited;
  }

  @Override
  public final Candidate ask() {
    awaited++;
    return next();
  }

  @Override
  public final boolean tell(Solution child) {
    return take(oldest(), child);
  }

  @Override
  public final void skip() {
    take(oldest(), null);
  }

  @Override
  public final Candidate askAhead() {
    int index = nextIndex;
    return next().withNotes(index);
  }

  @Override
  public final boolean tellLate(Candidate candidate, @Nullable Solution child) {
    return take((int) candidate.notes()[0], child);
  }

  private int oldest() {
    int index = nextIndex - awaited--;
    return index < 0 ? index + litter : index;
  }

  private Candidate next() {
    if (unranked) {
      parents = rank(parents.members());
      unranked = false;
    }
    int index = nextIndex;
    nextIndex = index + 1 < litter ? index + 1 : 0;
    return breed(parents, index);
  }

  private boolean take(int index, @Nullable Solution child) {
    if (child != null) {
      int at = childrenBefore(index + 1);
      if (at < children.size()) {
        System.arraycopy(indices, at, indices, at + 1, children.size() - at);
      }
      indices[at] = index;
      children.add(at, child);
    }
    if (++told == litter) {
      endGeneration();
    }
    return true;
  }

  @Override
  public final List<Solution> population() {
    return parents.members();
  }

  @Override
  public final void replace(int position, Solution migrant) {
    parents.members().set(position, migrant);
    unranked = true;
  }

  @Override
  public List<Solution> finish() {
    if (told > 0) {
      endGeneration();
      nextIndex = 0;
    }
    return population();
  }

  private void endGeneration() {
    parents = survive(parents.members(), children);
    children = new ArrayList<>(litter);
    told = 0;
    unranked = false;
    generation++;
  }

  @Restored(before = 3)
  final void numberChildren() {
    nextIndex = told;
    indices = Arrays.copyOf(IntStream.range(0, told).filter(i -> !failed.get(i)).toArray(), litter);
    failed.clear();
  }
}

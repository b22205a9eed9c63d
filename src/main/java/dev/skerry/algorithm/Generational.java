package dev.skerry.algorithm;

import dev.skerry.core.Candidate;
import dev.skerry.core.Restored;
import dev.skerry.core.Solution;
import dev.skerry.core.Stored;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The loop of every generational method: breed a litter, then choose the next parents. A leg may
 * end in the middle of a litter, whose children then wait here.
 */
public abstract class Generational implements StoredAlgorithm {
  private final int litter;
  @Stored private Population parents = new Population(List.of(), new double[0]);
  @Stored private List<Solution> children = new ArrayList<>();
  @Stored private BitSet failed = new BitSet();
  private int asked;
  @Stored private int told;
  @Stored private long generation;
  @Stored private boolean unranked;

  protected Generational(int litter) {
    this.litter = litter;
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
    int bred = Math.min(index, told);
    return bred - failed.get(0, bred).cardinality();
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
    return litter - asked;
  }

  @Override
  public final Candidate ask() {
    if (unranked) {
      parents = rank(parents.members());
      unranked = false;
    }
    return breed(parents, asked++);
  }

  @Override
  public final boolean tell(Solution child) {
    children.add(child);
    count();
    return true;
  }

  @Override
  public final void skip() {
    failed.set(told);
    count();
  }

  private void count() {
    if (++told == litter) {
      endGeneration();
    }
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
    }
    return population();
  }

  private void endGeneration() {
    parents = survive(parents.members(), children);
    children = new ArrayList<>(litter);
    failed.clear();
    asked = 0;
    told = 0;
    unranked = false;
    generation++;
  }

  @Restored
  final void resume() {
    asked = told;
  }
}

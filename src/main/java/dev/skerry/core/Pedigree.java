package dev.skerry.core;

import dev.skerry.numeric.Ticks;
import java.util.List;

/**
 * Where a solution's ancestry lies. Each island and each link has an account. An island's holds the
 * share of the lines of descent that start there, and a link's the share that crossed it. A child
 * gets the mean of its parents, so no ancestor is ever kept. Most children never breed, so their
 * shares are worked out only when they are needed. Any thread may use it.
 */
public final class Pedigree {
  /** Stands for the link of a solution that is still on the island of its birth. */
  public static final int NATIVE = -1;

  public static final Pedigree NONE = new Pedigree(0, Shares.none(0), NATIVE);

  /** Shares, or what they follow from. */
  interface Ancestry {
    Shares shares();
  }

  private record Mean(Shares first, Shares second) implements Ancestry {
    @Override
    public Shares shares() {
      return first.mean(second);
    }
  }

  private record Crossing(Pedigree before, int account) implements Ancestry {
    @Override
    public Shares shares() {
      return before.shares().crossing(account);
    }
  }

  /** Without accounts, the values are those of the first so many. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record State(
      long born, int[] values, @Since(2) int[] accounts, @Since(2) int followed, int via) {}

  private final long born;
  private final int via;

  /** It needs no lock: every value is immutable, and all give the same shares. */
  private Ancestry ancestry;

  private Pedigree(long born, Ancestry ancestry, int via) {
    this.born = born;
    this.ancestry = ancestry;
    this.via = via;
  }

  /** For a solution without parents, when the first {@code accounts} accounts are followed. */
  public static Pedigree founder(int island, int accounts) {
    return new Pedigree(0, Shares.none(accounts).crossing(island), NATIVE);
  }

  /** For a child of the given parents, or of this founder if there are none. */
  @SuppressWarnings("ReferenceEquality") // Only a shortcut.
  public Pedigree child(List<Solution> parents, long time) {
    Shares first = (parents.isEmpty() ? this : parents.get(0).pedigree()).shares();
    Shares second = parents.size() < 2 ? first : parents.get(1).pedigree().shares();
    return new Pedigree(time, first == second ? first : new Mean(first, second), NATIVE);
  }

  public Pedigree arrivedBy(int account) {
    if (via != NATIVE) {
      // Else a migrant that travels on and on would drag a chain behind it.
      var unused = shares();
    }
    return new Pedigree(born, new Crossing(this, account), account);
  }

  /** In {@link Ticks}. */
  public long born() {
    return born;
  }

  /** The account of the link that brought the solution itself, or {@link #NATIVE}. */
  public int via() {
    return via;
  }

  public double share(int account) {
    return account == via ? 1 : shares().of(account);
  }

  private Shares shares() {
    Ancestry known = ancestry;
    if (known instanceof Shares settled) {
      return settled;
    }
    Shares settled = known.shares();
    ancestry = settled;
    return settled;
  }

  State state() {
    return shares().state(born, via);
  }

  /** Format 1 left the last crossing out of the shares. A second crossing changes nothing. */
  static Pedigree of(State state) {
    Shares shares = Shares.of(state);
    return new Pedigree(
        state.born, state.via == NATIVE ? shares : shares.crossing(state.via), state.via);
  }
}

package dev.skerry.core;

import dev.skerry.numeric.Maths;
import java.util.Arrays;

/**
 * A solution's share of each account. Among many islands most are zero, so only some accounts are
 * listed. The members of an island soon have the same list, and then share one array for it.
 * Immutable.
 */
final class Shares implements Pedigree.Ancestry {
  /** Shares are fixed-point: floats would decay into denormals, which are slow. */
  private static final int WHOLE = 1 << 30;

  private static final int[] NONE = {};

  private final int followed;

  /** Ascending. */
  private final int[] accounts;

  private final int[] values;

  private Shares(int followed, int[] accounts, int[] values) {
    this.followed = followed;
    this.accounts = accounts;
    this.values = values;
  }

  /** All zero, when so many accounts are followed. */
  static Shares none(int followed) {
    return new Shares(followed, NONE, NONE);
  }

  @Override
  public Shares shares() {
    return this;
  }

  double of(int account) {
    int at = Arrays.binarySearch(accounts, account);
    return at < 0 ? 0 : (double) values[at] / WHOLE;
  }

  /** With all of this account, if it is followed, and without those that have faded to zero. */
  Shares crossing(int account) {
    if (account >= followed) {
      return this;
    }
    int[] kept = new int[accounts.length + 1];
    int count = 0;
    for (int i = 0; i < accounts.length; i++) {
      kept[count] = accounts[i];
      count += values[i] > 0 ? 1 : 0;
    }
    int[] wanted = union(Arrays.copyOf(kept, count), new int[] {account});
    int[] listed = Arrays.equals(wanted, accounts) ? accounts : wanted;
    int[] crossed = over(listed);
    crossed[Arrays.binarySearch(listed, account)] = WHOLE;
    return new Shares(followed, listed, crossed);
  }

  Shares mean(Shares other) {
    boolean alike = accounts == other.accounts || Arrays.equals(accounts, other.accounts);
    int[] listed = alike ? accounts : union(accounts, other.accounts);
    int[] a = alike || listed == accounts ? values : over(listed);
    int[] b = alike || listed == other.accounts ? other.values : other.over(listed);
    int[] mean = new int[a.length];
    for (int i = 0; i < mean.length; i++) {
      mean[i] = (a[i] + b[i]) >>> 1;
    }
    return new Shares(followed, listed, mean);
  }

  /** The values for another ascending list of accounts. */
  private int[] over(int[] listed) {
    int[] spread = new int[listed.length];
    for (int own = 0, at = 0; own < accounts.length && at < listed.length; ) {
      int account = accounts[own];
      if (account == listed[at]) {
        spread[at] = values[own];
      }
      own += account <= listed[at] ? 1 : 0;
      at += account >= listed[at] ? 1 : 0;
    }
    return spread;
  }

  /** One of the two arrays itself, if it has all of the other. */
  private static int[] union(int[] a, int[] b) {
    int[] both = new int[a.length + b.length];
    int count = 0;
    for (int i = 0, k = 0; i < a.length || k < b.length; count++) {
      int one = i < a.length ? a[i] : Integer.MAX_VALUE;
      int other = k < b.length ? b[k] : Integer.MAX_VALUE;
      both[count] = Math.min(one, other);
      i += one <= other ? 1 : 0;
      k += other <= one ? 1 : 0;
    }
    return count == a.length ? a : count == b.length ? b : Arrays.copyOf(both, count);
  }

  /** Most lists are the first so many accounts, and every offspring from a worker carries one. */
  Pedigree.State state(long born, int via) {
    boolean first = accounts.length == 0 || accounts[accounts.length - 1] == accounts.length - 1;
    return new Pedigree.State(born, values, first ? NONE : accounts, followed, via);
  }

  static Shares of(Pedigree.State state) {
    int[] values = state.values();
    return new Shares(
        Math.max(state.followed(), values.length),
        state.accounts().length == 0 ? Maths.identity(values.length) : state.accounts(),
        values);
  }
}

package dev.skerry.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PedigreeTest {
  private static final int ISLANDS = 10;
  private static final int FOLLOWED = 40;

  @Test
  void sharesAreThoseOfAPlainVectorForEverySolution() {
    Rng rng = Rng.of(1, "test");
    List<Solution> all = new ArrayList<>();
    List<double[]> plain = new ArrayList<>();
    for (int step = 0; step < 5000; step++) {
      double[] shares = new double[FOLLOWED];
      Pedigree pedigree;
      if (step < ISLANDS) {
        pedigree = Pedigree.founder(step, FOLLOWED);
        shares[step] = 1;
      } else {
        int a = step - 1 - rng.nextInt(ISLANDS);
        int b = rng.chance(0.1) ? a : step - 1 - rng.nextInt(ISLANDS);
        // Some links are beyond those that are followed.
        int link = a == b ? ISLANDS + rng.nextInt(FOLLOWED) : -1;
        pedigree =
            a == b
                ? all.get(a).pedigree().arrivedBy(link)
                : Pedigree.NONE.child(List.of(all.get(a), all.get(b)), step);
        Arrays.setAll(shares, i -> i == link ? 1 : (plain.get(a)[i] + plain.get(b)[i]) / 2);
      }
      all.add(new Solution(shares, shares, 0, 0, step, pedigree));
      plain.add(shares);
    }
    for (Solution solution :
        new StateReader(StateWriter.bytesOf(out -> out.solutions(all))).solutions()) {
      assertThat(IntStream.range(0, FOLLOWED).mapToDouble(solution.pedigree()::share).toArray())
          .containsExactly(solution.variables(), within(1e-6));
    }
  }
}

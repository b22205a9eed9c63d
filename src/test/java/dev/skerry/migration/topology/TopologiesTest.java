package dev.skerry.migration.topology;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skerry.Fixtures;
import dev.skerry.core.Catalog;
import dev.skerry.migration.Link;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TopologiesTest {
  private static List<Link> links(String migration, int islands) {
    return Fixtures.draft(
            "problem = zdt1, islands = [{ algorithm = nsga2, count = "
                + islands
                + " }], migration { "
                + migration
                + " }")
        .resolve()
        .network()
        .links();
  }

  @ParameterizedTest
  @CsvSource({
    "none, 4, ''",
    "ring, 2, 01 10",
    "ring, 4, 01 03 10 12 21 23 30 32",
    "one-way-ring, 3, 01 12 20",
    "star, 4, 01 02 03 10 20 30",
    "full, 3, 01 02 10 12 20 21",
    "torus, 6, 01 02 03 10 12 14 20 21 25 30 34 35 41 43 45 52 53 54",
    "hypercube, 5, 01 02 04 10 13 20 23 31 32 40"
  })
  void linksAreThoseDrawnOnPaper(String topology, int islands, String expected) {
    assertThat(
            links("topology = " + topology, islands).stream()
                .map(link -> link.from() + "" + link.to())
                .collect(Collectors.joining(" ")))
        .isEqualTo(expected);
  }

  @Test
  void noTopologyLinksAnIslandToItselfOrTwice() {
    for (Catalog.Entry<?> topology : Topologies.CATALOG.entries()) {
      for (int n = 1; n <= 17; n++) {
        int islands = n;
        assertThat(links("topology = " + topology.name(), n))
            .doesNotHaveDuplicates()
            .allMatch(link -> link.from() != link.to() && link.to() >= 0 && link.to() < islands);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"3, 8, 3", "9, 4, 3"})
  void randomGivesEachIslandItsDegree(int degree, int islands, long expected) {
    assertThat(
            links("topology = random, degree = " + degree, islands).stream()
                .collect(Collectors.groupingBy(Link::from, Collectors.counting()))
                .values())
        .hasSize(islands)
        .containsOnly(expected);
  }
}

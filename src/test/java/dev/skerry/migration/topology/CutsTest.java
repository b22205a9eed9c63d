package dev.skerry.migration.topology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.skerry.Fixtures;
import dev.skerry.migration.Link;
import java.util.List;
import org.junit.jupiter.api.Test;

class CutsTest {
  private static List<Link> links(long seed, String migration) {
    String text = "problem = zdt1, islands = [{ algorithm = nsga2, count = 8 }], seed = " + seed;
    return Fixtures.draft(text + ", migration { " + migration + " }").resolve().network().links();
  }

  @Test
  void cutsLeaveTheOtherLinksOfARandomGraph() {
    List<Link> whole = links(1, "topology = random");
    Link first = whole.get(0);
    assertThat(links(1, "topology = random, cut-links = [[1, " + (first.to() + 1) + "]]"))
        .isEqualTo(whole.subList(1, 16));
    assertThat(links(1, "topology = random, cut-islands = [3]"))
        .isEqualTo(whole.stream().filter(link -> link.from() != 2 && link.to() != 2).toList());
  }

  @Test
  void theTopologySeedTakesThePlaceOfTheRuns() {
    assertThat(links(1, "topology = random, topology-seed = 7"))
        .isEqualTo(links(7, "topology = random"))
        .isNotEqualTo(links(1, "topology = random"));
  }

  @Test
  void anUnknownIslandIsRefused() {
    assertThatThrownBy(() -> links(1, "cut-islands = [9]"))
        .hasMessageContainingAll("cut-islands", "no island 9", "1 to 8");
  }
}

package dev.skerry.migration.topology;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skerry.migration.Topology;
import dev.skerry.scenario.hocon.Inputs;
import dev.skerry.scenario.hocon.Section;
import dev.skerry.scenario.reader.Draft;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinkCountTest {
  @ParameterizedTest
  @ValueSource(strings = {"full", "random", "small-world", "scale-free", "gossip"})
  void theCountIsThatOfTheGraph(String name) {
    Topology.Factory factory =
        Topologies.CATALOG.entries().stream()
            .filter(entry -> entry.name().equals(name))
            .findFirst()
            .orElseThrow()
            .value();
    for (int degree = 2; degree <= 12; degree += 2) {
      Topology topology =
          factory.create(
              new Section(
                  "",
                  Draft.parse("migration.degree = " + degree, "s").root().block("migration"),
                  new Inputs(Path.of(""), Map.of())));
      for (int islands = 1; islands <= 15; islands++) {
        assertThat(topology.linkCount(islands)).isEqualTo(topology.links(islands, 1).size());
      }
    }
  }
}

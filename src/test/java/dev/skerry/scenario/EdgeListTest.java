package dev.skerry.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.skerry.core.BadInput;
import dev.skerry.core.StateReader;
import dev.skerry.core.StateWriter;
import dev.skerry.migration.Link;
import dev.skerry.scenario.reader.Draft;
import dev.skerry.scenario.stored.PackedScenario;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EdgeListTest {
  private static final List<Link> PATH = List.of(new Link(0, 1), new Link(1, 2));

  @TempDir Path folder;

  private Scenario scenario(byte[] edges, String keys) throws IOException {
    Files.write(folder.resolve("edges.txt"), edges);
    Path file =
        Files.writeString(
            folder.resolve("s.conf"),
            "problem = zdt1, islands = [{ algorithm = nsga2, count = 3 }], migration { links = \"edges.txt\"\n"
                + keys
                + " }");
    return Draft.load(file.toString()).resolve();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 2\n2 3",
        "0 1 {}\n1 2 {}\n",
        "# made by networkx\n0 1 {'weight': 0.5, 'colour': '#f00'}\n\n1 2 {} # last\n",
        "0,1,{'a': 1, 'b': 2}\n1,2,{}",
        "1 2 0,5\n2 3 1,5\n1 2 3",
        "Source,Target,Weight\r\n1,2,0.5\r\n2,3,1\r\n,,\r\n",
        "sep=;\nvon Insel;nach Insel\n1;2;0,5\n2;3;1",
        "from island\tto island\n1\t2\n2 3",
        "Id,Target,Source\n7,2,1\n8,3,2",
        ",a,b\n0,1,2\n1,2,3",
        "\"\",\"from\",\"to\"\n\"1\",1,2\n\"2\",2,3",
        "0.000e+00 1.000e+00\n1.0 2.0",
        "  1 | 2\r  2 | 3"
      })
  void everyDialectGivesTheSameLinks(String text) throws IOException {
    for (String encoding : List.of("UTF-8", "UTF-16", "UTF-16LE")) {
      assertThat(scenario(text.getBytes(Charset.forName(encoding)), "").network().links())
          .isEqualTo(PATH);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 2/2 4 | edges.txt:2: there is no island 4",
        "1 3/#/0 1 | edges.txt:1: there is no island 3. The file names island 0",
        "0 1 0/1 0 1/0 1 0 | edges.txt:1: this is an adjacency matrix",
        "1 2/4 4 | edges.txt:2: there is no island 4",
        "1 2/3 | edges.txt:2: a link needs two",
        "1,2/2,,3 | edges.txt:2: a link needs two",
        "1 x/2 3 | edges.txt:1: 'x' is no island",
        "a b/b c | edges.txt:2: 'b' is no island",
        "1 2.5 | edges.txt:1: '2.5' is no island",
        "from to | edges.txt:1: there is no link"
      })
  void errorsNameFileAndLine(String text, String message) {
    assertThatThrownBy(() -> scenario(text.replace('/', '\n').getBytes(UTF_8), ""))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(message);
  }

  @Test
  void aPathIsConnectedOnlyBothWays() throws IOException {
    byte[] edges = "0 1 {}\n1 2 {}".getBytes(UTF_8);
    assertThat(scenario(edges, "").source().warnings())
        .singleElement()
        .asString()
        .contains("not connected", "from island 2 to island 1", "both-ways");
    Scenario both = scenario(edges, "both-ways = on");
    assertThat(both.source().warnings()).isEmpty();
    assertThat(both.network().links()).hasSize(4).containsAll(PATH).contains(new Link(2, 1));
  }

  @Test
  void theFileReachesAWorker() throws IOException {
    Scenario sent = scenario("1 2\n2 3".getBytes(UTF_8), "");
    Files.delete(folder.resolve("edges.txt"));
    StateReader packed =
        new StateReader(StateWriter.bytesOf(out -> PackedScenario.save(sent, out)));
    assertThat(
            PackedScenario.restore(packed, Files.createDirectory(folder.resolve("worker")), false)
                .network()
                .links())
        .isEqualTo(PATH);
  }
}

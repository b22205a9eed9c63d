package dev.skerry.problem.external;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.skerry.core.Constraint;
import dev.skerry.core.Objective;
import dev.skerry.problem.Outline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LaunchReplyTest {
  private static final Path FILE = Path.of("r");
  private static final Protocol PROTOCOL =
      new Protocol(
          new Outline(
              "p",
              List.of(),
              List.of(new Objective("mass", false), new Objective("mass rate", false))),
          List.of(Constraint.inequality("c")));

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.5 -2 0.1-100",
        "solver 3.1\r\n1.5\t-2D0 1e-101\r\n\r\n",
        "1.5,-2,1e-101",
        "[1.5, -2, 1e-101]",
        "step 1\nC: 0.1-100\nmass is next\n  Mass = 1.5 kg\nMASS RATE -2\nmassive 7\n12\ndone",
        "mass=1.5, mass rate=-2 c=1e-101",
        "mass = 1.5 targ= 6e-5 trig= 1e-5\nmass rate=-2 FROM 0 TO 0.001\nc = 1e-101 at=3",
        "mass = 1.5 kg, mass rate = -2 kg/s; time = 4 | c = 1e-101",
        "mass: 1.5 +/- 0.1 (3 parts)\nmass rate -2 1/s # at the inlet\nc = 1e-101 mm at node 17",
        "mass = 1.5 error = 0.01 dc = 4\nmass rate = -2 (limit c = 5)\nc 1e-101 K",
        "mass = 9 step = 1\nmass = failed\nmass 1.5\nmass rate -2\nc 1e-101\nmass: 3 parts were meshed",
        "{oops\n{\"c\": 1e-101, \"in\": {\"mass\": 9}, \"Mass\": 1.5, \"mass rate\": \"-2\"}\ndone",
        "start\n{\n \"in\": [\n{\"c\": 4}],\n \"mass\": 1.5,\n \"mass rate\": -2,\n \"c\": 1e-101\n}"
      })
  void everyFormGivesTheSameValues(String text) throws Fault {
    assertThat(LaunchReply.ofFile(PROTOCOL, text, FILE)).containsExactly(1.5, -2, 1e-101);
    assertThat(LaunchReply.ofOutput(PROTOCOL, text)).containsExactly(1.5, -2, 1e-101);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      mass 1/c 3 | no number for 'mass rate'
      mass 1/mass rate 2/c 3/MASS 4 | 2 values for 'mass'
      {"mass": 1, "mass": 1, "mass rate": 2, "c": 3} | 2 values for 'mass'
      mass 1,5/mass rate 2/c 3 | no number for 'mass'
      mass 1 500/mass rate 2/c 3 | no number for 'mass'
      mass 1.5 E3/mass rate 2/c *** | no number for 'mass', no number for 'c'
      mass = 1,5 at= 2/mass rate 2/c 3 | 'mass = 1,5 at= 2' is no plain number
      mass = 1,5 c = 2,5/mass rate 2 | no number for 'mass'
      mass = 5k targ= 2/mass rate 2/c 3 | 'mass = 5k targ= 2' is no plain number
      mass = 5 meg/mass rate 2/c 3 | no number for 'mass'
      mass = 1.5 x10^3/mass rate 2/c 3 | no number for 'mass'
      mass = 1.5 e-3 at= 2/mass rate 2/c 3 | no number for 'mass'
      mass = 1 + 2j/mass rate 2/c 3 | no number for 'mass'
      mass = 1 kg 200 g/mass rate 2/c 3 | no number for 'mass'
      mass = failed at= 2/mass rate 2/c 3 | no number for 'mass'
      mass = 0 FAILED/mass rate 2/c 3 | no number for 'mass'
      mass = 7 (not converged)/mass rate 2/c 3 | no number for 'mass'
      mass: v(out)=0.5 AT 3e-5/mass rate 2/c 3 | no number for 'mass'
      mass = 1/mass rate 2/c 3/mass = failed | 2 values for 'mass'
      mass = 1 at= 1/mass rate 2/c 3/mass = 2 at= 1 | 2 values for 'mass'
      1,5 2,5 | 3 numbers were expected
      1 2 3 4 | problem.outputs
      1 2 3-4 | 3 numbers were expected
      1 2 3/Failed: no mesh | no mesh
      """)
  void aDoubtfulReplyIsAFailureWithItsReason(String lines, String reason) {
    String text = lines.replace('/', '\n');
    assertThatThrownBy(() -> LaunchReply.ofFile(PROTOCOL, text, FILE)).hasMessageContaining(reason);
    assertThatThrownBy(() -> LaunchReply.ofOutput(PROTOCOL, text)).hasMessageContaining(reason);
  }

  private static Protocol wanting(String... names) {
    return new Protocol(
        new Outline(
            "p", List.of(), Arrays.stream(names).map(name -> new Objective(name, false)).toList()),
        List.of());
  }

  @Test
  void theMeasurementsOfNgspiceAreRead() throws Fault, IOException {
    String text = Files.readString(Path.of("src/test/resources/cases/programs/filter-output.txt"));
    assertThat(LaunchReply.ofOutput(wanting("trise", "vpeak", "vend", "avgv"), text))
        .containsExactly(5.026082e-05, 1.184048, 9.999987e-01, 9.699995e-01);
    for (String missing : List.of("p", "never", "trig")) {
      assertThatThrownBy(() -> LaunchReply.ofOutput(wanting("trise", missing), text))
          .hasMessageContaining("no number for '" + missing + "'");
    }
  }

  @Test
  void aHeaderGivesTheOrderOfTheNumbersBelowIt() throws Fault {
    Protocol two =
        new Protocol(
            new Outline(
                "p", List.of(), List.of(new Objective("t", false), new Objective("T", false))),
            List.of());
    assertThat(LaunchReply.ofFile(two, "T,t\n1,2", FILE)).containsExactly(2, 1);
    assertThat(LaunchReply.ofOutput(two, "# T t\n1 2")).containsExactly(2, 1);
    assertThatThrownBy(() -> LaunchReply.ofOutput(two, "T t\n1 2\n3 4"))
        .hasMessageContaining("2 values");
  }

  @Test
  void valuesThatAreNotFiniteAreRead() throws Fault {
    double[] expected = {Double.NaN, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY};
    assertThat(Arrays.toString(PROTOCOL.read("None -Inf inf")))
        .isEqualTo(Arrays.toString(expected));
    assertThat(
            Arrays.toString(
                LaunchReply.ofOutput(
                    PROTOCOL, "{\"mass\": null, \"mass rate\": -Infinity, \"c\": Infinity}")))
        .isEqualTo(Arrays.toString(expected));
  }
}

package dev.skerry.runtime.termination;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skerry.Fixtures;
import dev.skerry.core.StateReader;
import dev.skerry.core.StateWriter;
import dev.skerry.results.Sample;
import dev.skerry.results.StopReason;
import dev.skerry.scenario.Scenario;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class PluginRulesStateTest {
  private static Scenario grown(int times) {
    return Fixtures.draft(
            "plugins = [\"docs/examples/Rules.java\"], problem = zdt1, stop.grown.times = " + times)
        .resolve();
  }

  /** Their fronts have 1, 2, 3 and 4 points. */
  private static Sample[] growing() {
    Sample end = Fixtures.run("problem = zdt1, stop.evaluations = 500").last();
    return IntStream.rangeClosed(1, 4)
        .mapToObj(
            size ->
                new Sample(
                    size,
                    size,
                    end.front().subList(0, size),
                    end.scores(),
                    end.referencePoint(),
                    0,
                    end.best(),
                    end.takeoverTicks(),
                    end.migration(),
                    end.routes(),
                    end.islands(),
                    end.busy()))
        .toArray(Sample[]::new);
  }

  private static Termination resumed(Termination before, Scenario scenario) {
    Termination after = new Termination(scenario, false);
    after.restore(new StateReader(StateWriter.bytesOf(before::save)));
    return after;
  }

  @Test
  void aRuleKeepsItsStateUnlessItsKeysChange() {
    Sample[] samples = growing();
    Scenario thrice = grown(3);
    Termination first = new Termination(thrice, false);
    assertThat(first.endsAt(samples[0])).isFalse();
    assertThat(first.endsAt(samples[1])).isFalse();

    Termination changed = resumed(first, grown(2));
    assertThat(changed.endsAt(samples[2])).isFalse();
    assertThat(changed.endsAt(samples[3])).isTrue();

    Termination same = resumed(first, thrice);
    assertThat(same.endsAt(samples[2])).isTrue();
    Termination later = resumed(same, thrice);
    assertThat(later.conclude(3, false)).isEqualTo(StopReason.PLUGIN);
    assertThat(later.pluginMet()).isEqualTo("grown");
  }
}

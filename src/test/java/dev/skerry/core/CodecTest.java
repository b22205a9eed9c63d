package dev.skerry.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class CodecTest {
  private sealed interface Shape {}

  private record Tree(String name, List<Tree> branches, Map<String, Long> sizes) implements Shape {}

  private record Grown(
      int count,
      @Since(2) Optional<String> note,
      @Since(value = 2, orElse = "count") int usual,
      @Since(value = 3, orElse = "Infinity") double best) {}

  static class Counter implements Stateful {
    @Stored long count;
  }

  static final class Tally extends Counter {
    @Stored @Bare final long[] totals = new long[2];
    @Stored @Bare final List<Queue<Integer>> inboxes = new ArrayList<>();
    @Stored @Bare final Optional<Counter> helper = Optional.of(new Counter());
    @Stored @Nullable String note;

    @Stored
    @Since(3)
    double best = 7;

    long sum;
    boolean fromFormatOne;

    Tally() {
      inboxes.add(new PriorityQueue<>(Comparator.reverseOrder()));
    }

    @Restored(before = 2)
    void upgrade() {
      fromFormatOne = true;
    }

    @Restored
    void addUp() {
      sum = totals[0] + totals[1];
    }
  }

  private static StateReader reader(int format, Consumer<StateWriter> content) {
    return new StateReader(ByteBuffer.wrap(StateWriter.bytesOf(content)), format);
  }

  @Test
  void aValueComesBackEqual() {
    Tree tree = new Tree("é", List.of(new Tree("", List.of(), Map.of())), Map.of("a", 3L));
    assertThat(reader(3, out -> out.value(Shape.class, tree)).value(Shape.class)).isEqualTo(tree);
  }

  @Test
  void laterComponentsHaveTheirDefaultsInOlderFormats() {
    assertThat(reader(1, out -> out.integer(5)).value(Grown.class))
        .isEqualTo(new Grown(5, Optional.empty(), 5, Double.POSITIVE_INFINITY));
    // Format 2 starts with the number of components, or with their length.
    for (int head : new int[] {3, 12}) {
      assertThat(reader(2, out -> List.of(head, 5, 0, 6).forEach(out::integer)).value(Grown.class))
          .isEqualTo(new Grown(5, Optional.empty(), 6, Double.POSITIVE_INFINITY));
    }
  }

  @Test
  void aValueOfAnotherLengthIsRefused() {
    StateReader in = reader(2, out -> List.of(4, 5, 0, 6, 9).forEach(out::integer));
    assertThatThrownBy(() -> in.value(Grown.class)).hasMessageContaining("Grown");
  }

  @Test
  void anObjectIsRestoredInPlace() {
    Tally saved = new Tally();
    saved.count = 1;
    saved.totals[1] = 4;
    saved.inboxes.get(0).addAll(List.of(2, 9));
    saved.helper.orElseThrow().count = 3;
    saved.note = "late";
    saved.best = 0.5;
    Tally restored = new Tally();
    restored.restore(reader(3, saved::save));
    assertThat(restored).usingRecursiveComparison().ignoringFields("sum").isEqualTo(saved);
    assertThat(restored.sum).isEqualTo(4);
    restored.inboxes.get(0).add(11);
    assertThat(restored.inboxes.get(0).peek()).isEqualTo(11);
  }

  @Test
  void aLaterFieldKeepsItsInitialValue() {
    Tally tally = new Tally();
    tally.restore(
        reader(
            1,
            out -> {
              List.of(1L, 2L, 3L).forEach(out::whole);
              out.integers(new int[] {8});
              out.whole(6);
              out.integer(0);
            }));
    assertThat(List.of(tally.count, tally.sum, tally.helper.orElseThrow().count))
        .containsExactly(1L, 5L, 6L);
    assertThat(tally.best).isEqualTo(7);
    assertThat(tally.fromFormatOne).isTrue();
  }

  static final class Lamp implements Stateful {
    final StringBuilder log = new StringBuilder();
    @Stored boolean lit;

    @Stored(when = "lit")
    final Property<String> text = new Property<>(log::toString, log::append);
  }

  @Test
  void aPropertyIsStoredOnlyWhileItsFlagIsSet() {
    for (boolean lit : new boolean[] {false, true}) {
      Lamp saved = new Lamp();
      saved.lit = lit;
      saved.log.append("on");
      Lamp restored = new Lamp();
      restored.restore(reader(3, saved::save));
      assertThat(restored.log).hasToString(lit ? "on" : "");
    }
  }
}

package dev.skerry.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.skerry.migration.Link;
import dev.skerry.migration.traffic.Traffic;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class StateReaderTest {
  @Test
  void aPartKnowsTheFormatOfItsWhole() {
    byte[] state = StateWriter.bytesOf(out -> out.part(StateWriter.of(part -> part.integer(7))));
    assertThat(new StateReader(ByteBuffer.wrap(state), 1).part().format()).isEqualTo(1);
    assertThat(new StateReader(state).part().format()).isEqualTo(StateWriter.FORMAT);
  }

  private sealed interface Shape {}

  private record Old(String name, List<Link> links) implements Shape {}

  private record Grown(String name, List<Link> links, Optional<Traffic> kind) {
    @SuppressWarnings("UnusedMethod") // The codec finds it.
    Grown(String name, List<Link> links) {
      this(name, links, Optional.of(Traffic.FEEDBACK));
    }
  }

  @Test
  void aRecordThatHasGrownGetsItsOwnDefault() {
    Old old = new Old("é", List.of(new Link(1, 2)));
    assertThat(
            new StateReader(StateWriter.bytesOf(out -> out.value(Shape.class, old)))
                .value(Shape.class))
        .isEqualTo(old);
    assertThat(
            new StateReader(StateWriter.bytesOf(out -> out.value(Old.class, old)))
                .value(Grown.class))
        .isEqualTo(new Grown("é", old.links, Optional.of(Traffic.FEEDBACK)));
  }

  @Test
  void aSectionKnowsItsEndHoweverLongItIs() {
    byte[] state =
        StateWriter.bytesOf(
            out -> {
              out.section(
                  inner -> {
                    inner.numbers(new double[50_000]);
                    inner.bytes(new byte[200_000]);
                  });
              out.integer(7);
            });
    StateReader in = new StateReader(state);
    in.section(
        inner -> {
          assertThat(inner.numbers()).hasSize(50_000);
          assertThat(inner.hasMore()).isTrue();
          assertThat(inner.bytes()).hasSize(200_000);
          assertThat(inner.hasMore()).isFalse();
        });
    assertThat(in.integer()).isEqualTo(7);
    assertThatThrownBy(() -> new StateReader(state).section(StateReader::numbers))
        .hasMessageContaining("reads less");
  }
}

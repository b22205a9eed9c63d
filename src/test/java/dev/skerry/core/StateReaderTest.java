package dev.skerry.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import org.junit.jupiter.api.Test;

class StateReaderTest {
  @Test
  void aPartKnowsTheFormatOfItsWhole() {
    byte[] state = StateWriter.bytesOf(out -> out.part(StateWriter.of(part -> part.integer(7))));
    assertThat(new StateReader(ByteBuffer.wrap(state), 1).part().format()).isEqualTo(1);
    assertThat(new StateReader(state).part().format()).isEqualTo(StateWriter.FORMAT);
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

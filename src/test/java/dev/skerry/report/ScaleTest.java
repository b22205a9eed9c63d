package dev.skerry.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ScaleTest {
  @Test
  void smallTicksAllHaveAnExponent() {
    assertThat(labels(new Scale(5e-7, 1.3e-5, false)))
        .containsExactly("2e−6", "4e−6", "6e−6", "8e−6", "1e−5", "1.2e−5");
    assertThat(labels(new Scale(8e-7, 0.02, true)))
        .containsExactly("1e−6", "1e−5", "1e−4", "0.001", "0.01");
    assertThat(labels(new Scale(0, 0.00105, false))).contains("0", "0.0002", "0.001");
  }

  private static List<String> labels(Scale scale) {
    return Arrays.stream(scale.ticks()).mapToObj(scale::label).toList();
  }
}

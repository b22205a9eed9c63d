package dev.skerry.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.junit.jupiter.api.Test;

class GroupingTest {
  @Test
  void agreesWithJavaAtEveryLengthAndSign() {
    for (int shift = 0; shift < Long.SIZE; shift++) {
      for (long value : new long[] {Long.MAX_VALUE >> shift, Long.MIN_VALUE >> shift}) {
        assertThat(Numbers.grouped(value)).isEqualTo(String.format(Locale.ROOT, "%,d", value));
      }
    }
  }
}

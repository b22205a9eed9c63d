package dev.skerry.core;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class BoundsTest {
  private static final double MAX = Double.MAX_VALUE;

  @Test
  void aPenaltyScalesToAFiniteValue() {
    assertThat(Bounds.scale(7, 1, 4)).isEqualTo(1.5);
    assertThat(Bounds.scale(MAX, 0, 0.5)).isEqualTo(MAX);
    assertThat(Bounds.scale(-MAX, MAX, 0.5)).isEqualTo(-MAX);
  }

  @Test
  void aBoxWhoseRangeOverflowsKeepsItsProportions() {
    assertThat(Bounds.normalize(new double[][] {{-MAX, 3}, {0, 3}, {MAX, 3}}))
        .isDeepEqualTo(new double[][] {{0, 0}, {0.5, 0}, {1, 0}});
  }
}

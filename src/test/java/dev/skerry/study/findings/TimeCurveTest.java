package dev.skerry.study.findings;

import static java.util.function.DoubleUnaryOperator.identity;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class TimeCurveTest {
  private static Trace.Moment moment(long time, double quality) {
    return new Trace.Moment(time, time, quality, 0, 0, List.of());
  }

  /** Its quality equals the time. */
  private static TimeCurve rising(long step, long end) {
    return new TimeCurve(
        LongStream.rangeClosed(1, end / step)
            .mapToObj(i -> moment(i * step, (double) (i * step)))
            .toList(),
        end);
  }

  @Test
  void sparseSamplesOfTheSameCourseGiveTheSameFigures() {
    for (TimeCurve curve : List.of(rising(1, 100), rising(17, 170))) {
      assertThat(curve.quality(95, identity())).isCloseTo(95, within(1e-9));
      assertThat(curve.mean(20, 100, identity())).isCloseTo(60, within(1e-9));
    }
    assertThat(rising(17, 170).at(100).quality()).isEqualTo(85);
  }

  @Test
  void aRunIsInfeasibleUntilASampleSaysOtherwiseAndKeepsItsLastQuality() {
    TimeCurve curve =
        new TimeCurve(
            List.of(moment(0, Double.POSITIVE_INFINITY), moment(10, 4), moment(10, 2)), 40);
    assertThat(curve.mean(0, 40, quality -> Math.min(quality, 10))).isEqualTo(4);
  }

  @Test
  void ofSamplesAtOneTimeTheLastCounts() {
    TimeCurve curve = new TimeCurve(List.of(moment(0, 0), moment(10, 1), moment(10, 10)), 10);
    assertThat(curve.mean(0, 10, identity())).isEqualTo(5);
  }

  @Test
  void theCommonSpanLiesWithinEveryRunAndNeedsSamples() {
    assertThat(CommonSpan.of(List.of(rising(1, 100), rising(17, 170))))
        .contains(new CommonSpan(17, 100));
    assertThat(CommonSpan.of(List.of(rising(1, 100), rising(30, 3000)))).isEmpty();
  }
}

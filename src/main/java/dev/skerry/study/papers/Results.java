package dev.skerry.study.papers;

import dev.skerry.numeric.Maths;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The trials of one experiment, by problem and method. */
public final class Results {
  /** A problem of one size. */
  record Case(String problem, int objectives, int variables) {}

  private final Trials all;
  private final String experiment;
  private final String conditions;

  Results(Trials all, String experiment, String conditions) {
    this.all = all;
    this.experiment = experiment;
    this.conditions = conditions;
  }

  /** Those of an earlier experiment of the same paper, for claims that span both. */
  Results of(String earlier) {
    return new Results(all, earlier, conditions);
  }

  List<Case> cases() {
    return keys().map(Trials.Key::on).distinct().toList();
  }

  List<String> methods() {
    return keys().map(Trials.Key::method).distinct().toList();
  }

  /** In the order of their seeds. */
  List<Trial> trials(Case on, String method) {
    return keys()
        .filter(key -> key.on().equals(on) && key.method().equals(method))
        .sorted(Comparator.comparingLong(Trials.Key::seed))
        .map(all::get)
        .toList();
  }

  double[] values(Case on, String method, String figure) {
    return trials(on, method).stream().mapToDouble(trial -> trial.get(figure)).toArray();
  }

  double mean(Case on, String method, String figure) {
    return Maths.mean(values(on, method, figure));
  }

  double median(Case on, String method, String figure) {
    return Maths.median(values(on, method, figure));
  }

  Comparison lower(Case on, String figure, String method, String rival) {
    return Comparison.lower(values(on, method, figure), values(on, rival, figure));
  }

  Comparison higher(Case on, String figure, String method, String rival) {
    return Comparison.higher(values(on, method, figure), values(on, rival, figure));
  }

  private Stream<Trials.Key> keys() {
    return all.keys().stream()
        .filter(key -> key.experiment().equals(experiment) && key.conditions().equals(conditions));
  }
}

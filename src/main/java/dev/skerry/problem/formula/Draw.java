package dev.skerry.problem.formula;

import dev.skerry.core.Rng;
import dev.skerry.text.Names;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The distributions that a duration may draw from. Each transforms one standard variate. */
enum Draw {
  UNIFORM(2),
  EXPONENTIAL(1),
  LOGNORMAL(2);

  final int arity;

  Draw(int arity) {
    this.arity = arity;
  }

  static Optional<Draw> named(String name) {
    return Stream.of(values()).filter(draw -> Names.of(draw).equals(name)).findFirst();
  }

  double variate(Rng rng) {
    return switch (this) {
      case UNIFORM -> rng.nextDouble();
      case EXPONENTIAL -> -StrictMath.log1p(-rng.nextDouble());
      case LOGNORMAL -> rng.nextGaussian();
    };
  }

  Term term(List<Term> arguments, Term variate) {
    Term a = arguments.get(0);
    Term b = arguments.get(arity - 1);
    return switch (this) {
      case UNIFORM ->
          frame -> {
            double from = a.at(frame);
            return from + (b.at(frame) - from) * variate.at(frame);
          };
      case EXPONENTIAL -> frame -> a.at(frame) * variate.at(frame);
      case LOGNORMAL -> frame -> StrictMath.exp(a.at(frame) + b.at(frame) * variate.at(frame));
    };
  }
}

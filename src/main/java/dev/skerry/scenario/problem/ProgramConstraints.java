package dev.skerry.scenario.problem;

import dev.skerry.core.Constraint;
import dev.skerry.core.Constraint.ViolatedWhen;
import dev.skerry.core.Key;
import dev.skerry.problem.Outline;
import dev.skerry.problem.formula.Bound;
import dev.skerry.problem.formula.Formula;
import dev.skerry.scenario.hocon.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads the constraints whose values a program prints: a count, names or comparisons. */
final class ProgramConstraints {
  private static final String ADVICE =
      "\nA program's constraint is a name, or a name, one of <=, >= and ==, and a number: \"margin >= 0\". Put a name with spaces or signs in backticks. For a range or a formula, list the value under problem.outputs and the comparison under problem.require.";

  private final Section block;
  private final ViolatedWhen convention;
  private final double ofEqualities;

  /**
   * Under {@code nonzero} a value may be an inequality's, so it has no tolerance unless one is
   * given.
   */
  private final double ofNames;

  private ProgramConstraints(Section block) {
    this.block = block;
    convention = block.get(ProblemKeys.VIOLATED_WHEN);
    Optional<Double> shared = block.find(ProblemKeys.TOLERANCE);
    ofEqualities = shared.orElse(Constraint.USUAL_TOLERANCE);
    ofNames = convention == ViolatedWhen.NONZERO ? shared.orElse(0.0) : 0;
  }

  static List<Constraint> read(Section block, Outline outline) {
    String key = ProblemKeys.CONSTRAINTS.name();
    List<Section> entries =
        block.hasList(key) ? block.sections(key, ProblemKeys.NAME, entry -> "") : List.of();
    int count = block.hasList(key) ? entries.size() : block.get(ProblemKeys.CONSTRAINTS);
    ProgramConstraints reader = new ProgramConstraints(block);
    List<Constraint> written = new ArrayList<>(entries.stream().map(reader::entry).toList());
    while (written.size() < count) {
      written.add(
          new Constraint("c" + (written.size() + 1), "", reader.convention, reader.ofNames));
    }
    List<Constraint> named = outline.withOwnColumns(written);
    reader.warn(written, named);
    return named;
  }

  private Constraint entry(Section entry) {
    entry.allow(
        List.of(
            ProblemKeys.NAME, ProblemKeys.FORMULA, ProblemKeys.EQUALITY, ProblemKeys.TOLERANCE));
    Key<String> key =
        entry.has(ProblemKeys.FORMULA.name()) ? ProblemKeys.FORMULA : ProblemKeys.NAME;
    Optional<String> name = entry.find(ProblemKeys.NAME);
    String text = entry.require(key);
    Optional<Double> tolerance = entry.find(ProblemKeys.TOLERANCE);
    Optional<Boolean> equality = entry.find(ProblemKeys.EQUALITY);
    Constraint plain =
        equality.orElse(false)
            ? Constraint.equality(text, tolerance.orElse(ofEqualities))
            : new Constraint(text, "", convention, tolerance.orElse(ofNames));
    boolean asName = key.equals(ProblemKeys.NAME);
    if (asName && !Bound.isMeant(text)) {
      return plain;
    }
    Formula formula = new Formula(text, why -> block.reject(ProblemKeys.CONSTRAINTS, why + ADVICE));
    Constraint compared = Bound.parse(formula).constraint(formula, tolerance, ofEqualities);
    if (equality
        .filter(on -> on != (compared.violatedWhen() == ViolatedWhen.NONZERO))
        .isPresent()) {
      throw entry.reject(ProblemKeys.EQUALITY, "'" + text + "' says otherwise. Remove this key.");
    }
    if (!asName && !name.orElse(compared.name()).equals(compared.name())) {
      throw entry.reject(
          ProblemKeys.NAME,
          "the formula names this value '" + compared.name() + "'. Remove this key.");
    }
    // Stored results that took the text for a name stay valid only if it means the same. Otherwise
    // the resolved scenario must differ from theirs, since that is how they are told apart.
    if (!asName
        || compared.limit() != 0
        || compared.violatedWhen() != plain.violatedWhen()
        || compared.tolerance() != plain.tolerance()) {
      entry.note(ProblemKeys.NAME, compared.name());
      entry.note(ProblemKeys.FORMULA, text);
    }
    return compared;
  }

  private void warn(List<Constraint> written, List<Constraint> named) {
    if (!block.has(ProblemKeys.VIOLATED_WHEN.name())
        && written.stream()
            .anyMatch(each -> each.formula().isEmpty() && each.violatedWhen() == convention)) {
      block
          .inputs()
          .warn(
              "problem.violated-when is not given, so only positive values break a constraint. A model written for MOEA Framework needs nonzero, and one for jMetal negative.");
    }
    for (int c = 0; c < written.size(); c++) {
      Constraint each = named.get(c);
      if (!each.formula().isEmpty() && !each.name().equals(written.get(c).name())) {
        block
            .inputs()
            .warn(
                "problem.constraints: '%s' asks the program for a further value, %s. To limit the %s that is known already, move it to problem.require."
                    .formatted(each.formula(), each.name(), written.get(c).name()));
      }
    }
  }
}

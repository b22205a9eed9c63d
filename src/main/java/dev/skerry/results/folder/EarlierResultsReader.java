package dev.skerry.results.folder;

import dev.skerry.core.BadInput;
import dev.skerry.core.ConstrainedProblem;
import dev.skerry.core.Constraint;
import dev.skerry.core.Objective;
import dev.skerry.core.Problem;
import dev.skerry.core.Requirements;
import dev.skerry.core.Variable;
import dev.skerry.core.evaluation.Evaluation;
import dev.skerry.core.evaluation.Outputs;
import dev.skerry.core.evaluation.Reply;
import dev.skerry.problem.Restricted;
import dev.skerry.table.Row;
import dev.skerry.table.Table;
import dev.skerry.table.front.PointsFile;
import dev.skerry.table.front.UsableRows;
import dev.skerry.table.front.UsableRows.Unusable;
import dev.skerry.text.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the tables of {@code reuse}, and judges their results by today's constraints. */
public final class EarlierResultsReader {
  private static final Pattern FAILED = Pattern.compile("(?i)fail(ed|ure)?|error");

  /**
   * One usable row.
   *
   * @param results the objectives, the model's own constraints, the outputs and the standard
   *     errors; NaN where one is unknown
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never written to.
  private record Measured(double[] variables, double[] results, Reply reply) {}

  private final Problem problem;
  private final Consumer<String> warn;
  private final boolean named;

  /** Of a problem that tells only its total violation, that total is the one constraint. */
  private final List<Constraint> constraints;

  private final int firstConstraint;
  private final int firstOutput;
  private final int firstError;
  private final List<Measured> usable = new ArrayList<>();
  private int rows;

  public EarlierResultsReader(Problem problem, Consumer<String> warn) {
    this.problem = problem;
    this.warn = warn;
    named = problem instanceof ConstrainedProblem;
    constraints = named ? Constraint.of(problem) : List.of(Restricted.OWN_VIOLATION);
    firstConstraint = problem.objectives().size();
    firstOutput =
        firstConstraint + constraints.size() - Requirements.of(problem).constraints().size();
    firstError = firstOutput + Outputs.declared(problem).size();
  }

  /** Takes in a file, and tells how many rows it has. */
  public int read(Path file) {
    List<String> expected =
        Stream.concat(
                problem.variables().stream().map(Variable::name),
                problem.objectives().stream().map(Objective::name))
            .toList();
    Table table = Table.read(file, expected, warn);
    PointsFile points = new PointsFile(table, problem.variables());
    List<OptionalInt> columns = columns(table);
    EvaluationsFile layout = new EvaluationsFile(problem, island -> "", false);
    OptionalInt status = column(table, layout.own("status"));
    boolean ours = status.isPresent() && table.header().indexOf("island") == 1;
    UsableRows.Reader<Measured> reader =
        row -> {
          double[] variables = points.point(row);
          String state = status.isPresent() ? row.cell(status.getAsInt()) : "";
          if (FAILED.matcher(state).matches()) {
            return new Measured(
                variables, new double[0], Reply.failure("failed in " + file.getFileName()));
          }
          if (ours && state.isEmpty() && row.cells().size() < table.width()) {
            throw new Unusable("it is cut off before its status.");
          }
          return measured(table, row, columns, variables);
        };
    usable.addAll(UsableRows.of(table, reader, warn));
    rows += table.rows().size();
    return table.rows().size();
  }

  /** Each design with the mean of its rows. It has failed only if all of them did. */
  public EarlierResults merged() {
    Map<Long, List<Measured>> byDesign = new LinkedHashMap<>();
    for (Measured row : usable) {
      byDesign.computeIfAbsent(Evaluation.keyOf(row.variables), key -> new ArrayList<>()).add(row);
    }
    List<EarlierResults.Design> designs = new ArrayList<>();
    int used = 0;
    int averaged = 0;
    for (List<Measured> all : byDesign.values()) {
      List<Measured> sound = all.stream().filter(row -> !row.reply.failed()).toList();
      Measured first = (sound.isEmpty() ? all : sound).get(0);
      boolean differ = sound.stream().anyMatch(row -> !Arrays.equals(row.results, first.results));
      try {
        Reply reply = differ ? judged(first.variables, means(sound)) : first.reply;
        designs.add(new EarlierResults.Design(first.variables, reply));
        used += all.size();
        averaged += differ ? 1 : 0;
      } catch (Unusable fault) {
        warn.accept("reuse: the mean of a design's rows is left out: " + fault.getMessage());
      }
    }
    if (averaged > 0) {
      warn.accept(
          "reuse: repeated rows with different results count with their mean, for "
              + Numbers.count(averaged, "design")
              + ".");
    }
    return new EarlierResults(List.copyOf(designs), rows, used, averaged);
  }

  /** Where the results are. Outputs may be absent, and so may a violation that is always 0. */
  private List<OptionalInt> columns(Table table) {
    List<OptionalInt> columns = new ArrayList<>();
    problem.objectives().forEach(objective -> columns.add(needed(table, objective.name())));
    Problem model = problem instanceof Restricted restricted ? restricted.model() : problem;
    for (Constraint each : constraints.subList(0, firstOutput - firstConstraint)) {
      OptionalInt found = column(table, each.name());
      if (found.isEmpty() && each.equals(Restricted.OWN_VIOLATION)) {
        found = model.constrained() ? needed(table, "violation") : column(table, "violation");
      } else if (found.isEmpty()) {
        // A program's comparison may head its column in full.
        found = each.formula().isEmpty() ? found : column(table, each.formula());
        found = found.isPresent() ? found : needed(table, each.name());
      }
      columns.add(found);
    }
    Outputs.columns(problem).forEach(name -> columns.add(column(table, name)));
    return columns;
  }

  /** In {@code front.csv}, constraints and outputs lie beyond what the table offers by name. */
  private static OptionalInt column(Table table, String name) {
    OptionalInt found = table.column(name);
    int exact = table.header().indexOf(name);
    return found.isEmpty() && exact >= 0 ? OptionalInt.of(exact) : found;
  }

  private static OptionalInt needed(Table table, String name) {
    OptionalInt found = column(table, name);
    if (found.isEmpty()) {
      throw new BadInput(
          table.name()
              + ": there is no column '"
              + name
              + "', so its results cannot be reused. To evaluate its designs again, use start.");
    }
    return found;
  }

  private Measured measured(Table table, Row row, List<OptionalInt> columns, double[] variables)
      throws Unusable {
    double[] results = new double[columns.size()];
    for (int k = 0; k < results.length; k++) {
      OptionalInt column = columns.get(k);
      if (column.isEmpty()) {
        results[k] = k < firstOutput ? 0 : Double.NaN;
      } else {
        int at = column.getAsInt();
        results[k] = table.lacksNumber(row, at) ? Double.NaN : table.number(row, at);
      }
    }
    return new Measured(variables, results, judged(variables, results));
  }

  /** As in a run, only a design that breaks a constraint may lack a result. */
  private Reply judged(double[] variables, double[] results) throws Unusable {
    double[] objectives = Arrays.copyOf(results, firstConstraint);
    double[] own = Arrays.copyOfRange(results, firstConstraint, firstOutput);
    double[] outputs = Arrays.copyOfRange(results, firstOutput, results.length);
    double[] values = Requirements.of(problem).values(variables, objectives, own, outputs);
    double violation = Constraint.total(constraints, values);
    if (!(violation > 0)) {
      for (int j = 0; j < objectives.length; j++) {
        if (Double.isNaN(objectives[j])) {
          throw new Unusable("it has no number for " + problem.objectives().get(j).name() + ".");
        }
      }
      for (int c = 0; c < values.length; c++) {
        if (Double.isNaN(values[c])) {
          throw new Unusable(
              "it has no number for " + (named ? constraints.get(c).label() : "violation") + ".");
        }
      }
    }
    return Reply.of(
        Objective.orient(problem.objectives(), objectives),
        named ? values : new double[0],
        outputs,
        violation);
  }

  private double[] means(List<Measured> repeats) {
    return IntStream.range(0, repeats.get(0).results.length)
        .mapToDouble(
            k -> {
              double[] known =
                  repeats.stream()
                      .mapToDouble(row -> row.results[k])
                      .filter(Double::isFinite)
                      .toArray();
              return k < firstError ? mean(known) : errorOfMean(known, repeats.size());
            })
        .toArray();
  }

  /** In decimal arithmetic, which is exact, so the rows' order cannot show. */
  private static double mean(double[] values) {
    return values.length == 0
        ? Double.NaN
        : DoubleStream.of(values)
            .mapToObj(value -> new BigDecimal(Numbers.exact(value)))
            .reduce(BigDecimal.ZERO, BigDecimal::add)
            .divide(BigDecimal.valueOf(values.length), MathContext.DECIMAL128)
            .doubleValue();
  }

  private static double errorOfMean(double[] errors, int count) {
    return errors.length < count
        ? Double.NaN
        : DoubleStream.of(errors).sorted().reduce(0, StrictMath::hypot) / count;
  }
}

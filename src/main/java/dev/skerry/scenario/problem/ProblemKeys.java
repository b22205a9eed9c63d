package dev.skerry.scenario.problem;

import dev.skerry.core.Catalog;
import dev.skerry.core.Constraint;
import dev.skerry.core.Key;
import dev.skerry.core.Variable;
import dev.skerry.problem.benchmark.Problems;
import dev.skerry.scenario.hocon.Hocon;
import java.time.Duration;
import java.util.List;

/** The keys of the {@code problem} block. */
public final class ProblemKeys {
  enum Goal {
    MINIMIZE,
    MAXIMIZE
  }

  public enum Repeats {
    AVOID,
    ALLOW
  }

  enum Protocol {
    LINES,
    LAUNCH
  }

  private static final double ANY = Double.MAX_VALUE;

  static final Key<Catalog.Entry<Problems.Factory>> BUILT_IN =
      Problems.CATALOG.key("name", "", "a built-in problem");
  static final Key<String> TITLE =
      Key.text("name", "the scenario's", "what reports call the problem");
  public static final Key<Repeats> REPEATS =
      Key.choice(
          "repeats",
          Repeats.class,
          "avoid for a program, else allow",
          "whether a design may be evaluated again");
  static final Key<String> NAME = Key.text("name", "", "its column in every file");
  static final Key<Variable.Type> TYPE =
      Key.choice("type", Variable.Type.class, "real", "the kind of value");
  static final Key<Double> MIN =
      Key.number("min", -1e300, 1e300, "", "of a real or integer variable");
  static final Key<Double> MAX = Key.number("max", -1e300, 1e300, "", "likewise");
  static final Key<Variable.Scale> SCALE =
      Key.choice(
          "scale",
          Variable.Scale.class,
          "linear",
          "whether the value or its logarithm is searched");
  static final Key<Double> STEP =
      Key.number("step", -ANY, ANY, "", "allows only min, min + step, ... as far as max");
  static final Key<String> CHOICES =
      Key.text("choices", "", "of a choice variable: a list of words or numbers");
  static final Key<Integer> COUNT =
      Key.integer(
          "count",
          1,
          Integer.MAX_VALUE,
          "",
          "repeats it as NAME1, NAME2, ...; the length of a permutation");

  static final Key<String> MINIMIZE = new Key<>("minimize", "", "a formula", text -> text);
  static final Key<String> MAXIMIZE = new Key<>("maximize", "", "a formula", text -> text);
  static final Key<Goal> GOAL = Key.choice("goal", Goal.class, "minimize", "with a command");

  static final Key<String> FORMULA =
      new Key<>("formula", "", "two sides and <=, >= or ==", text -> text);
  static final Key<Double> TOLERANCE =
      Key.number("tolerance", 0, ANY, "0.000001", "how far the sides of == may differ");
  static final Key<String> REQUIRE =
      Key.text(
          "require",
          "",
          "a list of further constraints: formulas over variables, objectives and outputs");
  public static final Key<String> DURATION =
      new Key<>(
          "duration",
          "1",
          "the ticks that an evaluation takes at speed 1: a formula, which may draw from uniform, exponential and lognormal",
          text -> text);
  static final Key<Double> NUMBER = Key.number("", -ANY, ANY, "", "");

  static final Key<String> OUTPUTS =
      Key.text(
          "outputs",
          "",
          "a list of further values to record: helpers, or those that follow a program's constraints");

  static final Key<String> COMMAND =
      new Key<>("command", "", "the program and its arguments, as a list", text -> text);
  static final Key<String> DIRECTORY =
      Key.text("directory", "the scenario's folder", "where the program runs");
  static final Key<String> FILES =
      Key.text("files", "", "a list of further files that the program needs");
  static final Key<Protocol> PROTOCOL =
      Key.choice(
          "protocol", Protocol.class, "lines", "a line for each design, or a start for each");
  static final Key<String> TEMPLATES =
      Key.text("templates", "", "with launch: a list of files in which {{name}} becomes the value");
  static final Key<String> REPLY =
      Key.text("reply", "standard output", "with launch: the file that holds the results");
  static final Key<Boolean> SEND_SEED =
      Key.flag("send-seed", "off", "with lines: whether each line ends in the call's seed");
  static final Key<Integer> REPLICATIONS =
      Key.integer("replications", 1, 100_000, "1", "calls of a noisy model for each design");
  static final Key<Integer> PROCESSES =
      Key.integer(
          "processes", 1, 4096, "one for each core", "copies that run at once, on each machine");
  static final Key<Duration> TIMEOUT =
      Hocon.durationKey("timeout", "the deadline for one reply").withDefault("5m");
  static final Key<Integer> RETRIES =
      Key.integer("retries", 0, 100, "2", "further tries of a failed evaluation");
  static final Key<Integer> CONSTRAINTS =
      Key.integer(
          "constraints",
          0,
          1_000_000,
          "0",
          "how many numbers follow the objectives; or a list of their names, of comparisons such as \"margin >= 0\", or of { name, equality, tolerance }");
  static final Key<Boolean> EQUALITY =
      Key.flag("equality", "off", "whether the value must be 0, within the tolerance");
  static final Key<Constraint.ViolatedWhen> VIOLATED_WHEN =
      Key.choice(
          "violated-when",
          Constraint.ViolatedWhen.class,
          "positive",
          "which values break a constraint");

  static final Key<String> CLASS =
      Key.text("class", "", "a public class that implements dev.skerry.core.Problem");
  static final Key<String> CLASSPATH = Key.text("classpath", "", "a list of jars and folders");
  static final Key<String> SOURCE =
      Key.text("source", "", "its .java file, to be compiled on the spot");

  public static final List<Key<?>> VARIABLE =
      List.of(NAME, TYPE, MIN, MAX, SCALE, STEP, CHOICES, COUNT);
  public static final List<Key<?>> FORMULAS =
      List.of(TITLE, REPEATS, TOLERANCE, OUTPUTS, REQUIRE, DURATION);
  public static final List<Key<?>> PROGRAM =
      List.of(
          TITLE,
          REPEATS,
          COMMAND,
          DIRECTORY,
          FILES,
          PROCESSES,
          TIMEOUT,
          RETRIES,
          CONSTRAINTS,
          VIOLATED_WHEN,
          TOLERANCE,
          OUTPUTS,
          PROTOCOL,
          TEMPLATES,
          REPLY,
          SEND_SEED,
          REPLICATIONS,
          REQUIRE,
          DURATION);
  public static final List<Key<?>> JAVA =
      List.of(CLASS, REPEATS, CLASSPATH, SOURCE, REPLICATIONS, REQUIRE, TOLERANCE, DURATION);

  private ProblemKeys() {}
}

package dev.skerry.check;

import dev.skerry.algorithm.Method;
import dev.skerry.core.BadInput;
import dev.skerry.core.Catalog;
import dev.skerry.core.Catalog.Entry;
import dev.skerry.core.Key;
import dev.skerry.runtime.RunFailure;
import dev.skerry.runtime.engine.Engine;
import dev.skerry.scenario.Plugin;
import dev.skerry.scenario.PluginSources;
import dev.skerry.scenario.Registry;
import dev.skerry.scenario.Scenario;
import dev.skerry.scenario.hocon.Inputs;
import dev.skerry.scenario.hocon.Node;
import dev.skerry.scenario.reader.CheckedDraft;
import dev.skerry.scenario.reader.Draft;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Puts one entry of a plugin to work in small runs. Each is made twice, and again with a restore
 * before every leg, and all three must agree.
 */
public final class PluginCheck<T> {
  private static final String COMMON =
      """
      islands = [{ name = trial, algorithm = nsga2, count = 4, leg = 24 }]
      migration { topology = full, interval = 48, size = 3 }
      metrics.evaluations = on
      stop.evaluations = %d
      """;

  private static final List<String> USUAL =
      List.of(
          "problem { name = zdt1, variables = 6 }",
          "problem = srn",
          "problem { name = zdt1, variables = 6, duration = \"1 + 9 * x1\" }",
          """
          problem {
            variables = [{ name = x, min = 0, max = 1 }, { name = n, type = integer, min = 0, max = 9 }]
            objectives = [{ name = a, minimize = "sqrt(x - 0.1) + n" }, { name = b, maximize = "x * n" }]
          }""");

  /** For a plugin that refuses all of the usual problems. */
  private static final List<String> SPECIAL =
      List.of(
          "problem { name = sphere, variables = 6 }",
          "problem = dtlz2",
          "problem { name = knapsack, items = 30 }",
          "problem = onemax",
          "problem { name = tsp, cities = 12 }");

  private final Engine engine;
  private final Kind<T> kind;
  private final Supplier<Entry<T>> entries;
  private final Draft user;
  private final int evaluations;
  private final Faults faults = new Faults();
  private Optional<String> refusal = Optional.empty();

  /** What was found of one entry. It is sound if there are no faults. */
  public record Verdict(String kind, String name, List<String> faults) {}

  /**
   * @param entries gives the entry anew at each call, as another process would have it
   * @param user gives the values of the entry's keys, where it has them
   */
  PluginCheck(
      Engine engine, Kind<T> kind, Supplier<Entry<T>> entries, Draft user, int evaluations) {
    this.engine = engine;
    this.kind = kind;
    this.entries = entries;
    this.user = user;
    this.evaluations = evaluations;
  }

  /** Checks all that the plugin adds, with the keys that the scenario gives to it. */
  public static void all(Engine engine, Plugin plugin, Draft scenario, Consumer<Verdict> verdicts) {
    Kind.ALL.forEach(kind -> ofKind(engine, kind, plugin, scenario, verdicts));
  }

  private static <T> void ofKind(
      Engine engine, Kind<T> kind, Plugin plugin, Draft scenario, Consumer<Verdict> verdicts) {
    for (Entry<T> entry : Registry.addedBy(plugin, kind.catalog())) {
      Supplier<Entry<T>> anew =
          () ->
              new Catalog<>(
                      Registry.addedBy(PluginSources.create(plugin.getClass()), kind.catalog()))
                  .named(entry.name());
      Fields before = Fields.statics(plugin.getClass());
      List<String> found = new PluginCheck<>(engine, kind, anew, scenario, 2400).faults();
      List<String> statics =
          before.unlike(Fields.statics(plugin.getClass())).stream()
              .map(
                  field ->
                      "hidden state: the static field "
                          + field
                          + " changes. All islands and runs share it, and no checkpoint holds it.")
              .toList();
      // Such a field also explains why runs differ.
      Stream<String> others =
          found.stream().filter(fault -> statics.isEmpty() || fault.startsWith("broken"));
      verdicts.accept(
          new Verdict(kind.name(), entry.name(), Stream.concat(statics.stream(), others).toList()));
    }
  }

  List<String> faults() {
    boolean tried = false;
    for (String problem : USUAL) {
      tried |= faults.isEmpty() && tryOn(problem);
    }
    if (!tried && SPECIAL.stream().noneMatch(this::tryOn)) {
      faults.accept("not checked: it refuses every trial. " + refusal.orElse(""));
    }
    return faults.all();
  }

  /** False if the plugin refuses the problem. */
  private boolean tryOn(String problem) {
    try {
      Optional<CheckedDraft> checked = accepted(problem);
      checked.ifPresent(draft -> compare(draft, problem));
      return checked.isPresent();
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      faults.accept("broken contract: " + describe(e));
      return true;
    }
  }

  private Optional<CheckedDraft> accepted(String problem) {
    try {
      // Some refusals go by the class of the value, which watching hides.
      var unused = check(problem, entries.get());
      return Optional.of(check(problem));
    } catch (BadInput e) {
      refusal = refusal.or(() -> Optional.ofNullable(e.getMessage()));
      return Optional.empty();
    }
  }

  private void compare(CheckedDraft checked, String problem) {
    Scenario scenario = checked.scenario();
    Trial first = Trial.plain(engine, scenario, faults);
    if (kind.key().equals(Method.NAME.name()) && !first.members().isEmpty()) {
      Promises.algorithm(scenario.islands().get(0), first.members(), faults);
    }
    if (!faults.isEmpty()) {
      return;
    }
    if (!first.repeats(Trial.plain(engine, checked.newRun(scenario.seed()), faults))) {
      faults.accept(
          first.repeats(Trial.plain(engine, check(problem).scenario(), faults))
              ? "hidden state: a second run differs from the first, since an object that islands and runs share keeps state."
              : "randomness of its own: two runs with one seed differ. Draw only on the Rng that you are given, use no clock or hash order, and share no state between islands.");
      return;
    }
    try {
      if (!first.repeats(Trial.restored(engine, check(problem).scenario(), faults))) {
        faults.accept(
            "restore differs: a run that is saved and restored at every leg takes another course. Some field is not saved, or not read back as it was written.");
      }
    } catch (RunFailure e) {
      faults.accept(
          "restore differs: a run that is saved and restored at every leg fails: " + describe(e));
    }
  }

  private CheckedDraft check(String problem) {
    Entry<T> entry = entries.get();
    T watched = kind.watch().apply(entry.value(), faults);
    return check(problem, new Entry<>(entry.name(), entry.summary(), entry.keys(), watched));
  }

  private CheckedDraft check(String problem, Entry<T> entry) {
    String block = kind.block().formatted(entry.name());
    Draft draft = user.rewritten(problem + "\n" + COMMON.formatted(evaluations));
    draft =
        kind.key().isEmpty()
            ? draft.set(block, "{}")
            : draft.set(block + "." + kind.key(), entry.name());
    if (!kind.key().equals(Method.NAME.name())) {
      draft = draft.set("islands.trial.population", 24);
    }
    if (kind.block().equals("migration.reset")) {
      draft = draft.set("migration.reset.every", 100);
    }
    if (problem.contains("duration")) {
      draft = draft.set("islands.trial.processors", 3);
    }
    for (Key<?> key : entry.keys()) {
      Optional<Node> value = given(entry.name(), key);
      if (value.isPresent()) {
        draft = draft.set(List.of((block + "." + key.name()).split("\\.")), value.get());
      }
    }
    List<Entry<T>> known = new ArrayList<>(kind.catalog().entries());
    known.removeIf(other -> other.name().equals(entry.name()));
    known.add(entry);
    Inputs inputs = user.inputs();
    inputs.extend(kind.catalog(), new Catalog<>(known));
    return draft.check(inputs);
  }

  /** The value that the user's scenario gives to one of the entry's keys. */
  private Optional<Node> given(String name, Key<?> key) {
    Node.Block root = user.tree(user.inputs());
    List<Node.Block> islands =
        root.items("islands").stream()
            .filter(Node.Block.class::isInstance)
            .map(Node.Block.class::cast)
            .toList();
    String top = kind.block().replaceFirst("\\..*", "");
    Stream<Node.Block> blocks =
        switch (top) {
          case "islands" ->
              islands.stream()
                  .filter(
                      island ->
                          island
                              .get(kind.key())
                              .filter(node -> node.written().equalsIgnoreCase(name))
                              .isPresent());
          case "migration" ->
              Stream.concat(Stream.of(root), islands.stream())
                  .map(each -> each.block(top))
                  .map(each -> kind.block().equals(top) ? each : each.block("reset"));
          default -> Stream.of(root.block(top).block(name));
        };
    return blocks.flatMap(each -> each.get(key.name()).stream()).findFirst();
  }

  /** With the innermost line of the user's own code. */
  private static String describe(Throwable failure) {
    String place = "";
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      place =
          Stream.of(cause.getStackTrace())
              .filter(
                  frame ->
                      frame.getModuleName() == null
                          && !frame
                              .getClassName()
                              .matches("(dev\\.skerry|akka|scala|picocli)\\..*"))
              .findFirst()
              .map(frame -> " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")")
              .orElse(place);
    }
    return (failure instanceof RunFailure ? failure.getMessage() : failure.toString()) + place;
  }
}

package dev.skerry.scenario.stored;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.skerry.core.BadInput;
import dev.skerry.scenario.Scenario;
import dev.skerry.scenario.hocon.Hocon;
import dev.skerry.scenario.hocon.Node;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Compares two resolved scenarios, to tell whether one may go on from the other's checkpoint. */
public final class Changes {
  /** These keys of a problem say how its program is called, not what it computes. */
  private static final List<String> CALLING =
      List.of("processes", "timeout", "retries", "directory");

  private static final String HARMLESS =
      "(stop|checkpoint)\\..*|study\\.seeds|problem\\.(" + String.join("|", CALLING) + ")";

  private final List<String> keys = new ArrayList<>();

  public Changes(Node.Block before, Node.Block after) {
    compare("", before, after);
  }

  /** Whether a resumed run or study may change the key. */
  public static boolean isHarmless(String key) {
    return key.matches(HARMLESS);
  }

  public void requireHarmless() {
    for (String key : keys) {
      if (!isHarmless(key)) {
        throw new BadInput(
            key
                + ": this differs from the run that is being resumed. Only stop, checkpoint, study.seeds and a program's processes, timeout, retries and directory may change; for anything else, start a new run.");
      }
    }
  }

  /**
   * Refuses stored results that were judged with a program's comparison taken for a name. Their
   * scenario then resolves to a formula where its own text has none.
   */
  public static void requireSameConstraints(String stored, Scenario resolved) {
    Node.Block problem = Hocon.parse(stored, resolved.name()).block("problem");
    List<Node> before = problem.get("command").isEmpty() ? List.of() : problem.items("constraints");
    List<Node> now = resolved.source().tree().block("problem").items("constraints");
    for (int c = 0; c < before.size(); c++) {
      if (!(before.get(c) instanceof Node.Block old && old.get("formula").isPresent())
          && now.get(c) instanceof Node.Block entry
          && entry.get("formula").isPresent()) {
        throw new BadInput(
            "problem.constraints: an earlier Skerry took '"
                + entry.get("formula").orElseThrow().written()
                + "' for a name, so this run's populations and front were judged wrongly, and it cannot go on. Start a new run. If the folder has that file, add reuse = [\"FOLDER/evaluations.csv\"], which judges its evaluations anew and repeats none.");
      }
    }
  }

  public boolean touchStop() {
    return keys.stream().anyMatch(key -> key.startsWith("stop."));
  }

  private void compare(String path, Node before, Node after) {
    Node.Block none = Node.Block.empty("");
    if (before instanceof Node.Block old && after instanceof Node.Block changed) {
      Set<String> names = new LinkedHashSet<>(changed.entries().keySet());
      names.addAll(old.entries().keySet());
      for (String key : names) {
        String inner = path.isEmpty() ? key : path + "." + key;
        compare(
            inner,
            old.entries().getOrDefault(key, none),
            changed.entries().getOrDefault(key, none));
      }
    } else if (path.equals("islands")
        && before instanceof Node.Items old
        && after instanceof Node.Items changed
        && old.items().size() == changed.items().size()) {
      for (int i = 0; i < old.items().size(); i++) {
        Node entry = old.items().get(i);
        compare("islands." + entry.entryName(), entry, changed.items().get(i));
      }
    } else if (!before.plain().equals(after.plain())) {
      keys.add(path);
    }
  }

  /**
   * The same for two scenarios that differ only in their seeds, their checkpoints and how their
   * program is called. It names the files of a study's finished runs, so its value must not change.
   */
  public static String fingerprint(Scenario scenario) {
    Node.Block problem = scenario.source().tree().block("problem");
    for (String key : CALLING) {
      problem = problem.without(key);
    }
    List<Node> constraints = problem.items("constraints");
    if (!constraints.isEmpty()) {
      List<Node> unnamed = constraints.stream().map(Changes::withoutName).toList();
      problem = problem.with("constraints", new Node.Items(unnamed, problem.place()));
    }
    String text =
        Hocon.render(
            scenario
                .source()
                .tree()
                .without("seed")
                .without("checkpoint")
                .with("problem", problem));
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      digest.update(text.getBytes(UTF_8));
      scenario.source().inputs().values().forEach(digest::update);
      // Runs that counted only the first of repeated rows are not found.
      if (scenario.evaluation().earlier().averaged() > 0) {
        digest.update("means".getBytes(UTF_8));
      }
      return HexFormat.of().formatHex(digest.digest(), 0, 8);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }

  /** Format 1 had no names for constraints that are formulas. */
  private static Node withoutName(Node constraint) {
    return constraint instanceof Node.Block block && block.get("formula").isPresent()
        ? block.without("name")
        : constraint;
  }
}

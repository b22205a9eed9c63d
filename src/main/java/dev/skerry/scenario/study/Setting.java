package dev.skerry.scenario.study;

import dev.skerry.problem.benchmark.Problems;
import dev.skerry.scenario.hocon.Node;
import dev.skerry.scenario.reader.Draft;
import dev.skerry.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** One key of a scenario, and the value that a study gives it. */
record Setting(List<String> path, Node value) {
  private static final List<String> CODE = List.of("command", "class", "source");

  /** The path as keywords are spelt, such as {@code migration.size}. */
  String key() {
    return Names.normalize(String.join(".", path));
  }

  /** A block merges into the block that is there, unless it describes another problem. */
  Draft mergeInto(Draft draft) {
    if (!(value instanceof Node.Block block)
        || (statesProblem() && replaces(block, draft.root().block("problem")))) {
      return draft.set(path, value);
    }
    Draft merged = draft;
    for (Setting inner : inner(block)) {
      merged = inner.mergeInto(merged);
    }
    return merged;
  }

  /** The same change key by key. A block that says which problem is meant stays whole. */
  Stream<Setting> parts() {
    return value instanceof Node.Block block && !statesProblem()
        ? inner(block).stream().flatMap(Setting::parts)
        : Stream.of(this);
  }

  /** The keys that it sets. Two ways to say the same thing have one key. */
  Stream<String> decides() {
    return value instanceof Node.Block block
        ? inner(block).stream().flatMap(Setting::decides)
        : Stream.of(
            switch (key()) {
              case "problem" -> "problem.name";
              case "migration.links" -> "migration.topology";
              default -> key();
            });
  }

  private List<Setting> inner(Node.Block block) {
    if (key().equals("migration") && has(block, "topology") && has(block, "links")) {
      throw block.error("migration.links", "there is a topology too. Keep one of the two.");
    }
    List<Setting> inner = new ArrayList<>();
    block
        .entries()
        .forEach(
            (key, each) -> {
              Stream<String> longer = Stream.concat(path.stream(), Stream.of(key.split("\\.", -1)));
              inner.add(new Setting(longer.toList(), each));
            });
    return inner;
  }

  private boolean statesProblem() {
    return key().equals("problem")
        && value instanceof Node.Block block
        && (has(block, "name") || isOwn(block));
  }

  /** One problem's sizes or constraints must not pass to another. */
  private static boolean replaces(Node.Block given, Node.Block before) {
    boolean complete =
        has(given, "class")
            || has(given, "source")
            || (!given.items("variables").isEmpty() && !given.items("objectives").isEmpty());
    if (isOwn(before)) {
      return complete || (!isOwn(given) && isBuiltIn(given.entryName()));
    }
    return has(before, "name")
        && (isOwn(given) || !Node.same(given.entryName(), before.entryName()));
  }

  private static boolean isOwn(Node.Block problem) {
    return CODE.stream().anyMatch(key -> has(problem, key))
        || !problem.items("variables").isEmpty()
        || !problem.items("objectives").isEmpty();
  }

  private static boolean isBuiltIn(String name) {
    return Problems.CATALOG.entries().stream().anyMatch(entry -> Node.same(entry.name(), name));
  }

  private static boolean has(Node.Block block, String key) {
    return block.get(key).isPresent();
  }
}

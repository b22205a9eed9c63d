package dev.skerry.scenario.study;

import dev.skerry.scenario.hocon.Node;
import dev.skerry.scenario.reader.Draft;
import dev.skerry.text.Names;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One level of each factor. */
record Cell(List<Level> levels) {
  /** Every combination. */
  static List<Cell> grid(List<List<Level>> factors) {
    List<Cell> cells = List.of(new Cell(List.of()));
    for (List<Level> factor : factors) {
      cells = cells.stream().flatMap(cell -> factor.stream().map(cell::and)).toList();
    }
    return cells;
  }

  /** The name of its named variant, or nothing. */
  String variant() {
    return inWords(Level::isNamed);
  }

  Cell without(String keys) {
    return new Cell(levels.stream().flatMap(level -> level.without(keys).stream()).toList());
  }

  Map<String, String> labels() {
    Map<String, String> labels = new LinkedHashMap<>();
    levels.forEach(level -> labels.put(level.factor(), level.label()));
    return labels;
  }

  /** Some of its levels, such as {@code ring, interval 500}. */
  String inWords(Predicate<Level> wanted) {
    return levels.stream().filter(wanted).map(Level::inWords).collect(Collectors.joining(", "));
  }

  /** Whole blocks are set before the keys within them. */
  Draft applyTo(Draft base) {
    List<Setting> settings =
        settings().sorted(Comparator.comparingInt(each -> each.path().size())).toList();
    // Format 1 replaced a varied block, and its studies must find their finished runs.
    boolean replaces = base.format() < 2 && variant().isEmpty();
    Draft draft = base;
    for (Setting setting : settings) {
      draft = replaces ? draft.set(setting.path(), setting.value()) : setting.mergeInto(draft);
    }
    return draft;
  }

  /** A sentence for each block that it replaces, if settings are lost with it. */
  Stream<String> losses(Draft base) {
    Node.Block before = base.root();
    Node.Block after = applyTo(base).root();
    return settings()
        .filter(setting -> setting.path().size() == 1)
        .map(Setting::key)
        .flatMap(block -> loss(block, before.block(block), after.block(block)).stream());
  }

  private static Optional<String> loss(String block, Node.Block before, Node.Block after) {
    List<String> lost =
        before.entries().entrySet().stream()
            .filter(
                entry ->
                    entry.getValue() instanceof Node.Word && after.get(entry.getKey()).isEmpty())
            .map(entry -> Names.normalize(entry.getKey()))
            .filter(key -> !key.matches("name|topology|links|count-from|both-ways"))
            .toList();
    return lost.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "some variants replace the whole %s block, and so lose its %s. Repeat there what should hold."
                .formatted(block, String.join(", ", lost)));
  }

  private Stream<Setting> settings() {
    return levels.stream().flatMap(level -> level.settings().stream());
  }

  private Cell and(Level level) {
    return new Cell(Stream.concat(levels.stream(), Stream.of(level)).toList());
  }
}

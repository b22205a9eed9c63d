package dev.skerry.scenario.reader;

import dev.skerry.scenario.SearchRules;
import dev.skerry.scenario.hocon.Node;
import dev.skerry.scenario.hocon.Section;
import dev.skerry.scenario.problem.ProblemKeys;
import dev.skerry.scenario.reader.LineUp.Situation;
import dev.skerry.scenario.reader.LineUp.Values;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a draft's {@code islands} comes to.
 *
 * @param islands its own list or its line-up's, with the changes worked in
 * @param settings the keys that its line-up adds, by their paths
 * @param timed whether evaluations take a time of their own, which rules out effort by success
 */
record ChosenLineUp(
    Node islands, Map<List<String>, Node> settings, Optional<String> warning, boolean timed) {

  /** A draft that refers to an island which only format 1's {@code auto} has gets that line-up. */
  static ChosenLineUp of(Draft draft, Situation given) {
    Node.Word name = draft.lineUp().orElse(new Node.Word(LineUps.AUTO, draft.root().place()));
    LineUp own;
    try {
      own = LineUps.named(name.text(), given);
    } catch (IllegalArgumentException e) {
      throw name.error(
          "islands",
          "the line-up " + e.getMessage() + " Algorithms go in a list, such as [nsga2, de].");
    }
    Situation older = new Situation(given.problem(), given.budget(), given.clock(), 1);
    LineUp first = LineUps.named(name.text(), older);
    List<String> usual = names(own, given);
    List<String> missing = missing(draft, usual);
    if (missing.isEmpty() || !missing(draft, names(first, older)).isEmpty()) {
      return of(draft, own, given, name, Optional.empty());
    }
    String warning =
        "the default line-up here, %s (%s), has no %s, so the older %s (%s) runs in its place. Name one of the default's islands, or choose a line-up with islands = NAME."
            .formatted(
                own.name(),
                String.join(", ", usual),
                String.join(" or ", missing),
                first.name(),
                String.join(", ", names(first, older)));
    return of(draft, first, older, name, draft.lineUp().map(named -> warning));
  }

  private static ChosenLineUp of(
      Draft draft, LineUp lineUp, Situation given, Node name, Optional<String> warning) {
    Node.Block root = draft.root();
    Node.Block migration = root.block("migration");
    Map<List<String>, Node> settings = new LinkedHashMap<>();
    Values values = draft.lineUp().isPresent() ? lineUp.settings().apply(given) : Values.NONE;
    values
        .byName()
        .forEach(
            (key, value) -> {
              boolean top = key.equals(SearchRules.EFFORT.name());
              boolean listed =
                  key.equals(NetworkReader.TOPOLOGY.name())
                      && migration.get(NetworkReader.LINKS.name()).isPresent();
              if (!listed && (top ? root : migration).get(key).isEmpty()) {
                settings.put(
                    top ? List.of(key) : List.of("migration", key), Node.of(value, name.place()));
              }
            });
    List<?> entries = lineUp.islands().apply(given).stream().map(Values::byName).toList();
    Node islands = draft.islands(Node.of(entries, name.place()));
    boolean timed =
        root.block("problem").get(ProblemKeys.DURATION.name()).isPresent()
            || (islands instanceof Node.Items list
                && list.items().stream().anyMatch(ChosenLineUp::isTimed));
    if (timed) {
      settings.remove(List.of(SearchRules.EFFORT.name()));
    }
    return new ChosenLineUp(islands, settings, warning, timed);
  }

  private static boolean isTimed(Node island) {
    return island instanceof Node.Block entry
        && IslandsReader.OF_TIME.stream().anyMatch(key -> entry.get(key.name()).isPresent());
  }

  void supply(Section root, Section migration) {
    root.supply("islands", islands);
    settings.forEach(
        (path, value) ->
            (path.size() > 1 ? migration : root).supply(path.get(path.size() - 1), value));
    warning.ifPresent(root.inputs()::warn);
  }

  private static List<String> names(LineUp row, Situation given) {
    return row.islands().apply(given).stream()
        .map(entry -> Node.of(entry.byName(), "").entryName())
        .toList();
  }

  private static List<String> missing(Draft draft, List<String> names) {
    return draft.islandsReferredTo().stream()
        .filter(name -> names.stream().noneMatch(known -> Node.same(known, name)))
        .distinct()
        .toList();
  }
}

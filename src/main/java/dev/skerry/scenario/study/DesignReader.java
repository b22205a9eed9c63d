package dev.skerry.scenario.study;

import dev.skerry.core.Catalog;
import dev.skerry.core.Key;
import dev.skerry.core.Limit;
import dev.skerry.scenario.Plugin;
import dev.skerry.scenario.PluginSources;
import dev.skerry.scenario.Scenario;
import dev.skerry.scenario.hocon.Inputs;
import dev.skerry.scenario.hocon.Node;
import dev.skerry.scenario.hocon.Section;
import dev.skerry.scenario.reader.CheckedDraft;
import dev.skerry.scenario.reader.Draft;
import dev.skerry.scenario.study.Design.Control;
import dev.skerry.scenario.study.Design.Variant;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Expands a {@code study} block. Every cell and control is checked before anything runs. */
public final class DesignReader {

  private static final Key<Integer> SEEDS =
      Key.integer(
          "seeds",
          1,
          Integer.MAX_VALUE,
          "20",
          "how many, counting up from the scenario's seed; or a list");
  private static final Key<Control> CONTROLS =
      Key.choice("controls", Control.class, "", "a list of what to compare with");

  private static final Key<Double> TARGET =
      Key.number(
          "target",
          -Double.MAX_VALUE,
          Double.MAX_VALUE,
          "one that most runs of every variant reach",
          "the hypervolume, or the one objective's value, whose first attainment is timed");

  /** A folder keeps it, since a problem of the user's own may be called after it. */
  private static final Key<String> NAME =
      Key.text("name", "the scenario's", "what the study is called");

  public static final Catalog.Entry<String> BLOCK =
      new Catalog.Entry<>(
          "study",
          "also vary { KEY = [VALUES] } and variants { NAME { KEY = VALUE } }, for any scenario key",
          List.of(SEEDS, CONTROLS, TARGET, NAME),
          "study");

  private final Draft base;
  private final Inputs inputs;
  private final Section study;
  private final List<Control> controls;
  private final Set<String> warnings = new LinkedHashSet<>();
  private double links;

  private DesignReader(Draft given) {
    Draft draft = given.withIslandsWrittenOut(warnings::add);
    inputs = draft.inputs();
    study =
        new Section("", draft.root(), inputs)
            .section("study")
            .allow(BLOCK.keys(), "vary", Level.NAMED);
    String name = study.get(NAME, draft.name());
    base = draft.named(name).setText("study.name", name);
    controls = study.list(CONTROLS).orElse(List.of()).stream().distinct().toList();
  }

  public static Design read(Draft draft) {
    return new DesignReader(draft).design();
  }

  /** The plugins whose sources a scenario names, also in its study's variants. */
  public static List<Plugin> plugins(Draft draft) {
    Stream<Plugin> all =
        draft.hasStudy()
            ? read(draft).all().stream()
                .flatMap(each -> each.scenario().source().plugins().stream())
            : PluginSources.load(new Section("", draft.root(), draft.inputs())).stream();
    Set<Class<?>> seen = new HashSet<>();
    return all.filter(plugin -> seen.add(plugin.getClass())).toList();
  }

  private Design design() {
    Node.Block block = base.root().block("study");
    List<List<Level>> factors = Factors.read(block);
    int count = study.hasList(SEEDS.name()) ? block.items(SEEDS.name()).size() : study.get(SEEDS);
    double runs = count;
    for (List<Level> factor : factors) {
      runs *= factor.size();
    }
    Limit.GRID_SIZE.check(
        runs, why -> study.reject(study.has("vary") ? "vary" : SEEDS.name(), why));
    Map<Cell, CheckedDraft> cells = new LinkedHashMap<>();
    Cell.grid(factors).forEach(cell -> cells.put(cell, counted(check(draft(cell)))));
    List<Scenario> scenarios = cells.values().stream().map(CheckedDraft::scenario).toList();
    checkKnockouts(scenarios, count);
    Variants maker = new Variants(cells, this::draft, this::check);
    List<Variant> variants =
        cells.entrySet().stream()
            .map(cell -> maker.of(cell.getKey(), cell.getValue(), controls))
            .toList();
    cells.keySet().stream().flatMap(cell -> cell.losses(base)).forEach(warnings::add);
    return new Design(
        base.name(),
        seeds(scenarios.get(0).seed(), count),
        factors.stream().map(factor -> factor.get(0).factor()).toList(),
        variants,
        controls,
        target(scenarios),
        withEmptyVariants(base.tree(inputs)),
        inputs.kept(),
        List.copyOf(warnings));
  }

  private List<Long> seeds(long first, int count) {
    List<Long> seeds =
        study.hasList(SEEDS.name())
            ? study
                .list(Key.whole(SEEDS.name(), Long.MIN_VALUE, Long.MAX_VALUE, "", ""))
                .orElseThrow()
            : LongStream.iterate(first, seed -> seed + 1).limit(count).boxed().toList();
    if (seeds.isEmpty() || Set.copyOf(seeds).size() < seeds.size()) {
      throw study.reject(SEEDS, "give a number of seeds, or a list of different ones.");
    }
    return seeds;
  }

  private Optional<Double> target(List<Scenario> scenarios) {
    Optional<Double> target = study.find(TARGET);
    if (target.orElse(0.0) < 0
        && scenarios.stream().anyMatch(each -> each.problem().objectives().size() > 1)) {
      throw study.reject(TARGET, "a hypervolume is never negative. Give 0 or more.");
    }
    return target;
  }

  private void checkKnockouts(List<Scenario> scenarios, int seeds) {
    if (controls.stream().noneMatch(Control::knocksOut)) {
      return;
    }
    if (scenarios.stream()
        .allMatch(each -> each.network().links().isEmpty() && !each.network().gossips())) {
      throw study.reject(CONTROLS, "there is no link to cut. Give the islands a topology.");
    }
    double cuts = 0;
    for (Scenario scenario : scenarios) {
      if (controls.contains(Control.EACH_LINK)) {
        if (scenario.network().gossips()) {
          throw study.reject(
              CONTROLS, "this topology has no fixed links for each-link to cut. Use each-island.");
        }
        cuts += scenario.network().links().size();
      }
      cuts += controls.contains(Control.EACH_ISLAND) ? scenario.islands().size() : 0;
    }
    Limit.GRID_SIZE.check(cuts * seeds, why -> study.reject(CONTROLS, why));
  }

  /** Each variant and each of its knock-outs holds a graph of its own. */
  private CheckedDraft counted(CheckedDraft cell) {
    double own = cell.scenario().network().links().size();
    double cuts =
        (controls.contains(Control.EACH_LINK) ? own : 0)
            + (controls.contains(Control.EACH_ISLAND) ? cell.scenario().islands().size() : 0);
    links += own * (1 + cuts);
    String key = cuts > 0 ? CONTROLS.name() : study.has("vary") ? "vary" : Level.NAMED;
    Limit.STUDY_LINKS.check(links, why -> study.reject(key, why));
    return cell;
  }

  private Draft draft(Cell cell) {
    Draft draft = cell.applyTo(base);
    return controls.stream().anyMatch(Control::knocksOut)
        ? Knockout.withFixedGraph(draft, base.seed())
        : draft;
  }

  private CheckedDraft check(Draft draft) {
    return draft.check(inputs.ofVariant());
  }

  /** A block without keys is not written, so a variant that changes nothing gets an empty one. */
  private static Node.Block withEmptyVariants(Node.Block tree) {
    Node.Block study = tree.block("study");
    Node.Block named = study.block(Level.NAMED);
    Map<String, Node> kept = new LinkedHashMap<>(named.entries());
    kept.replaceAll(
        (name, keys) ->
            keys instanceof Node.Block block && block.entries().isEmpty()
                ? block.with("migration", block)
                : keys);
    return kept.isEmpty()
        ? tree
        : tree.with("study", study.with(Level.NAMED, new Node.Block(kept, named.place())));
  }
}

package dev.skerry.scenario.reader;

import com.typesafe.config.ConfigUtil;
import dev.skerry.core.BadInput;
import dev.skerry.core.Problem;
import dev.skerry.platform.Disk;
import dev.skerry.platform.Text;
import dev.skerry.scenario.Bundled;
import dev.skerry.scenario.PluginSources;
import dev.skerry.scenario.Scenario;
import dev.skerry.scenario.hocon.Hocon;
import dev.skerry.scenario.hocon.Inputs;
import dev.skerry.scenario.hocon.Node;
import dev.skerry.scenario.hocon.Section;
import dev.skerry.scenario.problem.ProblemReader;
import dev.skerry.text.Names;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A scenario as written, perhaps with some keys overridden, before it is checked. Immutable. */
public final class Draft {
  private record Change(List<String> path, Node value) {
    boolean ofIslands() {
      return Node.same(path.get(0), "islands");
    }
  }

  private final String name;
  private final Path base;
  private final Node.Block written;
  private final List<Change> changes;
  private final @Nullable Problem problem;

  private Draft(
      String name, Path base, Node.Block written, List<Change> changes, @Nullable Problem problem) {
    this.name = name;
    this.base = base;
    this.written = written;
    this.changes = changes;
    this.problem = problem;
  }

  /** Reads a file or, if there is none of that name, a bundled scenario. */
  public static Draft load(String fileOrName) {
    Path file = Path.of(fileOrName);
    String stem = String.valueOf(file.getFileName()).replaceFirst("(?i)\\.conf$", "");
    if (Files.exists(file) && !Files.isDirectory(file)) {
      Node.Block written = Hocon.parse(Text.read(file), fileOrName);
      return new Draft(stem, file.resolveSibling(""), written, List.of(), null);
    }
    String text = Bundled.text(fileOrName).orElse(null);
    if (text == null) {
      String cause =
          Files.isDirectory(file) ? "this is a folder, not a scenario file" : "no such file";
      String fix = Names.suggest(stem, Bundled.names());
      throw new BadInput(
          fileOrName + ": " + cause + ", and no bundled scenario has that name. " + fix);
    }
    Map<String, String> companions = Bundled.companions(fileOrName);
    if (companions.isEmpty()) {
      return parse(text, stem);
    }
    Path folder = Disk.scratch();
    companions.forEach((companion, content) -> Disk.write(folder.resolve(companion), content));
    Disk.discardAtExit(folder);
    return new Draft(stem, folder, Hocon.parse(text, stem), List.of(), null);
  }

  /** A bundled scenario, even if a file has that name. */
  public static Draft bundled(String name) {
    return parse(Bundled.text(name).orElseThrow(), name);
  }

  /** Paths in the text are relative to the working directory. */
  public static Draft parse(String text, String name) {
    return new Draft(name, Path.of(""), Hocon.parse(text, name), List.of(), null);
  }

  public String name() {
    return name;
  }

  /** Another text with the same name and the same folder for its paths. */
  public Draft rewritten(String text) {
    return new Draft(name, base, Hocon.parse(text, name), List.of(), problem);
  }

  /** Replaces the islands as written. Changes to their keys still apply. */
  public Draft withIslands(String list) {
    return new Draft(
        name, base, written.with("islands", Hocon.value(list, name)), changes, problem);
  }

  public Draft named(String other) {
    return new Draft(other, base, written, changes, problem);
  }

  /** Whether checking or running it runs code of the user's own: a model or plugins. */
  public boolean runsCode() {
    Section top = new Section("", root(), inputs());
    String plugins = PluginSources.KEY.name();
    return hasOwnModel() || (top.has(plugins) && !top.hasEmptyList(plugins));
  }

  /** Whether the problem is the user's own code: an object, a class or a command. */
  boolean hasOwnModel() {
    return problem != null || ProblemReader.runsCode(root().block("problem"));
  }

  /** Applies a change written as {@code KEY=VALUE}. */
  public Draft set(String change) {
    int equals = change.indexOf('=');
    if (equals < 0) {
      throw new BadInput(
          "--set " + change + ": the value is missing. Write it like migration.size=10.");
    }
    return set(change.substring(0, equals), change.substring(equals + 1));
  }

  /** Overrides a key such as {@code migration.size} or {@code islands.dmoea.count}. */
  public Draft set(String key, Object value) {
    String place = "--set " + key + "=" + value;
    List<String> path = List.of(key.strip().split("\\.", -1));
    if (path.contains("")) {
      throw new BadInput(place + ": this is no key. Write it like migration.size=10.");
    }
    return set(path, Hocon.value(value.toString(), place));
  }

  public Draft set(List<String> path, Node value) {
    Stream<Change> all = Stream.concat(changes.stream(), Stream.of(new Change(path, value)));
    return new Draft(name, base, written, all.toList(), problem);
  }

  /** Sets a key to a text that may hold any characters. */
  public Draft setText(String key, String text) {
    return set(key, ConfigUtil.quoteString(text));
  }

  /** Solves this object in place of the {@code problem} block. */
  public Draft withProblem(Problem given) {
    return new Draft(name, base, written, changes, given);
  }

  /** Checks everything, and throws {@link BadInput} at the first mistake. */
  public Scenario resolve() {
    return check().scenario();
  }

  /** The same, for more than one run. */
  public CheckedDraft check() {
    return check(inputs());
  }

  public CheckedDraft check(Inputs inputs) {
    return ScenarioReader.read(this, new Section("", root(), inputs), problem);
  }

  public Inputs inputs() {
    Map<String, String> redirects = new HashMap<>();
    written.block(Inputs.FOLDER).entries().forEach((from, to) -> redirects.put(from, to.written()));
    return new Inputs(base, redirects);
  }

  /** The scenario with its changes worked in and no default written out, as a study keeps it. */
  public Node.Block tree(Inputs inputs) {
    Node.Block root = root().without("islands").without(Inputs.FOLDER);
    Node islands = wholeIslands().orElse(null);
    if (islands != null) {
      root = root.with("islands", islands(islands));
    }
    Map<String, Node> entries = new LinkedHashMap<>();
    entries.put(ScenarioReader.FORMAT.name(), Node.of(format(), name));
    entries.putAll(root.without(ScenarioReader.FORMAT.name()).entries());
    entries.put(Inputs.FOLDER, Node.of(inputs.places(), name));
    return new Node.Block(entries, root.place());
  }

  /** The islands with their changes. They start from {@code lineUp} if the scenario lists none. */
  Node islands(Node lineUp) {
    Node islands =
        wholeIslands()
            .filter(whole -> !(whole instanceof Node.Word))
            .orElse(lineUp)
            .withBlocksFor("algorithm");
    for (Change change : changesToEntries()) {
      islands =
          apply(written.with("islands", islands), change.path, change.value)
              .get("islands")
              .orElseThrow();
    }
    return islands;
  }

  /** The name of the line-up, unless the scenario lists its islands or has set them to null. */
  Optional<Node.Word> lineUp() {
    Node islands = wholeIslands().orElse(new Node.Word(LineUps.AUTO, written.place()));
    return islands instanceof Node.Word name && !name.text().equals("null")
        ? Optional.of(name)
        : Optional.empty();
  }

  private Optional<Node> wholeIslands() {
    int last = lastWholeIslands();
    return last < 0 ? written.get("islands") : Optional.of(changes.get(last).value);
  }

  /** A whole new value makes all earlier changes moot. */
  private List<Change> changesToEntries() {
    return changes.stream().skip(lastWholeIslands() + 1L).filter(Change::ofIslands).toList();
  }

  private int lastWholeIslands() {
    return changes.stream()
        .map(each -> each.ofIslands() && each.path.size() == 1)
        .toList()
        .lastIndexOf(true);
  }

  /** A scenario keeps the defaults of the format that it names. */
  public int format() {
    return new Section("", root(), inputs()).get(ScenarioReader.FORMAT);
  }

  public long seed() {
    return new Section("", root(), inputs()).get(ScenarioReader.SEED);
  }

  public boolean hasProblem() {
    return root().get("problem").isPresent();
  }

  public boolean hasStudy() {
    return root().get("study").isPresent();
  }

  /** Writes out the line-up if an entry is changed, since only then can the change be stored. */
  public Draft withIslandsWrittenOut(Consumer<String> warn) {
    if (wholeIslands().filter(Node.Items.class::isInstance).isPresent()
        || changesToEntries().isEmpty()) {
      return this;
    }
    CheckedDraft checked = check();
    checked.lineUp().warning().ifPresent(warn);
    return checked.withDefaultSettings().set(List.of("islands"), checked.lineUp().islands());
  }

  /** The entries of {@code islands} that changes and outages name. */
  List<String> islandsReferredTo() {
    Stream<String> changed = changesToEntries().stream().map(change -> change.path.get(1));
    Stream<String> down =
        root().items("outages").stream()
            .flatMap(
                outage ->
                    outage instanceof Node.Block entry
                        ? entry.get(NetworkReader.DOWN.name()).stream()
                        : Stream.empty())
            .map(island -> island.written().replaceFirst("(^|-)\\d+$", ""));
    return Stream.concat(changed, down).filter(name -> !name.isEmpty()).toList();
  }

  /** Everything but the islands, whose default depends on the rest. */
  public Node.Block root() {
    Node.Block root = spelledOut(written);
    for (Change change : changes) {
      root = change.ofIslands() ? root : spelledOut(apply(root, change.path, change.value));
    }
    return root;
  }

  /** Expands the short form {@code problem = zdt1}. */
  private static Node.Block spelledOut(Node.Block root) {
    return root.get("problem").orElse(root) instanceof Node.Word word
        ? root.with("problem", Node.Block.empty(word.place()).with("name", word))
        : root;
  }

  private static Node.Block apply(Node.Block block, List<String> path, Node value) {
    String key = path.get(0);
    List<String> rest = path.subList(1, path.size());
    if (rest.isEmpty()) {
      // A topology and a list of links exclude each other, so the newer replaces the older.
      Node.Block cleared =
          Node.same(key, "topology")
              ? block.without("links")
              : Node.same(key, "links") ? block.without("topology") : block;
      return value instanceof Node.Word word && word.text().equals("null")
          ? block.without(key)
          : cleared.with(key, value);
    }
    Node inner = block.get(key).orElse(Node.Block.empty(value.place()));
    if (inner instanceof Node.Items list && Node.same(key, "islands")) {
      return block.with(key, applyToIslands(list, rest, value));
    }
    if (inner instanceof Node.Block entries
        && (Node.same(key, "stop") || Node.same(key, "metrics"))) {
      return block.with(key, applyToSwitches(entries, rest, value));
    }
    if (inner instanceof Node.Block entries) {
      return block.with(key, apply(entries, rest, value));
    }
    throw value.error(key, "this has no keys inside. Set it as a whole.");
  }

  /**
   * A rule or an indicator that is on can be given keys, and keeps them if it is turned on again.
   */
  private static Node.Block applyToSwitches(Node.Block block, List<String> path, Node value) {
    Node before = block.get(path.get(0)).orElse(null);
    if (path.size() == 1 && before instanceof Node.Block && isOn(value)) {
      return block;
    }
    return apply(path.size() > 1 && isOn(before) ? block.without(path.get(0)) : block, path, value);
  }

  private static boolean isOn(@Nullable Node node) {
    return node instanceof Node.Word word && Names.normalize(word.text()).matches("on|true|yes");
  }

  private static Node applyToIslands(Node.Items islands, List<String> path, Node value) {
    List<String> names = islands.items().stream().map(Node::entryName).distinct().toList();
    String name = path.get(0);
    Predicate<String> meant = Names.meant(name, names);
    if (path.size() < 2 || names.stream().noneMatch(meant)) {
      throw value.error(
          "islands." + name,
          "write islands.NAME.KEY, with the name of an entry. " + Names.suggest(name, names));
    }
    List<Node> entries = new ArrayList<>(islands.items());
    for (int i = 0; i < entries.size(); i++) {
      if (entries.get(i) instanceof Node.Block entry && meant.test(entry.entryName())) {
        // The name is written out, so that it still finds the entry if its algorithm changes.
        Node.Block named = entry.with("name", new Node.Word(entry.entryName(), entry.place()));
        entries.set(i, apply(named, path.subList(1, path.size()), value));
      }
    }
    return new Node.Items(List.copyOf(entries), islands.place());
  }
}

package dev.skerry.scenario.hocon;

import dev.skerry.core.BadInput;
import dev.skerry.core.Catalog;
import dev.skerry.core.Catalog.Entry;
import dev.skerry.core.Key;
import dev.skerry.core.Settings;
import dev.skerry.platform.AsciiLocale;
import dev.skerry.text.Names;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * One block of a scenario while it is checked. It gathers the resolved scenario, which reruns alike
 * even if a later version has other defaults. A key of a {@link KeyTable} is written if it is given
 * or {@linkplain #assume assumed}, however it is read. The keys of problems, methods and plugins
 * are written as they are read, since only that shows their defaults.
 */
public final class Section implements Settings {
  private final String path;

  private final Inputs inputs;
  private final Map<String, Object> resolved = new LinkedHashMap<>();
  private final Set<Key<?>> tabled = new HashSet<>();
  private Node.Block block;

  public Section(String path, Node.Block block, Inputs inputs) {
    this.path = path;
    this.block = block;
    this.inputs = inputs;
  }

  /** Refuses any key but these. */
  public Section allow(List<Key<?>> keys, String... others) {
    List<String> known =
        Stream.concat(keys.stream().map(Key::name), Stream.of(others)).distinct().toList();
    Set<String> seen = new HashSet<>();
    block
        .entries()
        .forEach(
            (key, value) -> {
              if (!known.contains(Names.normalize(key))) {
                throw value.error(path + key, "unknown key. " + Names.suggest(key, known));
              }
              if (!seen.add(Names.normalize(key))) {
                throw value.error(path + key, "given twice, in different spellings. Keep one.");
              }
            });
    return this;
  }

  /** Refuses any key but those of the table. */
  public Section allow(KeyTable keys) {
    return declare(keys).allow(keys.all());
  }

  /** From now on, reading one of these keys writes nothing. */
  public Section declare(KeyTable keys) {
    tabled.addAll(keys.all());
    return this;
  }

  /** Gives the key this value, unless it has one. */
  public <T> void assume(Key<T> key, T value) {
    if (!has(key.name())) {
      supply(key.name(), Node.of(value, block.place()));
    }
  }

  /** The same with each key's own default. */
  public void assumeDefaults(Key<?>... keys) {
    Stream.of(keys)
        .filter(key -> !has(key.name()))
        .forEach(key -> supply(key.name(), new Node.Word(key.byDefault(), block.place())));
  }

  /** Checks and writes the table's keys that have a value. */
  public Section write(KeyTable keys) {
    return writeUpTo(keys.single.get(keys.single.size() - 1), keys);
  }

  /** The same for its first keys, where stored texts have others before the rest. */
  public Section writeUpTo(Key<?> last, KeyTable keys) {
    declare(keys);
    for (Key<?> key : keys.single.subList(0, keys.single.indexOf(last) + 1)) {
      find(key).ifPresent(value -> note(key, value));
    }
    return this;
  }

  /** The entry that the key names. Refuses all keys but that entry's and the common ones. */
  public <T> Entry<T> choose(
      Key<Entry<T>> key, Catalog<T> kind, List<Key<?>> common, String... blocks) {
    Catalog<T> catalog = inputs.catalog(kind);
    Optional<Entry<T>> entry = find(key);
    Stream<Key<?>> own =
        entry.map(Stream::of).orElse(catalog.entries().stream()).flatMap(e -> e.keys().stream());
    allow(Stream.concat(common.stream(), own).toList(), blocks);
    List<String> names = catalog.entries().stream().map(Entry::name).toList();
    return entry.orElseThrow(() -> reject(key, "missing. " + Names.suggest("", names)));
  }

  public boolean has(String key) {
    return block.get(key).isPresent();
  }

  public boolean hasList(String key) {
    return block.get(key).orElse(block) instanceof Node.Items;
  }

  public boolean hasEmptyList(String key) {
    return hasList(key) && block.items(key).isEmpty();
  }

  /** Whether the key is a block or is on, which stands for an empty block from now on. */
  public boolean switchOn(Key<Boolean> flag) {
    Optional<Node> word = block.get(flag.name()).filter(node -> !(node instanceof Node.Block));
    if (word.isPresent() && require(flag)) {
      supply(flag.name(), Node.Block.empty(word.get().place()));
    }
    return block.get(flag.name()).orElse(null) instanceof Node.Block;
  }

  public Inputs inputs() {
    return inputs;
  }

  /** Gives a key a value that could not be known when the block was parsed. */
  public void supply(String key, Node value) {
    block = block.with(key, value);
  }

  /** Puts something else than was read into the resolved scenario. */
  public void note(Key<?> key, Object value) {
    resolved.put(key.name(), value);
  }

  public <T> T require(Key<T> key) {
    return find(key).orElseThrow(() -> reject(key, "missing. Add this key."));
  }

  /** A value whose keys are the user's own. */
  public Optional<Node> verbatim(String key) {
    block.get(key).ifPresent(node -> resolved.put(key, node.plain()));
    return block.get(key);
  }

  @Override
  public <T> Optional<T> find(Key<T> key) {
    Optional<T> value = peek(key);
    value.filter(found -> !tabled.contains(key)).ifPresent(found -> note(key, found));
    return value;
  }

  /** Reads a key and writes nothing. */
  public <T> Optional<T> peek(Key<T> key) {
    return block.get(key.name()).map(node -> node.read(path + key.name(), inputs.withPlugins(key)));
  }

  @Override
  public <T> T get(Key<T> key, T fallback) {
    T value = find(key).orElse(fallback);
    if (!tabled.contains(key)) {
      note(key, value);
    }
    return value;
  }

  @Override
  public BadInput reject(Key<?> key, String causeAndFix) {
    return reject(key.name(), causeAndFix);
  }

  public BadInput reject(String key, String causeAndFix) {
    return block.get(key).orElse(block).error(path + key, causeAndFix);
  }

  @Override
  public <T> Optional<T> file(Key<String> key, Function<Path, T> reader) {
    return find(key)
        .map(
            name -> {
              T content = read(key, name, reader);
              note(key, inputs.keep(name));
              return content;
            });
  }

  @Override
  public <T> List<T> files(Key<String> key, Function<Path, T> reader) {
    if (!hasList(key.name())) {
      return Settings.super.files(key, reader);
    }
    List<String> names = list(key).orElseThrow();
    if (names.isEmpty()) {
      throw reject(key, "the list is empty. Name a file, or remove the key.");
    }
    List<T> contents = names.stream().map(name -> read(key, name, reader)).toList();
    note(key, names.stream().map(inputs::keep).toList());
    return contents;
  }

  private <T> T read(Key<String> key, String name, Function<Path, T> reader) {
    AsciiLocale.requireFit(name);
    try {
      return reader.apply(inputs.locate(name));
    } catch (BadInput | InvalidPathException e) {
      throw reject(key, String.valueOf(e.getMessage()));
    }
  }

  /** A list whose items are each read by the key's parser. */
  public <T> Optional<List<T>> list(Key<T> key) {
    return noted(key, node -> values(key, node));
  }

  /** A list of such lists. */
  public <T> Optional<List<List<T>>> table(Key<T> key) {
    return noted(
        key, node -> items(key.name(), node).stream().map(row -> values(key, row)).toList());
  }

  /** An inner block, which is empty if it was left out. */
  public Section section(String key) {
    Section inner = inner(key, path + key, block.get(key).orElse(Node.Block.empty(block.place())));
    // A block may be opened twice, and keeps what was read the first time.
    if (resolved.put(key, inner.resolved) instanceof Map<?, ?> earlier) {
      earlier.forEach((name, value) -> inner.resolved.put(name.toString(), value));
    }
    return inner;
  }

  /** A list of blocks. Messages call each by {@code label}, as {@code --set} does. */
  public List<Section> sections(String key, Function<Node, String> label) {
    List<Section> inner =
        block.get(key).stream()
            .flatMap(node -> items(key, node).stream())
            .map(item -> inner(key, path + key + label.apply(item), item))
            .toList();
    if (has(key)) {
      resolved.put(key, inner.stream().map(section -> section.resolved).toList());
    }
    return inner;
  }

  /** The same, where a bare word stands for a block with only the key {@code shorthand}. */
  public List<Section> sections(String key, Key<?> shorthand, Function<Node, String> label) {
    block.get(key).ifPresent(list -> supply(key, list.withBlocksFor(shorthand.name())));
    return sections(key, label);
  }

  /** All that has been read, with the defaults. */
  public Node.Block resolved() {
    return (Node.Block) Node.of(resolved, block.place());
  }

  private Section inner(String key, String innerPath, Node node) {
    if (node instanceof Node.Block entries) {
      return new Section(innerPath + ".", entries, inputs);
    }
    throw node.error(
        path + key, "this must be a block. Write its keys in braces: { key = value }.");
  }

  private List<Node> items(String key, Node node) {
    if (node instanceof Node.Items list) {
      return list.items();
    }
    throw node.error(path + key, "a list is needed here. Write it in square brackets.");
  }

  private <T> List<T> values(Key<T> key, Node list) {
    return items(key.name(), list).stream()
        .map(item -> item.read(path + key.name(), inputs.withPlugins(key)))
        .toList();
  }

  private <T> Optional<T> noted(Key<?> key, Function<Node, T> reader) {
    Optional<T> value = block.get(key.name()).map(reader);
    value.ifPresent(found -> note(key, found));
    return value;
  }
}

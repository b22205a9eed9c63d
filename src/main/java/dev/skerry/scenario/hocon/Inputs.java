package dev.skerry.scenario.hocon;

import dev.skerry.core.Catalog;
import dev.skerry.core.Key;
import dev.skerry.platform.Disk;
import dev.skerry.table.Source;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * The files that a scenario names, and what was noticed while reading them. A folder of results
 * keeps copies, so that it reruns wherever it is moved.
 */
public final class Inputs {
  public static final String FOLDER = "inputs";

  /** The name under which the scenario's own folder can be redirected. */
  public static final String HERE = ".";

  private final Path base;
  private final Map<String, String> redirects;
  private final Optional<Inputs> study;
  private final List<Object> arrays = new ArrayList<>();
  private final Map<String, String> places = new TreeMap<>();
  private final Map<String, byte[]> kept = new LinkedHashMap<>();
  private final IdentityHashMap<Catalog<?>, Catalog<?>> extended = new IdentityHashMap<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  /** Paths are relative to {@code base}, unless a study's {@code inputs} block leads elsewhere. */
  public Inputs(Path base, Map<String, String> redirects) {
    this(base, redirects, Optional.empty());
  }

  private Inputs(Path base, Map<String, String> redirects, Optional<Inputs> study) {
    this.base = base;
    this.redirects = redirects;
    this.study = study;
  }

  /** The inputs of one variant of a study. These gather the files of all variants. */
  public Inputs ofVariant() {
    return new Inputs(base, redirects, Optional.of(this));
  }

  /** An equal array that the study holds already, or else this one: a grid can be large. */
  @SuppressWarnings("unchecked") // Equal arrays have the same type.
  public <T> T shared(T array) {
    List<Object> known = study.orElse(this).arrays;
    for (Object other : known) {
      if (Objects.deepEquals(other, array)) {
        return (T) other;
      }
    }
    known.add(array);
    return array;
  }

  public Path locate(String name) {
    return base.resolve(redirects.getOrDefault(name, name));
  }

  /** Keeps the file's content, and gives its path within the folder of results. */
  public String keep(String name) {
    study.ifPresent(all -> all.keep(name));
    return places.computeIfAbsent(
        name,
        unknown -> {
          Source source = Source.of(locate(name));
          Path file = source.file();
          String copy = FOLDER + "/" + file.getFileName();
          for (int n = 2; kept.containsKey(copy); n++) {
            copy = FOLDER + "/" + n + "-" + file.getFileName();
          }
          kept.put(copy, shared(Disk.read(file)));
          return copy + source.suffix();
        });
  }

  /** Keeps a file of an external model under its own relative path, by which the model finds it. */
  public void keepBeside(Path directory, Path relative) {
    study.ifPresent(all -> all.keepBeside(directory, relative));
    String copy = FOLDER + "/" + relative.toString().replace('\\', '/');
    kept.put(copy, shared(Disk.read(directory.resolve(relative))));
  }

  /** A folder is not copied, so it is named in full. */
  public String pin(String name) {
    study.ifPresent(all -> all.pin(name));
    return places.computeIfAbsent(
        name, unknown -> locate(name).toAbsolutePath().normalize().toString());
  }

  public <T> void extend(Catalog<T> common, Catalog<T> own) {
    extended.put(common, own);
  }

  /** A catalog of the registry, with what this scenario's plugins add to it. */
  @SuppressWarnings("unchecked") // Only extend fills the map.
  public <T> Catalog<T> catalog(Catalog<T> common) {
    return (Catalog<T>) extended.getOrDefault(common, common);
  }

  /** The key, which also knows the plugins' names if it names an entry of a catalog. */
  @SuppressWarnings("unchecked") // The parser's type is the key's.
  <T> Key<T> withPlugins(Key<T> key) {
    return key.parser() instanceof Catalog.Choice<?> choice
        ? (Key<T>) catalog(choice.catalog()).key(key.name(), key.byDefault(), key.help())
        : key;
  }

  public void warn(String warning) {
    warnings.add(warning);
  }

  public Set<String> warnings() {
    return warnings;
  }

  /** Where each name leads from the folder of results. */
  public Map<String, String> places() {
    return places;
  }

  public Map<String, byte[]> kept() {
    return Collections.unmodifiableMap(kept);
  }
}

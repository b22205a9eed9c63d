package dev.skerry.scenario;

import dev.skerry.core.BadInput;
import dev.skerry.core.Key;
import dev.skerry.scenario.JavaSources.Source;
import dev.skerry.scenario.hocon.Section;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Loads the plugins that a scenario names by their source files. */
public final class PluginSources {
  public static final Key<String> KEY =
      Key.text("plugins", "", "a list of .java files, each with a class that implements Plugin");

  /** By the texts, so a folder's copies are the same classes as their originals. */
  private static final Map<List<String>, JavaSources> COMPILED = new ConcurrentHashMap<>();

  private PluginSources() {}

  /** From now on, every block of this scenario may name what its plugins add. */
  public static List<Plugin> load(Section root) {
    if (root.hasEmptyList(KEY.name())) {
      return List.of();
    }
    List<Source> sources = root.files(KEY, PluginSources::source).stream().distinct().toList();
    if (sources.isEmpty()) {
      return List.of();
    }
    try {
      List<Plugin> plugins = plugins(sources);
      Registry.plugIn(plugins, root.inputs());
      return plugins;
    } catch (BadInput e) {
      throw root.reject(KEY, String.valueOf(e.getMessage()));
    }
  }

  private static Source source(Path file) {
    String name = String.valueOf(file.getFileName());
    if (!name.toLowerCase(Locale.ROOT).endsWith(".java")) {
      throw new BadInput(
          name + " is no .java file. Name the source, or put a plugin's jar on the class path.");
    }
    return Source.read(file);
  }

  private static List<Plugin> plugins(List<Source> sources) {
    JavaSources compiled =
        COMPILED.computeIfAbsent(
            sources.stream().map(Source::text).toList(),
            unknown -> new JavaSources(sources, List.of(), Plugin.class.getClassLoader()));
    List<Plugin> plugins =
        compiled.classes().stream()
            .filter(Plugin.class::isAssignableFrom)
            .filter(type -> !Modifier.isAbstract(type.getModifiers()))
            .map(PluginSources::create)
            .toList();
    if (plugins.isEmpty()) {
      throw new BadInput(
          "no class there implements " + Plugin.class.getName() + ". Add that to one.");
    }
    return plugins;
  }

  /** A new instance of a class that implements {@link Plugin}. */
  public static Plugin create(Class<?> type) {
    try {
      Constructor<?> constructor = type.getDeclaredConstructor();
      constructor.setAccessible(true);
      return (Plugin) constructor.newInstance();
    } catch (InvocationTargetException | ExceptionInInitializerError | NoClassDefFoundError e) {
      throw new BadInput(type.getName() + " could not be created: " + e.getCause(), e);
    } catch (ReflectiveOperationException e) {
      throw new BadInput(type.getName() + " needs a constructor without arguments.", e);
    }
  }
}

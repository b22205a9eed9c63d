package dev.skerry.scenario.problem;

import dev.skerry.core.BadInput;
import dev.skerry.core.Problem;
import dev.skerry.problem.Replicated;
import dev.skerry.scenario.JavaSources;
import dev.skerry.scenario.hocon.Inputs;
import dev.skerry.scenario.hocon.Section;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Loads a problem that is written in Java, from jars, folders or one source file. */
final class ClassReader {
  /** Each run of a study gets an object of its own, but the classes are loaded once. */
  private static final Map<List<Object>, ClassLoader> LOADERS = new ConcurrentHashMap<>();

  private ClassReader() {}

  static Problem read(Section block) {
    List<Path> classpath = classpath(block);
    Optional<JavaSources.Source> source = block.file(ProblemKeys.SOURCE, JavaSources.Source::read);
    String name = block.require(ProblemKeys.CLASS);
    List<Object> content =
        List.of(
            source,
            classpath,
            classpath.stream().map(file -> file.toFile().lastModified()).toList());
    ClassLoader loader =
        LOADERS.computeIfAbsent(
            content,
            unknown -> {
              ClassLoader libraries =
                  new URLClassLoader(
                      classpath.stream().map(ClassReader::url).toArray(URL[]::new),
                      Problem.class.getClassLoader());
              return source
                  .map(text -> compile(block, text, classpath, libraries))
                  .orElse(libraries);
            });
    try {
      Class<?> type = Class.forName(name, false, loader);
      if (!Problem.class.isAssignableFrom(type)) {
        throw block.reject(
            ProblemKeys.CLASS, name + " does not implement " + Problem.class.getName() + ".");
      }
      Problem problem = type.asSubclass(Problem.class).getConstructor().newInstance();
      return block
          .find(ProblemKeys.REPLICATIONS)
          .map(count -> Replicated.of(problem, count))
          .orElse(problem);
    } catch (ClassNotFoundException e) {
      throw block.reject(
          ProblemKeys.CLASS,
          name + " was not found. Give its full name, and its jar or folder in problem.classpath.");
    } catch (InvocationTargetException | ExceptionInInitializerError e) {
      throw block.reject(ProblemKeys.CLASS, name + " could not be created: " + e.getCause());
    } catch (ReflectiveOperationException e) {
      throw block.reject(
          ProblemKeys.CLASS,
          name + " must be public, and have a public constructor without arguments.");
    } catch (LinkageError e) {
      throw block.reject(
          ProblemKeys.CLASS,
          name + " could not be loaded: " + e + ". Check problem.classpath and the Java version.");
    }
  }

  private static List<Path> classpath(Section block) {
    Inputs inputs = block.inputs();
    List<String> names = block.list(ProblemKeys.CLASSPATH).orElse(List.of());
    for (String name : names) {
      if (!Files.exists(inputs.locate(name))) {
        throw block.reject(
            ProblemKeys.CLASSPATH, inputs.locate(name) + ": no such file or folder.");
      }
    }
    block.note(
        ProblemKeys.CLASSPATH,
        names.stream()
            .map(
                name ->
                    Files.isDirectory(inputs.locate(name)) ? inputs.pin(name) : inputs.keep(name))
            .toList());
    return names.stream().map(name -> inputs.locate(name).toAbsolutePath()).toList();
  }

  private static URL url(Path file) {
    try {
      return file.toUri().toURL();
    } catch (MalformedURLException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static ClassLoader compile(
      Section block, JavaSources.Source source, List<Path> classpath, ClassLoader parent) {
    try {
      return new JavaSources(List.of(source), classpath, parent);
    } catch (BadInput e) {
      throw block.reject(ProblemKeys.SOURCE, String.valueOf(e.getMessage()));
    }
  }
}

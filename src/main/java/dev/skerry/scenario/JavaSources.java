package dev.skerry.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.skerry.core.BadInput;
import dev.skerry.platform.Text;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** The classes of a user's source files, which are compiled together and in memory. */
public final class JavaSources extends ClassLoader {
  /** One file, with the name by which errors call it. */
  public record Source(String name, String text) {
    public static Source read(Path file) {
      return new Source(String.valueOf(file.getFileName()), Text.read(file));
    }
  }

  private final Map<String, ByteArrayOutputStream> classes = new LinkedHashMap<>();

  /** Throws {@link BadInput} with the compiler's messages, which name file and line. */
  public JavaSources(List<Source> sources, List<Path> classpath, ClassLoader parent) {
    super(parent);
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    if (javac == null) {
      throw new BadInput(
          "compiling needs a JDK, and this is only a Java runtime. Install a JDK, or give the classes in a jar.");
    }
    String libraries =
        Stream.concat(Stream.of(Bundled.code()), classpath.stream())
            .map(Path::toString)
            .collect(Collectors.joining(File.pathSeparator));
    List<String> options = List.of("-proc:none", "-nowarn", "-cp", libraries);
    List<JavaFileObject> units = sources.stream().map(JavaSources::unit).toList();
    StringWriter errors = new StringWriter();
    try (JavaFileManager files = inMemory(javac.getStandardFileManager(null, Locale.ROOT, UTF_8))) {
      if (!javac.getTask(errors, files, null, options, null, units).call()) {
        throw new BadInput("it does not compile:\n" + errors.toString().strip());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** In the order of their names. */
  public List<Class<?>> classes() {
    return classes.keySet().stream().sorted().<Class<?>>map(this::own).toList();
  }

  /** The source counts, even if an older class of its name is on the class path. */
  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    return classes.containsKey(name) ? own(name) : super.loadClass(name, resolve);
  }

  private synchronized Class<?> own(String name) {
    Class<?> loaded = findLoadedClass(name);
    if (loaded != null) {
      return loaded;
    }
    byte[] code = requireNonNull(classes.get(name)).toByteArray();
    return defineClass(name, code, 0, code.length);
  }

  private static JavaFileObject unit(Source source) {
    return new SimpleJavaFileObject(new File(source.name()).toURI(), JavaFileObject.Kind.SOURCE) {
      @Override
      public String getName() {
        return source.name();
      }

      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return source.text();
      }

      /** A folder of results renames its copy if two files have one name. */
      @Override
      public boolean isNameCompatible(String simpleName, Kind wanted) {
        return !simpleName.endsWith("-info");
      }
    };
  }

  private JavaFileManager inMemory(JavaFileManager standard) {
    return new ForwardingJavaFileManager<>(standard) {
      @Override
      public JavaFileObject getJavaFileForOutput(
          Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
        return new SimpleJavaFileObject(URI.create("memory:/class"), kind) {
          @Override
          public OutputStream openOutputStream() {
            ByteArrayOutputStream code = new ByteArrayOutputStream();
            classes.put(name, code);
            return code;
          }
        };
      }
    };
  }
}

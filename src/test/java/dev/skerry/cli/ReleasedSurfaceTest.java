package dev.skerry.cli;

import static dev.skerry.cli.Shell.skerry;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.json.JsonMapper;

/**
 * What users build on must stay: Java types, commands, flags, keys, names, columns and JSON fields.
 * Each list in {@code src/test/resources/surface} holds the facts that one format added. A released
 * format's list comes from that release's jar, and is never edited. To record the newest again:
 *
 * <pre>mvn test -Dtest=ReleasedSurfaceTest -Dskerry.record=src/test/resources/surface/format-3.txt
 * </pre>
 */
class ReleasedSurfaceTest {
  private static final Path LISTS = Path.of("src/test/resources/surface");
  private static final Set<String> TODAY = new TreeSet<>();

  @BeforeAll
  static void survey(@TempDir Path folder) throws IOException {
    Stream.of(
            JavaSurface.facts(Files.readString(Path.of("docs/java.md"))),
            InputSurface.commands(),
            InputSurface.names(skerry("list").succeeds().out()),
            InputSurface.settings(Path.of("application.conf")),
            OutputSurface.facts(folder))
        .forEach(facts -> facts.forEach(TODAY::add));
    String record = System.getProperty("skerry.record");
    if (record != null) {
      Path list = Path.of(record).toAbsolutePath();
      Set<String> added = new TreeSet<>(TODAY);
      for (Path other : lists(list.getParent())) {
        if (!other.equals(list)) {
          Files.readAllLines(other).forEach(added::remove);
        }
      }
      Files.writeString(list, String.join("\n", added) + "\n");
    }
  }

  @Test
  void nothingThatWasReleasedIsGone() throws IOException {
    assertThat(lists(LISTS)).contains(LISTS.resolve("format-1.txt"));
    List<String> breaks = new ArrayList<>();
    for (Path list : lists(LISTS)) {
      breaks(Files.readAllLines(list), TODAY)
          .forEach(each -> breaks.add(list.getFileName() + ": " + each));
    }

    assertThat(breaks).withFailMessage("%s", String.join("\n", breaks)).isEmpty();
  }

  @Test
  void everyListedTypeIsRecorded() throws IOException {
    Set<String> unrecorded = new TreeSet<>(TODAY);
    for (Path list : lists(LISTS)) {
      Files.readAllLines(list).forEach(unrecorded::remove);
    }
    assertThat(unrecorded.stream().filter(fact -> fact.startsWith("listed ")))
        .as("types that are new in docs/java.md; this test's comment says how to record them")
        .isEmpty();
  }

  /** Names that come from the scenario, such as a variable's, are the user's own. */
  @Test
  void theManualNamesEveryColumnAndField() throws IOException {
    StringBuilder manual = new StringBuilder();
    for (String page : List.of("files", "results", "comparisons", "tables")) {
      manual.append(Files.readString(Path.of("docs", page + ".md")));
    }
    assertThat(
            TODAY.stream()
                .filter(fact -> fact.matches("(column|field) .*"))
                .filter(fact -> !fact.matches("column .* ([xfc]\\d|x|y|cost|yield|\\w+\\.\\w+)")))
        .isNotEmpty()
        .filteredOn(fact -> manual.indexOf("`" + fact.replaceFirst(".*[ .]", "") + "`") < 0)
        .isEmpty();
  }

  /** Apart from the lists, since even the shortest reproduction is slow. */
  @Test
  @Tag("slow")
  void aReproductionKeepsItsColumns(@TempDir Path folder) throws IOException {
    skerry("reproduce", "de", "--quick", "--out", folder).succeeds();
    Map<String, String> headers =
        Map.of(
            "reproduce.csv", "paper,experiment,seeds,subject,published,measured,verdict",
            "trials.csv",
                "experiment,conditions,problem,objectives,variables,method,seed,figure,value");
    for (String file : headers.keySet()) {
      assertThat(OutputSurface.columns(file, Files.readString(folder.resolve(file))))
          .containsAll(OutputSurface.columns(file, headers.get(file)));
    }
  }

  public interface Released {
    int size();

    default void add(List<String> names) {}
  }

  public interface Extended {
    default int size() {
      return 0;
    }

    default void add(List<String> names) {}

    default void clear() {}
  }

  public interface Reduced {
    int size();
  }

  public interface Changed {
    int size();

    default void add(List<Integer> names) {}
  }

  public interface Demanding extends Released {
    void clear();
  }

  @Test
  void aTypeMayGainMembersButNotLoseOrChangeOne() {
    assertThat(breaks(type(Released.class), type(Extended.class))).isEmpty();
    assertThat(breaks(type(Released.class), type(Reduced.class)))
        .containsExactly("gone: java T has add(List<String>): void");
    assertThat(breaks(type(Released.class), type(Changed.class)))
        .containsExactly("gone: java T has add(List<String>): void");
    assertThat(breaks(type(Demanding.class), type(Extended.class)))
        .containsExactly("gone: java T extends cli.ReleasedSurfaceTest$Released");
  }

  @Test
  void anInterfaceMayNotGainAnAbstractMethod() {
    assertThat(breaks(type(Released.class), type(Demanding.class)))
        .containsExactly("new: abstract T clear(): void");
  }

  @Test
  void newColumnsComeAtTheEnd() {
    List<String> released = OutputSurface.columns("f", "a,b\n1,2\n");
    assertThat(breaks(released, OutputSurface.columns("f", "a,b,c\n"))).isEmpty();
    assertThat(breaks(released, OutputSurface.columns("f", "a,c,b\n")))
        .containsExactly("gone: column f 02 b");
  }

  @Test
  void aShortFlagAChoiceAndANestedFieldAreMissed() {
    assertThat(
            breaks(
                InputSurface.flags("run", "  -q, --quiet  Hush.").toList(),
                InputSurface.flags("run", "      --quiet  Hush.").toList()))
        .containsExactly("gone: flag run -q for --quiet");
    String list = "KEYS\n  archive\n      type = gps  # what is kept: gps, plain, exact";
    assertThat(
            breaks(
                InputSurface.names(list).toList(),
                InputSurface.names(list.replace("plain", "new")).toList()))
        .containsExactly("gone: choice keys archive type plain");
    assertThat(breaks(fields("{\"a\":[{\"b\":1}]}"), fields("{\"a\":[{\"c\":1}]}")))
        .containsExactly("gone: .a[].b");
  }

  /** Abstract methods are demands on users: they may go, but a released type must not gain one. */
  private static List<String> breaks(Collection<String> released, Collection<String> today) {
    Stream<String> gone =
        released.stream().filter(fact -> !fact.startsWith("abstract ") && !today.contains(fact));
    Stream<String> demanded =
        today.stream()
            .filter(fact -> fact.startsWith("abstract ") && !released.contains(fact))
            .filter(
                fact ->
                    released.contains("java " + fact.split(" ", 3)[1] + " is open to subtypes"));
    return Stream.concat(gone.map(fact -> "gone: " + fact), demanded.map(fact -> "new: " + fact))
        .toList();
  }

  /** Under one name, so that two types stand for two versions of one. */
  private static List<String> type(Class<?> version) {
    return JavaSurface.of(version).map(fact -> fact.replaceFirst(" \\S+", " T")).toList();
  }

  private static List<String> fields(String json) {
    return OutputSurface.paths("", new JsonMapper().readTree(json)).toList();
  }

  private static List<Path> lists(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }
}

package dev.skerry.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A plain {@code java -jar} works in a second process, which must not show. */
@Tag("slow")
@EnabledOnOs(OS.LINUX)
class RestartIT {
  private static final String ENDLESS =
      "run quickstart --set stop.evaluations=1e12 --events - --out out";

  @TempDir Path folder;

  @Test
  void argumentsResultsAndExitCodesAreThoseOfOneProcess() throws Exception {
    String run = "run quickstart --set stop.evaluations=5000 --out ";
    try (Jar plain = Jar.plain(folder, run + "$a'%s;*");
        Jar single = new Jar(folder, run + "single");
        Jar refused = Jar.plain(folder, "run missing.conf")) {
      plain.finish(0);
      single.finish(0);
      assertThat(refused.finish(2)).contains("missing.conf");
    }
    assertThat(folder.resolve("$a'%s;*/front.csv"))
        .hasSameBinaryContentAs(folder.resolve("single/front.csv"));
  }

  @Test
  void aSignalToTheFirstProcessSavesTheResults() throws Exception {
    try (Jar jar = Jar.plain(folder, ENDLESS)) {
      jar.awaitEvents("sample", 1);
      assertThat(jar.children())
          .singleElement()
          .satisfies(
              child ->
                  assertThat(child.info().arguments().orElseThrow()).contains("-XX:+UseSerialGC"));
      jar.signal("TERM");
      jar.finish(143);
    }
    assertThat(folder.resolve("out/summary.json"))
        .content()
        .contains("\"stopReason\": \"interrupted\"");
  }

  @Test
  void whenTheFirstProcessIsKilledTheJobEndsAndCanBeResumed() throws Exception {
    List<ProcessHandle> children = List.of();
    try (Jar jar = Jar.plain(folder, ENDLESS)) {
      jar.awaitEvents("sample", 1);
      children = jar.children();
      jar.signal("KILL");
      jar.finish(137);
      try (Jar resumed = Jar.plain(folder, "resume out --set stop.evaluations=5000")) {
        resumed.finish(0);
      }
    } finally {
      children.forEach(ProcessHandle::destroyForcibly);
    }
  }
}

package dev.skerry.problem.external;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReaperTest {
  @ParameterizedTest
  @ValueSource(strings = {"/bin/sh", "/bin/busybox"})
  void onlyMarkedProcessesAreKilled(Path shell, @TempDir Path tools)
      throws IOException, InterruptedException {
    assumeTrue(Files.exists(shell) && Files.exists(Path.of("/proc/self/environ")));
    String mark = UUID.randomUUID().toString();
    ProcessBuilder reaper =
        new ProcessBuilder(
            Files.createSymbolicLink(tools.resolve("sh"), shell).toString(),
            "-c",
            Reaper.SCRIPT,
            "reaper",
            Reaper.VARIABLE + "=" + mark);
    if (shell.endsWith("busybox")) {
      for (String tool : List.of("tr", "sleep")) {
        Files.createSymbolicLink(tools.resolve(tool), shell);
      }
      reaper.environment().put("PATH", tools.toString());
    }
    Process marked = sleeper(mark + "-1.");
    Process other = sleeper("another");
    try {
      Process running = reaper.redirectError(ProcessBuilder.Redirect.DISCARD).start();
      running.getOutputStream().close();
      running.waitFor();
      assertThat(marked.waitFor()).isEqualTo(137);
      assertThat(other.isAlive()).isTrue();
    } finally {
      marked.destroyForcibly();
      other.destroyForcibly();
    }
  }

  private static Process sleeper(String mark) throws IOException {
    ProcessBuilder builder = new ProcessBuilder("sleep", "60");
    builder.environment().put(Reaper.VARIABLE, mark);
    return builder.start();
  }
}

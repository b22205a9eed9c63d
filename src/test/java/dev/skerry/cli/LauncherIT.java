package dev.skerry.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What reaches Java and the model through the launcher, the restart and the Slurm script. */
@Tag("slow")
@EnabledOnOs(OS.LINUX)
class LauncherIT {
  private static final String ODD = "it's \"$(odd)\" \\n %s\n\n";

  @TempDir static Path folder;

  /** A copy of the checkout that needs neither a build nor a warm-up. */
  @BeforeAll
  static void install() throws IOException {
    for (String file :
        List.of(
            "skerry",
            "docs/examples/slurm.sh",
            "src/main/resources/dev/skerry/java.options",
            "target/skerry.jar")) {
      Files.createDirectories(folder.resolve(file).getParent());
      Files.copy(Path.of(file), folder.resolve(file)).toFile().setExecutable(true);
    }
    Files.createFile(folder.resolve("target/skerry.jsa"));
    Files.writeString(folder.resolve("options"), "-XX:+UseParallelGC");
    Files.writeString(
        folder.resolve("model.sh"),
        """
        module load solver >"$SEEN"
        printenv solver.licence jar >>"$SEEN"
        while read -r x; do echo "$x 1"; done
        """);
    Files.writeString(
        folder.resolve("s.conf"),
        """
        problem { command = [bash, model.sh], variables = [{ name = x, min = 0, max = 1 }], objectives = [{ name = a }, { name = b }] }
        islands = [{ algorithm = nsga2, population = 4 }]
        stop.evaluations = 8
        """);
    // Stand-ins for the Slurm script's two commands.
    Files.createDirectory(folder.resolve("bin"));
    Files.writeString(folder.resolve("bin/srun"), "#!/bin/sh\n").toFile().setExecutable(true);
    Files.writeString(folder.resolve("bin/java"), "#!/bin/bash\nexec bash model.sh </dev/null\n")
        .toFile()
        .setExecutable(true);
  }

  private static String run(String line, Map<String, String> environment, int status)
      throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder("bash", "-c", line).directory(folder.toFile()).redirectErrorStream(true);
    builder.environment().keySet().retainAll(List.of("PATH", "HOME"));
    builder.environment().put("JAVA_HOME", Jar.JDK);
    builder.environment().putAll(environment);
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isEqualTo(status);
    return output;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "./skerry run s.conf",
        "$JAVA_HOME/bin/java -jar target/skerry.jar run s.conf",
        "$JAVA_HOME/bin/java -jar target/skerry.jar run s.conf --out $'\\xc3\\xa9\\\\c%s' && test -d $'\\xc3\\xa9\\\\c%s'",
        "PATH=$PWD/bin:$PATH SKERRY_ADDRESS=127.0.0.1 SLURM_CPUS_ON_NODE=1 SLURM_JOB_NUM_NODES=1 docs/examples/slurm.sh"
      })
  void theModelHasTheUsersFunctionsAndVariables(String line) throws Exception {
    Path seen = Files.createTempFile(folder, "seen", "");
    run(
        "module() { echo \"$2 is loaded\"; }; export -f module; " + line,
        Map.of("SEEN", seen.toString(), "solver.licence", ODD, "jar", "mine"),
        0);
    assertThat(Files.readString(seen)).isEqualTo("solver is loaded\n" + ODD + "\nmine\n");
  }

  @ParameterizedTest
  @CsvSource({
    "JAVA_TOOL_OPTIONS, -XX:+UseG1GC, -XX:+UseG1GC",
    "JDK_JAVA_OPTIONS, '\"-XX:+UseParallelGC\"', -XX:+UseParallelGC",
    "JDK_JAVA_OPTIONS, @options, -XX:+UseParallelGC",
    "_JAVA_OPTIONS, -XX:+UseG1GC, -XX:+UseG1GC",
    "JAVA_OPTS, -XX:VMOptionsFile=options, -XX:+UseParallelGC",
    "JAVA_TOOL_OPTIONS, -XX:NewRatio=3, -XX:NewRatio=3",
    "JAVA_TOOL_OPTIONS, -Xmx64m, -XX:MaxHeapSize=67108864",
    "JAVA_TOOL_OPTIONS, -XX:MaxRAMPercentage=1, -XX:+UseSerialGC"
  })
  void theUsersOptionsWin(String variable, String options, String inForce) throws Exception {
    assertThat(
            run("./skerry --version", Map.of(variable, options + " -XX:+PrintCommandLineFlags"), 0)
                .lines())
        .anyMatch(line -> line.startsWith("-XX:") && line.contains(inForce));
  }

  @ParameterizedTest
  @ValueSource(strings = {"JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"})
  void aMistypedOptionIsRefused(String variable) throws Exception {
    assertThat(run("./skerry --version", Map.of(variable, "-XX:MaxRamPercentage=50"), 1))
        .contains("Unrecognized VM option 'MaxRamPercentage=50'");
  }
}

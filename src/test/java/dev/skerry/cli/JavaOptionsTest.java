package dev.skerry.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JavaOptionsTest {
  @ParameterizedTest
  @CsvSource({
    "run s.conf, true",
    "resume out --set stop.time=1h, true",
    "check s.conf, false",
    "worker --join head:2552, false",
    "run s.conf --listen=head:2552, false",
    "run s.conf --events /dev/fd/3, false",
    "study /proc/self/fd/11, false"
  })
  void onlyLongLocalJobsOnOrdinaryFilesGetThem(String arguments, boolean expected) {
    assertThat(JavaOptions.help(words(arguments))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "java -jar s.jar run s, , true",
    "java -Xmx4g -jar s.jar run s, , true",
    "java -XX:+UseZGC -jar s.jar run s, , false",
    "java -Dcom.sun.management.jmxremote.port=9010 -jar s.jar run s, , false",
    "java @options -jar s.jar run s, , false",
    "java -cp host.jar Host -jar s.jar, , false",
    "java -jar s.jar run s, JAVA_TOOL_OPTIONS, false"
  })
  void aUsersOwnChoiceIsLeftAlone(String line, @Nullable String variable, boolean expected) {
    Map<String, String> environment = variable == null ? Map.of() : Map.of(variable, "-XX:+UseZGC");
    assertThat(JavaOptions.leftOpen(words(line), environment)).isEqualTo(expected);
  }

  private static List<String> words(String line) {
    return List.of(line.split(" ", -1));
  }
}

package dev.skerry.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** What Skerry's dependencies bring, all of which are in the runnable jar. */
class BundledLibrariesIT {
  @AutoClose private final ZipFile jar;

  BundledLibrariesIT() throws IOException {
    jar = new ZipFile("target/skerry.jar");
  }

  private static List<String> names(ZipFile zip, String pattern) {
    return zip.stream().map(ZipEntry::getName).filter(name -> name.matches(pattern)).toList();
  }

  private static String text(ZipFile zip, String name) throws IOException {
    assertThat(zip.getEntry(name)).as(name).isNotNull();
    return new String(zip.getInputStream(zip.getEntry(name)).readAllBytes(), UTF_8);
  }

  @Test
  void noneReplacesAServiceOfTheJdkSuchAsItsXmlParser() {
    assertThat(names(jar, "META-INF/services/.+"))
        .isNotEmpty()
        .noneMatch(name -> name.matches(".*/(javax?|jdk|org\\.xml|org\\.w3c)\\..*"));
  }

  @Test
  void eachIsNamedInTheNoticeAndKeepsItsOwnLicenceTexts() throws IOException {
    String notice = text(jar, "dev/skerry/NOTICE");
    List<String> bundled = new ArrayList<>();
    for (String path : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (!path.endsWith(".jar") || path.contains("skerry-")) {
        continue;
      }
      try (ZipFile library = new ZipFile(path)) {
        if (names(library, ".*\\.class").stream().anyMatch(name -> jar.getEntry(name) != null)) {
          bundled.add(new File(path).getName().replaceFirst("[-_].*", ""));
          for (String name : names(library, "(?i)(META-INF/)?[^/]*(licen[sc]e|notice)[^/]*")) {
            assertThat(text(jar, name).contains(text(library, name))).as(path + name).isTrue();
            assertThat(notice).contains(name);
          }
        }
      }
    }
    assertThat(bundled)
        .contains("akka", "jackson", "logback")
        .allSatisfy(library -> assertThat(notice).containsIgnoringCase(library));
  }

  @Test
  void everyTextThatTheNoticePointsToIsThere() throws IOException {
    List<String> paths =
        Pattern.compile("(META-INF|dev/skerry)/\\S*\\w")
            .matcher(text(jar, "dev/skerry/NOTICE"))
            .results()
            .map(MatchResult::group)
            .toList();
    StringBuilder texts = new StringBuilder();
    for (String path : paths) {
      texts.append(text(jar, path));
    }
    assertThat(texts)
        .contains("Apache License", "Eclipse Public License - v 2.0", "CC0 1.0 Universal")
        .contains("2008 Google Inc.", "QOS.ch", "Oliver Siegmar", "Werner Randelshofer");
  }
}

package dev.skerry.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skerry.Fixtures;
import dev.skerry.core.Catalog.Entry;
import dev.skerry.scenario.reader.Draft;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;

/** What comes with Skerry passes the check that users' plugins get. */
@Tag("slow")
class BuiltInsTest {
  @TestFactory
  Stream<DynamicTest> pass() {
    return Kind.ALL.stream().flatMap(BuiltInsTest::tests);
  }

  private static <T> Stream<DynamicTest> tests(Kind<T> kind) {
    return kind.catalog().entries().stream()
        .map(
            entry ->
                DynamicTest.dynamicTest(
                    kind.name() + " " + entry.name(), () -> check(kind, entry)));
  }

  private static <T> void check(Kind<T> kind, Entry<T> entry) {
    Draft keys =
        Fixtures.draft(
            kind.key().equals("algorithm")
                ? "islands = [{ " + Fixtures.quick(entry.name()) + ", population = 24 }]"
                : "");
    assertThat(new PluginCheck<>(Fixtures.ENGINE, kind, () -> entry, keys, 400).faults())
        .as(entry.name())
        .isEmpty();
  }
}

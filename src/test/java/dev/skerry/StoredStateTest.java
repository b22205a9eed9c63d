package dev.skerry;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.skerry.core.StateReader;
import dev.skerry.core.StateWriter;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/**
 * Holds every {@code save} against its {@code restore}. Sections check the amounts whenever state
 * is read, and the recovery tests the outcome.
 */
class StoredStateTest {
  private static final Set<String> LAYOUT_ONLY = Set.of("hasMore", "format");

  @SuppressWarnings("UnusedMethod") // Only its bytecode is read.
  private static final class Swapped {
    private long first;
    private long second;

    void save(StateWriter out) {
      out.whole(first);
      out.whole(second);
    }

    void restore(StateReader in) {
      second = in.whole();
      first = in.whole();
    }
  }

  @Test
  void everyPairReadsTheKindsThatItWritesIntoTheSameFieldsInOrder() {
    List<JavaClass> types =
        new ClassFileImporter()
                .importUrl(StateWriter.class.getProtectionDomain().getCodeSource().getLocation())
                .stream()
                .filter(type -> method(type, "restore", StateReader.class).isPresent())
                .toList();
    assertThat(types).isNotEmpty().filteredOn(type -> !agrees(type)).isEmpty();
  }

  @Test
  void swappedFieldsAreFound() {
    assertThat(agrees(new ClassFileImporter().importClass(Swapped.class))).isFalse();
  }

  private static boolean agrees(JavaClass type) {
    JavaMethod save = method(type, "save", StateWriter.class).orElseThrow();
    JavaMethod restore = method(type, "restore", StateReader.class).orElseThrow();
    List<String> saved = fields(save);
    List<String> restored = fields(restore);
    return kinds(save, StateWriter.class).equals(kinds(restore, StateReader.class))
        && saved.stream()
            .filter(restored::contains)
            .toList()
            .equals(restored.stream().filter(saved::contains).toList());
  }

  private static Optional<JavaMethod> method(JavaClass type, String name, Class<?> parameter) {
    return type.getMethods().stream()
        .filter(
            method ->
                method.getName().equals(name)
                    && method.getRawParameterTypes().stream()
                        .anyMatch(each -> each.isEquivalentTo(parameter)))
        .findFirst();
  }

  private static Set<String> kinds(JavaMethod method, Class<?> stream) {
    return method.getAccessesFromSelf().stream()
        .filter(access -> access.getTargetOwner().isEquivalentTo(stream))
        .map(access -> access.getTarget().getName())
        .filter(name -> !LAYOUT_ONLY.contains(name))
        .collect(Collectors.toSet());
  }

  /**
   * In the order of the lines on which they are stored. Fields that share a line have no order, and
   * are left out.
   */
  private static List<String> fields(JavaMethod method) {
    Set<Integer> storing =
        method.getAccessesFromSelf().stream()
            .filter(
                access -> access.getTargetOwner().getSimpleName().matches("State(Reader|Writer)"))
            .map(JavaAccess::getLineNumber)
            .collect(Collectors.toSet());
    return method.getFieldAccesses().stream()
        .filter(
            access ->
                access.getTargetOwner().equals(method.getOwner())
                    && storing.contains(access.getLineNumber()))
        .collect(
            Collectors.groupingBy(
                JavaAccess::getLineNumber,
                TreeMap::new,
                Collectors.mapping(JavaAccess::getName, Collectors.toSet())))
        .values()
        .stream()
        .filter(line -> line.size() == 1)
        .flatMap(Set::stream)
        .distinct()
        .toList();
  }
}

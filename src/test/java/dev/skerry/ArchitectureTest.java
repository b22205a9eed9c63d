package dev.skerry;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.File;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importUrl(Skerry.class.getProtectionDomain().getCodeSource().getLocation());

  /** Lowest first. A package that is not listed stands just above its parent. */
  private static final List<String> FLOORS =
      List.of(
          "text",
          "numeric",
          "core",
          "core.evaluation platform",
          "ranking.dominance ranking.density",
          "ranking.direction",
          "ranking table problem.tsp",
          "problem.benchmark",
          "problem variation archive indicator",
          "algorithm migration",
          "migration.topology migration.traffic migration.policy",
          "results results.format",
          "results.folder",
          "scenario.hocon",
          "scenario",
          "scenario.problem",
          "scenario.reader",
          "scenario.study scenario.stored",
          "runtime report",
          "runtime.migration runtime.evaluation",
          "runtime.clock",
          "runtime.island",
          "runtime.stream",
          "runtime.termination runtime.recovery",
          "runtime.engine",
          "runtime.cluster",
          "study.statistics",
          "study.findings",
          "study.tables",
          "study live job check",
          "cli.terminal",
          "cli.front cli.run cli.scenario",
          "cli skerry");

  private static int floor(JavaClass type) {
    return floor(type.getPackageName().replaceFirst("dev\\.(skerry\\.)?", ""));
  }

  private static int floor(String name) {
    return IntStream.range(0, FLOORS.size())
        .filter(floor -> List.of(FLOORS.get(floor).split(" ")).contains(name))
        .map(floor -> 2 * floor)
        .findFirst()
        .orElseGet(() -> floor(name.substring(0, name.lastIndexOf('.'))) + 1);
  }

  @Test
  void packagesImportOnlyFromFloorsBelow() {
    assertThat(PRODUCT).isNotEmpty();
    assertThat(PRODUCT.stream().flatMap(type -> type.getDirectDependenciesFromSelf().stream()))
        .filteredOn(use -> use.getTargetClass().getPackageName().startsWith("dev.skerry"))
        .filteredOn(
            use -> !use.getOriginClass().getPackage().equals(use.getTargetClass().getPackage()))
        .filteredOn(use -> floor(use.getTargetClass()) >= floor(use.getOriginClass()))
        .isEmpty();
  }

  @Test
  void onlyTheRuntimeKnowsAkka() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.skerry.runtime..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("akka..", "scala..")
        .check(PRODUCT);
  }

  @Test
  void algorithmsKnowNothingOfFilesOrThreads() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "dev.skerry.numeric",
            "dev.skerry.core..",
            "..algorithm..",
            "..ranking..",
            "..variation..",
            "..archive..",
            "..indicator..",
            "dev.skerry.migration..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("dev.skerry.platform")
        .orShould()
        .dependOnClassesThat()
        .belongToAnyOf(Thread.class, File.class)
        .check(PRODUCT);
    noClasses()
        .that()
        .resideInAnyPackage(
            "..algorithm..",
            "..ranking..",
            "..variation..",
            "..archive..",
            "..indicator..",
            "dev.skerry.migration..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.nio.file..", "java.util.concurrent..")
        .check(PRODUCT);
  }

  @Test
  void numbersAreTheSameOnEveryJvm() {
    Set<String> loose =
        Set.of(
            "sin", "cos", "tan", "asin", "acos", "atan", "atan2", "sinh", "cosh", "tanh", "exp",
            "expm1", "log", "log10", "log1p", "pow", "cbrt", "hypot", "random");
    noClasses()
        .should()
        .callMethodWhere(
            DescribedPredicate.<JavaMethodCall>describe(
                "only StrictMath's version repeats",
                call ->
                    call.getTargetOwner().isEquivalentTo(Math.class)
                        && loose.contains(call.getName())))
        .orShould()
        .dependOnClassesThat()
        .haveNameMatching("java\\.util\\..*Random")
        .orShould()
        .callMethod(Double.class, "toString", double.class)
        .check(PRODUCT);
  }
}

package dev.skerry.core;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Finds declarations that would otherwise fail only when somebody resumes a run. */
class StoredStateTest {
  private static final List<JavaField> STORED =
      new ClassFileImporter()
          .importUrl(Stored.class.getProtectionDomain().getCodeSource().getLocation()).stream()
              .flatMap(type -> type.getFields().stream())
              .filter(
                  field ->
                      field.isAnnotatedWith(Stored.class) || field.isAnnotatedWith(Since.class))
              .toList();

  @Test
  void whatHasStoredFieldsIsRestoredInPlaceOrBuiltFromTheFirst() {
    assertThat(STORED.stream().map(field -> field.getOwner().reflect()).distinct().toList())
        .hasSizeGreaterThan(30)
        .allMatch(type -> Stateful.class.isAssignableFrom(type) || isBuilt(type));
  }

  @Test
  void everyStoredFieldHasATypeThatCanBeRead() {
    assertThat(STORED)
        .allSatisfy(
            field ->
                assertThat(field.getType().getAllInvolvedRawTypes())
                    .as(field.getFullName())
                    .filteredOn(type -> type.getPackageName().startsWith("dev.skerry"))
                    .allMatch(StoredStateTest::isReadable));
  }

  @Test
  void aLaterFieldIsStoredAndNamesAFormatThatExists() {
    assertThat(STORED.stream().map(JavaField::reflect))
        .filteredOn(field -> field.isAnnotationPresent(Since.class))
        .isNotEmpty()
        .allSatisfy(
            field -> {
              assertThat(field.getAnnotation(Since.class).value()).isBetween(2, StateWriter.FORMAT);
              assertThat(
                      field.getDeclaringClass().isRecord()
                          || field.isAnnotationPresent(Stored.class))
                  .as("%s is stored", field)
                  .isTrue();
            });
  }

  private static boolean isReadable(JavaClass declared) {
    Class<?> type = declared.reflect();
    return type.isEnum()
        || type.isSealed()
        || type == Pedigree.class
        || isBuilt(type)
        || declared.getAllMethods().stream().anyMatch(method -> method.getName().equals("restore"));
  }

  private static boolean isBuilt(Class<?> type) {
    List<?> fields =
        Stream.of(type.getDeclaredFields())
            .filter(field -> field.isAnnotationPresent(Stored.class))
            .map(Field::getType)
            .toList();
    return type.isRecord()
        || Stream.of(type.getDeclaredConstructors())
            .filter(constructor -> constructor.isAnnotationPresent(Stored.class))
            .map(Constructor::getParameterTypes)
            .anyMatch(first -> fields.subList(0, first.length).equals(List.of(first)));
  }
}

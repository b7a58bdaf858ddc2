package org.viewfront.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Holds the public API to config/public-api.txt. A line may be added to that file, but once it is
 * released it is never changed or removed.
 */
class PublicApiTest {
  private static final Path PROMISED = Distribution.CHECKOUT.resolve("config/public-api.txt");

  private static Set<String> present() {
    Set<String> lines = new TreeSet<>();
    ArchitectureTest.CLASSES.stream()
        .filter(ArchitectureTest::isApi)
        .map(JavaClass::reflect)
        .forEach(
            type -> {
              String name = type.getName() + ": ";
              lines.add(name + type.toGenericString().replace(type.getName(), "").strip());
              Stream.concat(
                      Stream.ofNullable(type.getGenericSuperclass()),
                      Stream.of(type.getGenericInterfaces()))
                  .filter(parent -> !parent.equals(Object.class))
                  .forEach(parent -> lines.add(name + "is " + parent.getTypeName()));
              Stream.<Member[]>of(
                      type.getDeclaredConstructors(),
                      type.getDeclaredMethods(),
                      type.getDeclaredFields())
                  .flatMap(Stream::of)
                  .filter(
                      member ->
                          Modifier.isPublic(member.getModifiers())
                              && !member.isSynthetic()
                              && !Set.of("equals", "hashCode", "toString")
                                  .contains(member.getName()))
                  .map(
                      member ->
                          member instanceof Executable code
                              ? code.toGenericString()
                              : ((Field) member).toGenericString())
                  .forEach(
                      signature -> lines.add(name + signature.replace(type.getName() + ".", "")));
            });
    Set<String> brief = new TreeSet<>();
    lines.forEach(
        line ->
            brief.add(
                line.replaceAll("org\\.viewfront\\.|java\\.lang\\.|java\\.util\\.|public ", "")));
    return brief;
  }

  @Test
  void nothingThatWasPromisedHasChanged() throws IOException {
    Set<String> present = present();
    assertThat(Files.readAllLines(PROMISED))
        .isNotEmpty()
        .filteredOn(line -> !present.contains(line))
        .as("gone or changed")
        .isEmpty();
  }

  @Test
  void nothingIsPublicByAccident() throws IOException {
    Set<String> added = present();
    Files.write(Path.of("target/public-api.txt"), added);
    Files.readAllLines(PROMISED).forEach(added::remove);
    assertThat(added)
        .as("new; if it is meant, copy system-tests/target/public-api.txt to config")
        .isEmpty();
  }
}

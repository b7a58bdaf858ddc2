package org.viewfront.system;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the code to the table of modules in docs/architecture.md. */
class ArchitectureTest {
  static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.viewfront");

  /** For each module's package, the packages of the modules that it may use. */
  private static Map<String, Set<String>> documented() throws IOException {
    Path page = Path.of(System.getProperty("viewfront.root"), "docs", "architecture.md");
    List<String[]> rows =
        Files.readAllLines(page).stream()
            .filter(line -> line.matches("\\| [a-z-]+ \\| `[a-z]+` \\|.*"))
            .map(line -> line.replace("`", "").split("\\s*\\|\\s*"))
            .toList();
    Map<String, String> packages = new HashMap<>();
    rows.forEach(row -> packages.put(row[1], row[2]));
    Map<String, Set<String>> allowed = new HashMap<>();
    for (String[] row : rows) {
      Set<String> reach = new TreeSet<>(Set.of(row[2]));
      Stream.of(row[4].split(", "))
          .filter(packages::containsKey)
          .forEach(used -> reach.addAll(allowed.get(packages.get(used))));
      allowed.put(row[2], reach);
    }
    return allowed;
  }

  private static String module(JavaClass type) {
    return type.getPackageName().split("\\.", -1)[2];
  }

  private static boolean isOurs(JavaClass type) {
    return type.getPackageName().startsWith("org.viewfront.");
  }

  static boolean isApi(JavaClass type) {
    return type.getModifiers().contains(JavaModifier.PUBLIC)
        && !type.getPackageName().contains(".internal")
        && type.getEnclosingClass().map(ArchitectureTest::isApi).orElse(true);
  }

  @Test
  void aModuleUsesOnlyWhatTheTableAllows() throws IOException {
    Map<String, Set<String>> allowed = documented();
    for (JavaClass type : CLASSES) {
      assertThat(allowed).containsKey(module(type));
      assertThat(type.getDirectDependenciesFromSelf())
          .filteredOn(
              use ->
                  isOurs(use.getTargetClass())
                      && !allowed.get(module(type)).contains(module(use.getTargetClass())))
          .isEmpty();
    }
  }

  @Test
  void aModuleHasOnePublicPackage() {
    assertThat(CLASSES)
        .allMatch(
            type ->
                type.getPackageName().matches("org\\.viewfront\\.[a-z]+(\\.internal(\\..+)?)?"));
  }

  @Test
  void publicSignaturesMentionNothingInternalOrForeign() {
    List<JavaClass> api = CLASSES.stream().filter(ArchitectureTest::isApi).toList();
    assertThat(api).isNotEmpty();
    for (JavaClass type : api) {
      Stream<JavaClass> mentioned =
          type.getMembers().stream()
              .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
              .flatMap(member -> member.getAllInvolvedRawTypes().stream());
      assertThat(
              Stream.concat(mentioned, type.getAllRawInterfaces().stream())
                  .map(JavaClass::getBaseComponentType))
          .as(type.getName())
          .allMatch(
              used ->
                  used.isPrimitive()
                      || used.getPackageName().matches("java\\..*")
                      || (isOurs(used) && isApi(used)));
    }
  }

  @Test
  void theCaseStudiesUseThePublicApiOnly() {
    noClasses()
        .that()
        .resideInAnyPackage("..messagepassing..", "..petersons..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.viewfront..internal..")
        .check(CLASSES);
  }

  @Test
  void eachBackEndStaysInItsOwnPackage() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.viewfront.prob.internal..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("de.prob..")
        .check(CLASSES);
    noClasses()
        .that()
        .resideOutsideOfPackage("org.viewfront.refinement.internal.smt..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.microsoft.z3..")
        .check(CLASSES);
  }
}

package org.slotwise.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaPackage;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

/** Data flows one way: files, the model, the problem, a method, the checker, the result, files. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("/test-classes/"))
          .importPackages("org.slotwise");

  private static final String[] FOUNDATION = {
    "org.slotwise.internal.input.problem..",
    "org.slotwise.internal.input.rules..",
    "org.slotwise.internal.input.primitives..",
    "org.slotwise.internal.reports.check..",
    "org.slotwise.internal.reports.service.."
  };

  @Test
  void eachLayerKnowsOnlyThoseBeforeIt() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("model")
        .definedBy("org.slotwise.model..")
        .layer("questions and answers")
        .definedBy("org.slotwise.options", "org.slotwise.result")
        .layer("engine")
        .definedBy("org.slotwise.internal..")
        .layer("presentation")
        .definedBy("org.slotwise.text", "org.slotwise.timetable", "org.slotwise.summary")
        .layer("entry point")
        .definedBy("org.slotwise")
        .layer("likeness")
        .definedBy("org.slotwise.likeness..")
        .layer("formats")
        .definedBy("org.slotwise.formats..")
        .layer("web")
        .definedBy("org.slotwise.web..")
        .layer("cli")
        .definedBy("org.slotwise.cli..")
        .whereLayer("model")
        .mayNotAccessAnyLayer()
        .whereLayer("questions and answers")
        .mayOnlyAccessLayers("model")
        .whereLayer("engine")
        .mayOnlyAccessLayers("model", "questions and answers", "presentation")
        .whereLayer("engine")
        .mayOnlyBeAccessedByLayers("entry point")
        .whereLayer("presentation")
        .mayOnlyAccessLayers("model", "questions and answers")
        .whereLayer("likeness")
        .mayOnlyBeAccessedByLayers("web", "cli")
        .whereLayer("formats")
        .mayOnlyBeAccessedByLayers("web", "cli")
        .whereLayer("web")
        .mayOnlyBeAccessedByLayers("cli")
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .ensureAllClassesAreContainedInArchitecture()
        .check(CLASSES);
  }

  @Test
  void theProblemTheRulesAndTheCheckerKnowNoMethod() {
    noClasses()
        .that()
        .resideInAnyPackage(FOUNDATION)
        .should()
        .dependOnClassesThat(
            resideInAPackage("org.slotwise.internal..").and(resideOutsideOfPackages(FOUNDATION)))
        .check(CLASSES);
  }

  @Test
  void theCoreTouchesNoFileAndNoTerminal() {
    noClasses()
        .that()
        .resideOutsideOfPackages("..likeness..", "..formats..", "..web..", "..cli..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.nio.file..", "java.net..")
        .orShould()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .check(CLASSES);
  }

  @Test
  void everyPackageSaysThatNullIsMarked() {
    assertThat(CLASSES.stream().map(JavaClass::getPackage).distinct())
        .filteredOn(found -> !found.getName().contains(".templates"))
        .filteredOn(found -> !found.isAnnotatedWith("org.jspecify.annotations.NullMarked"))
        .extracting(JavaPackage::getName)
        .isEmpty();
  }

  @Test
  void commandsUseViewsWhichUseTheTerminal() {
    layeredArchitecture()
        .consideringOnlyDependenciesInAnyPackage("org.slotwise..")
        .layer("main")
        .definedBy("org.slotwise.cli")
        .layer("command")
        .definedBy("org.slotwise.cli.command")
        .layer("view")
        .definedBy("org.slotwise.cli.view")
        .layer("terminal")
        .definedBy("org.slotwise.cli.terminal")
        .whereLayer("command")
        .mayOnlyBeAccessedByLayers("main")
        .whereLayer("view")
        .mayOnlyBeAccessedByLayers("command")
        .whereLayer("terminal")
        .mayNotAccessAnyLayer()
        .check(CLASSES);
  }

  @Test
  void otherModulesUseOnlyThePublicApiOfTheCore() {
    noClasses()
        .that()
        .resideInAnyPackage("..likeness..", "..formats..", "..web..", "..cli..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.slotwise.internal..", "org.slotwise.model.internal..")
        .check(CLASSES);
  }
}

package dev.densemap.build;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import dev.densemap.core.Table;
import dev.densemap.suite.Product;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The module rules of docs/design.md. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT = Product.classes();

  @Test
  void dependenciesPointDownAndTheTwoApisAreSiblings() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .ensureAllClassesAreContainedInArchitecture()
        .layer("api")
        .definedBy("dev.densemap")
        .layer("core")
        .definedBy("dev.densemap.core..")
        .layer("util")
        .definedBy("dev.densemap.util")
        .layer("python")
        .definedBy("dev.densemap.dict", "dev.densemap.primitive")
        .whereLayer("core")
        .mayOnlyBeAccessedByLayers("util", "python")
        .whereLayer("util")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("python")
        .mayNotBeAccessedByAnyLayer()
        .check(PRODUCT);
  }

  @Test
  void nothingButTheJdkAndAnnotationsIsUsed() {
    classes()
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("dev.densemap..", "java..", "org.jspecify..", "..jackson.annotation")
        .check(PRODUCT);
  }

  @Test
  void theEnginesImplementNoMap() {
    noClasses()
        .that()
        .resideInAPackage("dev.densemap.core..")
        .should()
        .beAssignableTo(Map.class)
        .check(PRODUCT);
  }

  @Test
  void eachEngineHasAPackageThatKnowsNothingOfTheOther() {
    Set<String> homes =
        PRODUCT.get(Table.class).getAllSubclasses().stream()
            .map(JavaClass::getPackageName)
            .collect(Collectors.toSet());
    assertEquals(Set.of("dev.densemap.core.flat", "dev.densemap.core.ordered"), homes);
    slices()
        .matching("dev.densemap.core.(*)..")
        .should()
        .notDependOnEachOther()
        .ignoreDependency(alwaysTrue(), resideInAPackage("dev.densemap.core.hooks"))
        .check(PRODUCT);
  }

  @Test
  void noClassOfTheCoreRefersToItsSubclass() {
    List<String> upward =
        PRODUCT.stream()
            .filter(ArchitectureTest::isCore)
            .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
            .filter(use -> use.getOriginClass().getAllSubclasses().contains(use.getTargetClass()))
            .map(use -> use.getDescription())
            .toList();
    assertEquals(List.of(), upward);
  }

  /** An owner refers to its helper, so a helper that refers to its owner closes a cycle. */
  @Test
  void theCoreHasNoCycleAmongItsFiles() {
    SliceAssignment byFile =
        new SliceAssignment() {
          @Override
          public SliceIdentifier getIdentifierOf(JavaClass type) {
            return isCore(type)
                ? SliceIdentifier.of(type.getName().replaceFirst("\\$.*", ""))
                : SliceIdentifier.ignore();
          }

          @Override
          public String getDescription() {
            return "the top-level classes of the core";
          }
        };
    slices().assignedFrom(byFile).should().beFreeOfCycles().check(PRODUCT);
  }

  private static boolean isCore(JavaClass type) {
    return type.getName().startsWith("dev.densemap.core.");
  }

  @Test
  void coreIsExportedToTheTwoApisOnly() {
    ModuleDescriptor core =
        ModuleFinder.of(Path.of("..", "core", "target", "classes"))
            .findAll()
            .iterator()
            .next()
            .descriptor();
    assertEquals(
        Set.of("dev.densemap.dict", "dev.densemap.util"),
        core.exports().stream()
            .flatMap(export -> export.isQualified() ? export.targets().stream() : Stream.of("all"))
            .collect(Collectors.toSet()));
  }

  @Test
  void noPublicSignatureNamesAnEngine() {
    List<String> signatures =
        PRODUCT.stream()
            .filter(type -> !isCore(type))
            .map(JavaClass::reflect)
            .filter(type -> Modifier.isPublic(type.getModifiers()))
            .flatMap(ArchitectureTest::signatures)
            .toList();
    assertTrue(signatures.size() > 1000);
    signatures.forEach(text -> assertFalse(text.contains("dev.densemap.core"), text));
  }

  private static Stream<String> signatures(Class<?> type) {
    return Stream.of(
            Stream.of(type.getMethods()).map(Method::toGenericString),
            Stream.of(type.getConstructors()).map(Constructor::toGenericString),
            Stream.of(type.getFields()).map(Field::toGenericString))
        .flatMap(stream -> stream);
  }
}

package org.lagoon.tests;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.lagoon.core.internal.Product;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importPackages(
              "org.lagoon.core",
              "org.lagoon.responses",
              "org.lagoon.dsl",
              "org.lagoon.simulator",
              "org.lagoon.exchange",
              "org.lagoon.lsp",
              "org.lagoon.cli");

  @Test
  void bundlesDependOnOneAnotherInOneDirection() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("core")
        .definedBy("org.lagoon.core..")
        .layer("dsl")
        .definedBy("org.lagoon.dsl..")
        .layer("simulator")
        .definedBy("org.lagoon.simulator..")
        .layer("exchange")
        .definedBy("org.lagoon.exchange..")
        .layer("lsp")
        .definedBy("org.lagoon.lsp..")
        .layer("cli")
        .definedBy("org.lagoon.cli..")
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("exchange")
        .mayOnlyBeAccessedByLayers("cli")
        .whereLayer("simulator")
        .mayOnlyBeAccessedByLayers("exchange", "cli")
        .whereLayer("lsp")
        .mayOnlyBeAccessedByLayers("cli")
        .whereLayer("dsl")
        .mayOnlyBeAccessedByLayers("lsp", "cli")
        .check(PRODUCT);
  }

  @Test
  void theBuiltInResponsesUseOnlyWhatAnyPluginCan() {
    classes()
        .that()
        .resideInAPackage("org.lagoon.responses..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("org.lagoon.responses..", "org.lagoon.core", "java..", "org.jspecify..")
        .check(PRODUCT);
    noClasses()
        .that()
        .resideOutsideOfPackage("org.lagoon.responses..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.lagoon.responses..")
        .check(PRODUCT);
  }

  @Test
  void onlyTheLanguageAndItsServerKnowXtextAndEmf() {
    noClasses()
        .that()
        .resideOutsideOfPackages("org.lagoon.dsl..", "org.lagoon.lsp..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.eclipse.xtext..", "org.eclipse.emf..", "org.antlr..")
        .check(PRODUCT);
  }

  @Test
  void nothingButTheWorkbenchKnowsSwt() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.eclipse.swt..",
            "org.eclipse.swtchart..",
            "org.eclipse.jface..",
            "org.eclipse.ui..",
            "org.lagoon.ui..")
        .check(PRODUCT);
  }

  @Test
  void theProductHasTheVersionOfTheBuild() throws IOException {
    Matcher version = Pattern.compile("<version>([\\d.]+)").matcher(Checkout.text("pom.xml"));
    assertTrue(version.find());
    assertEquals(version.group(1), Product.VERSION);
  }
}

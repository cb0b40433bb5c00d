package org.ugm.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.ArchRule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ugm.api.Objective;
import org.ugm.api.Oracle;
import org.ugm.api.Schedule;
import org.ugm.api.SmoothFunction;
import org.ugm.solvers.Trespasser;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.ugm");

  private static ArchRule forbid(String from, String... to) {
    return noClasses()
        .that()
        .resideInAPackage(from)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(to);
  }

  private static DescribedPredicate<JavaMethodCall> calls(Class<?> owner, String... names) {
    return DescribedPredicate.describe(
        owner.getSimpleName() + Arrays.toString(names),
        call ->
            call.getTargetOwner().isEquivalentTo(owner) && List.of(names).contains(call.getName()));
  }

  private static final ArchRule SOLVERS_SEE_ONLY_THE_API =
      forbid(
          "org.ugm.solvers",
          "org.ugm.core..",
          "org.ugm.problems..",
          "org.ugm.experiments..",
          "org.ugm.cli..");
  private static final ArchRule ND4J_IS_CONFINED =
      noClasses()
          .that()
          .resideOutsideOfPackage("org.ugm.core.linalg")
          .and()
          .doNotHaveSimpleName("NdArrays")
          .and()
          .haveNameNotMatching(".*NdArrays\\$.*")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage("org.nd4j..", "jdk.incubator..");
  // A loop of one's own would need to evaluate the objective, or to drive a schedule.
  private static final ArchRule NO_SOLVER_EVALUATES =
      noClasses()
          .that()
          .resideInAPackage("org.ugm.solvers..")
          .should()
          .dependOnClassesThat()
          .belongToAnyOf(Objective.class, Oracle.class, SmoothFunction.class);
  private static final ArchRule ONLY_THE_ENGINE_ITERATES =
      noClasses()
          .that()
          .resideOutsideOfPackage("org.ugm.core.engine")
          .should()
          .callMethodWhere(calls(Schedule.class, "cautiousStep", "q", "theta"));

  @Test
  void modulesKeepToTheirLayers() {
    noClasses()
        .that()
        .resideInAPackage("org.ugm.api")
        .should()
        .dependOnClassesThat()
        .resideOutsideOfPackages("org.ugm.api", "java..", "org.jspecify..", "")
        .check(PRODUCT);
    forbid(
            "org.ugm.core..",
            "org.ugm.solvers..",
            "org.ugm.problems..",
            "org.ugm.experiments..",
            "org.ugm.cli..")
        .check(PRODUCT);
    SOLVERS_SEE_ONLY_THE_API.check(PRODUCT);
    forbid(
            "org.ugm.solvers.auto",
            "org.ugm.core",
            "org.ugm.core.engine",
            "org.ugm.core.io",
            "org.ugm.problems..",
            "org.ugm.experiments..",
            "org.ugm.cli..")
        .check(PRODUCT);
    forbid("org.ugm.problems..", "org.ugm.solvers..", "org.ugm.experiments..", "org.ugm.cli..")
        .check(PRODUCT);
    forbid("org.ugm.experiments..", "org.ugm.solvers..", "org.ugm.problems..", "org.ugm.cli..")
        .check(PRODUCT);
    forbid("org.ugm..", "org.ugm.spark..", "org.apache.spark..").check(PRODUCT);
    noClasses()
        .that()
        .resideOutsideOfPackage("org.ugm.cli")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("ch.qos.logback..", "picocli..")
        .check(PRODUCT);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.ugm.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void thereIsOneLoopAndNd4jIsConfined() {
    List.of(ND4J_IS_CONFINED, NO_SOLVER_EVALUATES, ONLY_THE_ENGINE_ITERATES)
        .forEach(rule -> rule.check(PRODUCT));
  }

  @Test
  void aViolationFailsTheRules() {
    JavaClasses trespasser = new ClassFileImporter().importClasses(Trespasser.class);
    assertThat(
            List.of(
                SOLVERS_SEE_ONLY_THE_API,
                ND4J_IS_CONFINED,
                NO_SOLVER_EVALUATES,
                ONLY_THE_ENGINE_ITERATES))
        .allMatch(rule -> rule.evaluate(trespasser).hasViolation());
  }

  @Test
  void pluginsAreDeclaredForBothPaths() throws IOException {
    for (String module : List.of("solvers", "problems", "experiments")) {
      Path main = Path.of("../ugm-" + module, "src/main");
      String provided =
          Files.readString(main.resolve("java/module-info.java"))
              .replaceFirst("(?s).* with\\s(.*?);.*", "$1");
      assertThat(
              Files.readString(
                      main.resolve("resources/META-INF/services").toFile().listFiles()[0].toPath())
                  .replace('$', '.')
                  .lines())
          .containsExactlyInAnyOrder(provided.strip().split(",\\s*"));
    }
  }
}

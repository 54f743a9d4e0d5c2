package io.openapivalidation;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String ROOT = "io.openapivalidation";
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages(ROOT);

    private static final DescribedPredicate<JavaClass> BELOW_REPORTS = resideInAnyPackage(
            "..internal.text",
            "..internal.limit",
            "..internal.json",
            "..internal.evidence",
            "..internal.tally",
            "..internal.page");

    @Test
    void packagesFormNoCycle() {
        slices().matching("io.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void eachLayerDependsOnlyOnThoseBelowIt() {
        List<DescribedPredicate<JavaClass>> layers = List.of(
                BELOW_REPORTS,
                resideInAPackage(ROOT + ".report"),
                resideInAPackage(ROOT + ".http"),
                resideInAPackage(ROOT + ".spi"),
                resideInAPackage(ROOT + ".internal..").and(DescribedPredicate.not(BELOW_REPORTS)),
                resideInAPackage(ROOT + ".document"),
                resideInAPackage(ROOT));
        for (int i = 0; i < layers.size(); i++) {
            for (DescribedPredicate<JavaClass> above : layers.subList(i + 1, layers.size())) {
                noClasses()
                        .that(layers.get(i))
                        .should()
                        .dependOnClassesThat(above)
                        .check(CLASSES);
            }
        }
    }

    @Test
    void networkntStaysInsideTheSchemaPackage() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..internal.schema..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.networknt..")
                .check(CLASSES);
    }

    @Test
    void classesAreFinal() {
        classes()
                .that()
                .areTopLevelClasses()
                .and()
                .areNotInterfaces()
                .and()
                .areNotEnums()
                .and()
                .doNotHaveModifier(JavaModifier.ABSTRACT)
                .should()
                .haveModifier(JavaModifier.FINAL)
                .check(CLASSES);
    }

    @Test
    void publicSignaturesNameNoInternalJacksonOrNetworkntType() {
        List<String> leaks = CLASSES.stream()
                .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC)
                        && !type.getName().contains(".internal."))
                .flatMap(type -> type.getMembers().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                .filter(member -> member.getAllInvolvedRawTypes().stream()
                        .map(JavaClass::getName)
                        .anyMatch(name -> name.matches("com\\.(fasterxml|networknt)\\..*|.*\\.internal\\..*")))
                .map(Object::toString)
                .toList();
        assertThat(leaks).isEmpty();
    }
}

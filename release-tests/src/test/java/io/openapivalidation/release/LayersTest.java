package io.openapivalidation.release;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The layers of the published modules: the decisions know no server, and the adapters know neither each other nor Boot. */
class LayersTest {
    private static final String ROOT = "io.openapivalidation";
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("/internal/bundled/"))
            .importPackages(ROOT);

    private static void assertNeverUses(String module, String... packages) {
        noClasses()
                .that()
                .resideInAPackage(ROOT + "." + module + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages)
                .check(CLASSES);
    }

    @Test
    void theDecisionsKnowNoServer() {
        assertNeverUses(
                "enforcement",
                "jakarta..",
                "org.springframework..",
                "reactor..",
                ROOT + ".servlet..",
                ROOT + ".webflux..",
                ROOT + ".spring..");
        noClasses()
                .that()
                .resideInAPackage(ROOT + ".enforcement..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.lang\\.(Thread|ThreadLocal)|org\\.slf4j\\.MDC|java\\.net\\.Socket.*")
                .check(CLASSES);
    }

    @Test
    void theServletFilterKnowsNoSpring() {
        assertNeverUses("servlet", "org.springframework..", ROOT + ".webflux..", ROOT + ".spring..");
    }

    @Test
    void theWebFluxFilterKnowsNeitherBootNorServletsNorNetty() {
        assertNeverUses(
                "webflux",
                "org.springframework.boot..",
                "jakarta..",
                "io.netty..",
                "reactor.netty..",
                ROOT + ".servlet..",
                ROOT + ".spring..");
    }

    @Test
    void theStartersAdaptersKnowOnlyTheirOwnServer() {
        assertNeverUses(
                "spring.internal.reactive",
                "jakarta.servlet..",
                "org.springframework.web.servlet..",
                ROOT + ".servlet.internal..");
        for (String adapter : List.of("mvc", "servlet")) {
            assertNeverUses(
                    "spring.internal." + adapter,
                    "reactor..",
                    "org.springframework.web.reactive..",
                    ROOT + ".webflux..");
        }
    }

    @Test
    void onlyTheStartersAdaptersKnowAServer() {
        for (String job : List.of(
                "properties", "document", "controller", "binding", "options", "monitoring", "client", "setup")) {
            assertNeverUses(
                    "spring.internal." + job,
                    "jakarta.servlet..",
                    "org.springframework.web.servlet..",
                    "org.springframework.web.reactive..",
                    ROOT + ".servlet.internal..");
        }
    }

    @Test
    void noTwoClassesShareAName() {
        assertThat(CLASSES.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info")))
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"enforcement.(**)", "servlet.internal.(*)..", "webflux.internal.(*)..", "spring.internal.(*).."})
    void packagesFormNoCycle(String packages) {
        slices().matching(ROOT + "." + packages).should().beFreeOfCycles().check(CLASSES);
    }
}

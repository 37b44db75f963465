package org.condense.examples;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** Each may use only those before it. */
    private static final List<String> MODULES = List.of("bandwidth", "regression", "density", "charts", "cli",
        "examples");
    private static final String[] NUMERICAL = packages(0, 3);
    private static final String[] LIBRARY = packages(0, 4);
    private static final JavaClasses CLASSES = new ClassFileImporter()
        .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
        .withImportOption(location -> !location.contains("jmh_generated") && !location.contains("/fixtures/"))
        .importPackages("org.condense");

    private static String[] packages(int from, int to) {
        return MODULES.subList(from, to).stream().map(name -> "org.condense." + name + "..").toArray(String[]::new);
    }

    @Test
    void dependenciesPointOneWay() {
        for (int k = 1; k < MODULES.size(); k++) {
            noClasses().that().resideInAnyPackage(packages(k - 1, k)).should().dependOnClassesThat()
                .resideInAnyPackage(packages(k, MODULES.size())).check(CLASSES);
        }
    }

    /** Each layer of the conditional estimators may use only those named for it, and none may use the public API. */
    @Test
    void theConditionalLayersHold() {
        Map<String, List<String>> mayUse = Stream.of(
            "data:",
            "model: data",
            "parametric: data",
            "sums: data parametric",
            "location: data model",
            "selection: data model parametric sums",
            "learners: data model parametric sums location selection",
            "features: data",
            "trees:",
            "means: data features trees",
            "table: data model selection learners features trees means",
            "response: data model means",
            "inference: data model sums response").map(line -> List.of(line.split(":? |:")))
            .collect(Collectors.toMap(words -> words.get(0), words -> words.subList(1, words.size())));
        String layers = "org.condense.density.conditional.internal.";
        assertEquals(mayUse.keySet(), CLASSES.stream().filter(type -> type.getName().startsWith(layers))
            .map(type -> type.getPackageName().replace(layers, "")).collect(Collectors.toSet()));
        mayUse.forEach((layer, allowed) -> noClasses().that().resideInAPackage(layers + layer).should()
            .dependOnClassesThat().resideInAnyPackage(Stream.concat(Stream.of("org.condense.density.conditional"),
                mayUse.keySet().stream().filter(other -> !other.equals(layer) && !allowed.contains(other))
                    .map(other -> layers + other)).toArray(String[]::new)).check(CLASSES));
    }

    @Test
    void thePackagesOfDensityFormNoCycle() {
        slices().matching("org.condense.density.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void noTwoClassesShareAName() {
        assertEquals(List.of(), CLASSES.stream().filter(JavaClass::isTopLevelClass)
            .filter(type -> !type.getSimpleName().endsWith("-info"))
            .collect(Collectors.groupingBy(JavaClass::getSimpleName)).values().stream()
            .filter(types -> types.size() > 1).toList());
    }

    @Test
    void theEstimatorsNeedNoGraphicsAndNoCommandLine() {
        noClasses().that().resideInAnyPackage(NUMERICAL).should().dependOnClassesThat()
            .resideInAnyPackage("java.awt..", "javax..", "org.knowm..", "picocli..").check(CLASSES);
    }

    @Test
    void theLibraryNeverPrintsAndKeepsNoStaticVariables() {
        noClasses().that().resideInAnyPackage(LIBRARY).should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
            .check(CLASSES);
        fields().that().areStatic().and().areDeclaredInClassesThat().resideInAnyPackage(LIBRARY).should().beFinal()
            .check(CLASSES);
    }

    @Test
    void theApiShowsNoInternalType() {
        assertEquals(List.of(), CLASSES.that(JavaClass.Predicates.resideInAnyPackage(LIBRARY)).stream()
            .filter(ArchitectureTest::published).flatMap(type -> signatures(type).filter(used -> !published(used)
                && used.getName().startsWith("org.condense")).map(used -> type.getName() + " shows " + used.getName()))
            .distinct().toList());
    }

    private static boolean published(JavaClass type) {
        return !type.getName().contains(".internal.") && type.getModifiers().contains(JavaModifier.PUBLIC)
            && type.getEnclosingClass().map(ArchitectureTest::published).orElse(true);
    }

    private static Stream<JavaClass> signatures(JavaClass type) {
        return Stream.concat(Stream.concat(type.getRawInterfaces().stream(), type.getRawSuperclass().stream()),
            type.getMembers().stream().filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(member -> member.getAllInvolvedRawTypes().stream()));
    }
}

package io.dfs4j.dfs;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Imports point one way, as docs/architecture.md draws them. */
class ArchitectureTest {
    private static final String ROOT = "io.dfs4j.dfs";
    /** From the top down. */
    private static final List<List<String>> LAYERS = List.of(
            List.of(".ops"),
            List.of(".data"),
            List.of(".internal.rewrite", ".internal.place"),
            List.of(""),
            List.of(".dfs0", ".dfs123", ".dfsu", ".diff", ".network", ".convert"),
            List.of(".internal.convert", ".internal.network", ".internal.mesh"),
            List.of(".internal.file"),
            List.of(".internal.header"),
            List.of(".internal.records", ".internal.items"),
            List.of(".internal.statistics"),
            List.of(".internal.storage"),
            List.of(".internal.codec", ".internal.naming", ".internal.projection"),
            List.of(".model", ".axis", ".spi", ".internal.array"),
            List.of(".internal.time", ".internal.text", ".internal.math", ".internal.work", ".internal.bytes"));

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages(ROOT);

    private static int layer(JavaClass type) {
        String name = type.getPackageName().substring(ROOT.length());
        return IntStream.range(0, LAYERS.size())
                .filter(i -> LAYERS.get(i).contains(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError(type.getPackageName() + " is in no layer"));
    }

    @Test
    void noClassUsesALayerAboveItsOwn() {
        List<Dependency> inside = CLASSES.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> use.getTargetClass().getPackageName().startsWith(ROOT))
                .toList();
        assertThat(inside)
                .isNotEmpty()
                .filteredOn(use -> layer(use.getTargetClass()) < layer(use.getOriginClass()))
                .isEmpty();
    }

    @Test
    void packagesHaveNoCycle() {
        slices().matching("io.dfs4j.(**)").should().beFreeOfCycles().check(CLASSES);
    }
}

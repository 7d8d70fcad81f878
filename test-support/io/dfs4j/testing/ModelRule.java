package io.dfs4j.testing;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;

/** What is built on the model asks it what a file is and where its values lie. */
public final class ModelRule {
    private ModelRule() {}

    /** Fails if a class under a package reads a custom block or a spatial axis, unless it is in an exempt package. */
    public static void check(String root, String... exempt) {
        JavaClasses classes = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages(root);
        ArchRuleDefinition.noClasses()
                .that()
                .resideOutsideOfPackages(exempt)
                .should()
                .dependOnClassesThat()
                .haveNameMatching(".*\\.(IDfsCustomBlock|IDfsSpatialAxis|IDfsAxis\\w+|Dfs2Util|Dfs2Grid)")
                .check(classes);
    }
}

package io.dfs4j.eum;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

/** Classes that use each other can deadlock when two threads initialise one each, so uses point one way. */
class InitialisationTest {
    @Test
    void noClassUsesOneThatUsesIt() {
        Class<?>[] order = {Lookup.class, EumUnit.class, EumItem.class, EumQuantity.class, UbgSettings.class};
        JavaClasses classes = new ClassFileImporter().importClasses(order);

        for (int lower = 0; lower < order.length; lower++) {
            for (int higher = lower + 1; higher < order.length; higher++) {
                noClasses()
                        .that()
                        .belongToAnyOf(order[lower])
                        .should()
                        .dependOnClassesThat()
                        .belongToAnyOf(order[higher])
                        .check(classes);
            }
        }
    }
}

package io.dfs4j.projections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.dfs4j.dfs.DfsFactory;
import io.dfs4j.dfs.model.IDfsProjection;
import org.junit.jupiter.api.Test;

/** What dfs-core gains when it finds this module. The figures are those of DHI's library. */
class DfsFactoryTest {
    private final DfsFactory factory = new DfsFactory();

    @Test
    void placesAProjectedOrigin() {
        IDfsProjection projection = factory.createProjectionProjOrigin("UTM-33", 400_000, 6_100_000, 30);

        assertThat(new double[] {projection.getLongitude(), projection.getLatitude(), projection.getOrientation()})
                .containsExactly(new double[] {13.435234290913, 55.036748927074, 28.717538187518}, within(1e-9));
    }

    @Test
    void findsTheOriginOfANationalGrid() {
        assertThat(factory.createProjection("OSGB").getLongitude()).isEqualTo(-2);
        assertThat(factory.createProjection("OSGB").getLatitude()).isEqualTo(49);
    }

    @Test
    void anUnknownProjectionFailsOnlyWhereItMustConvert() {
        assertThat(factory.createProjection("Mars").getWKTString()).isEqualTo("Mars");
        assertThatThrownBy(() -> factory.createProjectionProjOrigin("Mars", 1, 2, 0))
                .hasMessageContaining("'Mars'");
    }
}

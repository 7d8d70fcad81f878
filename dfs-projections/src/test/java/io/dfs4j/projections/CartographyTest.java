package io.dfs4j.projections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

/** The figures here are those of DHI's library. */
class CartographyTest {
    @Test
    void placesARotatedGrid() {
        Cartography sound = new Cartography("UTM-33", 12.438741600559911, 55.2257078424238, 327);

        assertThat(sound.getEastOrigin()).isCloseTo(337100.000026, within(1e-4));
        assertThat(sound.getNorthOrigin()).isCloseTo(6122900.001784, within(1e-4));
        assertThat(sound.getOrientationProj())
                .isCloseTo(329.104289815448, within(1e-9))
                .isEqualTo(sound.getProjectionNorth());
        assertThat(sound.xy2Proj(9000, 18000).east()).isCloseTo(335580.344092, within(1e-4));
        assertThat(sound.xy2Proj(9000, 18000).north()).isCloseTo(6142967.155191, within(1e-4));
        assertThat(sound.xy2Geo(9000, 18000).lon()).isCloseTo(12.403121664297, within(1e-9));
        assertThat(sound.geo2Xy(12.403121664297, 55.405342290121).x()).isCloseTo(9000, within(1e-4));
        assertThat(sound.geo2Xy(12.403121664297, 55.405342290121).y()).isCloseTo(18000, within(1e-4));
        assertThat(sound.getTrueNorth(9000, 18000)).isCloseTo(326.966092377453, within(1e-9));
    }

    @Test
    void startsFromAProjectedOrigin() {
        Cartography grid = Cartography.createProjOrigin("UTM-33", 400_000, 6_100_000, 30);

        assertThat(new double[] {grid.getLonOrigin(), grid.getLatOrigin(), grid.getOrientation()})
                .containsExactly(new double[] {13.435234290913, 55.036748927074, 28.717538187518}, within(1e-9));
        assertThat(grid.xy2Proj(0, 0)).isEqualTo(new ProjPoint(400_000, 6_100_000));
    }

    @Test
    void startsAtTheOriginOfTheProjectionByDefault() {
        Cartography grid = new Cartography("UTM-33");

        assertThat(grid.getLonOrigin()).isEqualTo(15);
        assertThat(grid.xy2Proj(1, 2)).isEqualTo(new ProjPoint(500_001, 2));
    }

    @Test
    void turnsLongitudeAndLatitudeAsAPlane() {
        GeoPoint point = Cartography.createGeoOrigin("LONG/LAT", 17, 55, 30).xy2Geo(1, 2);

        assertThat(point.lon()).isCloseTo(18.866025403784, within(1e-11));
        assertThat(point.lat()).isCloseTo(56.232050807569, within(1e-11));
    }

    @Test
    void anOriginOffTheMapFailsOnlyWhereItIsNeeded() {
        Cartography mesh = new Cartography("UTM-50", 0, 0, 0);

        assertThat(mesh.geo2Proj(117, 0)).isEqualTo(new ProjPoint(500_000, 0));
        assertThatThrownBy(() -> mesh.geo2Xy(117, 0)).hasMessageContainingAll("(0.0, 0.0)", "'UTM-50'");
    }

    @Test
    void anUnknownProjectionCanWaitForItsFirstUse() {
        Cartography unchecked = new Cartography("Mars", 1, 2, 3, false);

        assertThat(unchecked.getOrientation()).isEqualTo(3);
        assertThatThrownBy(() -> unchecked.xy2Proj(0, 0)).hasMessageContaining("'Mars'");
        assertThatThrownBy(() -> new Cartography("Mars", 1, 2)).hasMessageContaining("'Mars'");
    }
}

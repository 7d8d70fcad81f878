package io.dfs4j.projections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.dfs4j.testing.Corpus;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** The figures here are those of DHI's library. */
class MapProjectionTest {
    private final MapProjection utm = new MapProjection("UTM-33");

    @ParameterizedTest
    @CsvFileSource(resources = "/dhi-points.tsv", delimiter = '\t', quoteCharacter = '`')
    void agreesWithDhi(double lon, double lat, double east, double north, double convergence, String text) {
        MapProjection projection = new MapProjection(text);
        double tolerance = MapProjection.isGeographical(text) ? 5e-9 : 5e-4;

        assertThat(projection.geo2Proj(lon, lat).east()).isCloseTo(east, within(tolerance));
        assertThat(projection.geo2Proj(lon, lat).north()).isCloseTo(north, within(tolerance));
        // The series that inverts the equal-area projections is good to 1.5 mm, in DHI's library as in SIS.
        assertThat(projection.proj2Geo(east, north).lon()).isCloseTo(lon, within(5e-9));
        assertThat(projection.proj2Geo(east, north).lat()).isCloseTo(lat, within(2e-8));
        assertThat(projection.getConvergence(lon, lat)).isCloseTo(convergence, within(1e-7));
    }

    @Test
    void everyProjectionInTheCorpusIsValid() {
        List<String> texts = Stream.concat(Corpus.expected("dfs").stream(), Corpus.expected("mesh").stream())
                .map(entry -> entry.get("projection"))
                .filter(value -> value != null && !value.isJsonNull())
                .map(value -> (value.isJsonArray() ? value.getAsJsonArray().get(0) : value).getAsString())
                .distinct()
                .toList();

        assertThat(texts).hasSizeGreaterThanOrEqualTo(15).allMatch(MapProjection::isValid);
    }

    @Test
    void convertsToGeocentricCoordinatesAndBack() {
        XyzPoint xyz = utm.geo2Xyz(12, 55, 0);
        GeoHeightPoint back = utm.xyz2Geo(xyz.x(), xyz.y(), xyz.z());

        assertThat(new double[] {xyz.x(), xyz.y(), xyz.z()})
                .containsExactly(new double[] {3586469.656776, 762327.658778, 5201383.523202}, within(1e-5));
        assertThat(new double[] {back.lon(), back.lat()}).containsExactly(new double[] {12, 55}, within(1e-9));
        assertThat(back.height()).isCloseTo(0, within(1e-4));
        assertThatThrownBy(() -> new MapProjection("LONG/LAT").geo2Xyz(12, 55, 0))
                .hasMessageContaining("'LONG/LAT' has no datum");
    }

    @Test
    void turnsRotationsByTheConvergence() {
        assertThat(utm.geo2ProjRotation(17, 55, 0)).isCloseTo(-1.638524458686, within(1e-9));
        assertThat(utm.proj2GeoRotation(6e5, 6e6, 359.9)).isCloseTo(361.140634605764, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "UTM-33,   true,  true,  false, false, true,  false, UTM-33",
        "' DKS ',  true,  true,  false, false, true,  false, DKS",
        "NON-UTM,  true,  false, true,  false, false, false, Local Coordinates",
        "LONG/LAT, true,  false, false, true,  true,  true,  LONG/LAT",
        "UTM-61,   false, false, false, false, false, false, UTM-61",
        "'',       false, false, false, false, false, false, ''",
        "'" + Texts.WGS84 + "', true, true, false, false, true, true, GCS_WGS_1984"
    })
    void tellsTheKindOfAString(
            String text,
            boolean valid,
            boolean datum,
            boolean local,
            boolean longLat,
            boolean georeferenced,
            boolean geographical,
            String name) {
        assertThat(MapProjection.isValid(text)).isEqualTo(valid);
        assertThat(MapProjection.hasDatum(text)).isEqualTo(datum);
        assertThat(MapProjection.isLocal(text)).isEqualTo(local);
        assertThat(MapProjection.isLongLat(text)).isEqualTo(longLat);
        assertThat(MapProjection.isGeoreferenced(text)).isEqualTo(georeferenced);
        assertThat(MapProjection.isGeographical(text)).isEqualTo(geographical);
        assertThat(MapProjection.projectionShortName(text)).isEqualTo(name);
    }

    @ParameterizedTest
    @CsvSource({
        "-180, UTM-1",
        "-0.0001, UTM-30",
        "0, UTM-31",
        "12, UTM-33",
        "179.9, UTM-60",
        "181, UTM-1",
        "359, UTM-30"
    })
    void findsTheUtmZone(double lon, String zone) {
        assertThat(MapProjection.longitude2UtmZone(lon)).isEqualTo(zone);
    }

    @Test
    void givesTheOrigin() {
        assertThat(MapProjection.projectionOrigin("OSGB")).isEqualTo(new GeoPoint(-2, 49));
        assertThat(MapProjection.projectionOrigin("LONG/LAT")).isEqualTo(new GeoPoint(0, 0));
    }

    @Test
    void identicalMeansTheSameNumbersInAnyUnit() {
        String inKilometres = Texts.UTM_33.replace("500000.0", "500").replace("\"Meter\",1.0", "\"Kilometer\",1000");

        assertThat(MapProjection.areIdentical("UTM-33", inKilometres)).isTrue();
        assertThat(MapProjection.areIdentical("UTM-32", inKilometres)).isFalse();
        assertThat(MapProjection.areIdentical("UTM-33", Texts.UTM_33.replace("223563", "222101")))
                .isFalse();
        assertThat(MapProjection.areIdentical("LONG/LAT", Texts.WGS84)).isFalse();
        assertThat(MapProjection.areIdentical("Mars", "Mars")).isFalse();
    }

    @Test
    void anUnknownProjectionFailsByNameWhenItIsUsed() {
        MapProjection unchecked = new MapProjection("Mars", false);

        assertThat(unchecked.getName()).isEqualTo("Mars");
        assertThatThrownBy(() -> unchecked.geo2Proj(1, 2))
                .isInstanceOf(ProjectionException.class)
                .hasMessageContaining("'Mars'");
        assertThatThrownBy(() -> new MapProjection("Mars")).hasMessageContaining("'Mars'");
    }

    @Test
    void refusesPointsOffTheMap() {
        assertThatThrownBy(() -> utm.geo2Proj(500_000, 6_100_000)).hasMessageContainingAll("6100000", "'UTM-33'");
        assertThatThrownBy(() -> utm.geo2Proj(150, 40)).hasMessageContaining("outside the range");
        assertThatThrownBy(() -> utm.proj2Geo(500_000, 15_000_000)).hasMessageContaining("outside the range");
        assertThat(utm.geo2Proj(Double.NaN, 55).east()).isNaN();
        assertThat(utm.proj2Geo(500_000, Double.NaN).lat()).isNaN();
    }

    @Test
    void longitudesWrapAroundTheDateLine() {
        MapProjection last = new MapProjection("UTM-60");

        assertThat(last.geo2Proj(-179, 50)).isEqualTo(last.geo2Proj(181, 50));
        assertThat(last.getConvergence(-179, 50)).isEqualTo(last.getConvergence(181, 50));
    }
}

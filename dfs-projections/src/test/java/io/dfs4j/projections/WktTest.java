package io.dfs4j.projections;

import static io.dfs4j.projections.Texts.UTM_33;
import static io.dfs4j.projections.Texts.WGS84;
import static io.dfs4j.projections.Texts.ZONE_33;
import static io.dfs4j.projections.Texts.projected;
import static io.dfs4j.projections.Texts.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class WktTest {
    private static final String AT_ZERO = "False_Easting=0 False_Northing=0 Central_Meridian=0 Latitude_Of_Origin=50 ";

    static Stream<String> spellings() {
        return Stream.of(
                UTM_33.replace(",", " ,\r\n\t").replace("[", " [ ") + "\n",
                UTM_33.replace('[', '(').replace(']', ')'),
                UTM_33.toLowerCase(Locale.ROOT),
                UTM_33.toUpperCase(Locale.ROOT),
                UTM_33.replace("500000.0", "5E+05"),
                UTM_33.replace("0.0174532925199433", "0.0174533"),
                with(UTM_33, "AXIS[\"E\",EAST],AXIS[\"N\",NORTH],AUTHORITY[\"EPSG\",32633]"),
                UTM_33 + ",VERTCS[\"DVR90\",VDATUM[\"DVR90\"],UNIT[\"Meter\",1.0]]");
    }

    @ParameterizedTest
    @MethodSource
    void spellings(String text) {
        assertThat(new MapProjection(text).geo2Proj(12, 55)).isEqualTo(new MapProjection("UTM-33").geo2Proj(12, 55));
    }

    static Stream<Arguments> refusals() {
        return Stream.of(
                arguments(projected("Bonne", ZONE_33), "the method Bonne is not supported"),
                arguments(UTM_33.replace("Central_Meridian", "Meridian"), "lacks the parameter Central_Meridian"),
                arguments(UTM_33.replace("0.9996", "0.9996f"), "'0.9996f'"),
                arguments(UTM_33.replace("0.9996", "0"), "scale factor is 0"),
                arguments(UTM_33.replace("6378137.0", "-1"), "no ellipsoid"),
                arguments(UTM_33.replace("Origin\",0.0", "Origin\",91"), "beyond the pole"),
                arguments(UTM_33.replace("563]", "563],TOWGS84[1,2]"), "3 or 7 numbers"),
                arguments(UTM_33.substring(0, 150), "at character"),
                arguments(UTM_33 + "]", "the end of the text"),
                arguments("PROJCS[\"Mine\"," + "A[".repeat(100_000), "levels of brackets"),
                arguments("PROJCRS[\"Mine\",BASEGEOGCRS[\"WGS 84\"]]", "not PROJCRS"),
                arguments(projected("Transverse_Mercator", ZONE_33 + " False_Easting=1"), "two values"),
                arguments(with(UTM_33, "EXTENSION[\"PROJ4\",\"+proj=merc\"]"), "EXTENSION"),
                arguments(with(UTM_33, "AXIS[\"E\",SOUTH],AXIS[\"N\",SOUTH]"), "[SOUTH, SOUTH]"),
                arguments(projected("Transverse_Mercator_South_Orientated", ZONE_33), "needs AXIS"),
                arguments(projected("Albers", AT_ZERO + "Standard_Parallel_1=30 Standard_Parallel_2=-30"), "Albers"),
                arguments(projected("Lambert_Conformal_Conic", AT_ZERO + "Standard_Parallel_1=40"), "only standard"),
                arguments(projected("Cassini", AT_ZERO + "Scale_Factor=0.99"), "Scale_Factor"),
                arguments(projected("Mercator_1SP", AT_ZERO), "Latitude_Of_Origin"),
                arguments(projected("Krovak", AT_ZERO), "X_Scale"),
                arguments(
                        projected(
                                "Hotine_Oblique_Mercator_Azimuth_Center",
                                AT_ZERO + "Azimuth=53 Rectified_Grid_Angle=52"),
                        "grid angle"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource
    void refusals(String text, String cause) {
        assertThatThrownBy(() -> new MapProjection(text))
                .isInstanceOf(ProjectionException.class)
                .hasMessageContainingAll("'Mine'", cause);
    }

    @Test
    void noCutOffTextIsValid() {
        assertThat(IntStream.range(0, UTM_33.length()).mapToObj(length -> UTM_33.substring(0, length)))
                .noneMatch(MapProjection::isValid);
    }

    @Test
    void expandsShortNamesToEsriWkt() {
        assertThat(new MapProjection("UTM-33").toEsriWkt()).isEqualTo(UTM_33.replace("Mine", "UTM-33"));
        assertThat(new MapProjection("LONG/LAT").toEsriWkt()).isEqualTo(WGS84);
    }

    @Test
    void esriWktHasStandardNamesAndMetres() {
        String mike = UTM_33.replace("GCS_WGS_1984", "Unused")
                .replace("D_WGS_1984", "UTM Projections")
                .replace("WGS_1984", "WGS 1984");
        String halfMetres = UTM_33.replace("500000.0", "1000000").replace("\"Meter\",1.0", "\"Half\",0.5");
        String shifted = UTM_33.replace("563]", "563],TOWGS84[1.0,2.0,3.0,0.1,0.2,0.3,4.0]");

        assertThat(new MapProjection(mike).toEsriWkt()).isEqualTo(UTM_33);
        assertThat(new MapProjection(halfMetres).toEsriWkt()).isEqualTo(UTM_33);
        assertThat(new MapProjection(shifted).toEsriWkt()).isEqualTo(shifted);
    }

    @Test
    void refusesWhatEsriWktCannotSay() {
        MapProjection northFirst = new MapProjection(with(UTM_33, "AXIS[\"N\",NORTH],AXIS[\"E\",EAST]"));

        assertThatThrownBy(northFirst::toEsriWkt).hasMessageContainingAll("'Mine'", "axes");
        assertThatThrownBy(new MapProjection("NON-UTM")::toEsriWkt).hasMessageContaining("'NON-UTM'");
    }
}

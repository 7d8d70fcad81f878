package io.dfs4j.projections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.dfs4j.dfs.DfsFactory;
import java.util.List;
import org.junit.jupiter.api.Test;

class EpsgTest {
    @Test
    void everySpellingOfACodeGivesItsWkt() {
        String wkt = Epsg.toWkt(25832);
        assertThat(wkt).startsWith("PROJCS[\"ETRS_1989_UTM_Zone_32N\"").contains("[\"Central_Meridian\",9.0]");
        assertThat(List.of(
                        " epsg: 25832",
                        "urn:ogc:def:crs:EPSG::25832",
                        "http://www.opengis.net/def/crs/EPSG/0/25832",
                        "EPSG:7416",
                        "PROJCRS[\"x\",BASEGEOGCRS[\"y\",ID[\"EPSG\",4258]],ID[\"EPSG\",25832]]"))
                .allSatisfy(text -> assertThat(Epsg.resolve(text)).isEqualTo(wkt));
        assertThat(Epsg.resolve("urn:ogc:def:crs:OGC:1.3:CRS84")).isEqualTo(Epsg.toWkt(4326));
        assertThat(List.of("UTM-33", "PROJCRS[\"x\",BASEGEOGCRS[\"y\",ID[\"EPSG\",4258]]]"))
                .allSatisfy(text -> assertThat(Epsg.resolve(text)).isEqualTo(text));
    }

    @Test
    void noFileGetsTheBareCode() {
        DfsFactory factory = new DfsFactory();
        assertThat(factory.createProjection("EPSG:28356").getWKTString()).isEqualTo(Epsg.toWkt(28356));
        assertThat(factory.createProjection("EPSG:28356").getLongitude()).isEqualTo(153);
        assertThatThrownBy(() -> factory.createProjection("EPSG:99999")).hasMessageContaining("EPSG:99999");
        assertThatThrownBy(() -> factory.createProjection("EPSG:utm")).hasMessageContaining("EPSG:utm");
    }

    @Test
    void aCodeIsGivenOnlyWhereItIsCertain() {
        assertThat(Epsg.codeOf("UTM-33")).hasValue(32633);
        assertThat(Epsg.codeOf("LONG/LAT")).hasValue(4326);
        assertThat(Epsg.codeOf("MGA-56")).hasValue(28356);
        assertThat(Epsg.codeOf("OSGB")).hasValue(27700);
        assertThat(Epsg.codeOf(new MapProjection("EPSG:25832").toEsriWkt())).hasValue(25832);
        assertThat(Epsg.codeOf("EPSG:2263")).as("feet").hasValue(32118);
        assertThat(List.of(
                        "NON-UTM",
                        "GAUSS-KRUGER",
                        "nonsense",
                        Epsg.toWkt(25832).replace("D_ETRS_1989", "D_Mine"),
                        Epsg.toWkt(25832).replace("500000.0", "500001.0"),
                        Epsg.toWkt(27700).replace("446.448", "375")))
                .allSatisfy(text -> assertThat(Epsg.codeOf(text)).isEmpty());
    }

    @Test
    void unitsAreThoseOfTheGis() {
        assertThat(Epsg.unitOf("EPSG:2263")).isCloseTo(1200.0 / 3937, within(1e-14));
        assertThat(Epsg.unitOf("EPSG:4807")).isCloseTo(0.9, within(1e-14));
        assertThat(Epsg.unitOf("EPSG:4326")).isEqualTo(1);
        assertThat(Epsg.unitOf("NON-UTM")).isEqualTo(1);
    }

    @Test
    void aNamedDatumIsShiftedOnceAndOnlyOnce() {
        XyPoint byCode = new Reprojector("EPSG:4326", "EPSG:27700").convert(-1.5, 53.8);
        XyPoint byName = Epsg.reprojector("LONG/LAT", "OSGB").convert(-1.5, 53.8);
        assertThat(byName.x()).isCloseTo(byCode.x(), within(1e-3));
        assertThat(byName.x() - new MapProjection("OSGB").geo2Proj(-1.5, 53.8).east())
                .isBetween(90.0, 110.0);
        assertThat(Epsg.reprojector("EPSG:27700", "OSGB").convert(4e5, 3e5).x()).isCloseTo(4e5, within(1e-3));
    }
}

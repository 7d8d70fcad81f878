package io.dfs4j.projections;

import io.dfs4j.projections.Definition.Origin;
import io.dfs4j.projections.Method.Simple;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The names that MIKE takes in place of WKT. The numbers were fitted to what DHI's library computes. */
final class ShortNames {
    static final String LOCAL = "NON-UTM";
    static final String LONG_LAT = "LONG/LAT";

    private static final Map<String, Definition> ALL = new HashMap<>();

    static {
        Ellipsoid hayford = new Ellipsoid("International_1924", 6378388, 297);
        Datum wgs84 = Datum.WGS_1984;
        ALL.put(LOCAL, new Definition(LOCAL, wgs84, Simple.LOCAL, Origin.ZERO));
        ALL.put(LONG_LAT, new Definition(LONG_LAT, wgs84, Simple.LONG_LAT, Origin.ZERO));
        zones("UTM", 1, 60, wgs84, 0);
        zones("MGA", 48, 58, Datum.of("GDA_1994", new Ellipsoid("GRS_1980", 6378137, 298.257222101)), 10_000_000);
        zones("AMG", 49, 57, Datum.of(new Ellipsoid("Australian", 6378160, 298.25)), 10_000_000);
        transverse(
                "BTM",
                Datum.of("Everest_Adj_1937", new Ellipsoid("Everest_Adjustment_1937", 6377276.345, 300.8017)),
                new Origin(90, 0, 0.9996, 500_000, -2_000_000));
        transverse("DKS", Datum.of(hayford), new Origin(12.8, 0, 0.999999, 119_000, -5_895_000));
        transverse("GAUSS-BOAGA", Datum.of("Monte_Mario", hayford), new Origin(15, 0, 0.9996, 2_520_000, 0));
        transverse(
                "GAUSS-KRUGER",
                Datum.of(new Ellipsoid("Bessel_1841", 6377397.155, 299.1528128)),
                new Origin(9, 0, 1, 500_000, 0));
        transverse(
                "HKG", Datum.of("Hong_Kong_1980", hayford), new Origin(114.1785556, 0, 1, 836_694.05, -1_649_325.988));
        transverse(
                "MPA",
                Datum.of("Everest_Modified", new Ellipsoid("Everest_1830_Modified", 6377304.063, 300.8017)),
                new Origin(103.853, 0, 1, 30_000, -113_083));
        transverse("NZTM", wgs84, new Origin(173, 0, 0.9996, 1_600_000, 10_000_000));
        transverse(
                "OSGB",
                Datum.of("OSGB_1936", new Ellipsoid("Airy_1830", 6377563.396, 299.3249646)),
                new Origin(-2, 49, 0.9996012717, 400_000, -100_000));
        transverse("SBF", Datum.of(hayford), new Origin(10.96667, 0, 0.999999, 500_000, 0));
        Origin newZealand = new Origin(173, -41, 1, 2_510_000, 6_023_150);
        ALL.put("NZMG", new Definition("NZMG", Datum.of("New_Zealand_1949", hayford), Simple.NEW_ZEALAND, newZealand));
    }

    private ShortNames() {}

    static Optional<Definition> find(String name) {
        return Optional.ofNullable(ALL.get(name));
    }

    private static void zones(String prefix, int first, int last, Datum datum, double falseNorthing) {
        for (int zone = first; zone <= last; zone++) {
            transverse(prefix + "-" + zone, datum, new Origin(6 * zone - 183, 0, 0.9996, 500_000, falseNorthing));
        }
    }

    private static void transverse(String name, Datum datum, Origin origin) {
        ALL.put(name, new Definition(name, datum, Simple.TRANSVERSE_MERCATOR, origin));
    }
}

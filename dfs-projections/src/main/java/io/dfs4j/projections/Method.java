package io.dfs4j.projections;

/** The kinds of projection, each with what it takes beyond an origin and a scale. Angles are in degrees. */
sealed interface Method {
    /** The numbers that tell two projections of one kind apart. */
    default double[] parameters() {
        return new double[0];
    }

    /** The kinds that take nothing more. */
    enum Simple implements Method {
        /** NON-UTM: no place on earth. */
        LOCAL,
        /** LONG/LAT: geographic, with no datum. */
        LONG_LAT,
        GEOGRAPHIC,
        TRANSVERSE_MERCATOR,
        LAMBERT_TANGENT,
        LAMBERT_AZIMUTHAL,
        MERCATOR,
        WEB_MERCATOR,
        /** Polar if the origin is a pole, else by way of the conformal sphere. */
        STEREOGRAPHIC,
        CASSINI,
        NEW_ZEALAND
    }

    /** The cones that cut the earth at two parallels, by their ESRI names. */
    enum Cone {
        LAMBERT("Lambert_Conformal_Conic"),
        ALBERS("Albers"),
        EQUIDISTANT("Equidistant_Conic");

        final String esriName;

        Cone(String esriName) {
            this.esriName = esriName;
        }
    }

    record Conic(Cone cone, double parallel1, double parallel2) implements Method {
        @Override
        public double[] parameters() {
            return new double[] {cone.ordinal(), Math.min(parallel1, parallel2), Math.max(parallel1, parallel2)};
        }
    }

    /** Polar stereographic, true to scale at a parallel. */
    record Polar(double parallel) implements Method {
        @Override
        public double[] parameters() {
            return new double[] {parallel};
        }
    }

    /** Oblique Mercator, with the false origin either at the centre or where the line meets the equator. */
    record Hotine(double azimuth, double gridAngle, boolean centred) implements Method {
        @Override
        public double[] parameters() {
            return new double[] {azimuth, gridAngle, centred ? 1 : 0};
        }
    }

    /** The coordinates are easting and northing, or else southing and westing. */
    record Krovak(double azimuth, double parallel, boolean eastNorth) implements Method {
        @Override
        public double[] parameters() {
            return new double[] {azimuth, parallel, eastNorth ? 1 : 0};
        }
    }

    /** Longitude and latitude on a turned sphere, as weather models use. */
    record RotatedPole(double angle) implements Method {
        @Override
        public double[] parameters() {
            return new double[] {angle};
        }
    }
}

package io.dfs4j.projections;

/** The cone on which meridians keep their length (EPSG method 1119). */
final class EquidistantConicFormula extends IteratedFormula {
    private final Formula transverseMercator;
    private final double cone;
    private final double apex;
    private final double originRadius;

    EquidistantConicFormula(Method.Conic conic, Ellipsoid shape, double originLat, Formula transverseMercator) {
        super(conic.parallel1());
        this.transverseMercator = transverseMercator;
        double first = conic.parallel1();
        double second = conic.parallel2();
        cone = first == second
                ? Math.sin(Math.toRadians(first))
                : (shape.parallelRadius(first) - shape.parallelRadius(second)) / (arc(second) - arc(first));
        if (Math.abs(cone) < 1e-9) {
            throw new ProjectionException("its standard parallels make no cone");
        }
        apex = shape.parallelRadius(first) / cone + arc(first);
        originRadius = apex - arc(originLat);
    }

    @Override
    public ProjPoint forward(double lon, double lat) {
        double radius = apex - arc(lat);
        double angle = cone * Math.toRadians(lon);
        return new ProjPoint(radius * Math.sin(angle), originRadius - radius * Math.cos(angle));
    }

    /** Metres from the equator, which is the northing on the central meridian of a transverse Mercator. */
    private double arc(double lat) {
        return transverseMercator.forward(0, lat).north();
    }
}

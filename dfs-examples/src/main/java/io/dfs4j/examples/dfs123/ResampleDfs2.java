package io.dfs4j.examples.dfs123;

import io.dfs4j.dfs.DfsFileFactory;
import io.dfs4j.dfs.dfs123.Dfs2File;
import io.dfs4j.dfs.model.IDfsProjection;
import io.dfs4j.projections.Cartography;
import io.dfs4j.projections.Dfs2Reprojector;

/** Covers the area of a grid with another number of cells. Arguments: IN OUT XCOUNT YCOUNT. */
public final class ResampleDfs2 {
    private ResampleDfs2() {}

    public static void main(String[] args) {
        try (Dfs2File source = DfsFileFactory.dfs2FileOpen(args[0])) {
            IDfsProjection at = source.getFileInfo().getProjection();
            // The file has its rotation from true north, but the reprojector takes it from the map's north.
            double rotation = new Cartography(
                            at.getWKTString(), at.getLongitude(), at.getLatitude(), at.getOrientation())
                    .getOrientationProj();
            Dfs2Reprojector reprojector = new Dfs2Reprojector(source, args[1]);
            reprojector.setTarget(at.getWKTString(), rotation, Integer.parseInt(args[2]), Integer.parseInt(args[3]));
            reprojector.setInterpolate(true);
            reprojector.process();
        }
    }
}

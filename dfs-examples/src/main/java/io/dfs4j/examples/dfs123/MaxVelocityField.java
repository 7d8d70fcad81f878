package io.dfs4j.examples.dfs123;

import io.dfs4j.dfs.DfsFileFactory;
import io.dfs4j.dfs.dfs123.Dfs2Builder;
import io.dfs4j.dfs.dfs123.Dfs2File;
import io.dfs4j.dfs.model.DataValueType;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import java.util.Arrays;
import java.util.List;

/** Finds the fastest flow in each cell of a result whose items 1 to 3 are H, P and Q. Arguments: IN OUT. */
public final class MaxVelocityField {
    private MaxVelocityField() {}

    public static void main(String[] args) {
        try (Dfs2File source = DfsFileFactory.dfs2FileOpen(args[0])) {
            List<IDfsDynamicItemInfo> items = source.getItemInfo();
            if (items.size() < 3 || !items.get(1).getQuantity().equals(EumQuantity.inDefaultUnit(EumItem.FLOW_FLUX))) {
                throw new IllegalArgumentException(args[0] + " does not start with a depth and two fluxes in m^3/s/m");
            }
            float[][] fields = fastest(source);

            Dfs2Builder builder = Dfs2Builder.create("Maximum velocity", "dfs4j examples", 1);
            builder.setDataType(0);
            builder.setGeographicalProjection(source.getFileInfo().getProjection());
            builder.setTemporalAxis(source.getFileInfo().getTimeAxis());
            builder.setSpatialAxis(source.getSpatialAxis());
            builder.setDeleteValueFloat(source.getFileInfo().getDeleteValueFloat());
            EumQuantity velocity = new EumQuantity(EumItem.FLOW_VELOCITY, EumUnit.METER_PER_SEC);
            for (String name : List.of("Maximum speed", "U at maximum", "V at maximum")) {
                builder.addDynamicItem(name, velocity, DfsSimpleType.FLOAT, DataValueType.INSTANTANEOUS);
            }
            builder.createFile(args[1]);
            try (Dfs2File target = builder.getFile()) {
                for (float[] field : fields) {
                    target.writeItemTimeStepNext(0, field);
                }
            }
        }
    }

    /** Speed, u and v. A cell that is never wet keeps the delete value. */
    private static float[][] fastest(Dfs2File file) {
        float missing = file.getFileInfo().getDeleteValueFloat();
        float[] speed = new float[file.getSpatialAxis().getSizeOfData()];
        Arrays.fill(speed, missing);
        float[] u = speed.clone();
        float[] v = speed.clone();
        for (int step = 0; step < file.getFileInfo().getTimeAxis().getNumberOfTimeSteps(); step++) {
            float[] h = file.readItemTimeStep(1, step).getFloatData();
            float[] p = file.readItemTimeStep(2, step).getFloatData();
            float[] q = file.readItemTimeStep(3, step).getFloatData();
            for (int i = 0; i < h.length; i++) {
                boolean wet = h[i] > 0 && h[i] != missing && p[i] != missing && q[i] != missing;
                float now = (float) Math.hypot(p[i], q[i]) / h[i];
                if (wet && (speed[i] == missing || now > speed[i])) {
                    speed[i] = now;
                    u[i] = p[i] / h[i];
                    v[i] = q[i] / h[i];
                }
            }
        }
        return new float[][] {speed, u, v};
    }
}

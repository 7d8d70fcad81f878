package io.dfs4j.examples.dfs0;

import io.dfs4j.dfs.DfsFileFactory;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsItemData;

/** Multiplies one float or double item by a factor, in place. Arguments: FILE ITEM FACTOR. */
public final class UpdateDfs0 {
    private UpdateDfs0() {}

    public static void main(String[] args) {
        int item = Integer.parseInt(args[1]);
        double factor = Double.parseDouble(args[2]);
        try (IDfsFile file = DfsFileFactory.dfsGenericOpenEdit(args[0])) {
            IDfsItemData<?> record = file.createEmptyItemData(item);
            DfsSimpleType type = record.getDataType();
            if (!type.isFloatingPoint() || file.getItemInfo().get(item - 1).getElementCount() != 1) {
                throw new IllegalArgumentException(args[0] + ": item " + item + " is no series of floats or doubles");
            }
            double missing = file.getFileInfo().getDeleteValue(type);
            for (int step = 0; step < file.getFileInfo().getTimeAxis().getNumberOfTimeSteps(); step++) {
                double value = file.readItemTimeStep(record, step).getDouble(0);
                if (value != missing) {
                    type.setDouble(record.getData(), 0, factor * value);
                    file.writeItemTimeStep(item, step, record.getTime(), record.getData());
                }
            }
        }
    }
}

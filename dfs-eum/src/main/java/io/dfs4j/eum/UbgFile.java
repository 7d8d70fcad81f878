package io.dfs4j.eum;

import io.dfs4j.pfs.PFSException;
import io.dfs4j.pfs.PFSFile;
import io.dfs4j.pfs.PFSKeyword;
import io.dfs4j.pfs.PFSNode;
import io.dfs4j.pfs.PFSSection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reads the pairs of type and unit from a {@code .ubg} file. */
final class UbgFile {
    private static final Logger LOG = LoggerFactory.getLogger(UbgFile.class);

    private final String fileName;
    private final Map<EumItem, EumUnit> units = new HashMap<>();

    private UbgFile(String fileName) {
        this.fileName = fileName;
    }

    static Map<EumItem, EumUnit> read(PFSFile file, String fileName) {
        List<PFSSection> targets = file.getTargets().stream()
                .filter(target -> target.getName().equalsIgnoreCase("Item_Unit"))
                .toList();
        if (targets.isEmpty()) {
            throw new PFSException(fileName + ": not a UBG file, as it has no target [Item_Unit]");
        }
        UbgFile reader = new UbgFile(fileName);
        for (PFSSection target : targets) {
            target.getChildren().forEach(reader::add);
        }
        return reader.units;
    }

    private void add(PFSNode node) {
        if (!(node instanceof PFSKeyword data) || !data.getName().equalsIgnoreCase("Data") || data.getCount() != 2) {
            throw new PFSException(place(node) + ": expected Data = <type code>, <unit code>");
        }
        EumItem item = EumItem.of(data.getParameter(1).toInt());
        EumUnit unit = EumUnit.of(data.getParameter(2).toInt());
        if (!item.allows(unit)) {
            // Not an error, because the US settings that DHI ships have such a line, for sun radiation.
            LOG.warn("{}: ignored, because {} cannot be measured in {}", place(node), item, unit);
            return;
        }
        EumUnit earlier = units.put(item, unit);
        if (earlier != null && !earlier.equals(unit)) {
            throw new PFSException(place(node) + ": " + item + " (code " + item.getCode() + ") is given both " + earlier
                    + " and " + unit);
        }
    }

    private String place(PFSNode node) {
        return fileName + ", " + node.getPath();
    }
}

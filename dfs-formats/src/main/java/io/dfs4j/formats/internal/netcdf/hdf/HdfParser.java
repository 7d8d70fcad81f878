package io.dfs4j.formats.internal.netcdf.hdf;

import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.formats.internal.gis.BinaryFile;
import io.dfs4j.formats.internal.netcdf.NcAttributes;
import io.dfs4j.formats.internal.netcdf.NcDimension;
import io.dfs4j.formats.internal.netcdf.NcFile;
import io.dfs4j.formats.internal.netcdf.NcType;
import io.dfs4j.formats.internal.netcdf.NcVariable;
import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Node;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.StringData;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Reads the structure of a netCDF-4 file: the variables of its root group. It follows no link. */
public final class HdfParser {
    private static final String ONLY_A_DIMENSION = "This is a netCDF dimension but not a netCDF variable";
    private static final String NOT_ITS_COORDINATE = "_nc4_non_coord_";

    private final BinaryFile file;
    private final HdfFile hdf;
    private final List<DatasetBase> arrays = new ArrayList<>();
    private final Map<Long, DatasetBase> byAddress = new HashMap<>();
    private final Map<Double, DatasetBase> byDimensionId = new HashMap<>();

    private HdfParser(BinaryFile file, HdfFile hdf) {
        this.file = file;
        this.hdf = hdf;
    }

    public static NcFile parse(BinaryFile file, Consumer<String> notes) throws IOException {
        // Given a path, jhdf maps the file, which Windows then keeps locked. The URI is only a name for its log.
        try (SeekableByteChannel channel = Files.newByteChannel(file.path());
                HdfFile hdf = new HdfFile(channel, java.net.URI.create("netcdf"))) {
            file.require(0, hdf.getHdfBackingStorage().getSuperblock().getEndOfFileAddress(), "its content");
            return new HdfParser(file, hdf).root(notes);
        } catch (DfsException e) {
            throw e;
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
            // jhdf trusts the structure, so damage shows as any failure at all.
            Throwable cause = e;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            throw new DfsException(
                    file.path() + ": its netCDF-4 structure is cut, damaged or not supported: "
                            + (cause.getMessage() == null ? cause.getClass().getSimpleName() : cause.getMessage()),
                    e);
        }
    }

    private NcFile root(Consumer<String> notes) {
        List<String> others = new ArrayList<>();
        for (Node node : hdf.getChildren().values()) {
            if (node instanceof DatasetBase array) {
                arrays.add(array);
                byAddress.put(array.getAddress(), array);
                if (isDimension(array)) {
                    byDimensionId.put(attributes(array).number("_Netcdf4Dimid", -1), array);
                }
            } else if (node.isLink() || node.isGroup()) {
                others.add(node.getName());
            }
        }
        if (!others.isEmpty()) {
            notes.accept("groups and links are not read: " + String.join(", ", others));
        }
        // A large group lists its members by a hash, and their addresses keep the order of writing.
        arrays.sort(Comparator.comparingLong(DatasetBase::getAddress));
        // Along an unlimited dimension, each variable is as long as it was written.
        Map<String, Integer> lengths = new HashMap<>();
        for (DatasetBase array : arrays) {
            List<String> names = dimensionNames(array);
            for (int i = 0; i < names.size(); i++) {
                lengths.merge(names.get(i), array.getDimensions()[i], Math::max);
            }
        }
        HdfStorage storage = new HdfStorage(file, hdf.getHdfBackingStorage(), arrays);
        Map<String, NcVariable> variables = new LinkedHashMap<>();
        for (DatasetBase array : arrays) {
            NcAttributes attributes = attributes(array);
            if (!attributes.text("NAME").startsWith(ONLY_A_DIMENSION)) {
                String name = array.getName().replace(NOT_ITS_COORDINATE, "");
                List<NcDimension> dimensions = dimensionNames(array).stream()
                        .map(dimension -> new NcDimension(dimension, lengths.getOrDefault(dimension, 0)))
                        .toList();
                variables.put(name, storage.variable(array, name, dimensions, attributes));
            }
        }
        return new NcFile(attributes(hdf), variables);
    }

    private static boolean isDimension(DatasetBase array) {
        Attribute kind = array.getAttribute("CLASS");
        return kind != null && "DIMENSION_SCALE".equals(kind.getData());
    }

    private List<String> dimensionNames(DatasetBase array) {
        int[] shape = array.getDimensions();
        if (shape.length > NcFile.MAX_RANK) {
            throw file.fault(array.getAddress(), "'" + array.getName() + "' has " + shape.length + " dimensions");
        }
        Attribute list = array.getAttribute("DIMENSION_LIST");
        Object[] references = list == null ? new Object[0] : (Object[]) list.getData();
        double[] ids = list == null ? attributes(array).numbers("_Netcdf4Coordinates") : new double[0];
        List<String> names = new ArrayList<>();
        for (int i = 0; i < shape.length; i++) {
            DatasetBase scale = i == 0 && isDimension(array) ? array : null;
            if (i < references.length && references[i] instanceof long[] addresses && addresses.length > 0) {
                scale = byAddress.get(addresses[addresses.length - 1]);
            } else if (scale == null && i < ids.length) {
                scale = byDimensionId.get(ids[i]);
            }
            names.add(scale == null ? "unnamed_" + i + "_" + shape[i] : scale.getName());
        }
        return names;
    }

    private static NcAttributes attributes(Node node) {
        NcAttributes attributes = new NcAttributes();
        for (Attribute attribute : node.getAttributes().values()) {
            if (attribute.isEmpty() || attribute.getSize() == 0) {
                continue;
            }
            DataType stored = attribute.getDataType();
            NcType type = HdfStorage.typeOf(stored);
            if (type != null) {
                ByteBuffer bytes = attribute.getBuffer().slice().order(HdfStorage.orderOf(stored));
                int count = (int) Math.min(attribute.getSize(), bytes.remaining() / type.bytes());
                attributes.put(attribute.getName(), type, bytes, count);
            } else if (stored instanceof StringData && attribute.getSize() == 1) {
                // netCDF stores UTF-8 in what it calls ASCII.
                ByteBuffer bytes = attribute.getBuffer().slice();
                attributes.put(attribute.getName(), NcType.CHAR, bytes, Math.min(stored.getSize(), bytes.remaining()));
            } else if (attribute.getJavaType() == String.class) {
                Object text = attribute.getData();
                attributes.put(
                        attribute.getName(), text instanceof String[] all ? String.join(" ", all) : text.toString());
            }
        }
        return attributes;
    }
}

package io.dfs4j.formats.internal.netcdf.hdf;

import io.dfs4j.formats.internal.gis.BinaryFile;
import io.dfs4j.formats.internal.netcdf.ByteWindow;
import io.dfs4j.formats.internal.netcdf.ContiguousValues;
import io.dfs4j.formats.internal.netcdf.NcAttributes;
import io.dfs4j.formats.internal.netcdf.NcDimension;
import io.dfs4j.formats.internal.netcdf.NcType;
import io.dfs4j.formats.internal.netcdf.NcValues;
import io.dfs4j.formats.internal.netcdf.NcVariable;
import io.jhdf.dataset.ContiguousDatasetImpl;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.dataset.chunked.Chunk;
import io.jhdf.dataset.chunked.ChunkedDatasetBase;
import io.jhdf.dataset.chunked.ChunkedDatasetV3;
import io.jhdf.dataset.chunked.ChunkedDatasetV4;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.OrderedDataType;
import io.jhdf.object.datatype.StringData;
import io.jhdf.object.message.DataLayoutMessage.ChunkedDataLayoutMessageV4;
import io.jhdf.object.message.FilterPipelineMessage;
import io.jhdf.object.message.FilterPipelineMessage.FilterInfo;
import io.jhdf.storage.HdfBackingStorage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds where the values of each array lie. After that they are read without jhdf, which would trust their sizes. */
final class HdfStorage {
    private static final int GROWING = 4;
    private static final Set<Integer> BY_POSITION = Set.of(2, 3, GROWING);
    private static final NcValues NOTHING = new NcValues() {
        @Override
        public void read(long first, int count, double[] into, int at) {
            Arrays.fill(into, at, at + count, Double.NaN);
        }

        @Override
        public long capacity() {
            return 1;
        }
    };

    private final BinaryFile file;
    private final HdfBackingStorage storage;
    /** The bytes of inflated chunks that each variable may keep. */
    private final long budget;

    HdfStorage(BinaryFile file, HdfBackingStorage storage, List<DatasetBase> arrays) {
        this.file = file;
        this.storage = storage;
        long large = arrays.stream()
                .filter(array -> array instanceof ChunkedDatasetBase && array.getSizeInBytes() > 1 << 20)
                .count();
        budget = Math.min(1 << 30, Runtime.getRuntime().maxMemory() / 3 / Math.max(1, large));
    }

    /** Null for what is no plain number. */
    static @Nullable NcType typeOf(DataType type) {
        if (type instanceof FixedPoint whole && whole.getBitPrecision() == 8 * type.getSize()) {
            return switch (type.getSize()) {
                case 1 -> whole.isSigned() ? NcType.BYTE : NcType.UBYTE;
                case 2 -> whole.isSigned() ? NcType.SHORT : NcType.USHORT;
                case 4 -> whole.isSigned() ? NcType.INT : NcType.UINT;
                case 8 -> whole.isSigned() ? NcType.INT64 : NcType.UINT64;
                default -> null;
            };
        }
        if (type instanceof FloatingPoint) {
            return type.getSize() == 4 ? NcType.FLOAT : type.getSize() == 8 ? NcType.DOUBLE : null;
        }
        return null;
    }

    static ByteOrder orderOf(DataType type) {
        return type instanceof OrderedDataType ordered ? ordered.getByteOrder() : ByteOrder.LITTLE_ENDIAN;
    }

    NcVariable variable(DatasetBase array, String name, List<NcDimension> dimensions, NcAttributes attributes) {
        DataType stored = array.getDataType();
        NcType type = stored instanceof StringData && stored.getSize() == 1 ? NcType.CHAR : typeOf(stored);
        int[] shape = dimensions.stream().mapToInt(NcDimension::length).toArray();
        // No index into it can overflow after this.
        long bytes = Arrays.stream(shape).mapToLong(n -> Math.max(1, n)).reduce(stored.getSize(), Math::multiplyExact);
        if (type == null) {
            return new NcVariable(name, dimensions, NcType.CHAR, attributes, NOTHING, strings(array));
        }
        NcValues values;
        if (array instanceof ChunkedDatasetBase ? array.getSize() == 0 : array.isEmpty()) {
            values = NOTHING;
        } else if (array instanceof ChunkedDatasetBase chunked) {
            Collection<Chunk> chunks = chunks(chunked);
            if (isMisread(chunked, chunks.size())) {
                throw file.fault(
                        array.getAddress(),
                        "the variable '" + name + "' has a kind of HDF5 1.10 index of chunks"
                                + " that is not supported; 'nccopy' makes a copy with the usual one");
            }
            ChunkDecoder decoder = new ChunkDecoder(file, name, filters(array), chunked.getChunkDimensions(), type);
            values = new ChunkedValues(
                    new ChunkTable(chunks, chunked.getChunkDimensions(), array.getDimensions(), decoder),
                    shape,
                    type,
                    orderOf(stored),
                    budget);
        } else if (!Arrays.equals(shape, array.getDimensions())) {
            throw file.fault(array.getAddress(), "the variable '" + name + "' does not fill its dimensions");
        } else if (array instanceof ContiguousDatasetImpl contiguous) {
            file.require(contiguous.getDataAddress(), bytes, "the variable '" + name + "'");
            values = new ContiguousValues(
                    new ByteWindow(file, orderOf(stored)), type, contiguous.getDataAddress(), array.getSize(), 0);
        } else {
            ByteBuffer compact =
                    array.getDataBuffer().slice(0, Math.toIntExact(bytes)).order(orderOf(stored));
            values = (first, count, into, at) -> type.decode(compact, (int) first * type.bytes(), count, into, at);
        }
        return new NcVariable(name, dimensions, type, attributes, values, List.of());
    }

    /** Only those that need no inflating, which jhdf would do with no limit. */
    private List<String> strings(DatasetBase array) {
        boolean plain = array.getJavaType() == String.class
                && array.getDimensions().length == 1
                && array.getSizeInBytes() <= file.size()
                && filters(array).isEmpty();
        return plain && !array.isEmpty() && array.getData() instanceof String[] texts
                ? Stream.of(texts).map(text -> text == null ? "" : text).toList()
                : List.of();
    }

    private static List<FilterInfo> filters(DatasetBase array) {
        return array.getHeader().getMessagesOfType(FilterPipelineMessage.class).stream()
                .flatMap(message -> message.getFilters().stream())
                .toList();
    }

    /**
     * HDF5 1.10 can list chunks by their position alone, which the netCDF library does not make use of. jhdf then puts
     * them in wrong places if any dimension but the first can grow, or if a list that grows has holes.
     */
    private static boolean isMisread(ChunkedDatasetBase array, int listed) {
        int index = array.getHeader().getMessagesOfType(ChunkedDataLayoutMessageV4.class).stream()
                .filter(layout -> layout.getAddress() != ChunkTable.NO_ADDRESS)
                .mapToInt(ChunkedDataLayoutMessageV4::getIndexingType)
                .findFirst()
                .orElse(0);
        if (!BY_POSITION.contains(index)) {
            return false;
        }
        int[] shape = array.getDimensions();
        long all = IntStream.range(0, shape.length)
                .mapToLong(d -> (shape[d] - 1L) / array.getChunkDimensions()[d] + 1)
                .reduce(1, Math::multiplyExact);
        return IntStream.range(1, shape.length).anyMatch(d -> array.getMaxSize()[d] != shape[d])
                || (index == GROWING && listed != all);
    }

    /** jhdf shows its index of chunks to subclasses only. */
    private Collection<Chunk> chunks(ChunkedDatasetBase of) {
        if (of instanceof ChunkedDatasetV3) {
            return new ChunkedDatasetV3(storage, of.getAddress(), of.getName(), of.getParent(), of.getHeader()) {
                Collection<Chunk> all() {
                    return getChunkLookup().values();
                }
            }.all();
        }
        return new ChunkedDatasetV4(storage, of.getAddress(), of.getName(), of.getParent(), of.getHeader()) {
            Collection<Chunk> all() {
                return getChunkLookup().values();
            }
        }.all();
    }
}

package io.dfs4j.formats.internal.netcdf.source;

import io.dfs4j.formats.internal.netcdf.MikeAttributes;
import io.dfs4j.formats.internal.netcdf.NcDimension;
import io.dfs4j.formats.internal.netcdf.NcFile;
import io.dfs4j.formats.internal.netcdf.NcType;
import io.dfs4j.formats.internal.netcdf.NcVariable;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What becomes one item: a variable at one index of each dimension that is neither time nor space, such as a station,
 * a pressure level or a member of an ensemble.
 *
 * @param offset of its first value among the variable's
 * @param suffix what its name has after the variable's
 */
record CfSlice(NcVariable variable, long offset, String suffix) {
    private static final int MOST = 1_000_000;

    static List<CfSlice> of(NetcdfSource source, CfFrame frame, NcVariable variable) throws IOException {
        List<CfSlice> slices = List.of(new CfSlice(variable, 0, ""));
        if (variable.attributes().has(MikeAttributes.SERIES) && variable.rank() > 0) {
            return ofNetwork(source, frame, variable);
        }
        for (NcDimension dimension : frame.extras(variable)) {
            if (CfField.isVersions(dimension)) {
                source.note("its two versions (expver) are merged: the second fills the gaps of the first");
                continue;
            }
            requireFew(source, variable, (long) slices.size() * dimension.length());
            List<String> labels = labels(source.file(), variable, dimension);
            long stride = variable.stride(dimension);
            slices = slices.stream()
                    .flatMap(slice -> IntStream.range(0, dimension.length())
                            .mapToObj(i -> new CfSlice(
                                    variable, slice.offset + i * stride, slice.suffix + " " + labels.get(i))))
                    .toList();
        }
        return slices;
    }

    static void requireFew(NetcdfSource source, NcVariable variable, long count) {
        if (count == 0 || count > Math.min(MOST, source.bytes().size())) {
            throw variable.fault("would make " + count + " items");
        }
    }

    /** Named as the series of a network are. */
    private static List<CfSlice> ofNetwork(NetcdfSource source, CfFrame frame, NcVariable variable) throws IOException {
        NcDimension places = variable.dimensions().get(variable.rank() - 1);
        requireFew(source, variable, places.length());
        List<String> labels = labels(source.file(), variable, places);
        double[] indices = variable.attributes().numbers(MikeAttributes.SERIES);
        if (!frame.extras(variable).equals(places.length() == 1 ? List.of() : List.of(places))
                || Arrays.stream(indices).anyMatch(index -> !(index >= 0 && index < places.length()))) {
            throw variable.fault("lists series that it does not have; the file has been cut up");
        }
        return Arrays.stream(indices)
                .mapToObj(i ->
                        new CfSlice(variable, (int) i, labels.get((int) i).isEmpty() ? "" : ":" + labels.get((int) i)))
                .toList();
    }

    private static List<String> labels(NcFile file, NcVariable variable, NcDimension dimension) throws IOException {
        List<NcVariable> along = Stream.of(
                        file.all().filter(any -> any.text("cf_role").endsWith("_id")),
                        FrameFinder.coordinatesOf(file, variable),
                        file.all().filter(any -> any.type() == NcType.CHAR))
                .flatMap(Function.identity())
                .filter(any -> any.rank() > 0 && any.dimensions().get(0).equals(dimension))
                .toList();
        for (NcVariable names : along) {
            if (names.strings().size() == dimension.length()) {
                return names.strings();
            } else if (names.type() == NcType.CHAR && names.rank() == 2 && names.size() > 0) {
                return texts(names);
            }
        }
        for (NcVariable numbers : along) {
            if (numbers.type() != NcType.CHAR
                    && numbers.rank() == 1
                    && (numbers.isCoordinate()
                            || numbers.attributes().has("cf_role")
                            || CfRole.of(numbers) == CfRole.Z)) {
                String units = numbers.text("units");
                return Arrays.stream(UnpackedValues.finite(numbers))
                        .mapToObj(value -> BigDecimal.valueOf(UnpackedValues.meant(numbers, value))
                                .stripTrailingZeros()
                                .toPlainString())
                        .map(text -> units.isEmpty() || units.equals("1") || units.length() > 40
                                ? dimension.name() + " " + text
                                : text + " " + units)
                        .toList();
            }
        }
        return IntStream.range(0, dimension.length())
                .mapToObj(i -> dimension.name() + " " + i)
                .toList();
    }

    private static List<String> texts(NcVariable names) throws IOException {
        double[] codes = names.newArray();
        names.values().read(0, codes.length, codes, 0);
        byte[] bytes = new byte[codes.length];
        IntStream.range(0, codes.length).forEach(i -> bytes[i] = (byte) (int) codes[i]);
        int width = names.dimensions().get(1).length();
        return IntStream.range(0, codes.length / width)
                .mapToObj(i ->
                        new String(bytes, i * width, width, StandardCharsets.UTF_8).split("\0", 2)[0].stripTrailing())
                .toList();
    }
}

package io.dfs4j.cli.gis;

import io.dfs4j.cli.common.UserError;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.formats.internal.table.CsvExport;
import io.dfs4j.projections.ProjPoint;
import io.dfs4j.projections.ProjectionException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import mil.nga.tiff.FieldTagType;
import mil.nga.tiff.FieldType;
import mil.nga.tiff.FileDirectory;
import mil.nga.tiff.Rasters;
import mil.nga.tiff.TIFFImage;
import mil.nga.tiff.TiffWriter;
import mil.nga.tiff.util.TiffConstants;

/** Writes one item, step and layer of a grid as a GeoTIFF of one band. Every cell is a pixel; nothing is resampled. */
public final class GeoTiff {
    private GeoTiff() {}

    public static void write(IDfsFile file, int item, Slice slice, Path tiff) throws IOException {
        GridLayer layer = GridLayer.read(file, item, slice);
        Field field = layer.field();
        // MIKE's delete values are tiny, and QGIS takes every zero for such a no-data value.
        double noData = switch (field.type()) {
            case FLOAT -> -Float.MAX_VALUE;
            case DOUBLE -> -Double.MAX_VALUE;
            default -> file.getFileInfo().getDeleteValue(field.type());
        };
        FileDirectory directory = image(layer, noData);
        if (!Double.isNaN(noData)) {
            DfsSimpleType digits = field.type().isFloatingPoint() ? DfsSimpleType.DOUBLE : field.type();
            directory.setStringEntryValue(FieldTagType.GDAL_NODATA, CsvExport.text(noData, digits));
        }
        directory.setStringEntryValue(
                FieldTagType.GDAL_METADATA,
                "<GDALMetadata><Item name=\"TIME\">" + xml(slice.time(file)) + "</Item>"
                        + "<Item name=\"DESCRIPTION\" sample=\"0\" role=\"description\">" + xml(field.name())
                        + "</Item>"
                        + "<Item name=\"UNITTYPE\" sample=\"0\" role=\"unittype\">" + xml(field.unit()) + "</Item>"
                        + "</GDALMetadata>");
        place(directory, layer);
        try {
            if (layer.grid().isGeoreferenced()) {
                GeoKeys.add(directory, layer.grid().getProjection());
            }
        } catch (ProjectionException e) {
            throw new UserError(file.getFileInfo().getFileName() + ": " + e.getMessage(), e);
        }
        Files.write(tiff, TiffWriter.writeTiffToBytes(new TIFFImage(directory)));
    }

    private static FileDirectory image(GridLayer layer, double noData) {
        int width = layer.grid().getXCount();
        int height = layer.grid().getYCount();
        FieldType type = switch (layer.field().type()) {
            case FLOAT -> FieldType.FLOAT;
            case DOUBLE -> FieldType.DOUBLE;
            // GDAL before 3.7 has no signed byte.
            case BYTE, SHORT -> FieldType.SSHORT;
            case USHORT -> FieldType.SHORT;
            case INT -> FieldType.SLONG;
            case UINT -> FieldType.LONG;
        };
        Rasters pixels = new Rasters(width, height, 1, type);
        for (int row = 0; row < height; row++) {
            for (int column = 0; column < width; column++) {
                double value = layer.field().value((height - 1 - row) * width + column);
                pixels.setFirstPixelSample(column, row, Double.isNaN(value) ? noData : value);
            }
        }
        FileDirectory directory = new FileDirectory(pixels);
        directory.setImageWidthAsLong(width);
        directory.setImageHeightAsLong(height);
        directory.setBitsPerSample(type.getBits());
        directory.setSampleFormat(FieldType.getSampleFormat(type));
        directory.setSamplesPerPixel(1);
        directory.setCompression(TiffConstants.COMPRESSION_DEFLATE);
        directory.setPhotometricInterpretation(TiffConstants.PHOTOMETRIC_INTERPRETATION_BLACK_IS_ZERO);
        directory.setPlanarConfiguration(TiffConstants.PLANAR_CONFIGURATION_CHUNKY);
        directory.setRowsPerStrip(pixels.calculateRowsPerStrip(TiffConstants.PLANAR_CONFIGURATION_CHUNKY));
        return directory;
    }

    /** The rows of a TIFF run down from the corner at the far end of the y axis. */
    private static void place(FileDirectory directory, GridLayer layer) {
        ProjPoint x = layer.xStep();
        ProjPoint y = layer.yStep();
        double east = layer.origin().east() + layer.grid().getYCount() * y.east();
        double north = layer.origin().north() + layer.grid().getYCount() * y.north();
        if (x.north() == 0 && y.east() == 0 && x.east() > 0 && y.north() > 0) {
            directory.setModelPixelScale(List.of(x.east(), y.north(), 0.0));
            directory.setModelTiepoint(List.of(0.0, 0.0, 0.0, east, north, 0.0));
        } else {
            double[] matrix = {x.east(), -y.east(), 0, east, x.north(), -y.north(), 0, north, 0, 0, 0, 0, 0, 0, 0, 1};
            directory.setDoubleListEntryValue(
                    FieldTagType.ModelTransformation,
                    Arrays.stream(matrix).boxed().toList());
        }
    }

    /** GDAL takes the escapes off twice, and a TIFF tag is ASCII. */
    private static String xml(String text) {
        return text.codePoints()
                .mapToObj(
                        c -> c < ' ' || c > '~' || "&<>\"".indexOf(c) >= 0 ? "&amp;#" + c + ";" : Character.toString(c))
                .collect(Collectors.joining());
    }
}

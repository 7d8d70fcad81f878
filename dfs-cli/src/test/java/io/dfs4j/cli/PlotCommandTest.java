package io.dfs4j.cli;

import static io.dfs4j.cli.Run.dfs;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.dfs4j.dfs.DfsFactory;
import io.dfs4j.dfs.DfsFileFactory;
import io.dfs4j.dfs.data.CoordinateSystem;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.GridGeometry;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.data.Times;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumUnit;
import io.dfs4j.testing.Corpus;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlotCommandTest {
    /** The colour of 0 on a range from -1 to 1. */
    private static final int MIDDLE = 0x21918C;

    private static final IntPredicate COLOURED = rgb -> Math.abs((rgb >> 16) - (rgb & 0xFF)) > 30;

    @TempDir
    Path folder;

    @Test
    void aMapHasTheShapeOfTheGround() throws IOException {
        assertThat(aspect(plot(rectangle("UTM-33", 0, 200, 100), "--range", "-1,1")))
                .isCloseTo(2, within(0.05));
        assertThat(aspect(plot(rectangle("LONG/LAT", 59.5, 4, 1), "--range", "-1,1")))
                .isCloseTo(2, within(0.05));
    }

    @Test
    void aRotatedGridIsDrawnRotatedAndItsLandIsBlank() throws IOException {
        Path grid = Files.copy(Corpus.testdata("bay.dfs2"), folder.resolve("a.dfs2"));
        BufferedImage withGaps = plot(grid, "--range", "-1000,1000");
        float[] zeros = new float[60 * 45];
        try (IDfsFile file = DfsFileFactory.dfsGenericOpenEdit(grid)) {
            file.writeItemTimeStep(1, 0, 0, zeros);
        }
        BufferedImage withLand = plot(grid, "--range", "-1000,1000");
        assertThat(count(withLand, rgb -> rgb == 0xFFFFFF))
                .isCloseTo(count(withGaps, rgb -> rgb == 0xFFFFFF), within(1000L));
        try (IDfsFile file = DfsFileFactory.dfsGenericOpenEdit(grid)) {
            file.getFileInfo()
                    .getProjection()
                    .setOrientation(file.getFileInfo().getProjection().getOrientation() + 90);
        }
        assertThat(aspect(plot(grid, "--range", "-1,1"))).isCloseTo(1 / aspect(withLand), within(0.03));
    }

    @Test
    void aLongSeriesKeepsItsPeak() throws IOException {
        StringBuilder table = new StringBuilder("Time (s),a\n");
        for (int i = 0; i < 20_000; i++) {
            table.append(i).append(i == 12_346 ? ",1\n" : ",0\n");
        }
        Path series = folder.resolve("a.dfs0");
        dfs("import", Files.writeString(folder.resolve("a.csv"), table), series).succeeds();
        assertThat(extent(plot(series, "--range", "0,1"), COLOURED).height).isGreaterThan(280);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"gauges.dfs0", "rain.dfs0", "boundary.dfs1", "all-types.dfs1", "compressed.dfs3", "bay.dfsu"})
    void drawsEachKindOfFile(String name) throws IOException {
        assertThat(count(plot(Corpus.testdata(name)), COLOURED)).isPositive();
    }

    @ParameterizedTest
    @ValueSource(strings = {"VerticalColumn", "VerticalProfileSigmaZ", "OdenseHD3D"})
    void drawsLayeredFiles(String name) throws IOException {
        assertThat(count(plot(Corpus.file("sdk-examples/" + name + ".dfsu")), COLOURED))
                .isGreaterThan(500);
    }

    @Test
    void itemAndStepChangeThePicture() throws IOException {
        Path file = Corpus.testdata("bay.dfsu");
        assertThat(Stream.of(plot(file), plot(file, "--item", 2), plot(file, "--step", -1))
                        .map(picture -> picture.getRGB(250, 250)))
                .doesNotHaveDuplicates();
    }

    @Test
    void refusesWhatItCannotDraw() {
        Path png = folder.resolve("a.png");
        dfs("plot", Corpus.testdata("bay.dfsu"), folder.resolve("a.jpg")).fails(".png");
        dfs("plot", Corpus.testdata("bay.dfsu"), png, "--item", 1, "--item", 2).fails("one item");
        dfs("plot", Corpus.testdata("bay.dfsu"), png, "--range", "2,1").fails("--range");
        dfs("plot", Corpus.testdata("gauges.dfs0"), png, "--step", 1).fails("--step");
        dfs("plot", Corpus.testdata("bay.dfsu"), png, "--levels", "2,1").fails("--levels");
        dfs("plot", Corpus.testdata("gauges.dfs0"), png, "--arrows", "1,2").fails("--arrows");
        assertThat(folder).isEmptyDirectory();
        dfs("plot", Corpus.file("mikeio/spectra/area_spectra.dfsu"), png).fails("spectra");
    }

    /** Cells of 100 m, whose items have one value everywhere but in the first cell, which has its negative. */
    private Path field(Map<Item, Double> values, int steps) {
        Dataset field = Dataset.of(
                GridGeometry.of(CoordinateSystem.LOCAL, 0, 0, 100, 100, 10, 10),
                Times.every(LocalDateTime.of(2024, 1, 1, 0, 0), Duration.ofHours(1), steps));
        for (Map.Entry<Item, Double> item : values.entrySet()) {
            field = field.with(
                    item.getKey(),
                    step -> IntStream.range(0, 100)
                            .mapToDouble(cell -> (cell == 0 ? -1 : 1) * item.getValue() / (step + 1))
                            .toArray());
        }
        field.write(folder.resolve("field.dfs2"));
        return folder.resolve("field.dfs2");
    }

    private static int middle(BufferedImage picture) {
        return picture.getRGB(380, 340) & 0xFFFFFF;
    }

    @Test
    void theScaleSuitsTheValues() throws IOException {
        Item wind = Item.of("a", EumItem.WIND_DIRECTION, EumUnit.DEGREE);
        int[] north = {middle(plot(field(Map.of(wind, 359.9), 1))), middle(plot(field(Map.of(wind, 360.1), 1)))};
        assertThat(north).containsOnly(0xE0D8DF);
        Path change = field(Map.of(Item.of("a"), 2.0), 1);
        assertThat(middle(plot(change))).isEqualTo(0x750E20);
        assertThat(middle(plot(change, "--colours", "sequential"))).isEqualTo(0xFDE725);
        assertThat(middle(plot(change, "--levels", "0,1,1.9,2.1,3,9"))).isEqualTo(MIDDLE);
    }

    @Test
    void windComesFromItsDirectionAndACurrentGoesThere() throws IOException {
        Item speed = Item.of("s");
        Object[] options = {"--item", "s", "--arrows", "s,d"};
        BufferedImage current = plot(
                field(Map.of(speed, 1.0, Item.of("d", EumItem.CURRENT_DIRECTION, EumUnit.DEGREE), 90.0), 1), options);
        BufferedImage wind = plot(
                field(Map.of(speed, 1.0, Item.of("d", EumItem.WIND_DIRECTION, EumUnit.DEGREE), 270.0), 1), options);
        BufferedImage east = plot(field(Map.of(speed, 1.0, Item.of("d"), 0.0), 1), options);
        BufferedImage north = plot(field(Map.of(speed, 1.0, Item.of("d"), 0.0), 1), "--item", "s", "--arrows", "d,s");
        assertThat(differing(current, east)).isZero();
        assertThat(differing(wind, east)).isZero();
        assertThat(differing(north, east)).isGreaterThan(1000);
    }

    /** Clearly, and away from the first cell. */
    private static long differing(BufferedImage a, BufferedImage b) {
        return IntStream.range(0, 200 * 200)
                .filter(i -> Math.abs((a.getRGB(300 + i % 200, 200 + i / 200) & 0xFF)
                                - (b.getRGB(300 + i % 200, 200 + i / 200) & 0xFF))
                        > 30)
                .count();
    }

    @Test
    void anAnimationHasAPictureForEachStepOnOneScale() throws IOException {
        Path gif = folder.resolve("a.gif");
        dfs("plot", field(Map.of(Item.of("a"), 3.0), 3), gif).succeeds();
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        try (ImageInputStream bytes = ImageIO.createImageInputStream(gif.toFile())) {
            reader.setInput(bytes);
            assertThat(reader.getNumImages(true)).isEqualTo(3);
            assertThat(middle(reader.read(0))).isEqualTo(0x750E20);
            assertThat(middle(reader.read(2)) >> 16).isCloseTo(0xEF, within(4));
        }
    }

    @Test
    void aModelAndAGaugeShareAChart() throws IOException {
        Path png = folder.resolve("both.png");
        dfs(
                        "plot",
                        Corpus.testdata("bay.dfsu"),
                        Corpus.testdata("gauges.dfs0"),
                        png,
                        "--item",
                        1,
                        "--point",
                        "355000,6153000",
                        "--to",
                        "2024-03-01T04:00")
                .succeeds();
        BufferedImage chart = ImageIO.read(png.toFile());
        assertThat(count(chart, rgb -> rgb == 0x0072B2)).isGreaterThan(500);
        assertThat(count(chart, rgb -> rgb == 0xD55E00)).isGreaterThan(500);
        dfs("plot", Corpus.testdata("bay.dfsu"), Corpus.testdata("gauges.dfs0"), png, "--force")
                .fails("--point");
    }

    @Test
    void aNetworkGivesAMapSeriesAndALongProfile() throws IOException {
        Path river = Corpus.file("mikeio1d/network_river.res1d");
        assertThat(count(plot(Corpus.testdata("sewer.res1d")), COLOURED)).isGreaterThan(500);
        assertThat(count(plot(river, "--reach", "river:53100"), COLOURED)).isGreaterThan(300);
        BufferedImage profile = plot(river, "--reach", "river", "--step", -1, "--width", 1600);
        IntPredicate bed = rgb -> rgb == 0xD55E00;
        IntPredicate water = rgb -> rgb == 0x0072B2;
        assertThat(extent(profile, water).getMinY())
                .isLessThan(extent(profile, bed).getMinY());
        assertThat(extent(profile, water).getMaxY())
                .isLessThan(extent(profile, bed).getMaxY());
    }

    @Test
    void aSpectrumPeaksInItsDirection() throws IOException {
        // Its waves come from the north-west, and the centre of the plot is at 340, 352.
        BufferedImage polar = plot(Corpus.file("mikeio/spectra/pt_spectra.dfs2"), "--step", -1);
        Rectangle peak = extent(polar.getSubimage(0, 0, 620, polar.getHeight()), rgb -> rgb == 0xFDE725);
        assertThat(peak.getCenterX()).isBetween(270.0, 335.0);
        assertThat(peak.getCenterY()).isBetween(250.0, 340.0);
    }

    @Test
    void aGridWithAPlaceholderOriginIsDrawnWithANote() throws IOException {
        Path grid = Files.copy(Corpus.testdata("bay.dfs2"), folder.resolve("a.dfs2"));
        try (IDfsFile file = DfsFileFactory.dfsGenericOpenEdit(grid)) {
            file.getFileInfo().setProjection(new DfsFactory().createProjectionGeoOrigin("UTM-47", 0, 0, 0));
        }
        assertThat(Run.notes(() -> dfs("plot", grid, folder.resolve("a.png")).succeeds()))
                .contains("own coordinates");
    }

    @Test
    void anAreaZoomsIn() throws IOException {
        Path zeros = rectangle("UTM-33", 0, 200, 100);
        assertThat(plot(Corpus.testdata("bay.dfs2"), "--area", "352000,6152000,354000,6158000")
                        .getWidth())
                .isLessThan(plot(zeros).getWidth());
    }

    private Path rectangle(String projection, double south, double width, double height) throws IOException {
        double north = south + height;
        return Files.write(
                folder.resolve("a.mesh"),
                List.of(
                        "100079 1000 4 " + projection,
                        "1 0 " + south + " 0 1",
                        "2 " + width + " " + south + " 0 1",
                        "3 " + width + " " + north + " 0 1",
                        "4 0 " + north + " 0 1",
                        "1 4 25",
                        "1 1 2 3 4"));
    }

    private BufferedImage plot(Path in, Object... options) throws IOException {
        Path png = folder.resolve("a.png");
        dfs(Stream.concat(
                                Stream.of("plot", in, png, "--force"),
                                Stream.concat(
                                        Stream.of(options),
                                        Arrays.asList(options).contains("--width")
                                                ? Stream.empty()
                                                : Stream.of("--width", 800)))
                        .toArray())
                .succeeds();
        return ImageIO.read(png.toFile());
    }

    private static long count(BufferedImage picture, IntPredicate colour) {
        int width = picture.getWidth();
        return Arrays.stream(picture.getRGB(0, 0, width, picture.getHeight(), null, 0, width))
                .filter(rgb -> colour.test(rgb & 0xFFFFFF))
                .count();
    }

    /** Of the cells that are about zero. The colour bar, whose bands are thin, is left out. */
    private static double aspect(BufferedImage picture) {
        Rectangle cells = new Rectangle(-1, -1);
        for (int x = 0; x < picture.getWidth(); x++) {
            for (int y = 0; y + 12 < picture.getHeight(); y++) {
                if (isMiddle(picture.getRGB(x, y)) && isMiddle(picture.getRGB(x, y + 12))) {
                    cells.add(new Rectangle(x, y, 1, 13));
                }
            }
        }
        return cells.getWidth() / cells.getHeight();
    }

    private static boolean isMiddle(int rgb) {
        return (rgb & 0xFFFFFF) == MIDDLE;
    }

    private static Rectangle extent(BufferedImage picture, IntPredicate colour) {
        Rectangle box = new Rectangle(-1, -1);
        for (int x = 0; x < picture.getWidth(); x++) {
            for (int y = 0; y < picture.getHeight(); y++) {
                if (colour.test(picture.getRGB(x, y) & 0xFFFFFF)) {
                    box.add(x, y);
                }
            }
        }
        return box;
    }
}

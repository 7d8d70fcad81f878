package io.dfs4j.cli;

import static io.dfs4j.cli.Run.dfs;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.dfs4j.dfs.DfsFileFactory;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.testing.Corpus;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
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
        dfs("plot", Corpus.testdata("all-axes.dfs"), png, "--item", "NeqD2").fails("evenly spaced");
        assertThat(folder).isEmptyDirectory();
        dfs("plot", Corpus.file("mikeio/spectra/area_spectra.dfsu"), png).fails("spectra");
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
        dfs(Stream.concat(Stream.of("plot", in, png, "--force", "--width", 800), Stream.of(options))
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

package io.dfs4j.cli;

import static io.dfs4j.cli.Run.dfs;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.dfs4j.dfs.DfsBuilder;
import io.dfs4j.dfs.DfsFileFactory;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.GridGeometry;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsStaticItem;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import io.dfs4j.projections.Epsg;
import io.dfs4j.testing.Corpus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GisExportTest {
    private static final String BRITISH = Epsg.toWkt(27700).replaceFirst(",TOWGS84\\[[^]]*]", "");

    @TempDir
    Path folder;

    @Test
    void aProjectedOriginIsTheCentreOfACell() throws IOException {
        try (Dataset tiff = tiff(Corpus.testdata("bay.dfs2"))) {
            GridGeometry grid = (GridGeometry) tiff.geometry();
            assertThat(grid.corner(0, 45)).containsExactly(new double[] {349_900, 6_158_900}, within(1e-3));
            assertThat(Epsg.codeOf(grid.coordinates().projection())).hasValue(32633);
            assertThat(tiff.read(1, 0)[grid.size() - 1]).isNaN();
        }
    }

    @Test
    void aLocalOriginIsACornerAndTheTopLayerIsTheDefault() throws IOException {
        try (Dataset top = tiff(Corpus.testdata("compressed.dfs3"), "--step", -1)) {
            GridGeometry grid = (GridGeometry) top.geometry();
            assertThat(grid.corner(0, grid.yCount())).containsExactly(0, 20);
            assertThat(grid.coordinates().isLocal()).isTrue();
            assertThat(top.read(1, 0)[grid.xCount() + 2]).isEqualTo(112);
        }
        try (Dataset bottom = tiff(Corpus.testdata("compressed.dfs3"), "--layer", 0)) {
            assertThat(bottom.read(1, 0)[2]).isEqualTo(3);
        }
    }

    @Test
    void ringsAreCounterClockwiseAndStayWholeAcrossTheDateLine() throws IOException {
        Path mesh = mesh("LONG/LAT", "179 0", "179 1", "181 0");
        JsonObject feature = features(mesh).get(0).getAsJsonObject();
        assertThat(feature).isEqualTo(JsonParser.parseString("""
                        {type: Feature, id: 7, properties: {z: -2},
                         geometry: {type: Polygon, coordinates: [[[179, 0], [181, 0], [179, 1], [179, 0]]]}}"""));
        assertThat(features(mesh("LONG/LAT", "350 0", "351 0", "350 1")).toString())
                .contains("[[[-10.0,0.0],[-9.0,0.0]");
    }

    @Test
    void whatIsNoNumberIsNullAndRepeatedNamesStayApart() throws IOException {
        Path dfsu = Files.copy(Corpus.testdata("bay.dfsu"), folder.resolve("a.dfsu"));
        try (IDfsFile file = DfsFileFactory.dfsGenericOpenEdit(dfsu)) {
            file.getItemInfo().get(1).setName("Water level");
            float[] values = file.readItemTimeStep(2, 0).getFloatData();
            float[] odd = {
                Float.NaN, Float.NEGATIVE_INFINITY, file.getFileInfo().getDeleteValueFloat(), 0.1f
            };
            System.arraycopy(odd, 0, values, 0, odd.length);
            file.writeItemTimeStep(2, 0, 0, values);
        }
        assertThat(features(dfsu).asList().subList(0, 4))
                .map(feature -> feature.getAsJsonObject()
                        .getAsJsonObject("properties")
                        .get("Water level (2)")
                        .toString())
                .containsExactly("null", "null", "null", "0.1");
    }

    @Test
    void aDeepLayerHasOnlyTheColumnsThatReachIt() throws IOException {
        Path file = Corpus.file("mikeio/oresund_sigma_z.dfsu");
        JsonArray top = features(file);
        JsonArray below = features(file, "--layer", -2);
        assertThat(below.get(0).getAsJsonObject().get("id").getAsInt())
                .isEqualTo(top.get(0).getAsJsonObject().get("id").getAsInt() - 1);
        assertThat(features(file, "--layer", 2).size()).isBetween(1, top.size() - 1);
        dfs("export", file, folder.resolve("b.geojson"), "--layer", 9).fails("layers 0 to 8");
        assertThat(features(file, "--layer", 8)).isEqualTo(top);
    }

    @Test
    void aMeshInFeetLiesWhereTheSameOneInMetresDoes() throws IOException {
        Path feet = folder.resolve("feet.dfsu");
        try (IDfsFile source = DfsFileFactory.dfsGenericOpen(Corpus.testdata("bay.dfsu"));
                DfsBuilder builder = DfsBuilder.create("", "test", 1)) {
            builder.setFromFileInfo(source.getFileInfo());
            source.getItemInfo().forEach(builder::addDynamicItem);
            builder.createFile(feet);
            for (int number = 1; number <= 9; number++) {
                IDfsStaticItem item = source.readStaticItem(number);
                if (number == 2 || number == 3) {
                    builder.addStaticItem(
                            item.getName(),
                            new EumQuantity(item.getQuantity().getItem(), EumUnit.FEET),
                            DfsSimpleType.DOUBLE,
                            Arrays.stream(item.toDoubleArray())
                                    .map(metres -> metres / 0.3048)
                                    .toArray());
                } else {
                    builder.addStaticItem(item);
                }
            }
            try (IDfsFile target = builder.getFile()) {
                for (int item = 1; item <= 2; item++) {
                    target.writeItemTimeStepNext(
                            0, source.readItemTimeStep(item, 0).getFloatData());
                }
            }
        }
        assertThat(features(feet).get(0))
                .isEqualTo(features(Corpus.testdata("bay.dfsu")).get(0));
    }

    @Test
    void geoJsonOfAnOldDatumLiesWhereItIsReadBack() throws IOException {
        Path mesh = mesh(BRITISH, "530000 180000", "530009 180000", "530000 180009");
        Path out = export(mesh, "a.geojson");
        dfs("export", mesh, folder.resolve("b.mesh"), "--area", out).succeeds();
        // PROJ puts the first node at 0.128354 W; with no shift it would lie at 0.126748 W.
        assertThat(Files.readString(out)).contains("[-0.12835");
    }

    @Test
    void saysWhenTheDatumShiftIsUnknown() throws IOException {
        Path out = folder.resolve("a.geojson");
        Path old = mesh(BRITISH.replace("OSGB_1936", "Old"), "0 0", "9 0", "0 9");
        assertThat(Run.notes(() -> dfs("export", old, out).succeeds())).contains("TOWGS84");
        assertThat(dfs("export", Corpus.testdata("bay.dfsu"), out, "--force")).isEqualTo(new Run(0, "", ""));
    }

    @Test
    void refusesWhatDoesNotFit() throws IOException {
        Path json = folder.resolve("a.geojson");
        Path tif = folder.resolve("a.tif");
        dfs("export", mesh("NON-UTM", "0 0", "1 0", "0 1"), json).fails("a.mesh", "local coordinates");
        dfs("export", mesh("LONG/LAT", "0 0", "1 0", "0 500"), json).fails("a.mesh", "node 3");
        dfs("export", folder.resolve("a.mesh"), tif).fails(".geojson");
        dfs("export", Corpus.testdata("bay.dfsu"), tif).fails(".geojson");
        dfs("export", Corpus.testdata("bay.dfs2"), json).fails(".tif");
        dfs("export", Corpus.testdata("bay.dfs2"), folder.resolve("a.doc")).fails(".csv", ".tif", ".geojson");
        dfs("export", Corpus.testdata("bay.dfs2"), tif, "--step", 3).fails("steps 0 to 2");
        dfs("export", Corpus.testdata("bay.dfs2"), tif, "--layer", 0).fails("no layer to choose");
        assertThat(folder.toFile().list()).containsExactly("a.mesh");
    }

    private Path mesh(String projection, String a, String b, String c) throws IOException {
        return Files.write(
                folder.resolve("a.mesh"),
                List.of(
                        "100079 1000 3 " + projection,
                        "1 " + a + " -1 1",
                        "2 " + b + " -2 1",
                        "3 " + c + " -3 1",
                        "1 3 21",
                        "7 1 2 3"));
    }

    private Path export(Path in, String name, Object... options) {
        Path out = folder.resolve(name);
        dfs(Stream.concat(Stream.of("export", in, out, "--force"), Stream.of(options))
                        .toArray())
                .succeeds();
        return out;
    }

    private Dataset tiff(Path in, Object... options) {
        return Dataset.open(export(in, "a.tif", options));
    }

    private JsonArray features(Path in, Object... options) throws IOException {
        return JsonParser.parseString(Files.readString(export(in, "a.geojson", options)))
                .getAsJsonObject()
                .getAsJsonArray("features");
    }
}

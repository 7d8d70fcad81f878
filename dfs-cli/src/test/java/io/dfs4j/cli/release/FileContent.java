package io.dfs4j.cli.release;

import com.google.gson.JsonParser;
import io.dfs4j.dfs.DfsFileFactory;
import io.dfs4j.dfs.dfsu.DfsuFile;
import io.dfs4j.dfs.dfsu.MeshFile;
import io.dfs4j.pfs.PFSFile;
import io.dfs4j.pfs.PFSKeyword;
import io.dfs4j.pfs.PFSNode;
import io.dfs4j.pfs.PFSSection;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;

/** Reads a file whole, as its extension says. */
final class FileContent {
    private FileContent() {}

    static void read(Path path, Facts facts) throws IOException {
        switch (path.getFileName().toString().replaceFirst(".*\\.", "")) {
            case "csv" -> facts.addLines(Files.readString(path));
            case "geojson" -> facts.addJson(JsonParser.parseString(Files.readString(path)));
            case "tif" -> GeoTiffContent.read(path, facts);
            // The pixels and the height follow the fonts of the machine.
            case "png" -> facts.add("width", ImageIO.read(path.toFile()).getWidth());
            case "mesh" -> mesh(MeshFile.readMesh(path), facts);
            case "pfs" -> {
                facts.addLines(Files.readString(path, StandardCharsets.ISO_8859_1));
                keywords(new PFSFile(path).getTargets(), facts);
            }
            case "dfsu" -> {
                DfsContent.read(path, facts);
                try (DfsuFile file = DfsFileFactory.dfsuFileOpen(path)) {
                    facts.add("mesh", file.getDfsuFileType(), file.getNumberOfElements(), file.getNumberOfLayers());
                }
            }
            default -> DfsContent.read(path, facts);
        }
    }

    private static void mesh(MeshFile mesh, Facts facts) {
        facts.add("projection", mesh.getProjectionString());
        facts.add("unit", mesh.getEumQuantity().getUnitDescription());
        facts.add("nodes", mesh.getNodeIds(), mesh.getX(), mesh.getY(), mesh.getZ(), mesh.getCode());
        facts.add("elements", mesh.getElementIds(), Arrays.deepToString(mesh.getElementTable()));
    }

    private static void keywords(List<? extends PFSNode> nodes, Facts facts) {
        for (PFSNode node : nodes) {
            if (node instanceof PFSSection section) {
                keywords(section.getChildren(), facts);
            } else if (node instanceof PFSKeyword keyword) {
                facts.add(
                        keyword.getPath(),
                        keyword.getParameters().stream()
                                .map(value -> value.getToken() + " " + value)
                                .toArray());
            }
        }
    }
}

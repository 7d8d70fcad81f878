package io.dfs4j.dfs.dfsu;

import io.dfs4j.dfs.internal.storage.Storage;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.pfs.internal.FileReplacement;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes a valid mesh as UTF-8 with the line ends of Windows, where MIKE runs, whatever the platform and locale. */
final class MeshWriter {
    private MeshWriter() {}

    static void write(MeshFile mesh, Path path) {
        try (FileReplacement replacement = FileReplacement.begin(path, true)) {
            // The stream is closed by itself, since a writer that fails to flush leaves it open.
            try (OutputStream bytes = Files.newOutputStream(replacement.temporary())) {
                Writer out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8.newEncoder()));
                writeNodes(mesh, out);
                writeElements(mesh, out);
                out.flush();
            }
            replacement.commit();
        } catch (IOException | UnsupportedOperationException e) {
            throw Storage.failure(path.toString(), "cannot write", e);
        }
    }

    private static void writeNodes(MeshFile mesh, Writer out) throws IOException {
        EumQuantity quantity = mesh.getEumQuantity();
        out.write(quantity.getItemInt() + " " + quantity.getUnitInt() + " " + mesh.getNumberOfNodes() + " "
                + mesh.getProjectionString() + "\r\n");
        for (int i = 0; i < mesh.getNumberOfNodes(); i++) {
            out.write(mesh.getNodeIds()[i] + " " + format(mesh.getX()[i]) + " " + format(mesh.getY()[i]) + " "
                    + format(mesh.getZ(i)) + " " + mesh.getCode()[i] + "\r\n");
        }
    }

    /** The JDK's digits tell a double from all others, but it gives a northing from 10,000 km on an exponent. */
    private static String format(double value) {
        return Math.abs(value) >= 1e7 && Math.abs(value) < 1e15
                ? BigDecimal.valueOf(value).toPlainString()
                : Double.toString(value);
    }

    private static void writeElements(MeshFile mesh, Writer out) throws IOException {
        Connectivity elements = mesh.getConnectivity();
        boolean mixed = elements.numbers.length > 3L * elements.size();
        out.write(elements.size() + (mixed ? " 4 25\r\n" : " 3 21\r\n"));
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < elements.size(); i++) {
            line.setLength(0);
            line.append(mesh.getElementIds()[i]);
            for (int k = elements.offsets[i]; k < elements.offsets[i + 1]; k++) {
                line.append(' ').append(elements.numbers[k]);
            }
            out.append(line.append(mixed && elements.getNodeCount(i) == 3 ? " 0\r\n" : "\r\n"));
        }
    }
}

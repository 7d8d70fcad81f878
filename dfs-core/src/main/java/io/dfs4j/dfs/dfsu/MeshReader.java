package io.dfs4j.dfs.dfsu;

import io.dfs4j.dfs.internal.codec.DfsLimits;
import io.dfs4j.dfs.internal.codec.HeapGuard;
import io.dfs4j.dfs.internal.storage.Storage;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Parses a mesh file: the header, a line for each node, the element header, and a line for each element. */
final class MeshReader {
    /** Five fields of one character, each with a blank or line end after it. */
    private static final int SHORTEST_NODE = 10;

    private static final int SHORTEST_ELEMENT = 8;

    private final MeshScanner text;
    private final long size;

    private MeshReader(MeshScanner text, long size) {
        this.text = text;
        this.size = size;
    }

    static MeshFile read(Path path) {
        try (InputStream in = Files.newInputStream(path)) {
            return read(path.toString(), in, Files.isRegularFile(path) ? Files.size(path) : Long.MAX_VALUE);
        } catch (IOException e) {
            throw Storage.failure(path.toString(), "cannot read", e);
        }
    }

    /** The size, in bytes, bounds what the counts in the text can be. */
    static MeshFile read(String name, InputStream in, long size) throws IOException {
        MeshScanner text = new MeshScanner(name, Utf16Input.unmarked(in));
        return HeapGuard.guard(
                new MeshReader(text, size)::mesh, () -> text.place() + ": " + HeapGuard.noRoomFor("this mesh"));
    }

    private MeshFile mesh() throws IOException {
        if (!text.nextLine()) {
            throw text.error("the file is empty; expected the header of a mesh");
        }
        EumQuantity quantity = MeshFile.BATHYMETRY;
        int count = text.wholeNumber("a mesh header, which starts with the EUM type or the node count");
        if (text.hasCount()) {
            quantity = new EumQuantity(EumItem.of(count), EumUnit.of(text.wholeNumber("the EUM unit")));
            count = text.wholeNumber("the node count");
        }
        checkCount(count, "nodes", SHORTEST_NODE, 32);
        String projection = text.rest();
        int[] ids = new int[count];
        MeshCoordinates nodes = new MeshCoordinates(new double[count], new double[count], new double[count]);
        int[] code = new int[count];
        for (int i = 0; i < count; i++) {
            startLine("node", i, count);
            ids[i] = text.wholeNumber("the id of a node");
            nodes.x()[i] = text.number("the x of a node");
            nodes.y()[i] = text.number("the y of a node");
            nodes.z()[i] = text.number("the z of a node");
            code[i] = text.wholeNumber("the code of a node");
            text.endLine("the id, x, y, z and code of a node");
        }
        if (!text.nextLine()) {
            throw text.error("the file ends after its nodes; expected the element count");
        }
        int elementCount = text.wholeNumber("the element count");
        int width = elementHeader(count);
        checkCount(elementCount, "elements", SHORTEST_ELEMENT, 12 + 4 * width);
        int[] elementIds = new int[elementCount];
        Connectivity elements = elements(elementIds, width, count);
        if (text.isUnfinished()
                && elements.getNodeCount(elementCount - 1) == width
                && LastNodeCheck.isCut(elements, count)) {
            throw text.error("the file seems to be cut inside its last node number, which lies far from the other"
                    + " nodes of the element; if it is whole, end the line");
        }
        if (text.nextLine()) {
            throw text.unexpected("the end of the file after " + elementCount + " elements");
        }
        return new MeshFile(quantity, projection, ids, nodes, code, elementIds, elements);
    }

    /** A count that needs little memory is let through, since the line where the file ends tells the user more. */
    private void checkCount(int count, String what, int shortestLine, int bytesEach) {
        if (count < 1 || count > DfsLimits.ARRAY_LENGTH / 4) {
            throw text.error(
                    "expected 1 to " + DfsLimits.ARRAY_LENGTH / 4 + " " + what + ", but the count is " + count);
        }
        if (count > 10_000 && count > size / shortestLine) {
            throw text.error(count + " " + what + " cannot be in a file of " + size + " bytes; it is cut or damaged");
        }
        HeapGuard.requireRoom(
                (long) count * bytesEach,
                () -> text.place() + ": there are " + count + " " + what + ", and " + HeapGuard.noRoomFor("this mesh"));
    }

    private void startLine(String what, int index, int count) throws IOException {
        if (!text.nextLine()) {
            throw text.error("the file ends before " + what + " " + (index + 1) + " of " + count);
        }
    }

    /** Returns the most nodes that an element can have. */
    private int elementHeader(int nodes) {
        String place = " (after " + nodes + " nodes, as the header says)";
        int width = text.wholeNumber("the nodes per element" + place);
        int type = text.wholeNumber("the element type" + place);
        text.endLine("the element count, nodes per element and type" + place);
        if ((width != 3 && width != 4) || (type != 21 && type != 25)) {
            throw text.error("expected 3 or 4 nodes per element and the type 21 or 25, but found " + width + " and "
                    + type + "; a mesh file holds only triangles and quadrilaterals");
        }
        return width;
    }

    private Connectivity elements(int[] ids, int width, int nodes) throws IOException {
        int[] offsets = new int[ids.length + 1];
        int[] numbers = new int[ids.length * width];
        int end = 0;
        boolean unpadded = false;
        for (int i = 0; i < ids.length; i++) {
            startLine("element", i, ids.length);
            ids[i] = text.wholeNumber("the id of an element");
            for (int corner = 0; corner < 3; corner++) {
                numbers[end++] = checked(text.wholeNumber("a node of an element"), nodes);
            }
            if (text.hasField()) {
                int fourth = text.wholeNumber("the fourth node of an element");
                if (fourth != 0) {
                    if (width == 3) {
                        throw text.error("the element has a fourth node, but the element header allows three");
                    }
                    numbers[end++] = checked(fourth, nodes);
                }
                text.endLine("the nodes of an element");
            } else if (width == 4) {
                // Unless this file is known not to pad its triangles, this is a quadrilateral that was cut short.
                if (text.isUnfinished() && !unpadded) {
                    throw text.unexpected("a fourth node, or 0 for a triangle");
                }
                unpadded = true;
            }
            offsets[i + 1] = end;
        }
        return new Connectivity(offsets, end == numbers.length ? numbers : Arrays.copyOf(numbers, end));
    }

    private int checked(int number, int nodes) {
        if (number < 1 || number > nodes) {
            throw text.error("node number " + number + " is out of range; expected 1 to " + nodes);
        }
        return number;
    }
}

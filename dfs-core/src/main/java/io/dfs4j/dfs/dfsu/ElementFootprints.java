package io.dfs4j.dfs.dfsu;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The elements of a mesh as seen from above. */
final class ElementFootprints {
    private ElementFootprints() {}

    static boolean isSolid(IFlexibleMesh mesh) {
        return mesh instanceof IDfsuFile file && file.getDimension() == 3;
    }

    /** The outline of every element: its own nodes, or the upper face of a solid one. */
    static Connectivity outlines(IFlexibleMesh mesh) {
        requireArea(mesh);
        Connectivity elements = mesh.getConnectivity();
        return isSolid(mesh)
                ? upperFaces(elements, IntStream.range(0, elements.size()).toArray())
                : elements;
    }

    static void requireArea(IFlexibleMesh mesh) {
        if (mesh instanceof IDfsuFile file
                && !isSolid(file)
                && (file.getDimension() == 1
                        || file.isLayered()
                        || file.getDfsuFileType() == DfsuFileType.DFSU_SPECTRAL_0D)) {
            throw new IllegalArgumentException(file.getFileInfo().getFileName() + " is a " + file.getDfsuFileType()
                    + " file whose elements cover no area on the map; expected a 2D or 3D mesh");
        }
    }

    static Connectivity upperFaces(Connectivity elements, int[] chosen) {
        int[] offsets = new int[chosen.length + 1];
        for (int i = 0; i < chosen.length; i++) {
            offsets[i + 1] = offsets[i] + elements.getNodeCount(chosen[i]) / 2;
        }
        int[] numbers = new int[offsets[chosen.length]];
        for (int i = 0; i < chosen.length; i++) {
            int half = offsets[i + 1] - offsets[i];
            System.arraycopy(elements.numbers, elements.offsets[chosen[i] + 1] - half, numbers, offsets[i], half);
        }
        return new Connectivity(offsets, numbers);
    }

    /**
     * The 2D mesh under a 3D one. Its nodes are those of the surface, which neighbours share even where their beds lie
     * in different layers; each takes the lowest z beneath it.
     */
    static void flatten(IDfsuFile file, MeshDraft into) {
        Connectivity elements = file.getConnectivity();
        DfsuLayers layers = DfsuLayers.of(file);
        Connectivity faces = upperFaces(elements, layers.getTopElements());
        int[] bottoms = layers.getBottomElements();
        int[] kept = Arrays.stream(faces.numbers)
                .map(number -> number - 1)
                .sorted()
                .distinct()
                .toArray();
        into.x = Arrays.stream(kept).mapToDouble(node -> file.getX()[node]).toArray();
        into.y = Arrays.stream(kept).mapToDouble(node -> file.getY()[node]).toArray();
        into.z = Arrays.stream(kept).mapToDouble(file::getZ).toArray();
        into.code = Arrays.stream(kept).map(node -> file.getCode()[node]).toArray();
        int[] numbers = new int[faces.numbers.length];
        for (int column = 0; column < bottoms.length; column++) {
            for (int corner = 0; corner < faces.getNodeCount(column); corner++) {
                int node = Arrays.binarySearch(kept, faces.getNodeIndex(column, corner));
                into.z[node] = Math.min(into.z[node], file.getZ(elements.getNodeIndex(bottoms[column], corner)));
                numbers[faces.offsets[column] + corner] = node + 1;
            }
        }
        into.elements = new Connectivity(faces.offsets, numbers);
    }
}

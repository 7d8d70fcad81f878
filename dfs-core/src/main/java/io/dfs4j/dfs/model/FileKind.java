package io.dfs4j.dfs.model;

import io.dfs4j.dfs.axis.IDfsAxisEqD1;
import io.dfs4j.dfs.axis.IDfsAxisEqD2;
import io.dfs4j.dfs.axis.IDfsSpatialAxis;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumUnit;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a file holds. The content decides, since extensions mislead. */
public enum FileKind {
    /** One value for each item and step: a dfs0. */
    SERIES,
    /** Points along a line: a dfs1. */
    LINE,
    /** A dfs2 or dfs3. */
    GRID,
    /** A dfs1 or dfs2 whose axes are frequencies and directions. */
    SPECTRUM,
    /** A dfsu of any type. */
    FLEXIBLE_MESH,
    /** A river or sewer network: a res1d or res11. */
    NETWORK,
    /** Any other DFS file, such as one whose items differ in their axes. */
    PLAIN,
    /** The text of a {@code .mesh}. */
    MESH_TEXT,
    /** The text of a PFS file. */
    PFS_TEXT;

    /** Type, unit and node count, or the count alone; a projection; and a line that starts with a node id. */
    private static final Pattern MESH_START =
            Pattern.compile("\\s*+\\d++[ \\t][^\\r\\n]*+\\s++[-+]?\\d++[ \\t]++[-+.\\d]");

    private static final Pattern PFS_START = Pattern.compile("\\s*+(//|/\\*|\\[)");
    private static final int DIRECTIONAL_ANALYSIS = 230;
    private static final int MESH_ITEMS = 9;

    /** {@return the kind of a text file, given its first few thousand bytes; none if it is no mesh and no PFS} */
    public static Optional<FileKind> ofText(byte[] start) {
        // Without byte-order mark and zeros, the ASCII of UTF-8 and UTF-16 reads alike.
        String text = new String(start, StandardCharsets.ISO_8859_1)
                .replaceFirst("^(\\xEF\\xBB\\xBF|\\xFF\\xFE|\\xFE\\xFF)", "")
                .replace("\0", "");
        return PFS_START.matcher(text).lookingAt()
                ? Optional.of(PFS_TEXT)
                : MESH_START.matcher(text).lookingAt() ? Optional.of(MESH_TEXT) : Optional.empty();
    }

    /** {@return the kind of an open DFS file} It can read a static item, and so move their cursor. */
    public static FileKind of(IDfsFile file) {
        return isFlexibleMesh(file) ? FLEXIBLE_MESH : isNetwork(file) ? NETWORK : ofAxes(file, file.getItemInfo());
    }

    /** {@return what the axes of some of a file's items make of them, whatever its static items say} */
    public static FileKind ofAxes(IDfsFile file, List<IDfsDynamicItemInfo> items) {
        if (items.isEmpty()) {
            return PLAIN;
        }
        IDfsSpatialAxis axis = items.get(0).getSpatialAxis();
        // The axes of single values are dummies, which tools fill in as they like.
        if (items.stream().allMatch(item -> item.getSpatialAxis().getDimension() == 0)) {
            return SERIES;
        }
        if (axis.getDimension() > 3
                || !items.stream().allMatch(item -> item.getSpatialAxis().axisEquals(axis))) {
            return PLAIN;
        }
        return isSpectrum(file, items.get(0)) ? SPECTRUM : axis.getDimension() == 1 ? LINE : GRID;
    }

    /** {@return the usual extension of a DFS file of this content, such as {@code dfs2}, or else {@code dfs}} */
    public static String extensionOf(IDfsFile file) {
        return switch (of(file)) {
            case FLEXIBLE_MESH -> "dfsu";
            case NETWORK -> firstStaticName(file).equals("Version") ? "res1d" : "res11";
            case PLAIN -> "dfs";
            default -> "dfs" + file.getItemInfo().get(0).getSpatialAxis().getDimension();
        };
    }

    /** {@return whether the kind is {@link #FLEXIBLE_MESH}} The header tells, unless its data type tag is unusual. */
    public static boolean isFlexibleMesh(IDfsFile file) {
        IDfsFileInfo info = file.getFileInfo();
        // A tool that extracts from a dfsu may copy its block or its tag, so neither alone is proof.
        if (hasGrids(file)
                || info.getCustomBlocks().stream()
                        .noneMatch(block -> block.getName().strip().equals("MIKE_FM"))) {
            return false;
        }
        return (info.getDataType() >= 2000 && info.getDataType() <= 2004) || staticItem(file, MESH_ITEMS) != null;
    }

    /** Any file may have a static item called Version, so a res1d must also say who made it. */
    private static boolean isNetwork(IDfsFile file) {
        IDfsFileInfo info = file.getFileInfo();
        String first = hasGrids(file) ? "" : firstStaticName(file);
        return first.equals("Number of static items per branch")
                || (first.equals("Version") && (info.getFileTitle() + info.getApplicationTitle()).contains("MIKE1D"));
    }

    private static boolean hasGrids(IDfsFile file) {
        return file.getItemInfo().stream()
                .anyMatch(item -> item.getSpatialAxis().getDimension() > 1);
    }

    private static String firstStaticName(IDfsFile file) {
        IDfsStaticItem first = staticItem(file, 1);
        return first == null ? "" : first.getName().strip();
    }

    /** Damage is reported by whoever reads the item for its values. */
    private static @Nullable IDfsStaticItem staticItem(IDfsFile file, int number) {
        try {
            return file.readStaticItem(number);
        } catch (DfsException damaged) {
            return null;
        }
    }

    /** MIKE labels the axis of a spectrum with hertz or with metres, so its item and its numbers must tell. */
    private static boolean isSpectrum(IDfsFile file, IDfsDynamicItemInfo item) {
        IDfsSpatialAxis axis = item.getSpatialAxis();
        EumItem type = item.getQuantity().getItem();
        boolean hertz = axis.getAxisUnit().equals(EumUnit.HERTZ);
        if (axis instanceof IDfsAxisEqD1 line) {
            return hertz
                    || (type.equals(EumItem.DIREC_INTEG_SPECTRAL_DENSITY) && line.getX0() > 0 && line.getX0() < 1)
                    || (type.equals(EumItem.FREQ_INTEG_SPECTRAL_DENSITY) && line.getXCount() * line.getDx() < 720);
        }
        boolean density = type.equals(EumItem.WAVE_ENERGY_DENSITY)
                || type.equals(EumItem.WAVE_ACTION_DENSITY)
                || type.equals(EumItem.SURFACE_ELEVATION_SPECTRUM_3D);
        boolean tagged = file.getFileInfo().getDataType() == DIRECTIONAL_ANALYSIS;
        return axis instanceof IDfsAxisEqD2 plane
                && (hertz
                        // A map of such a density, in degrees or of a basin, has no offset and small cells both ways.
                        || ((tagged || (density && (plane.getX0() > 0 || plane.getDy() >= 2)))
                                && plane.getX0() >= 0
                                && plane.getX0() < 1
                                && plane.getDx() < 2
                                && (plane.getYCount() - 1) * plane.getDy() < 361));
    }
}

package io.dfs4j.eum;

import io.dfs4j.pfs.PFSException;
import io.dfs4j.pfs.PFSFile;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A Unit Base Group: the unit in which a user wants to see each item type.
 *
 * <pre>{@code
 * EumUnit unit = UbgSettings.us().getUnit(EumItem.WATER_LEVEL);     // EumUnit.FEET
 * }</pre>
 *
 * <p>Settings are an immutable value, equal when they give the same units. There is no global setting.
 */
public final class UbgSettings {
    private static final UbgSettings METRIC = new UbgSettings(Map.of());

    /** Only the units that differ from their type's default, so that equal settings have equal maps. */
    private final Map<EumItem, EumUnit> changes = new HashMap<>();

    private UbgSettings(Map<EumItem, EumUnit> units) {
        for (Map.Entry<EumItem, EumUnit> entry : units.entrySet()) {
            if (!entry.getValue().equals(entry.getKey().metricUnit())) {
                changes.put(entry.getKey(), entry.getValue());
            }
        }
    }

    /** Returns DHI's default settings, which give each type its {@linkplain EumItem#getDefaultUnit() default unit}. */
    public static UbgSettings metric() {
        return METRIC;
    }

    /** Returns DHI's US settings: feet, degrees Fahrenheit and so on. A type that they leave out keeps its default. */
    public static UbgSettings us() {
        return Us.SETTINGS;
    }

    /**
     * Reads a {@code .ubg} file: a PFS target {@code [Item_Unit]} of lines {@code Data = <type code>, <unit code>}. A
     * type that it leaves out keeps its metric unit. A line whose type does not {@linkplain EumItem#allows allow} its
     * unit is ignored with a logged warning.
     *
     * @throws PFSException if the file cannot be read, has another form, or gives one type two units
     */
    public static UbgSettings load(Path file) {
        return new UbgSettings(UbgFile.read(new PFSFile(file), file.toString()));
    }

    /** Does the same as {@link #load(Path)}, on the default file system. */
    public static UbgSettings load(String file) {
        return new UbgSettings(UbgFile.read(new PFSFile(file), file));
    }

    /**
     * Returns the unit for values of this type. As in DHI's settings, the undefined type has a length: meter, or feet
     * in the US set. An unknown type that the settings do not name has {@link EumUnit#UNIT_UNDEFINED}. Both hold values
     * of any dimension, so check {@link EumUnit#isConvertibleTo} before converting.
     */
    public EumUnit getUnit(EumItem item) {
        return changes.getOrDefault(item, item.metricUnit());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof UbgSettings settings && changes.equals(settings.changes);
    }

    @Override
    public int hashCode() {
        return changes.hashCode();
    }

    /** Returns a summary that counts the types whose unit is not the default. */
    @Override
    public String toString() {
        return "UbgSettings[types not in their default unit: " + changes.size() + "]";
    }

    /** Holds the US settings, so that they are built on first use. */
    private static final class Us {
        static final UbgSettings SETTINGS = build();

        private static UbgSettings build() {
            Map<EumItem, EumUnit> units = new HashMap<>();
            for (EumItem item : EumItem.values()) {
                units.put(item, item.usUnit());
            }
            return new UbgSettings(units);
        }
    }
}

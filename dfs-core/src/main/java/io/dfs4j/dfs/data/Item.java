package io.dfs4j.dfs.data;

import io.dfs4j.dfs.internal.items.DetachedItems;
import io.dfs4j.dfs.model.DataValueType;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.UnitConversionType;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One variable of a {@link Dataset}. It is immutable.
 *
 * <pre>{@code
 * Item rain = Item.of("Rain", EumItem.RAINFALL, EumUnit.MILLIMETER).withValueType(DataValueType.STEP_ACCUMULATED);
 * }</pre>
 */
public final class Item {
    private static final Set<EumItem> DIRECTIONS = Set.of(
            EumItem.DIRECTION,
            EumItem.WIND_DIRECTION,
            EumItem.WAVE_DIRECTION,
            EumItem.MEAN_WAVE_DIRECTION,
            EumItem.CURRENT_DIRECTION,
            EumItem.FLOW_DIRECTION,
            EumItem.FLOW_DIRECTION_1,
            EumItem.PROPAGATION_DIRECTION,
            EumItem.SEDIMENT_TRANSPORT_DIRECTION,
            EumItem.PROFILE_ORIENTATION);

    private final String name;
    private final EumQuantity quantity;
    private final DataValueType valueType;
    private final DfsSimpleType dataType;
    private final int number;
    /** Shared by an item and its renumbered copies, so that a selection knows the items of its source. */
    final Object identity;
    /** Which of the geometry's sets of positions the values lie on. Most geometries have only set 0. */
    final int part;
    /** The item of a DFS file that this stems from, whose other properties an output keeps. */
    final @Nullable IDfsDynamicItemInfo stored;

    private Item(
            String name,
            EumQuantity quantity,
            DataValueType valueType,
            DfsSimpleType dataType,
            int number,
            Object identity,
            int part,
            @Nullable IDfsDynamicItemInfo stored) {
        this.name = Objects.requireNonNull(name, "name");
        this.quantity = Objects.requireNonNull(quantity, "quantity");
        this.valueType = Objects.requireNonNull(valueType, "valueType");
        this.dataType = Objects.requireNonNull(dataType, "dataType");
        this.number = number;
        this.identity = identity;
        this.part = part;
        this.stored = stored;
    }

    /** {@return an item of instantaneous floats with no type or unit} */
    public static Item of(String name) {
        return of(name, EumQuantity.UNDEFINED);
    }

    /**
     * {@return an item of instantaneous floats}
     *
     * @throws IllegalArgumentException if the unit does not fit the type
     */
    public static Item of(String name, EumItem type, EumUnit unit) {
        EumQuantity quantity = new EumQuantity(type, unit);
        String problem = DetachedItems.quantityProblem(quantity);
        if (problem != null) {
            throw new IllegalArgumentException("Item '" + name + "': " + problem);
        }
        return of(name, quantity);
    }

    /** {@return an item of instantaneous floats, with a quantity as it is} */
    public static Item of(String name, EumQuantity quantity) {
        return new Item(name, quantity, DataValueType.INSTANTANEOUS, DfsSimpleType.FLOAT, 0, new Object(), 0, null);
    }

    static Item of(IDfsDynamicItemInfo stored, int part) {
        return new Item(
                stored.getName(),
                seenQuantity(stored),
                stored.getValueType(),
                stored.getDataType(),
                0,
                new Object(),
                part,
                stored);
    }

    /** A file that converts its values still reports the stored unit. */
    private static EumQuantity seenQuantity(IDfsDynamicItemInfo stored) {
        return stored.getConversionType() == UnitConversionType.NO_CONVERSION
                ? stored.getQuantity()
                : new EumQuantity(stored.getQuantity().getItem(), stored.getConversionUnit());
    }

    /** {@return the name, which need not be unique and can be empty} */
    public String name() {
        return name;
    }

    /**
     * {@return the number that the item has in its file, or would get in one; 0 outside a dataset} Numbers count from 1,
     * but from 2 on a layered mesh, whose files start with the heights of the nodes.
     */
    public int number() {
        return number;
    }

    /** {@return the EUM type and unit} */
    public EumQuantity quantity() {
        return quantity;
    }

    /** {@return the unit of the values} */
    public EumUnit unit() {
        return quantity.getUnit();
    }

    /** {@return whether a value is a state, a total or a mean over a step} */
    public DataValueType valueType() {
        return valueType;
    }

    /** {@return how a file stores the values} They are read as doubles whatever this is. */
    public DfsSimpleType dataType() {
        return dataType;
    }

    /** {@return whether the EUM type is a compass direction, so that 359° lies next to 1°} A spread is none. */
    public boolean isDirection() {
        return DIRECTIONS.contains(quantity.getItem());
    }

    /** {@return a full turn in the unit of a direction: 2π for radians, and else 360} */
    public double fullTurn() {
        return unit().equals(EumUnit.RADIAN) ? 2 * Math.PI : 360;
    }

    /** {@return this item under another name} */
    public Item withName(String newName) {
        return new Item(newName, quantity, valueType, dataType, 0, new Object(), part, stored);
    }

    /** {@return this item with another type and unit} No value is converted. */
    public Item withQuantity(EumQuantity newQuantity) {
        return new Item(name, newQuantity, valueType, dataType, 0, new Object(), part, stored);
    }

    /** {@return this item with another meaning in time} No value is converted. */
    public Item withValueType(DataValueType newValueType) {
        return new Item(name, quantity, newValueType, dataType, 0, new Object(), part, stored);
    }

    /** {@return this item, to be stored as another type} */
    public Item withDataType(DfsSimpleType newDataType) {
        return new Item(name, quantity, valueType, newDataType, 0, new Object(), part, stored);
    }

    /** {@return this item for computed values: as doubles if it holds whole numbers, and else as it is} */
    public Item withFractions() {
        return withDataType(dataType.isFloatingPoint() ? dataType : DfsSimpleType.DOUBLE);
    }

    /** For values among which a selection makes gaps, which the short types cannot store. */
    Item withGaps() {
        return dataType.getByteSize() == 2 ? withDataType(DfsSimpleType.FLOAT) : this;
    }

    Item numbered(int newNumber) {
        return new Item(name, quantity, valueType, dataType, newNumber, identity, part, stored);
    }

    /** This item, known by the other's identity. */
    Item sameAs(Item other) {
        return new Item(name, quantity, valueType, dataType, number, other.identity, part, stored);
    }

    Item onPart(int newPart) {
        return new Item(name, quantity, valueType, dataType, number, identity, newPart, stored);
    }

    @Override
    public String toString() {
        return name + " [" + quantity.getItemDescription() + " | " + quantity.getUnitDescription() + "]";
    }
}

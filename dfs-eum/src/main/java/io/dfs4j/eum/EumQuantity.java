package io.dfs4j.eum;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An item type with a unit, such as water level in meters. Immutable, and equal when both codes are.
 *
 * <p>Any pair can be made, since real files hold pairs that do not fit. {@link #checked} refuses those.
 */
public final class EumQuantity {
    /** The undefined type in the undefined unit. */
    public static final EumQuantity UNDEFINED = new EumQuantity(EumItem.ITEM_UNDEFINED, EumUnit.UNIT_UNDEFINED);

    private final EumItem item;
    private final EumUnit unit;

    /** Pairs a type with a unit, whether or not they fit. */
    public EumQuantity(EumItem item, EumUnit unit) {
        this.item = Objects.requireNonNull(item, "item");
        this.unit = Objects.requireNonNull(unit, "unit");
    }

    /**
     * Pairs a type with its {@linkplain EumItem#getDefaultUnit() default unit}.
     *
     * @deprecated .NET takes the first allowed unit, which is another for four types: mm/h instead of mm/day for
     *     evapotranspiration. Choose {@link #inFirstAllowedUnit} or {@link #inDefaultUnit}.
     */
    @Deprecated
    public EumQuantity(EumItem item) {
        this(item, item.getDefaultUnit());
    }

    /** Does the same as {@link #EumQuantity(EumItem, EumUnit)}, for code ported from .NET. */
    public static EumQuantity create(EumItem item, EumUnit unit) {
        return new EumQuantity(item, unit);
    }

    /** The same as {@link #inFirstAllowedUnit}, for code ported from .NET. */
    public static EumQuantity create(EumItem item) {
        return inFirstAllowedUnit(item);
    }

    /** Pairs a type with its {@linkplain EumItem#getDefaultUnit() default unit}. */
    public static EumQuantity inDefaultUnit(EumItem item) {
        return new EumQuantity(item, item.getDefaultUnit());
    }

    /**
     * Pairs a type with the first unit that DHI lists for it, as .NET does. That is meter for the undefined type, and
     * the undefined unit if none is listed.
     */
    public static EumQuantity inFirstAllowedUnit(EumItem item) {
        return new EumQuantity(
                item, EumUtil.allowedUnits(item).stream().findFirst().orElse(EumUnit.UNIT_UNDEFINED));
    }

    /**
     * Pairs a type with a unit that it {@linkplain EumItem#allows allows}, as .NET's constructor does.
     *
     * @throws IllegalArgumentException for any other unit
     */
    public static EumQuantity checked(EumItem item, EumUnit unit) {
        if (!item.allows(unit)) {
            throw new IllegalArgumentException(item + " cannot be in " + unit + "; it has " + item.getAllowedUnits());
        }
        return new EumQuantity(item, unit);
    }

    /** Returns {@link #UNDEFINED}, for code ported from .NET. */
    public static EumQuantity getUnDefined() {
        return UNDEFINED;
    }

    /** Returns what the values measure. */
    public EumItem getItem() {
        return item;
    }

    /** Returns what the values are measured in. */
    public EumUnit getUnit() {
        return unit;
    }

    /** Returns the type's {@linkplain EumItem#getCode() code}. */
    public int getItemInt() {
        return item.getCode();
    }

    /** Returns the unit's {@linkplain EumUnit#getCode() code}. */
    public int getUnitInt() {
        return unit.getCode();
    }

    /** Returns the type's name, such as {@code "Water Level"}. */
    public String getItemDescription() {
        return item.getDescription();
    }

    /** Returns the unit's long name, such as {@code "meter"}. */
    public String getUnitDescription() {
        return unit.getDescription();
    }

    /** Returns the unit's short name, such as {@code "m"}. */
    public String getUnitAbbreviation() {
        return unit.getAbbreviation();
    }

    /** Returns the type's {@linkplain EumItem#getAllowedUnits() allowed units}. */
    public List<EumUnit> getAllowedUnitsForItem() {
        return item.getAllowedUnits();
    }

    /** Returns the type's {@linkplain EumUtil#allowedUnits listed units} as a new array, for code ported from .NET. */
    public EumUnit[] allowedUnitsForItem() {
        return EUMWrapper.getItemAllowedUnits(item);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof EumQuantity quantity && item.equals(quantity.item) && unit.equals(quantity.unit);
    }

    @Override
    public int hashCode() {
        return 31 * item.hashCode() + unit.hashCode();
    }

    /** Returns text such as {@code "Water Level [m]"}. */
    @Override
    public String toString() {
        return item.getDescription() + " [" + unit.getAbbreviation() + "]";
    }
}

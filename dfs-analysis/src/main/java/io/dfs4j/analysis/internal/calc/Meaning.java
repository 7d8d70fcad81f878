package io.dfs4j.analysis.internal.calc;

import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.model.DataValueType;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;

/**
 * What the numbers of a term are: a quantity in a power of a unit, times a scale, plus a shift. The scale and the shift
 * are what the formula's own numbers have made of it, and NaN where that cannot be told.
 */
record Meaning(EumItem type, EumUnit unit, double power, double scale, double shift, DataValueType valueType) {
    static final Meaning NONE = of(EumUnit.UNIT_UNDEFINED);

    static Meaning of(EumUnit unit) {
        return new Meaning(EumItem.ITEM_UNDEFINED, unit, 1, 1, 0, DataValueType.INSTANTANEOUS);
    }

    static Meaning of(Item item) {
        return new Meaning(item.quantity().getItem(), item.unit(), 1, 1, 0, item.valueType());
    }

    boolean hasUnit() {
        return !unit.equals(EumUnit.UNIT_UNDEFINED) && power != 0;
    }

    /** Whether the numbers are in the unit itself. */
    boolean isPlain() {
        return power == 1 && Math.abs(scale) == 1;
    }

    boolean isDirection() {
        return power == 1 && scale == 1 && toItem("").isDirection();
    }

    /** An item that claims no more than is known. */
    Item toItem(String name) {
        EumQuantity quantity =
                !isPlain() ? EumQuantity.UNDEFINED : new EumQuantity(scale == 1 ? type : EumItem.ITEM_UNDEFINED, unit);
        return Item.of(name, quantity).withValueType(valueType);
    }

    Meaning times(double factor) {
        return new Meaning(type, unit, power, scale * factor, shift * factor, valueType);
    }

    Meaning plus(double number) {
        return new Meaning(type, unit, power, scale, shift + number, valueType);
    }

    Meaning raised(double exponent) {
        return new Meaning(
                EumItem.ITEM_UNDEFINED,
                unit,
                power * exponent,
                Math.pow(Math.abs(scale), exponent),
                Double.NaN,
                valueType);
    }

    Meaning as(EumItem otherType) {
        return new Meaning(otherType, unit, power, scale, shift, valueType);
    }

    Meaning in(EumUnit otherUnit) {
        return new Meaning(type, otherUnit, 1, Math.signum(scale), shift == 0 ? 0 : Double.NaN, valueType);
    }

    /** With no type or unit. */
    Meaning bare() {
        return NONE.withValueTypeOf(this, this);
    }

    /** That of a term that is this or the other. One without a unit takes the other's. */
    Meaning or(Meaning other) {
        if (!hasUnit() || !other.hasUnit()) {
            return (other.hasUnit() ? other : this).withValueTypeOf(this, other);
        }
        if (!unit.equals(other.unit) || power != other.power) {
            return NONE.withValueTypeOf(this, other);
        }
        return new Meaning(
                        type.equals(other.type) ? type : EumItem.ITEM_UNDEFINED,
                        unit,
                        power,
                        Math.abs(scale) == Math.abs(other.scale) ? Math.max(scale, other.scale) : Double.NaN,
                        shift == other.shift ? shift : Double.NaN,
                        valueType)
                .withValueTypeOf(this, other);
    }

    /** That of a product of two terms that are no constants. */
    Meaning times(Meaning other) {
        Meaning product = !hasUnit() || !other.hasUnit()
                ? (hasUnit() ? this : other).times(Double.NaN)
                : unit.equals(other.unit)
                        ? new Meaning(
                                EumItem.ITEM_UNDEFINED,
                                unit,
                                power + other.power,
                                scale * other.scale,
                                Double.NaN,
                                valueType)
                        : NONE;
        return product.withValueTypeOf(this, other);
    }

    /** A total times a factor is still a total. */
    private Meaning withValueTypeOf(Meaning a, Meaning b) {
        DataValueType none = DataValueType.INSTANTANEOUS;
        DataValueType both = a.valueType == none
                ? b.valueType
                : b.valueType == none || b.valueType == a.valueType ? a.valueType : none;
        return new Meaning(type, unit, power, scale, shift, both);
    }
}

package io.dfs4j.eum;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Predicate;

/**
 * The EUM table by codes, for code ported from .NET. New code is shorter with {@link EumItem}, {@link EumUnit} and
 * {@link UnitConverter}.
 *
 * <pre>{@code
 * double metres = EUMWrapper.eumConvertUnit(1003, 10, 1000).orElseThrow();
 * }</pre>
 *
 * <p>Where .NET returns a flag and fills {@code out} parameters, the result is an optional, which is empty for false. A
 * code with its description is an {@link EumItem} or {@link EumUnit}. Sequence numbers count from 1. A look-up by name
 * must match exactly, and gives the first match. User units are those of {@link UbgSettings#metric()}.
 */
public final class EUMWrapper {
    private EUMWrapper() {}

    /** Returns how many types there are. */
    public static int eumGetItemTypeCount() {
        return EumItem.values().size();
    }

    /** Returns the type at this place in {@link EumItem#values()}. */
    public static Optional<EumItem> eumGetItemTypeSeq(int seqNo) {
        return numbered(EumItem.values(), seqNo);
    }

    /** Returns a type's description. */
    public static Optional<String> eumGetItemTypeKey(int itemKey) {
        return Optional.of(EumItem.of(itemKey)).filter(EumItem::isKnown).map(EumItem::getDescription);
    }

    /** Returns the code of the type with this description. */
    public static OptionalInt getItemTypeTag(String itemDesc) {
        return EumItem.values().stream()
                .filter(item -> item.getDescription().equals(itemDesc))
                .mapToInt(EumItem::getCode)
                .findFirst();
    }

    /** Returns {@link EumUtil#allowedUnits} as a new array. */
    public static EumUnit[] getItemAllowedUnits(EumItem item) {
        return EumUtil.allowedUnits(item).toArray(EumUnit[]::new);
    }

    /** As {@link #getItemAllowedUnits(EumItem)}. */
    public static EumUnit[] getItemAllowedUnits(int itemKey) {
        return getItemAllowedUnits(EumItem.of(itemKey));
    }

    /** Returns how many units are listed for a type. */
    public static int eumGetItemUnitCount(int itemKey) {
        return listed(itemKey).size();
    }

    /** Returns one of the units that are listed for a type. */
    public static Optional<EumUnit> eumGetItemUnitSeq(int itemKey, int unitSeq) {
        return numbered(listed(itemKey), unitSeq);
    }

    /** Returns the first unit that is listed for a type. */
    public static Optional<EumUnit> eumGetItemFirstEqvUnit(int itemKey) {
        return eumGetItemUnitSeq(itemKey, 1);
    }

    /** Returns the code of the unit with this description, among those listed for a type. */
    public static OptionalInt eumGetItemUnitTag(int itemKey, String unitDesc) {
        return firstCode(listed(itemKey), unit -> unit.getDescription().equals(unitDesc));
    }

    /** Returns the code of a type's user unit. */
    public static OptionalInt eumGetItemUserUnit(int itemKey) {
        return EumItem.of(itemKey).hasUnitTable() ? OptionalInt.of(userUnit(itemKey)) : OptionalInt.empty();
    }

    /** Tells whether DHI's table has the type, and the type {@linkplain EumItem#allows allows} this known unit. */
    public static boolean eumItemUnitEqv(int itemKey, int unitKey) {
        EumItem item = EumItem.of(itemKey);
        return item.hasUnitTable() && known(unitKey).filter(item::allows).isPresent();
    }

    /** Returns a unit's description. */
    public static Optional<String> eumGetUnitKey(int unitKey) {
        return known(unitKey).map(EumUnit::getDescription);
    }

    /** Returns a unit's abbreviation. */
    public static Optional<String> eumGetUnitAbbreviation(int unitKey) {
        return known(unitKey).map(EumUnit::getAbbreviation);
    }

    /** Returns the code of the unit with this description. */
    public static OptionalInt eumGetUnitTag(String unitDesc) {
        return firstCode(EumUnit.values(), unit -> unit.getDescription().equals(unitDesc));
    }

    /** Returns the code of the unit with this description, or else of the one with this abbreviation. */
    public static OptionalInt getUnitTag(String text) {
        OptionalInt described = eumGetUnitTag(text);
        return described.isPresent()
                ? described
                : firstCode(EumUnit.values(), unit -> unit.getAbbreviation().equals(text));
    }

    /** Tells whether both units have a factor, and one dimension. */
    public static boolean eumUnitsEqv(int unitKey1, int unitKey2) {
        EumUnit unit = EumUnit.of(unitKey1);
        return unit.hasFactor() && unit.isConvertibleTo(EumUnit.of(unitKey2));
    }

    /** Returns a unit's {@linkplain EumUnit#getBaseUnit() base unit}, which is not always SI. */
    public static Optional<EumUnit> eumGetBaseUnit(int unitKey) {
        return known(unitKey).filter(EumUnit::hasFactor).map(EumUnit::getBaseUnit);
    }

    /** Returns the unit after this one in {@link EumUnit#values()}, leaving out the undefined one. Start with 0. */
    public static Optional<EumUnit> eumGetNextUnit(int prevUnitKey) {
        return next(prevUnitKey, unit -> !unit.equals(EumUnit.UNIT_UNDEFINED));
    }

    /** As {@link #eumGetNextUnit}, among the units of one dimension. */
    public static Optional<EumUnit> eumGetNextEqvUnit(int baseUnitKey, int prevUnitKey) {
        return next(prevUnitKey, unit -> eumUnitsEqv(baseUnitKey, unit.getCode()));
    }

    /** Converts a value between two units of one dimension. */
    public static OptionalDouble eumConvertUnit(int fromUnitKey, double fromValue, int toUnitKey) {
        return eumUnitsEqv(fromUnitKey, toUnitKey)
                ? OptionalDouble.of(new UnitConverter(fromUnitKey, toUnitKey).convert(fromValue))
                : OptionalDouble.empty();
    }

    /** As {@link EumUtil#convertToBase(EumUnit, double)}. */
    public static OptionalDouble eumConvertUnitToBase(int unitKey, double value) {
        EumUnit unit = EumUnit.of(unitKey);
        return EumUtil.hasBase(unit) ? OptionalDouble.of(EumUtil.convertToBase(unit, value)) : OptionalDouble.empty();
    }

    /** As {@link EumUtil#convertFromBase(EumUnit, double)}. */
    public static OptionalDouble eumConvertUnitFromBase(int unitKey, double value) {
        EumUnit unit = EumUnit.of(unitKey);
        return EumUtil.hasBase(unit) ? OptionalDouble.of(EumUtil.convertFromBase(unit, value)) : OptionalDouble.empty();
    }

    /** Converts a value from a unit to the user unit of a type. */
    public static OptionalDouble eumConvertToUserUnit(int itemKey, int localUnitKey, double fromValue) {
        return eumConvertUnit(localUnitKey, fromValue, userUnit(itemKey));
    }

    /** Converts a value from the user unit of a type to a unit. */
    public static OptionalDouble eumConvertFromUserUnit(int itemKey, int localUnitKey, double fromValue) {
        return eumConvertUnit(userUnit(itemKey), fromValue, localUnitKey);
    }

    /** Converts the first {@code count} values in place, but for delete values. False if the units do not convert. */
    public static boolean eumConvertItemArrayD(int fromKey, int toKey, double[] data, int count, double deleteValue) {
        boolean converts = eumUnitsEqv(fromKey, toKey);
        if (converts) {
            double[] part = Arrays.copyOf(data, count);
            new UnitConverter(fromKey, toKey).convertArray(part, deleteValue);
            System.arraycopy(part, 0, data, 0, count);
        }
        return converts;
    }

    /** As {@link #eumConvertItemArrayD}, for floats. */
    public static boolean eumConvertItemArrayF(int fromKey, int toKey, float[] data, int count, float deleteValue) {
        boolean converts = eumUnitsEqv(fromKey, toKey);
        if (converts) {
            float[] part = Arrays.copyOf(data, count);
            new UnitConverter(fromKey, toKey).convertArray(part, deleteValue);
            System.arraycopy(part, 0, data, 0, count);
        }
        return converts;
    }

    /** As {@link #eumConvertItemArrayD}, to the user unit of a type. */
    public static boolean eumConvertItemArrayToUserUnitD(
            int itemKey, int localUnitKey, double[] data, int count, double deleteValue) {
        return eumConvertItemArrayD(localUnitKey, userUnit(itemKey), data, count, deleteValue);
    }

    /** As {@link #eumConvertItemArrayF}, to the user unit of a type. */
    public static boolean eumConvertItemArrayToUserUnitF(
            int itemKey, int localUnitKey, float[] data, int count, float deleteValue) {
        return eumConvertItemArrayF(localUnitKey, userUnit(itemKey), data, count, deleteValue);
    }

    /** As {@link #eumConvertItemArrayD}, from the user unit of a type. */
    public static boolean eumConvertItemArrayFromUserUnitD(
            int itemKey, int localUnitKey, double[] data, int count, double deleteValue) {
        return eumConvertItemArrayD(userUnit(itemKey), localUnitKey, data, count, deleteValue);
    }

    /** As {@link #eumConvertItemArrayF}, from the user unit of a type. */
    public static boolean eumConvertItemArrayFromUserUnitF(
            int itemKey, int localUnitKey, float[] data, int count, float deleteValue) {
        return eumConvertItemArrayF(userUnit(itemKey), localUnitKey, data, count, deleteValue);
    }

    private static int userUnit(int itemKey) {
        return UbgSettings.metric().getUnit(EumItem.of(itemKey)).getCode();
    }

    private static List<EumUnit> listed(int itemKey) {
        return EumUtil.allowedUnits(EumItem.of(itemKey));
    }

    private static Optional<EumUnit> known(int unitKey) {
        return Optional.of(EumUnit.of(unitKey)).filter(EumUnit::isKnown);
    }

    private static <T> Optional<T> numbered(List<T> all, int number) {
        return number >= 1 && number <= all.size() ? Optional.of(all.get(number - 1)) : Optional.empty();
    }

    private static OptionalInt firstCode(List<EumUnit> units, Predicate<EumUnit> wanted) {
        return units.stream().filter(wanted).mapToInt(EumUnit::getCode).findFirst();
    }

    private static Optional<EumUnit> next(int previous, Predicate<EumUnit> wanted) {
        List<EumUnit> units = EumUnit.values();
        int at = previous == 0 ? -1 : units.indexOf(EumUnit.of(previous));
        return at < 0 && previous != 0
                ? Optional.empty()
                : units.stream().skip(at + 1L).filter(wanted).findFirst();
    }
}

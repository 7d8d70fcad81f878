package io.dfs4j.formats.internal.table;

import io.dfs4j.dfs.internal.naming.EnumWords;
import io.dfs4j.formats.internal.table.DateText.Order;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds whether day or month comes first, from the rows that only one order can read. */
final class DateOrders {
    private final TableLayout table;
    private final Set<Order> possible = EnumSet.allOf(Order.class);
    private @Nullable TableRow doubt;
    private boolean dotted = true;

    private DateOrders(TableLayout table) {
        this.table = table;
    }

    static Order settle(TableLayout table) {
        DateOrders orders = new DateOrders(table);
        table.head.survey(orders::take);
        return orders.only();
    }

    private boolean take(TableRow row) {
        DateText date = DateText.of(table.time.text(row));
        if (date == null || date.evidentOrder() != null) {
            return true;
        }
        Map<Order, LocalDateTime> readings = new EnumMap<>(Order.class);
        for (Order order : possible) {
            LocalDateTime reading = reading(date, order);
            if (reading != null) {
                readings.put(order, reading);
            }
        }
        // A row that no order can read is reported when it is read for its date.
        if (!readings.isEmpty()) {
            possible.retainAll(readings.keySet());
        }
        if (doubt == null && Set.copyOf(readings.values()).size() > 1) {
            doubt = row;
        }
        dotted &= date.dotted();
        return possible.size() > 1;
    }

    private static @Nullable LocalDateTime reading(DateText date, Order order) {
        try {
            return date.allows(order) ? date.read(order, 2000).time() : null;
        } catch (DateTimeException e) {
            return null;
        }
    }

    private Order only() {
        if (possible.size() > 1 && doubt != null && !dotted) {
            table.timeProblem(
                    doubt,
                    TableProblems.quote(table.time.text(doubt))
                            + " is ambiguous, and no other row tells the order of day and"
                            + " month; name it with "
                            + possible.stream()
                                    .map(order -> "--date-order " + EnumWords.of(order))
                                    .collect(Collectors.joining(" or ")));
        }
        return possible.iterator().next();
    }
}

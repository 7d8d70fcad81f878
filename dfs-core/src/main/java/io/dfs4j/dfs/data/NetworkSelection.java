package io.dfs4j.dfs.data;

import io.dfs4j.dfs.internal.naming.Notes;
import io.dfs4j.dfs.network.GridPoint;
import io.dfs4j.dfs.network.Reach;
import io.dfs4j.dfs.network.ResultKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Parts of a dataset on a network. Unlike on a map, an item has no value at most places, and several at some. */
final class NetworkSelection {
    private NetworkSelection() {}

    static Dataset at(Dataset base, NetworkGeometry geometry, List<Place> places) {
        List<Item> items = new ArrayList<>();
        int[][] indices = new int[base.items().size()][];
        boolean[] found = new boolean[places.size()];
        for (int position = 0; position < indices.length; position++) {
            Item item = base.items().get(position);
            Set<Integer> seen = new HashSet<>();
            IntStream.Builder all = IntStream.builder();
            for (int i = 0; i < found.length; i++) {
                Place place = places.get(i);
                int[] here = geometry.indicesOf(item, place);
                found[i] |= here.length > 0;
                boolean named = place.isNamed() && here.length == 1;
                for (int index : here) {
                    // Two places can give one series, which would then stand twice under one name.
                    if (!named && !seen.add(index)) {
                        continue;
                    }
                    all.add(index);
                    items.add(named ? PlaceSelection.seriesOf(item, place) : geometry.seriesOf(item, index));
                }
            }
            indices[position] = all.build().toArray();
        }
        for (int i = 0; i < found.length; i++) {
            if (!found[i]) {
                String wanted = base.items().stream()
                        .limit(3)
                        .map(item -> "'" + item.name() + "'")
                        .collect(Collectors.joining(" or ", "", base.items().size() > 3 ? " or the like" : ""));
                throw new IllegalArgumentException(geometry.lacks(places.get(i), wanted));
            }
            noteIfOutside(base, geometry, places.get(i));
        }
        if (geometry.network().kind() == ResultKind.EVENT_STATISTICS) {
            Notes.say(base.name(), "its steps are events by rank, the largest first, so their dates are placeholders");
        }
        return PlaceSelection.of(base, IntStream.range(0, indices.length).toArray(), indices, items);
    }

    static void noteIfOutside(Dataset base, NetworkGeometry geometry, Place place) {
        if (place.kind == Place.Kind.CHAINAGE) {
            DoubleSummaryStatistics span = geometry.network().reaches(place.id).stream()
                    .map(Reach::gridPoints)
                    .flatMap(List::stream)
                    .mapToDouble(GridPoint::chainage)
                    .summaryStatistics();
            // The chainage in a name has six digits, and so can lie just past the end.
            double slack = 1e-5 * Math.abs(place.x);
            if (place.x < span.getMin() - slack || place.x > span.getMax() + slack) {
                Notes.say(
                        base.name(),
                        "reach \"" + place.id + "\" runs from " + Notes.number(span.getMin()) + " to "
                                + Notes.number(span.getMax()) + ", so " + Notes.number(place.x)
                                + " is outside it; the nearest point is taken");
            }
        }
    }

    static Dataset ofStoredItems(Dataset base, NetworkGeometry geometry, List<Integer> numbers) {
        record Choice(int rank, int position, NetworkPart part, SubsetReader reader) {}
        if (base.geometry() != geometry) {
            throw base.wrong("it does not lie on this geometry");
        }
        List<Choice> choices = new ArrayList<>();
        List<Integer> missing = new ArrayList<>(numbers);
        for (int position = 0; position < base.items().size(); position++) {
            NetworkPart whole = geometry.part(base.items().get(position));
            List<NetworkPart.Piece> pieces = whole.pieces.stream()
                    .filter(piece -> numbers.contains(piece.storedItem()))
                    .toList();
            List<Integer> kept =
                    pieces.stream().map(NetworkPart.Piece::storedItem).toList();
            int[] indices = pieces.stream()
                    .flatMapToInt(piece -> IntStream.range(piece.start(), piece.start() + piece.size()))
                    .toArray();
            missing.removeAll(kept);
            int at = position;
            kept.stream()
                    .mapToInt(numbers::indexOf)
                    .min()
                    .ifPresent(rank -> choices.add(new Choice(
                            rank, at, new NetworkPart(whole.quantity, kept), new SubsetReader(base, indices))));
        }
        if (!missing.isEmpty()) {
            throw base.wrong("it has no values of stored item " + missing.get(0) + "; its file has the items 1 to "
                    + geometry.file.getItemInfo().size());
        }
        choices.sort(Comparator.comparingInt(Choice::rank));
        Item[] items = new Item[choices.size()];
        Arrays.setAll(items, i -> base.items().get(choices.get(i).position()).onPart(i));
        return base.like(
                geometry.with(choices.stream().map(Choice::part).toList()),
                base.times(),
                List.of(items),
                (item, step, into) ->
                        choices.get(item).reader().read(choices.get(item).position(), step, into),
                null);
    }

    /** What statistics over time cannot know of the steps of a network. */
    static void noteBeforeStatistics(Dataset base, NetworkGeometry geometry) {
        ResultKind kind = geometry.network().kind();
        if (kind == ResultKind.EVENT_STATISTICS) {
            Notes.say(
                    base.name(),
                    "its steps are events by rank, so the figures are over the events; the maximum of a quantity"
                            + " that ends in Time is the latest event, and step 0 has the time of the largest");
        }
        Times stored = Times.of(geometry.file);
        if (kind == ResultKind.PERIOD_STATISTICS
                && stored.size() > 1
                && base.times().value(base.times().size() - 1) == stored.value(stored.size() - 1)) {
            Notes.say(
                    base.name(),
                    "its last step only marks the end of the run, and its zeros count in a minimum or mean; to leave"
                            + " them out, end the selection at " + stored.describe(stored.size() - 2));
        }
    }
}

package io.dfs4j.formats.internal.raster;

import io.dfs4j.dfs.data.Times;
import io.dfs4j.eum.EumUnit;
import io.dfs4j.formats.internal.gis.PlainNumbers;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Bands are items, unless they have times, and the same items come again at each. */
record BandSteps(int items, Times times) {
    static BandSteps of(List<RasterBand> bands) {
        int items = (int) bands.stream()
                .takeWhile(band -> band.time().equals(bands.get(0).time()))
                .count();
        boolean regular = bands.size() % items == 0
                && IntStream.range(0, bands.size())
                        .allMatch(i ->
                                bands.get(i).name().equals(bands.get(i % items).name())
                                        && bands.get(i)
                                                .time()
                                                .equals(bands.get(i - i % items).time()));
        List<String> texts = IntStream.range(0, bands.size() / items)
                .mapToObj(step -> bands.get(step * items).time())
                .toList();
        Optional<Times> times = regular ? dates(texts).or(() -> relative(texts)) : Optional.empty();
        return times.map(found -> new BandSteps(items, found)).orElse(new BandSteps(bands.size(), Times.none()));
    }

    private static Optional<Times> dates(List<String> texts) {
        try {
            List<LocalDateTime> dates = texts.stream()
                    .map(text -> LocalDateTime.parse(text.replace(' ', 'T')))
                    .toList();
            boolean storable = dates.stream().allMatch(date -> date.getYear() >= 1 && date.getYear() <= 9999);
            return storable ? Optional.of(Times.of(dates)) : Optional.empty();
        } catch (DateTimeException notDates) {
            return Optional.empty();
        }
    }

    private static Optional<Times> relative(List<String> texts) {
        for (EumUnit unit : Stream.of(EumUnit.SEC, EumUnit.MINUTE, EumUnit.HOUR, EumUnit.DAY)
                .toList()) {
            String suffix = " " + unit.getAbbreviation();
            double[] values = texts.stream()
                    .map(text -> text.endsWith(suffix) ? text.substring(0, text.length() - suffix.length()) : "")
                    .flatMapToDouble(number -> PlainNumbers.parse(number).stream())
                    .filter(value -> Math.abs(value) < 1e15)
                    .toArray();
            if (values.length == texts.size()) {
                Times times = Times.of(null, unit, values.length, step -> values[step]);
                double step = values.length == 1 ? 1 : times.step();
                return Optional.of(
                        times.isEven() && step > 0 ? Times.every(null, unit, values[0], step, values.length) : times);
            }
        }
        return Optional.empty();
    }
}

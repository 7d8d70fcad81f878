package io.dfs4j.cli.plot;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The commonest colours of an animation's first picture, which has the whole colour bar. All pictures share them. */
final class GifPalette {
    private final int width;
    private final int height;
    private final int[] colours;
    private final Map<Integer, Byte> nearest = new HashMap<>();

    GifPalette(BufferedImage first) {
        width = first.getWidth();
        height = first.getHeight();
        colours = Arrays.stream(first.getRGB(0, 0, width, height, null, 0, width))
                .boxed()
                .collect(Collectors.groupingBy(rgb -> rgb, Collectors.counting()))
                .entrySet()
                .stream()
                .sorted(Map.Entry.<Integer, Long>comparingByValue()
                        .reversed()
                        .thenComparing(Map.Entry.comparingByKey()))
                .limit(256)
                .mapToInt(Map.Entry::getKey)
                .toArray();
    }

    /** The picture in these colours, with no dithering, which would flicker. */
    BufferedImage apply(BufferedImage picture) {
        IndexColorModel model = new IndexColorModel(
                8, 256, Arrays.copyOf(colours, 256), 0, false, -1, java.awt.image.DataBuffer.TYPE_BYTE);
        BufferedImage indexed = new BufferedImage(width, height, BufferedImage.TYPE_BYTE_INDEXED, model);
        byte[] pixels = ((java.awt.image.DataBufferByte) indexed.getRaster().getDataBuffer()).getData();
        for (int y = 0; y < Math.min(height, picture.getHeight()); y++) {
            for (int x = 0; x < Math.min(width, picture.getWidth()); x++) {
                pixels[y * width + x] = nearest.computeIfAbsent(picture.getRGB(x, y), this::find);
            }
        }
        return indexed;
    }

    private byte find(int rgb) {
        return IntStream.range(0, colours.length)
                .boxed()
                .min(Comparator.comparingInt(i -> distance(rgb, colours[i])))
                .orElseThrow()
                .byteValue();
    }

    private static int distance(int a, int b) {
        return IntStream.of(0, 8, 16)
                .map(shift -> ((a >> shift) & 0xFF) - ((b >> shift) & 0xFF))
                .map(gap -> gap * gap)
                .sum();
    }
}

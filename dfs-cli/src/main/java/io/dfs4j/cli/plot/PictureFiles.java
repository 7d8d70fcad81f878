package io.dfs4j.cli.plot;

import io.dfs4j.cli.common.UserError;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.DoubleConsumer;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes a figure as a PNG, or as a GIF that loops. */
public final class PictureFiles {
    private static final int MAX_FRAMES = 2000;
    private static final String GIF = "javax_imageio_gif_image_1.0";

    private PictureFiles() {}

    public static void write(Figure figure, PlotStyle style, DoubleConsumer progress, Path file) throws IOException {
        if (style.hasArrows() && !(figure instanceof MapPlot map && map.hasArrows())) {
            throw new UserError("--arrows needs the map of a grid or mesh");
        }
        if (figure.frames() > MAX_FRAMES) {
            throw new UserError("an animation has room for " + MAX_FRAMES + " steps, but there are " + figure.frames()
                    + "; choose fewer with --from and --to, or with 'dfs resample'");
        }
        try (OutputStream bytes = Files.newOutputStream(file);
                ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
            if (style.isAnimated()) {
                animate(figure, style.centisecondsPerFrame(), progress, stream);
            } else {
                ImageIO.write(figure.draw(0), "png", stream);
            }
        }
    }

    private static void animate(Figure figure, int delay, DoubleConsumer progress, ImageOutputStream stream)
            throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
        try {
            writer.setOutput(stream);
            writer.prepareWriteSequence(null);
            BufferedImage first = figure.draw(0);
            GifPalette palette = new GifPalette(first);
            for (int frame = 0; frame < figure.frames(); frame++) {
                BufferedImage picture = palette.apply(frame == 0 ? first : figure.draw(frame));
                IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(picture), null);
                metadata.mergeTree(GIF, timing(delay, frame == 0));
                writer.writeToSequence(new IIOImage(picture, null, metadata), null);
                stream.flush();
                progress.accept((frame + 1.0) / figure.frames());
            }
            writer.endWriteSequence();
        } finally {
            writer.dispose();
        }
    }

    private static IIOMetadataNode timing(int delay, boolean first) {
        IIOMetadataNode root = new IIOMetadataNode(GIF);
        IIOMetadataNode control = new IIOMetadataNode("GraphicControlExtension");
        Map.of(
                        "disposalMethod", "none",
                        "userInputFlag", "FALSE",
                        "transparentColorFlag", "FALSE",
                        "transparentColorIndex", "0",
                        "delayTime", Integer.toString(delay))
                .forEach(control::setAttribute);
        root.appendChild(control);
        if (first) {
            IIOMetadataNode forEver = new IIOMetadataNode("ApplicationExtension");
            forEver.setAttribute("applicationID", "NETSCAPE");
            forEver.setAttribute("authenticationCode", "2.0");
            forEver.setUserObject(new byte[] {1, 0, 0});
            root.appendChild(new IIOMetadataNode("ApplicationExtensions")).appendChild(forEver);
        }
        return root;
    }
}

package io.dfs4j.pfs;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import com.sun.management.UnixOperatingSystemMXBean;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.lang.management.ManagementFactory;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PfsDamageTest {
    private static final List<byte[]> SAMPLES = List.of(
            Trees.SAMPLE.getBytes(UTF_8),
            ("\ufeff// å\n" + Trees.SAMPLE).getBytes(UTF_8),
            Trees.SAMPLE.getBytes(UTF_16));

    @AutoClose
    private final FileSystem disk = Jimfs.newFileSystem(Configuration.unix());

    /** Either both readers refuse the bytes, or both accept them and the tree saves unchanged. */
    private boolean reads(byte[] bytes) throws IOException {
        Path path = Files.write(disk.getPath("a.pfs"), bytes);
        PFSException streamed =
                catchThrowableOfType(PFSException.class, () -> TokenReaderTest.tokens(new PFSTokenReader(path)));
        if (streamed != null) {
            assertThatThrownBy(() -> new PFSFile(path))
                    .isInstanceOf(PFSException.class)
                    .hasMessageContaining(", line ");
            return false;
        }
        PFSFile file = new PFSFile(path);
        try {
            Trees.of(file);
        } catch (PFSException e) {
            assertThat(e).hasMessageContaining("CLOB");
        }
        file.write(path);
        assertThat(path).hasBinaryContent(bytes);
        return true;
    }

    @Test
    void aFileCutAtAnyByteIsATreeOrOurException() throws IOException {
        for (byte[] sample : SAMPLES) {
            int refused = 0;
            for (int length = 0; length <= sample.length; length++) {
                refused += reads(Arrays.copyOf(sample, length)) ? 0 : 1;
            }
            assertThat(refused).isBetween(sample.length / 2, sample.length - 1);
        }
    }

    @Test
    void randomBytesGiveATreeOrOurException() throws IOException {
        Random random = new Random(7);
        String syntax = "[]=,'\"|#/*\r\n -.e\0";
        int read = 0;
        for (int round = 0; round < 3000; round++) {
            byte[] bytes = SAMPLES.get(round % SAMPLES.size()).clone();
            for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
                int b = random.nextBoolean() ? random.nextInt() : syntax.charAt(random.nextInt(syntax.length()));
                bytes[random.nextInt(bytes.length)] = (byte) b;
            }
            read += reads(bytes) ? 1 : 0;
        }
        assertThat(read).isBetween(100, 2900);
    }

    @Test
    void aFilePastTheLimitIsRefusedUnread(@TempDir Path folder) throws IOException {
        Path path = folder.resolve("huge.pfs");
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
            file.setLength(PfsLimits.fileSize() + 1L);
        }
        assertThatThrownBy(() -> new PFSFile(path)).hasMessageContainingAll("huge.pfs is too large", "PFSTokenReader");
    }

    @Test
    void tenThousandOpensLeakNoHandle(@TempDir Path folder) throws IOException {
        assumeTrue(ManagementFactory.getOperatingSystemMXBean() instanceof UnixOperatingSystemMXBean);
        UnixOperatingSystemMXBean system = (UnixOperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
        List<Path> paths = List.of(
                Files.writeString(folder.resolve("good"), "[T]EndSect"),
                Files.writeString(folder.resolve("cut"), "[T]"),
                Files.write(folder.resolve("odd"), new byte[] {-1, -2, 0}),
                folder.resolve("missing"),
                folder);
        long before = system.getOpenFileDescriptorCount();
        int failures = 0;
        for (int i = 0; i < 10_000; i++) {
            try {
                if (i % 2 == 0) {
                    new PFSFile(paths.get(i % 5));
                } else {
                    TokenReaderTest.tokens(new PFSTokenReader(paths.get(i % 5)));
                }
            } catch (PFSException e) {
                failures++;
            }
            if (i % 100 == 99) {
                assertThat(system.getOpenFileDescriptorCount()).isLessThan(before + 8);
            }
        }
        assertThat(failures).isEqualTo(8000);
    }
}

package io.dfs4j.formats.internal.netcdf.classic;

import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.formats.internal.gis.BinaryFile;
import io.dfs4j.formats.internal.netcdf.NcAttributes;
import io.dfs4j.formats.internal.netcdf.NcType;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** The fields of a header, one after the other. Each count is held against the rest of the file. */
final class ClassicInput {
    private static final int LONGEST_NAME = 256;

    private final BinaryFile file;
    private final InputStream in;
    final int version;
    private long position;

    ClassicInput(BinaryFile file) throws IOException {
        this.file = file;
        in = new BufferedInputStream(file.stream(0, file.size()));
        version = bytes(4, "the header").get(3);
        if (version != 1 && version != 2 && version != 5) {
            throw file.fault(3, "netCDF-3 has the versions 1, 2 and 5, but this is " + version);
        }
    }

    long position() {
        return position;
    }

    DfsException fault(String cause) {
        return file.fault(position, cause);
    }

    /** With the padding to four bytes. */
    ByteBuffer bytes(long length, String what) throws IOException {
        long padded = ClassicLayout.padded(length);
        file.require(position, padded, what);
        if (padded > Integer.MAX_VALUE - 8) {
            throw fault(what + " takes " + length + " bytes, which is too many");
        }
        byte[] bytes = new byte[(int) padded];
        in.readNBytes(bytes, 0, bytes.length);
        position += padded;
        return ByteBuffer.wrap(bytes);
    }

    long number(boolean wide) throws IOException {
        return wide ? bytes(8, "the header").getLong() : bytes(4, "the header").getInt();
    }

    long number() throws IOException {
        return number(version == 5);
    }

    /** The number of things that follow, each of at least so many bytes. */
    int count(int bytesEach, String what) throws IOException {
        long count = number();
        if (count < 0 || count > Math.min(Integer.MAX_VALUE, (file.size() - position) / bytesEach)) {
            throw fault("the header counts " + count + " " + what + ", but the file has " + file.size()
                    + " bytes; it is cut or damaged");
        }
        return (int) count;
    }

    int list(int tag, String what) throws IOException {
        long found = number(false);
        int count = count(8, what);
        if (found != tag && (found != 0 || count != 0)) {
            throw fault("the list of " + what + " has the tag " + found + " and not " + tag);
        }
        return count;
    }

    String name() throws IOException {
        int length = count(1, "letters in a name");
        if (length == 0 || length > LONGEST_NAME) {
            throw fault("a name has 1 to " + LONGEST_NAME + " bytes, but this one has " + length);
        }
        return new String(bytes(length, "a name").array(), 0, length, StandardCharsets.UTF_8);
    }

    NcType type() throws IOException {
        long code = number(false);
        if (code < 1 || code > (version == 5 ? NcType.values().length : 6)) {
            throw fault("no type has the code " + code);
        }
        return NcType.values()[(int) code - 1];
    }

    NcAttributes attributes() throws IOException {
        NcAttributes attributes = new NcAttributes();
        for (int left = list(ClassicLayout.ATTRIBUTES, "attributes"); left > 0; left--) {
            String name = name();
            NcType type = type();
            int count = count(type.bytes(), "values in the attribute '" + name + "'");
            attributes.put(name, type, bytes((long) count * type.bytes(), "the attribute '" + name + "'"), count);
        }
        return attributes;
    }
}

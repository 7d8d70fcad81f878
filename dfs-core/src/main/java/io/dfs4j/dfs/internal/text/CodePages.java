package io.dfs4j.dfs.internal.text;

import java.nio.charset.Charset;
import java.util.Arrays;

/** A file does not record its code page, so the user may name one. */
public final class CodePages {
    public static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    private CodePages() {}

    /** Refuses charsets such as UTF-16, whose NUL bytes would end every string. */
    public static Charset require(Charset charset) {
        if (!charset.canEncode() || !Arrays.equals("A1".getBytes(charset), new byte[] {'A', '1'})) {
            throw new IllegalArgumentException(
                    "A DFS header needs a charset that extends ASCII, such as a Windows code page, but got " + charset);
        }
        return charset;
    }
}

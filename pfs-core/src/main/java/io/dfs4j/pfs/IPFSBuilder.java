package io.dfs4j.pfs;

import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

/**
 * Takes the parts of a PFS file in the order of its text. Values go to the latest keyword, and CLOB values to the CLOB
 * that was just added.
 *
 * <p>A call out of order, or a name or value that PFS cannot hold, is a {@link PFSException} and adds nothing. The rules
 * are those of {@link PFSNode#modifyName} and {@link PFSParameter}.
 */
public interface IPFSBuilder {
    /** Opens an outermost section. The one before must have been ended. */
    void addTarget(String targetName);

    /** Opens a section inside the open one. */
    void addSection(String sectionName);

    /** Ends the innermost open section or target. */
    void endSection();

    /** Starts a keyword in the open section. If it gets no values, it is read back with one that is undefined. */
    void addKeyword(String keyName);

    /**
     * Adds a keyword and its values in one call.
     *
     * @param values each a {@code Boolean}, {@code Byte}, {@code Short}, {@code Integer}, {@code Long}, {@code Float},
     *     {@code Double} or {@code String}; a {@code LocalDateTime} as in {@link #addDateTime}; or null for undefined
     */
    void addKeywordValues(String keyName, @Nullable Object... values);

    /** Adds {@code true} or {@code false}. */
    void addBool(boolean value);

    /** Adds a whole number. */
    void addInt(int value);

    /** Adds one parameter for each value. */
    void addInt(int[] values);

    /** Adds one parameter for each value. */
    void addInt(Iterable<Integer> values);

    /** Adds a finite number, with the digits that it takes to read it back exactly. */
    void addDouble(double value);

    /** Adds one parameter for each value. */
    void addDouble(double[] values);

    /** Adds one parameter for each value. */
    void addDouble(Iterable<Double> values);

    /** Adds text. Quotes, {@code //} and line ends stay text. */
    void addString(String value);

    /** Adds a file name exactly as it is given. MIKE takes a relative one from the folder of the PFS file. */
    void addFileName(String value);

    /** Adds a parameter with no value. */
    void addUndefinedPar();

    /** Adds six integers: year, month, day, hour, minute and whole second. */
    void addDateTime(LocalDateTime value);

    /** Adds three integers: year, month and day. */
    void addDate(LocalDateTime value);

    /** Adds three integers: hour, minute and whole second. */
    void addTime(LocalDateTime value);

    /** Adds an empty CLOB, which the {@code addClob…} calls that follow fill. Any other call ends it. */
    void addClob();

    /** Adds {@code true} or {@code false} to the CLOB. */
    void addClobBool(boolean value);

    /** Adds a whole number to the CLOB. */
    void addClobInt(int value);

    /** Adds a finite number to the CLOB, which reads back as the same float. */
    void addClobFloat(float value);

    /** Adds a finite number to the CLOB, which reads back as the same double. */
    void addClobDouble(double value);

    /** Adds text to the CLOB. It may hold commas and quotes. */
    void addClobString(String value);

    /** Adds a file name to the CLOB, exactly as it is given. */
    void addClobFilename(String value);
}

package io.dfs4j.formats.internal.xlsx;

import io.dfs4j.formats.internal.table.RowSource;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Reads through a workbook before its library does, which trusts a file's sizes and cell addresses. */
final class WorkbookGuard {
    private static final long ALWAYS_ALLOWED = 16 << 20;
    /** Sheets of one repeated number shrink some 20 times; deflate's limit is 1,000. */
    private static final int MAX_RATIO = 200;
    /** Every part but the sheets is held in memory. */
    private static final long MAX_HELD_PART = 256 << 20;
    /** The library reads numbers as BigDecimal, which is quadratic. */
    private static final int MAX_VALUE = 32_767;

    private static final Pattern ADDRESS = Pattern.compile("\\$?[A-Z]{1,3}\\$?\\d{1,9}");

    private WorkbookGuard() {}

    /** {@return the bytes of the largest part} What is wrong is an IOException. */
    static long check(Path file) throws IOException {
        long room = Math.max(ALWAYS_ALLOWED, MAX_RATIO * Files.size(file));
        long largest = 0;
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(Files.newByteChannel(file))
                .get()) {
            if (zip.getEntry("[Content_Types].xml") == null) {
                throw new IOException("it is a zip archive, or a workbook of another kind; save it as xlsx or CSV");
            }
            for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
                room -= Math.max(0, part.getSize());
                if (room < 0) {
                    throw new IOException("its parts would inflate to more than " + MAX_RATIO + " times its size");
                }
                if (part.getName().matches("(?is).*(?:strings|styles)\\.xml") && part.getSize() > MAX_HELD_PART) {
                    throw new IOException(part.getName() + " has more than " + (MAX_HELD_PART >> 20) + " MB");
                }
                check(zip, part);
                largest = Math.max(largest, part.getSize());
            }
        }
        return largest;
    }

    private static void check(ZipFile zip, ZipArchiveEntry part) throws IOException {
        try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(part), new CRC32())) {
            if (in.skip(part.getSize()) != part.getSize() || in.read() >= 0) {
                throw new IOException(part.getName() + " does not inflate to its stated size");
            } else if (in.getChecksum().getValue() != part.getCrc()) {
                throw new IOException(part.getName() + " is damaged, as its checksum shows");
            }
        }
        if (part.getName().matches("(?is).*\\.(?:xml|rels)")) {
            try (InputStream in = zip.getInputStream(part)) {
                checkXml(in);
            } catch (XMLStreamException e) {
                throw new IOException(part.getName() + ": " + e.getMessage(), e);
            }
        }
    }

    private static void checkCell(@Nullable String address, @Nullable String type) throws XMLStreamException {
        if (address != null && !ADDRESS.matcher(address).matches()) {
            throw new XMLStreamException("a cell has an address that no sheet has");
        } else if ("d".equals(type)) {
            throw new XMLStreamException(
                    "its dates are stored as in Strict Open XML; save it as usual xlsx, or as CSV");
        }
    }

    private static void checkXml(InputStream in) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        XMLStreamReader xml = factory.createXMLStreamReader(in);
        long room = RowSource.MAX_CELL;
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.DTD) {
                throw new XMLStreamException("it has a DOCTYPE, which could refer to other files");
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                room = xml.getLocalName().equals("v") ? MAX_VALUE : RowSource.MAX_CELL;
                if (xml.getLocalName().equals("c")) {
                    checkCell(xml.getAttributeValue(null, "r"), xml.getAttributeValue(null, "t"));
                }
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                room -= xml.getTextLength();
                if (room < 0) {
                    throw new XMLStreamException("a cell is longer than a workbook allows");
                }
            }
        }
    }
}

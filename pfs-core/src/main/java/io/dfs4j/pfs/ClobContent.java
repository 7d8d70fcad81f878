package io.dfs4j.pfs;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The values inside a CLOB parameter, with the text between them, shared by all cursors on it. */
final class ClobContent {
    final PFSParameter owner;
    final List<PFSParameter> items = new ArrayList<>();
    /** Whether the owner's text is out of date. It is rebuilt on demand, so adding many values stays linear. */
    boolean changed;
    /** Whether the owner holds something else by now. */
    boolean replaced;

    private final String opening;
    private final String tail;

    ClobContent(PFSParameter owner, ValueLiteral literal) {
        this.owner = owner;
        opening = literal.text().substring(0, WordKinds.CLOB_START.length());
        String value = literal.value();
        String text = value.substring(opening.length() - 1, value.length() - 1);
        try {
            tail = text.substring(readItems(text));
        } catch (TextRefusal e) {
            throw owner.keyword.error("the CLOB in " + owner.place() + " is damaged at its line " + e.line + ", column "
                    + e.column + ": " + e.reason.replace("end of the file", "end of the CLOB"));
        }
    }

    /** Returns the offset after the last item. */
    private int readItems(String text) {
        TokenScanner scanner = new TokenScanner(text.toCharArray());
        int taken = 0;
        int afterComma = 0;
        int c = scanner.skipTrivia();
        if (c == TokenScanner.END) {
            return taken;
        }
        while (true) {
            int start = c == TokenScanner.END ? afterComma : scanner.position;
            ValueLiteral value = ValueLiteral.UNDEFINED;
            if (c != ',' && c != TokenScanner.END) {
                PFSToken kind = scanner.token("a value");
                boolean plainText = kind == PFSToken.END_SECTION || kind == PFSToken.PAR_CLOB;
                value = new ValueLiteral(plainText ? PFSToken.PAR_STRING : kind, scanner.tokenText());
            }
            items.add(new PFSParameter(owner.keyword, this, text.substring(taken, start), value));
            taken = start + value.text().length();
            c = scanner.skipTrivia();
            if (c == TokenScanner.END) {
                return taken;
            }
            if (c != ',') {
                throw scanner.unexpected("a comma");
            }
            scanner.step();
            afterComma = scanner.position;
            c = scanner.skipTrivia();
        }
    }

    void add(Supplier<ValueLiteral> value) {
        checkAttached();
        items.add(new PFSParameter(owner.keyword, this, items.isEmpty() ? "" : ",", owner.keyword.checkValue(value)));
        changed = true;
    }

    void clear() {
        checkAttached();
        items.forEach(item -> item.deleted = true);
        items.clear();
        changed = true;
    }

    void checkAttached() {
        if (replaced) {
            throw owner.keyword.error("the CLOB has been replaced, so a change would never be saved");
        }
        owner.checkAttached();
    }

    ValueLiteral toLiteral() {
        StringBuilder text = new StringBuilder();
        for (PFSParameter item : items) {
            text.append(item.lead).append(item.literal().text());
        }
        changed = false;
        return new ValueLiteral(PFSToken.PAR_CLOB, opening + escape(text + tail) + WordKinds.CLOB_END);
    }

    /** A CLOB is a string on the outside, so a quote anywhere in it is doubled. */
    static String escape(String text) {
        return text.replace("'", "''");
    }
}

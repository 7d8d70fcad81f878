package io.dfs4j.pfs;

/** Makes the direct children of one section from the tape, sharing out the text between tokens among them. */
final class SectionBodyReader {
    private final PFSSection section;
    private final TokenTape tape;
    private final TokenScanner scanner;
    private int token;
    /** All text before this offset has an owner. */
    private int taken;

    SectionBodyReader(PFSSection section, int firstToken, int offset) {
        this.section = section;
        tape = section.document.tape;
        scanner = new TokenScanner(tape.text);
        token = firstToken;
        taken = offset;
    }

    SectionBody read() {
        SectionBody body = new SectionBody(section);
        body.headTrail = section.parent == null ? "" : trail();
        for (PFSToken kind = tape.kind(token); !closes(kind); kind = tape.kind(token)) {
            PFSNode node = kind == PFSToken.SECTION ? subsection(body) : keyword(body);
            node.trail = trail();
            body.link(node, null);
        }
        body.endLead = take(tape.start(token));
        return body;
    }

    private PFSSection subsection(SectionBody body) {
        PFSSection child = new PFSSection(section.document, section, tape.text(token));
        child.lead = take(nextMark());
        child.beforeName = take(tape.start(token));
        taken = tape.end(token);
        child.afterName = take(nextMark() + 1);
        int end = tape.endOf(token);
        child.readLater(token + 1, taken, tape.start(end));
        child.endWord = tape.text(end);
        taken = tape.end(end);
        token = end + 1;
        body.sections.append(child);
        return child;
    }

    private PFSKeyword keyword(SectionBody body) {
        PFSKeyword child = new PFSKeyword(section, tape.text(token));
        child.lead = take(tape.start(token));
        taken = tape.end(token++);
        child.afterName = take(nextMark() + 1);
        for (; isParameter(tape.kind(token)); token++) {
            ValueLiteral value = new ValueLiteral(tape.kind(token), tape.text(token));
            child.parameters.add(new PFSParameter(child, null, take(tape.start(token)), value));
            taken = tape.end(token);
        }
        body.keywords.append(child);
        return child;
    }

    /** The rest of the line, unless another token shares the line. */
    private String trail() {
        scanner.position = taken;
        int c = scanner.skipRestOfLine();
        return c == '\n' || c == '\r' || c == TokenScanner.END ? take(scanner.position) : "";
    }

    /** The offset of the next bracket or equals sign, which the tape does not record. */
    private int nextMark() {
        scanner.position = taken;
        scanner.skipTrivia();
        return scanner.position;
    }

    private String take(int end) {
        String text = tape.text(taken, end);
        taken = end;
        return text;
    }

    private static boolean closes(PFSToken kind) {
        return kind == PFSToken.END_SECTION || kind == PFSToken.PFS_EOF;
    }

    private static boolean isParameter(PFSToken kind) {
        return kind != PFSToken.SECTION && kind != PFSToken.KEY_WORD && !closes(kind);
    }
}

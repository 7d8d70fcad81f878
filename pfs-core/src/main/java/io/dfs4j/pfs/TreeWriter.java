package io.dfs4j.pfs;

/** Puts the text of a tree together again. A section that nobody has looked into is copied as it was read. */
final class TreeWriter {
    private final StringBuilder out;
    /** Whether the last thing written was an unquoted token, which another would run into. */
    private boolean afterWord;

    private TreeWriter(int capacity) {
        out = new StringBuilder(capacity);
    }

    static String text(PfsDocument document) {
        TreeWriter writer = new TreeWriter(document.tape.text.length + 256);
        writer.body(document.root);
        return writer.out.toString();
    }

    private void body(PFSSection section) {
        if (section.copyUnread(out)) {
            return;
        }
        SectionBody body = section.body();
        plain(body.headTrail);
        for (PFSNode node = body.first; node != null; node = node.next) {
            plain(node.lead);
            if (node instanceof PFSSection child) {
                plain(child.beforeName + child.name + child.afterName);
                body(child);
                word(child.endWord);
            } else if (node instanceof PFSKeyword keyword) {
                keyword(keyword);
            }
            plain(node.trail);
        }
        plain(body.endLead);
    }

    private void keyword(PFSKeyword keyword) {
        word(keyword.name);
        plain(keyword.afterName);
        for (PFSParameter parameter : keyword.parameters) {
            plain(parameter.lead);
            ValueLiteral value = parameter.literal();
            if (value.isQuoted() || value.text().isEmpty()) {
                plain(value.text());
            } else {
                word(value.text());
            }
        }
    }

    private void word(String word) {
        out.append(afterWord ? " " : "").append(word);
        afterWord = true;
    }

    private void plain(CharSequence text) {
        out.append(text);
        afterWord &= text.isEmpty();
    }
}

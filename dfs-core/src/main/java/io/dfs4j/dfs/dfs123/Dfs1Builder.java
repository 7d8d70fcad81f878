package io.dfs4j.dfs.dfs123;

/** Builds a line series; {@link IDfs123Builder} shows how. */
public final class Dfs1Builder extends Dfs123Builder implements IDfs1Builder {
    /** A builder with empty titles. */
    public Dfs1Builder() {
        super(1);
    }

    /** {@return a builder with the titles and the version set} */
    public static Dfs1Builder create(String fileTitle, String appTitle, int appVersionNo) {
        Dfs1Builder builder = new Dfs1Builder();
        builder.setTitles(fileTitle, appTitle, appVersionNo);
        return builder;
    }

    @Override
    public Dfs1File getFile() {
        return finish(Dfs1File::new);
    }
}

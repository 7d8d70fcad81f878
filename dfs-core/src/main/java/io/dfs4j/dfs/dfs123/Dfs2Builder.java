package io.dfs4j.dfs.dfs123;

/** Builds a grid series; {@link IDfs123Builder} shows how. */
public final class Dfs2Builder extends Dfs123Builder implements IDfs2Builder {
    /** A builder with empty titles. */
    public Dfs2Builder() {
        super(2);
    }

    /** {@return a builder with the titles and the version set} */
    public static Dfs2Builder create(String fileTitle, String appTitle, int appVersionNo) {
        Dfs2Builder builder = new Dfs2Builder();
        builder.setTitles(fileTitle, appTitle, appVersionNo);
        return builder;
    }

    @Override
    public Dfs2File getFile() {
        return finish(Dfs2File::new);
    }
}

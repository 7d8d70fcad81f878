package io.dfs4j.dfs.model;

/** A static item that passes every call on to another. A converter overrides what it changes. */
public abstract class DfsStaticItemDecoratorBase extends DfsItemDecoratorBase implements IDfsStaticItem {
    private final IDfsStaticItem item;

    /** Wraps an item, with no copy. */
    protected DfsStaticItemDecoratorBase(IDfsStaticItem item) {
        super(item);
        this.item = item;
    }

    /** {@return the item that is wrapped} */
    public IDfsStaticItem getStaticItem() {
        return item;
    }

    @Override
    public Object getData() {
        return item.getData();
    }
}

package org.condense.bandwidth.internal;

import java.util.function.Supplier;

/** A value computed once, on first use, by whichever thread comes first. */
public final class Lazy<T> implements Supplier<T> {
    private final Supplier<T> source;
    private volatile T value;

    public Lazy(Supplier<T> source) {
        this.source = source;
    }

    @Override
    public T get() {
        T known = value;
        return known != null ? known : compute();
    }

    private synchronized T compute() {
        if (value == null) {
            value = source.get();
        }
        return value;
    }
}

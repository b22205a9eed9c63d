package dev.skerry.core;

import java.util.function.Consumer;
import java.util.function.Supplier;

/** A {@link Stored} field for something that its owner keeps in another shape. */
public record Property<T>(Supplier<T> getter, Consumer<T> setter) {}

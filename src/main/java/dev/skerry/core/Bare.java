package dev.skerry.core;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Stored with nothing in front. A bare type has no length. A bare array, list or optional has no
 * size, and keeps the one that it has before it is restored. A bare nullable field is never null
 * when it is saved.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.TYPE})
public @interface Bare {}

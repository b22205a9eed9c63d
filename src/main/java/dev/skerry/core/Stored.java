package dev.skerry.core;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a field that is stored, as every component of a record is. The order of declaration is the
 * stored order. On a constructor, it marks the one that builds a value from its first stored
 * fields.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.CONSTRUCTOR})
public @interface Stored {
  /** An earlier boolean field. While that is false, this one is left out. */
  String when() default "";
}

package dev.skerry.core;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a method that works out what follows from the stored fields, once they are read. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Restored {
  /** It is only called for state of earlier formats than this. */
  int before() default Integer.MAX_VALUE;
}

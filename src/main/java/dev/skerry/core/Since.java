package dev.skerry.core;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a stored field or a record's component that older formats lack. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface Since {
  /** The first format that has it. */
  int value();

  /**
   * Its value in older state: a number, {@code true}, or the name of an earlier field. Without one,
   * a field keeps its initial value, and a component is zero or empty.
   */
  String orElse() default "";
}

/** Arithmetic, time and sorting that give the same result on every JVM. */
package dev.skerry.numeric;

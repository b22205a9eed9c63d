/** Tests whether plugins keep the promises that repeatable runs depend on. */
package dev.skerry.check;

/** Local search along one variable at a time. */
package dev.skerry.algorithm.coordinate;

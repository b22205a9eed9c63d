/** The evolution strategy with covariance matrix adaptation. */
package dev.skerry.algorithm.cmaes;

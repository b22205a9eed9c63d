/** The built-in policies for who leaves and who is replaced. */
package dev.skerry.migration.policy;

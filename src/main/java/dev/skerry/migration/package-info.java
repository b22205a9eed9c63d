/** What a link, a topology and a policy are, and one island's rules of migration. */
package dev.skerry.migration;

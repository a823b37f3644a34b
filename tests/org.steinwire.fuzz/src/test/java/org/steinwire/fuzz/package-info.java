/** Fuzzes the layout readers with Jazzer, starting from the samples in {@code src/test/resources/seeds}. */
package org.steinwire.fuzz;

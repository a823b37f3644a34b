/** The ISPD global routing benchmarks: those of 2007 and 2008, and those of 2024. */
package org.steinwire.layout.internal.gr;

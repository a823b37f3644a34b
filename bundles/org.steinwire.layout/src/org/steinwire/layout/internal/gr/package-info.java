/** The ISPD 2007 and 2008 global routing benchmarks. */
package org.steinwire.layout.internal.gr;

/** DEF designs. Components and nets are parsed into batches, which a second thread adds to the design. */
package org.steinwire.layout.internal.def;

/** DEF designs: a class for each of the COMPONENTS, PINS and NETS sections, and one for a net's wiring. */
package org.steinwire.layout.internal.def;

/** LEF libraries: the technology's layers, vias and sites, and each macro's size, pins and obstructions. */
package org.steinwire.layout.internal.lef;

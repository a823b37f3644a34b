/** What a design knows beyond its promised API, for the other Steinwire bundles. */
package org.steinwire.layout.internal.chip;

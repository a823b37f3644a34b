/** OR-Library's Steiner point sets. */
package org.steinwire.layout.internal.orlib;

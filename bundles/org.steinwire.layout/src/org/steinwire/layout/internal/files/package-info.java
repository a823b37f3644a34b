/** The rules for file names and text encodings, which the other Steinwire bundles share. */
package org.steinwire.layout.internal.files;

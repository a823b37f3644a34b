/**
 * Reads placed designs. {@link org.steinwire.layout.Layouts#read(java.nio.file.Path)} takes a file in any supported
 * format and gives an immutable {@link org.steinwire.layout.Design}.
 */
package org.steinwire.layout;

/** Turns a file's bytes into tokens: decompression, encodings, the lexer, limits and located problems. */
package org.steinwire.layout.internal.text;

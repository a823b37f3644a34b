/** The figures that a net has, each declared once. Tables, exports, sorting, limits and help are made from them. */
package org.steinwire.analysis.internal.columns;

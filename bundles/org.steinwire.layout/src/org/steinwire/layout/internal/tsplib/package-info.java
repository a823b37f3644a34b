/** TSPLIB point sets. */
package org.steinwire.layout.internal.tsplib;

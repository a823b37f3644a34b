/** Chooses the format of a file and runs it. */
package org.steinwire.layout.internal;

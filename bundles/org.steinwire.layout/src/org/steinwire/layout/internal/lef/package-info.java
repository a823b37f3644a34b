/** LEF cell libraries: each macro's size and the positions of its pins. */
package org.steinwire.layout.internal.lef;

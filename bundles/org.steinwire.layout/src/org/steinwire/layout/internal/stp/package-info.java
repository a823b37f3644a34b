/** SteinLib's STP files. */
package org.steinwire.layout.internal.stp;

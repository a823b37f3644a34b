/** Tests of what is shipped: the packages, the update site, the promised interfaces and the manual. */
package org.steinwire.release;

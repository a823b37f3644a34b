/** Plain net lists. */
package org.steinwire.layout.internal.nets;

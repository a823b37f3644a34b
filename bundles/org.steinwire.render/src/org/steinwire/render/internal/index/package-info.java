/** What is where in a design, at each level of detail, so that a picture costs the same whatever the design's size. */
package org.steinwire.render.internal.index;

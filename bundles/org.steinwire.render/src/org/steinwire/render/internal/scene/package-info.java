/** The layout drawing: cells, wires, maps, legend and labels, and what lies under the pointer. */
package org.steinwire.render.internal.scene;

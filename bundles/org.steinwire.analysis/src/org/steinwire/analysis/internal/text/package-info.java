/** Numbers, messages and users' text as they are written out: the same in every locale, and never read as code. */
package org.steinwire.analysis.internal.text;

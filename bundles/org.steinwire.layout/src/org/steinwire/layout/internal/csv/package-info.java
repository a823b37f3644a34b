/** Pin lists as spreadsheets and scripts write them: a table with a header, and one pin to a row. */
package org.steinwire.layout.internal.csv;

/**
 * From rows as they were read to numbers: labels, columns and encodings. Not part of the public
 * API.
 */
@NullMarked
package org.ugm.data.table;

import org.jspecify.annotations.NullMarked;

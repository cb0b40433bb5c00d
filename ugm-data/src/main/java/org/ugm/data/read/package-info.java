/** Streaming readers for LIBSVM, CSV and Matrix Market. Not part of the public API. */
@NullMarked
package org.ugm.data.read;

import org.jspecify.annotations.NullMarked;

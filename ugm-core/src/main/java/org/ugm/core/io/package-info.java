/** File output shared by UGM's modules. Not part of the public API. */
@NullMarked
package org.ugm.core.io;

import org.jspecify.annotations.NullMarked;

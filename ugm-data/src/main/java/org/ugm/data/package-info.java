/**
 * Reads a {@link org.ugm.data.Table} from a file or from arrays, and encodes it as a {@link
 * org.ugm.data.FeatureMatrix} to multiply with. Faulty data throws {@link
 * org.ugm.api.InputException}.
 */
@NullMarked
package org.ugm.data;

import org.jspecify.annotations.NullMarked;

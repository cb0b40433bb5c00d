/**
 * A fitted model's contents, its files, and its application to data files. Not part of the public
 * API.
 */
@NullMarked
package org.ugm.problems.model;

import org.jspecify.annotations.NullMarked;

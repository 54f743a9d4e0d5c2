/** From tallied traffic to edited files: which faults are evidence, rounds of editing, and the account of them. */
@NullMarked
package io.openapivalidation.internal.suggest;

import org.jspecify.annotations.NullMarked;

/** The violations of one check, as they are gathered. */
@NullMarked
package io.openapivalidation.internal.finding;

import org.jspecify.annotations.NullMarked;

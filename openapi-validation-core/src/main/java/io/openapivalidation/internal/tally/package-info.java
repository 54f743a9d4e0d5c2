/** The counts behind a contract report, the causes that they add up to, and their stored form. */
@NullMarked
package io.openapivalidation.internal.tally;

import org.jspecify.annotations.NullMarked;

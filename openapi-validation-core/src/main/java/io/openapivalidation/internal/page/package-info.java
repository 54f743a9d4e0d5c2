/** A contract report for people: as a page and as text, with the cures for each cause. */
@NullMarked
package io.openapivalidation.internal.page;

import org.jspecify.annotations.NullMarked;

/** Finds the application's documents, and builds their validators. */
@NullMarked
package io.openapivalidation.spring.internal.document;

import org.jspecify.annotations.NullMarked;

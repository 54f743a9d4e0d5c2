/** Swagger UI's files, for whichever server shows them. */
@NullMarked
package io.openapivalidation.internal.ui;

import org.jspecify.annotations.NullMarked;

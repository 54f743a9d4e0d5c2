/** Replies made of a document's examples, or built from its schemas. */
@NullMarked
package io.openapivalidation.internal.example;

import org.jspecify.annotations.NullMarked;

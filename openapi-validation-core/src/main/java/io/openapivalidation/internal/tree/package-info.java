/** The files of a document as lossless trees that know their lines, and the references between them. */
@NullMarked
package io.openapivalidation.internal.tree;

import org.jspecify.annotations.NullMarked;

/** Which object of the specification stands where in a document: for walking it, and for checking its form. */
@NullMarked
package io.openapivalidation.internal.structure;

import org.jspecify.annotations.NullMarked;

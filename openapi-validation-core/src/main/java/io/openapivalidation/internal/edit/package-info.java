/** The smallest edit of a document's tree that allows one thing that was seen, in the idiom of the document's version. */
@NullMarked
package io.openapivalidation.internal.edit;

import org.jspecify.annotations.NullMarked;

/** What each part of an operation is compiled from: the document and the user's options. */
@NullMarked
package io.openapivalidation.internal.context;

import org.jspecify.annotations.NullMarked;

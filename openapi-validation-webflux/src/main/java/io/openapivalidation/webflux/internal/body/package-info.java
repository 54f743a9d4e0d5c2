/** Reads, copies and replays streams of buffers, and never keeps a pooled one without releasing it. */
@NullMarked
package io.openapivalidation.webflux.internal.body;

import org.jspecify.annotations.NullMarked;

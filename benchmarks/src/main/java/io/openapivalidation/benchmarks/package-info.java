/** JMH benchmarks. {@code docs/performance.md} says how to run them. */
@NullMarked
package io.openapivalidation.benchmarks;

import org.jspecify.annotations.NullMarked;

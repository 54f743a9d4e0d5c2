package io.openapivalidation.internal.routing;

/** Tells whether a variable could have this value, where a segment can be split in several ways. */
public interface ValueTest {
    boolean accepts(String variable, String encodedValue);
}

package io.openapivalidation.internal.routing;

/** How many segments of a path a variable takes, the fewest first. */
public enum SegmentCount {
    ONE,
    ONE_OR_MORE,
    ANY
}

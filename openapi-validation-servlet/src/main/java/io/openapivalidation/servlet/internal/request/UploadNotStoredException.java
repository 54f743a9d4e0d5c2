package io.openapivalidation.servlet.internal.request;

/** The container could not write an upload to its disk. The message is the container's. */
public final class UploadNotStoredException extends RuntimeException {
    UploadNotStoredException(Throwable cause) {
        super(cause.toString(), cause);
    }
}

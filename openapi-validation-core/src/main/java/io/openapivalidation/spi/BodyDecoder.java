package io.openapivalidation.spi;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Reads bodies of a media type that the validator does not know, such as XML or CBOR, so that their schema can be
 * checked. A decoder wins over the built-in ones, and is called from many threads at once.
 */
public interface BodyDecoder {

    /**
     * Returns whether this decoder reads the type.
     *
     * @param mediaType in lower case and without parameters, such as {@code application/xml}
     */
    boolean supports(String mediaType);

    /**
     * Returns the body as maps, lists, strings, numbers, booleans and nulls, or as a bean. It is checked as it is.
     *
     * @param body the bytes, inflated and within the size limit
     * @param contentType the whole {@code Content-Type} header
     * @throws IOException if the body is malformed, which is then a violation. The exception's text is not reported,
     *     since it may quote the body.
     */
    @Nullable
    Object decode(byte[] body, String contentType) throws IOException;
}

package io.openapivalidation.internal.tree;

/** Lets the public document type carry its files to the validator without showing them to users. */
public abstract class DocumentHandle {
    final DocumentFiles files;

    protected DocumentHandle(DocumentFiles files) {
        this.files = files;
    }
}

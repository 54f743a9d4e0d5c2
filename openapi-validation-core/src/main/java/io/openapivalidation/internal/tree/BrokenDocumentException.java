package io.openapivalidation.internal.tree;

/** A flaw that makes a document unusable. Public entry points turn it into an issue. */
public final class BrokenDocumentException extends RuntimeException {
    private final Flaw flaw;

    public BrokenDocumentException(Flaw flaw) {
        super(flaw.message());
        this.flaw = flaw;
    }

    BrokenDocumentException(String file, int line, String message) {
        this(new Flaw(file, line, "", message));
    }

    public Flaw flaw() {
        return flaw;
    }
}

package io.openapivalidation.internal.context;

import io.openapivalidation.internal.tree.Flaw;
import io.openapivalidation.internal.tree.Node;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What one operation uses of its document. It is filled while the document is read, and does not change afterwards. */
public final class Usage {
    final List<Node> schemas = new ArrayList<>();
    final Set<Flaw> flaws = new LinkedHashSet<>();

    Usage() {}

    /** Returns the flaws that touch the operation, directly or through references. */
    public List<Flaw> flaws() {
        return List.copyOf(flaws);
    }
}

package io.openapivalidation.servlet;

/** A {@link Policy} with nothing left to inherit. */
record Plan(Check security, Check request, Check response) {
    static final Plan OFF = new Plan(Check.OFF, Check.OFF, Check.OFF);

    record Check(Mode mode, double rate) {
        static final Check OFF = new Check(Mode.OFF, 1);

        boolean enforces() {
            return mode == Mode.ENFORCE;
        }

        /** Returns the mode for one exchange, given its draw from 0 up to 1. */
        Mode modeAt(double draw) {
            return draw < rate ? mode : Mode.OFF;
        }
    }

    /** Returns whether the application counts on bad requests being kept from it. */
    boolean guards() {
        return request.enforces() || security.enforces();
    }
}

package dev.mechsheet.sheet;

import java.util.List;

/** Ends a calculation whose input is wrong. It carries the reasons, since a scratch sheet's own record is thrown away. */
final class Refused extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient List<Objection> objections;

    Refused(List<Objection> objections) {
        super(null, null, false, false);
        this.objections = objections;
    }

    List<Objection> objections() {
        return objections;
    }
}

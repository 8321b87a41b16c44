package org.kstatistics.rbridge.values;

/** The types of R value that pass between R and Java. Those of vectors stand in the order in which c() widens them. */
public enum Type {
    NULL(254, "NULL"),
    RAW(24, "raw"),
    LOGICAL(10, "logical"),
    INTEGER(13, "integer"),
    DOUBLE(14, "numeric"),
    COMPLEX(15, "complex"),
    STRING(16, "character"),
    LIST(19, "list"),
    SYMBOL(1, "name"),
    CALL(6, "call");

    private final int code;
    private final String label;

    Type(int code, String label) {
        this.code = code;
        this.label = label;
    }

    /** The number that R's serialization gives the type. */
    int code() {
        return code;
    }

    /** The name that R users know. */
    public String label() {
        return label;
    }

    public boolean isReal() {
        return this == LOGICAL || this == INTEGER || this == DOUBLE;
    }
}

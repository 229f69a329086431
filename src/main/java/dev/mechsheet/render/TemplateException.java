package dev.mechsheet.render;

/** A user's own template cannot be used. The message says where and why. */
public final class TemplateException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public TemplateException(String message, Throwable cause) {
        super(message, cause);
    }
}

package dev.mechsheet.render.html;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.thymeleaf.context.IExpressionContext;
import org.thymeleaf.exceptions.TemplateProcessingException;
import org.thymeleaf.standard.expression.IStandardVariableExpression;
import org.thymeleaf.standard.expression.IStandardVariableExpressionEvaluator;
import org.thymeleaf.standard.expression.StandardExpressionExecutionContext;

/**
 * Evaluates the expressions of the bundled templates that are only a chain of calls, such as {@code out.text(cell.text())}.
 * OGNL looks each method up and vets it anew, which was a tenth of a report's time. It still gets all other expressions.
 */
final class DirectCalls implements IStandardVariableExpressionEvaluator {
    private static final Pattern LAST_CALL = Pattern.compile("(\\w+(?:\\.\\w+\\(\\))*)\\.(\\w+)\\((.*)\\)");

    private final IStandardVariableExpressionEvaluator others;
    private final Map<String, Optional<Term>> terms = new ConcurrentHashMap<>();

    private interface Term {
        Object value(IExpressionContext context);
    }

    DirectCalls(IStandardVariableExpressionEvaluator others) {
        this.others = others;
    }

    @Override
    public Object evaluate(
            IExpressionContext context,
            IStandardVariableExpression expression,
            StandardExpressionExecutionContext how) {
        Optional<Term> term = terms.computeIfAbsent(expression.getExpression(), DirectCalls::read);
        return term.isPresent() ? term.get().value(context) : others.evaluate(context, expression, how);
    }

    private static Optional<Term> read(String text) {
        if (text.matches("[a-z]\\w*")) {
            return Optional.of(context -> context.getVariable(text));
        } else if (text.matches("'\\w\\w+'")) {
            return Optional.of(context -> text.substring(1, text.length() - 1));
        }
        Matcher call = LAST_CALL.matcher(text);
        if (!call.matches()) {
            return Optional.empty();
        }
        Term receiver = read(call.group(1)).orElseThrow();
        return call.group(3).isEmpty()
                ? Optional.of(call(receiver, call.group(2), List.of()))
                : read(call.group(3)).map(argument -> call(receiver, call.group(2), List.of(argument)));
    }

    private static Term call(Term receiver, String name, List<Term> arguments) {
        Map<Class<?>, Method> methods = new ConcurrentHashMap<>();
        return context -> {
            Object target = receiver.value(context);
            Method method = methods.computeIfAbsent(
                    target.getClass(),
                    type -> Stream.of((target instanceof List ? List.class : type).getMethods())
                            .filter(each -> each.getName().equals(name) && each.getParameterCount() == arguments.size())
                            .findFirst()
                            .orElseThrow());
            try {
                return arguments.isEmpty()
                        ? method.invoke(target)
                        : method.invoke(target, arguments.get(0).value(context));
            } catch (IllegalAccessException | InvocationTargetException failure) {
                throw new TemplateProcessingException(
                        name + " fails", Objects.requireNonNullElse(failure.getCause(), failure));
            }
        };
    }
}

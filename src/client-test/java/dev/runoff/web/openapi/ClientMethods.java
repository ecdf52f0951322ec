package dev.runoff.web.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Comparator;

/** Finds and calls the method that a generated client has for an operation. */
final class ClientMethods {
    private ClientMethods() {}

    static Method of(String apiPackage, JsonNode operation) throws ClassNotFoundException {
        Class<?> api = Class.forName(apiPackage + "." + operation.at("/tags/0").asText() + "Api");
        return Arrays.stream(api.getMethods())
                .filter(candidate ->
                        candidate.getName().equals(operation.get("operationId").asText()))
                .min(Comparator.comparingInt(Method::getParameterCount))
                .orElseThrow();
    }

    /** Calls it with its first arguments, and null for the optional rest. */
    static Object call(Object client, Method method, Object... required) throws ReflectiveOperationException {
        Object api =
                method.getDeclaringClass().getConstructor(client.getClass()).newInstance(client);
        return method.invoke(api, Arrays.copyOf(required, method.getParameterCount()));
    }
}

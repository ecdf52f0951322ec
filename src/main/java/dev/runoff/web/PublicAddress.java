package dev.runoff.web;

import org.springdoc.core.customizers.ServerBaseUrlCustomizer;
import org.springframework.http.HttpRequest;
import org.springframework.stereotype.Component;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/**
 * Tells Swagger UI where the API lies: under the context path or a trusted proxy's prefix. The address has no host,
 * since only the browser knows by which name it came.
 */
@Component
class PublicAddress implements ServerBaseUrlCustomizer {

    @Override
    public String customize(String serverBaseUrl, HttpRequest request) {
        String prefix = ((ServletRequestAttributes) RequestContextHolder.currentRequestAttributes())
                .getRequest()
                .getContextPath();
        // Two slashes would start another host's name.
        return "/" + prefix.replaceFirst("^/+", "");
    }
}

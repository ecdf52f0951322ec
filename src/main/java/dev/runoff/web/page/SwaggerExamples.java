package dev.runoff.web.page;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.springdoc.webmvc.ui.SwaggerIndexTransformer;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.core.io.Resource;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.resource.ResourceTransformerChain;
import org.springframework.web.servlet.resource.TransformedResource;

/** Adds a script to Swagger UI, without which its CSV and NDJSON examples do not run as they stand. */
@Component
class SwaggerExamples implements BeanPostProcessor {
    private static final String SCRIPT = "<script type=\"module\" src=\"../page/swagger-examples.js\"></script>";

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        return bean instanceof SwaggerIndexTransformer usual ? new WithScript(usual) : bean;
    }

    private record WithScript(SwaggerIndexTransformer usual) implements SwaggerIndexTransformer {
        @Override
        public Resource transform(HttpServletRequest request, Resource resource, ResourceTransformerChain chain)
                throws IOException {
            Resource served = usual.transform(request, resource, chain);
            if (!"index.html".equals(resource.getFilename())) {
                return served;
            }
            String html = served.getContentAsString(StandardCharsets.UTF_8).replace("</body>", SCRIPT + "</body>");
            return new TransformedResource(served, html.getBytes(StandardCharsets.UTF_8));
        }
    }
}

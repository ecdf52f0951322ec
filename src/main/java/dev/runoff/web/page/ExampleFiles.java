package dev.runoff.web.page;

import org.springframework.context.annotation.Configuration;
import org.springframework.web.servlet.config.annotation.ResourceHandlerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Serves the example claims files, which the page offers to a user who has no file at hand. */
@Configuration(proxyBeanMethods = false)
class ExampleFiles implements WebMvcConfigurer {
    @Override
    public void addResourceHandlers(ResourceHandlerRegistry registry) {
        registry.addResourceHandler("/page/examples/*.csv").addResourceLocations("classpath:/samples/");
    }
}

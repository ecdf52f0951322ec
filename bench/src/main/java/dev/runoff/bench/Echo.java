package dev.runoff.bench;

import java.util.Map;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.tomcat.autoconfigure.servlet.TomcatServletWebServerAutoConfiguration;
import org.springframework.boot.webmvc.autoconfigure.DispatcherServletAutoConfiguration;
import org.springframework.boot.webmvc.autoconfigure.WebMvcAutoConfiguration;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** The baseline for throughput: the service's Spring Boot and Tomcat, with no filter, metric or log, and no work. */
@RestController
@ImportAutoConfiguration({
    TomcatServletWebServerAutoConfiguration.class,
    DispatcherServletAutoConfiguration.class,
    WebMvcAutoConfiguration.class
})
public class Echo {
    public static void main(String[] args) {
        SpringApplication application = new SpringApplication(Echo.class);
        application.setDefaultProperties(Map.of(
                "spring.config.name", "echo",
                "server.address", "127.0.0.1",
                "server.tomcat.max-keep-alive-requests", 10_000));
        application.run(args);
    }

    @PostMapping("/echo")
    byte[] echo(@RequestBody byte[] body) {
        return body;
    }
}

package dev.runoff.web.observation;

import java.util.Map;
import org.springframework.boot.EnvironmentPostProcessor;
import org.springframework.boot.SpringApplication;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;

/**
 * Gives the actuator a port of its own, on the service's address. That is 8081 beside the standard port. Beside any
 * other it is a free one, since the usual reason to move the service is that another instance is running.
 */
class ManagementPort implements EnvironmentPostProcessor {
    private static final String PORT = "management.server.port";
    private static final int STANDARD_SERVICE_PORT = 8080;
    private static final int STANDARD_PORT = 8081;

    @Override
    public void postProcessEnvironment(ConfigurableEnvironment environment, SpringApplication application) {
        int service = environment.getProperty("server.port", Integer.class, STANDARD_SERVICE_PORT);
        int port = environment.getProperty(PORT, Integer.class, service == STANDARD_SERVICE_PORT ? STANDARD_PORT : 0);
        // Spring refuses an address for an actuator that has no server of its own.
        Map<String, Object> defaults = port == 0 || port != service
                ? Map.of(PORT, port, "management.server.address", "${server.address}")
                : Map.of();
        environment.getPropertySources().addLast(new MapPropertySource("managementPort", defaults));
    }
}

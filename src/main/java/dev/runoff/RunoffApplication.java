package dev.runoff;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** Starts the service. */
@SpringBootApplication(proxyBeanMethods = false)
public class RunoffApplication {
    public static void main(String[] args) {
        SpringApplication.run(RunoffApplication.class, args);
    }
}

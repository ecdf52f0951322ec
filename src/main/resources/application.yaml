spring:
  application:
    name: runoff
  main:
    banner-mode: "off"
  autoconfigure:
    # ProblemValve answers in place of Spring's error page.
    exclude: org.springframework.boot.webmvc.autoconfigure.error.ErrorMvcAutoConfiguration
  lifecycle:
    # An upper bound: the process ends as soon as the last request has been answered.
    timeout-per-shutdown-phase: 10m
  mvc:
    publish-request-handled-events: false
    formcontent:
      filter:
        # It would read a form of any size into memory, and no route takes one.
        enabled: false
  servlet:
    multipart:
      # The routes that take a form stream it.
      enabled: false
  security:
    oauth2:
      resourceserver:
        jwt:
          audiences: runoff

server:
  address: 127.0.0.1
  shutdown: graceful
  compression:
    enabled: true
    # A workbook is compressed already, and a stream's lines must leave one by one.
    mime-types: application/json,application/problem+json,text/csv,text/html,text/css,text/javascript
  request:
    header:
      forwarded:
        # It takes effect only once strategy says that a gateway's headers are trusted.
        use-prefix: true
  tomcat:
    connection-timeout: 20s
    keep-alive-timeout: 75s
    max-keep-alive-requests: 10000
    max-connections: 2000
    max-http-form-post-size: 8KB
    # Many clients read no answer until they have sent the whole body, so a refused one is drained.
    max-swallow-size: 64MB

management:
  endpoints:
    access:
      default: none
    web:
      exposure:
        include: health,info,prometheus
  endpoint:
    health:
      access: read-only
      probes:
        enabled: true
        add-additional-paths: true
    info:
      access: read-only
    prometheus:
      access: read-only
  health:
    diskspace:
      enabled: false
  metrics:
    distribution:
      slo:
        http.server.requests: 10ms,100ms,1s,10s,60s
        runoff.fits: 1ms,10ms,100ms,1s,10s,60s
  observations:
    enable:
      spring.security: false

logging:
  pattern:
    correlation: "%replace([%X{requestId}] [%X{traceId}] ){'\\[\\] ', ''}"
  level:
    # Below these levels the libraries quote requests, which hold claims data.
    org.apache.coyote: warn
    org.apache.tomcat: warn
    org.apache.catalina: warn
    org.springframework.web: error
    org.springframework.security: warn

springdoc:
  writer-with-default-pretty-printer: true
  override-with-generic-response: false
  swagger-ui:
    disable-swagger-default-url: true
    validator-url: none
    default-models-expand-depth: 0

# Any images with a JDK and a Java runtime, 25 or later, on the PATH.
ARG BUILD_IMAGE=eclipse-temurin:25-jdk
ARG RUNTIME_IMAGE=eclipse-temurin:25-jre

FROM ${BUILD_IMAGE} AS build
WORKDIR /build
COPY mvnw pom.xml ./
COPY .mvn .mvn
# A layer of its own, so that a change to the source downloads no library again.
RUN ./mvnw --batch-mode --quiet -Dquick dependency:resolve -DincludeScope=runtime
COPY examples examples
COPY src/main src/main
RUN ./mvnw --batch-mode --quiet -Dquick -Dmaven.test.skip package \
    && java -Djarmode=tools -jar target/runoff.jar extract --layers --destination layers

FROM ${RUNTIME_IMAGE}
LABEL org.opencontainers.image.title="Runoff" \
      org.opencontainers.image.description="A stateless service for non-life loss reserving" \
      org.opencontainers.image.version="0.2.0" \
      org.opencontainers.image.licenses="Apache-2.0"
WORKDIR /app
COPY LICENSE ./
COPY --from=build /build/layers/dependencies/ ./
COPY --from=build /build/layers/application/ ./
# A trial start records the classes that the service loads. The archive fits only the JVM that made it, so it is made here.
# It leaves out machine code, which would stop the service on a processor with fewer instructions.
RUN java -XX:+UseG1GC -Xmx512m -XX:+UnlockDiagnosticVMOptions -XX:-AOTAdapterCaching \
    -XX:AOTCacheOutput=runoff.aot -Xlog:aot=error -Dspring.context.exit=onRefresh -jar runoff.jar

ENV SERVER_ADDRESS=0.0.0.0 \
    MANAGEMENT_SERVER_PORT=8081
USER 10001:10001
EXPOSE 8080 8081
ENTRYPOINT ["java", "-XX:+UseG1GC", "-XX:MaxRAMPercentage=60", "-XX:+ExitOnOutOfMemoryError", "-XX:+UnlockDiagnosticVMOptions", "-XX:-AOTAdapterCaching", "-XX:AOTCache=runoff.aot", "-jar", "runoff.jar"]

# The web app. See "In a container" in docs/command-line.md.
FROM eclipse-temurin:17-jdk AS build
WORKDIR /source
COPY . .
RUN ./mvnw --batch-mode --quiet -pl cli -am package -Dmaven.test.skip=true \
    && case $(uname -m) in aarch64) platform=linux-arm64 ;; *) platform=linux-x64 ;; esac \
    && mkdir /unpacked && cd /unpacked \
    && jar --extract --file /source/cli/target/slotwise-*-$platform.zip \
    && mv slotwise-* /opt/slotwise \
    && chmod +x /opt/slotwise/bin/slotwise

FROM eclipse-temurin:17-jre
COPY --from=build /opt/slotwise /opt/slotwise
ENV PATH=/opt/slotwise/bin:$PATH SLOTWISE_CACHE=/var/cache/slotwise
RUN useradd --system --uid 10001 --create-home slotwise \
    && install -d -o slotwise /data $SLOTWISE_CACHE
USER slotwise
RUN slotwise --prepare
WORKDIR /data
VOLUME /data
EXPOSE 8080
ENTRYPOINT ["slotwise", "serve", "--host", "0.0.0.0"]
